import { describe, expect, it } from 'vitest';
import { runText } from '../../../src/language/run/run.js';
import { expectWithin, reportsOf, TIMELESS } from './text.js';

const elastic = (poisson, analysis = 'geometry = linear, elements = 12') => `
  analysis { materials = linear, concrete_area = gross, ${analysis} }
  concrete C { fck = 30 MPa, E = 30 GPa, poisson = ${poisson}, ${TIMELESS} }`;
const square = (thickness) => `slab S { length = 4 m, width = 4 m, thickness = ${thickness} mm, material = C }`;
const rigidity = (thickness, poisson) => (30000 * thickness ** 3) / (12 * (1 - poisson ** 2));

/** Navier's series for the centre of the thin, simply supported square, under a unit force spread on a patch. */
function underPatch(rigidity, [x, y], [sideX, sideY]) {
  let deflection = 0;
  const term = (m, centre, side) => {
    const wave = (m * Math.PI) / 4000;
    return (Math.sin(wave * centre) * Math.sin((wave * side) / 2) * Math.sin((m * Math.PI) / 2)) / ((wave * side) / 2);
  };
  for (let m = 1; m < 200; m += 2) {
    for (let n = 1; n < 200; n += 2) deflection += (term(m, x, sideX) * term(n, y, sideY)) / (m * m + n * n) ** 2;
  }
  return (4 * 4000 ** 2 * deflection) / (Math.PI ** 4 * rigidity);
}

describe('loads on a slab', () => {
  it.each([
    ['point { x = 2 m, y = 2 m, force = 1 kN }', [2000, 2000], [1, 1]],
    ['point { x = 1.3 m, y = 2.9 m, force = 1 kN, size = 700 mm }', [1300, 2900], [700, 700]],
    ['pressure { value = 0.5 kPa, from = (0.01 m, 1 m), to = (1.01 m, 3 m) }', [510, 2000], [1000, 2000]],
  ])('%s follows Navier', async (item, centre, sides) => {
    const { sag, total } = await reportsOf(`${elastic(0.2)}
      ${square(40)}
      support Walls { type = roller, edges = all }
      load L { ${item} }
      stage One { apply L; report sag = deflection(2 m, 2 m); report total = reaction(Walls) }`);
    expectWithin(sag, 1000 * underPatch(rigidity(40, 0.2), centre, sides), 0.003);
    expectWithin(total, 1, 1e-6);
  });

  it('answers a load that is a thousandth of what it already carries', async () => {
    const { first, second } = await reportsOf(`analysis { elements = 8, geometry = linear }
      concrete C { fck = 30 MPa, compression = linear, ${TIMELESS} }
      ${square(200)}
      support Walls { type = roller, edges = all }
      load L { pressure { value = 5 kPa } }
      stage One { apply L; report first = deflection(2 m, 2 m) }
      stage Two { apply 0.001 * L; report second = deflection(2 m, 2 m) }`);
    expectWithin(second - first, first / 1000, 0.01);
  });

  it('stiffens by membrane action between pinned walls', async () => {
    // Timoshenko and Woinowsky-Krieger, eqs. 8 and 12: a long plate whose edges cannot draw in, for u = 3.
    const [u, D] = [3, rigidity(40, 0)];
    const stretch =
      ((135 / 16) * Math.tanh(u)) / u ** 9 +
      ((27 / 16) * Math.tanh(u) ** 2) / u ** 8 -
      135 / 16 / u ** 8 +
      9 / 8 / u ** 6;
    const pressure = (30000 * 40 ** 4) / 4000 ** 4 / Math.sqrt(stretch);
    const { sag } = await reportsOf(`${elastic(0, 'elements = 8')}
      ${square(40)}
      support Walls { type = pin, edges = [left, right] }
      load L { pressure { value = ${pressure} MPa } }
      stage One { apply L; report sag = deflection(2 m, 1 m) }`);
    expectWithin(sag, ((pressure * 4000 ** 4) / (16 * u ** 4 * D)) * (1 / Math.cosh(u) - 1 + (u * u) / 2), 0.002);
  });
});

