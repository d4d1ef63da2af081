// A model of just over 500 lines, written out in full as a user without `for` would: 12 spans and 36 tendons.
const SPANS = 12;
const each = (count, write) => Array.from({ length: count }, (_, index) => write(index + 1)).join('\n');

const tendon = (name, span, sag) => `tendon ${name}${span} {
  type = bonded
  material = Y1860
  area = 7 * 140 mm2
  profile = parabola(((${span} - 1) * L, h / 2), ((${span} - 0.5) * L, ${sag} mm), (${span} * L, h / 2))
  jacking_stress = 1395 MPa
  friction = 0.2
  wobble = 0.002 m^-1
  anchor_set = 6 mm
}`;

const span = (i) => `// Span ${i}
support Pier${i} { type = roller, x = ${i} * L }
${tendon('Low', i, 150)}
${tendon('Middle', i, 300)}
${tendon('High', i, 450)}
load Live${i} { distributed { force = 12 kN/m, from = (${i} - 1) * L, to = ${i} * L } }
stage Stressing${i} at 14 d + ${i} * 7 d {
  stress Low${i}, Middle${i}, High${i}
  apply ${i === 1 ? 'self_weight, ' : ''}0.3 * Live${i}
  report camber${i} = -deflection((${i} - 0.5) * L) -> mm
  check concrete_stress((${i} - 0.5) * L, 0) > -0.6 * 40 MPa
}
`;

export const bridge = () => `model "Twelve spans"
let L = 30 m
let h = 1500 mm
environment { humidity = 70 % }
concrete C40 { fck = 40 MPa }
steel B500 { fy = 500 MPa }
strand Y1860 { fpu = 1860 MPa }
section Main {
  tee { material = C40, height = h, web = 600 mm, top_width = 3 m, top_thickness = 250 mm }
  bars Bottom { material = B500, count = 6, diameter = 25 mm, z = 60 mm }
}
beam Bridge { length = ${SPANS} * L, section = Main }
support Abutment { type = pin, x = 0 }

${each(SPANS, span)}
history Service until 100 yr {
${each(SPANS, (i) => `  check deflection((${i} - 0.5) * L) < L / 500`)}
}
`;