describe('supports under a slab', () => {
  const pressed = 'load L { pressure { value = 10 kPa } }';

  it('sinks on springs by force over stiffness, at points and along edges', async () => {
    const on = (place, x) =>
      reportsOf(`${elastic(0)}
      ${square(200)}
      support Springs { type = spring, ${place} }
      ${pressed}
      stage One { apply L; report sink = deflection(${x}, 0) }`);
    expectWithin(
      (await on('stiffness = 20 kN/mm, points = [(0, 0), (4 m, 0), (0, 4 m), (4 m, 4 m)]', 0)).sink,
      2,
      1e-5,
    );
    expectWithin((await on('stiffness = 5000 kN/m2, edges = [left, right]', '4 m')).sink, 4, 1e-5);
  });

  it('lets its corners lift off walls that cannot hold them down', async () => {
    const on = (liftOff) =>
      reportsOf(`${elastic(0.3, 'geometry = linear, elements = 16')}
      ${square(100)}
      support Walls { type = roller, edges = all, lift_off = ${liftOff} }
      ${pressed}
      stage One {
        apply L
        report corner = deflection(0, 0); report side = deflection(2 m, 0); report sag = deflection(2 m, 2 m)
        report total = reaction(Walls)
      }`);
    const [held, free] = [await on(false), await on(true)];
    expect(free.corner).toBeLessThan(-0.1 * free.sag);
    expect(free.side).toBeCloseTo(0, 3);
    expect(free.sag).toBeGreaterThan(1.05 * held.sag);
    expectWithin(free.total, 160, 1e-5);
  });

  it('stands on one fixed column, whose size rounds the peak of the moment', async () => {
    const { peak, face } = await reportsOf(`${elastic(0, 'geometry = linear')}
      slab S { length = 4 m, width = 0.4 m, thickness = 100 mm, material = C }
      support Column { type = fixed, x = 2 m, y = 0.2 m, size = 400 mm }
      ${pressed}
      stage One { apply L; report peak = moment_x(2 m, 0.2 m); report face = moment_x(2.2 m, 0.2 m) }`);
    expectWithin(peak, -(10 * 2 ** 2) / 2 + (40 * 0.4) / 8, 0.01);
    expectWithin(face, -(10 * 1.8 ** 2) / 2, 0.02);
  });

  it('twists when one of four corners settles, and sheds a prop that is removed', async () => {
    const { force, sag } = await reportsOf(`${elastic(0.2)}
      ${square(40)}
      support Three { type = roller, points = [(0, 0), (4 m, 0), (0, 4 m)] }
      support Fourth { type = roller, x = 4 m, y = 4 m }
      load Sink { settlement { support = Fourth, by = 10 mm } }
      stage One { apply Sink; report force = reaction(Fourth) -> N }
      stage Two { remove Fourth; report sag = deflection(4 m, 4 m) }`);
    expectWithin(force, (-2 * rigidity(40, 0.2) * 0.8 * 10) / 4000 ** 2, 0.02);
    expect(sag).toBeCloseTo(0, 4);
  });
});

describe('ribs', () => {
  it.each(['x', 'y'])("along %s resist twisting with Saint-Venant's stiffness", async (direction) => {
    const point = (along, offset) => (direction === 'x' ? [along, offset] : [offset, along]);
    const [length, width] = point('6 m', '150 mm');
    const turn = (along) => `(deflection(${point(along, '150 mm')}) - deflection(${point(along, '0')}))`;
    const { twist } = await reportsOf(`${elastic(0.2, 'geometry = linear')}
      slab S {
        length = ${length}, width = ${width}, thickness = 50 mm, material = C
        ribs { direction = ${direction}, count = 1, spacing = 150 mm, width = 150 mm, height = 250 mm }
      }
      support Three { type = roller, points = [(0, 0), (${length}, 0), (0, ${width})] }
      load L { point { x = ${length}, y = ${width}, force = 10 kN } }
      stage One { apply L; report twist = ${turn('4.5 m')} - ${turn('1.5 m')} }`);
    // A rectangle of sides 2 to 1 has J = 0.229·h·b³.
    expectWithin(twist, (10000 * 150 ** 2 * 3000) / (12500 * 0.229 * 300 * 150 ** 3), 0.04);
  });

  it('are weighed once at a crossing', async () => {
    const ribs = (direction, height) =>
      `ribs { direction = ${direction}, count = 4, spacing = 1 m, width = 100 mm, height = ${height} mm }`;
    const { weight } = await reportsOf(`${elastic(0.2, 'elements = 14')}
      slab S { length = 4 m, width = 4 m, thickness = 50 mm, material = C\n${ribs('x', 200)}\n${ribs('y', 150)} }
      support Walls { type = roller, edges = all }
      stage One { apply self_weight; report weight = reaction(Walls) }`);
    expectWithin(weight, 25 * (16 * 0.05 + 4 * 0.4 * 0.2 + 4 * 0.36 * 0.15), 1e-6);
  });

  it('carry the moment of their strip, and hold bars and tendons', async () => {
    const { moment, bars, soffit } = await reportsOf(`${elastic(0, 'geometry = linear')}
      steel B { fy = 500 MPa }
      strand P { fpu = 1860 MPa }
      slab S {
        length = 8 m, width = 1.2 m, thickness = 60 mm, material = C
        ribs {
          direction = x, count = 2, spacing = 600 mm, width = 150 mm, height = 240 mm
          bars Main { material = B, area = 1 mm2, z = 40 mm }
        }
      }
      tendon T {
        type = unbonded, material = P, area = 100 mm2, effective_force = 100 kN, direction = x, offset = [300 mm, 900 mm]
        profile = parabola((0, 200 mm), (4 m, 70 mm), (8 m, 200 mm))
      }
      support Walls { type = roller, edges = [left, right] }
      load L { pressure { value = 5 kPa } }
      stage One {
        stress T; apply L
        report moment = moment_x(4 m, 0.1 m); report bars = bar_stress(Main, 4 m, 0.3 m)
        report soffit = concrete_stress(4 m, 0.9 m, 0)
      }`);
    // Each tee has 72,000 mm², its centroid at 195 mm and a second moment of 588.6e6 mm⁴.
    const stressAt = (z) => -1e5 / 72000 + ((24e6 - 1e5 * 125) * (195 - z)) / 588.6e6;
    expectWithin(moment, 40, 0.005);
    expectWithin(soffit, stressAt(0), 0.015);
    expectWithin(bars, (200 / 30) * stressAt(40), 0.015);
  });
});

describe('the pictures of a slab', () => {
  it('show its fields, and cracks on both faces in the directions of the yield lines', async () => {
    const { solution, reports } = await runText(
      `analysis { elements = 6 }
      concrete C { fck = 30 MPa, ${TIMELESS} }
      steel B { fy = 500 MPa }
      slab S {
        length = 4 m, width = 4 m, thickness = 100 mm, material = C
        bars { material = B, direction = x, area = 500 mm2/m, z = 20 mm }
        bars { material = B, direction = y, area = 500 mm2/m, z = 30 mm }
      }
      support Walls { type = roller, edges = all }
      load L { pressure { value = 1 kPa } }
      stage One {
        push L { x = 2 m, y = 2 m, by = 10 mm, steps = 4 }
        report moment = moment_y(2 m, 2 m); report top = concrete_stress(2 m, 2 m, 100 mm)
      }`,
      { record: true },
    );
    const { mesh, pictures } = solution.recording;
    const { fields, cracks } = pictures.at(-1).field;
    const centre = mesh.nodes.findIndex(([x, y]) => Math.hypot(x - 2000, y - 2000) < 1e-6);
    const atCentre = Object.fromEntries(fields.map(({ name, values }) => [name, values[centre]]));
    expect(fields.every(({ values }) => values.length === mesh.nodes.length && values.every(Number.isFinite))).toBe(
      true,
    );
    expect(atCentre['Deflection']).toBeCloseTo(10, 6);
    expect(atCentre['Moment along y'] / 1000).toBeCloseTo(reports[0].value, 3);
    expectWithin(atCentre['Top stress along x'], reports[1].value, 0.01);
    const nearCorner = (face) =>
      cracks.find(({ at: [x, y], ...crack }) => crack.face === face && x < 400 && Math.abs(x - y) < 1);
    expect(nearCorner('bottom').angle).toBeCloseTo(Math.PI / 4, 0);
    expect(nearCorner('top').angle).toBeCloseTo(-Math.PI / 4, 0);
  });
});
