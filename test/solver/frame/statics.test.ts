// Elastic beams against the closed forms of any textbook.
import { describe, expect, test } from 'vitest';
import { runText } from '../../../src/language/run/run.js';
import { beam, errorsOf, passing, SIMPLE, TWO_SPANS } from '../models.js';

describe('supports and loads', () => {
  test('a cantilever with a load and a couple at its tip', () =>
    passing(`${beam()}
      support Wall { type = fixed, x = 0 }
      load Tip { point { x = L, force = 10 kN }, couple { x = L, moment = 20 kNm } }
      stage S {
        apply Tip
        check deflection(L) == (10 kN * L^3 / 3 + 20 kNm * L^2 / 2) / EI +- 0.001 %
        check rotation(L) == (10 kN * L^2 / 2 + 20 kNm * L) / EI +- 0.001 %
        check moment(0) == -120 kNm +- 0.001 %
        check moment(L) == -20 kNm +- 0.001 %
        check shear(L) == 10 kN +- 0.001 %
        check concrete_stress(0, 600 mm) == 120 kNm / (300 mm * (600 mm)^2 / 6) +- 0.001 %
      }`));

  test('both ends fixed', () =>
    passing(`${beam()}
      support A { type = fixed, x = 0 }
      support B { type = fixed, x = L }
      stage S {
        apply self_weight
        check moment(L) == -4.5 kN/m * L^2 / 12 +- 0.001 %
        check deflection(L/2) == 4.5 kN/m * L^4 / (384 * EI) +- 0.001 %
      }`));

  test('a spring as stiff as the beam takes half of a load', () =>
    passing(`${beam()} ${SIMPLE}
      support Prop { type = spring, x = L/2, stiffness = 48 * EI / L^3 }
      load P { point { x = L/2, force = 100 kN } }
      stage S { apply P, check reaction(Prop) == 50 kN +- 0.001 % }`));

  test('an overhang, with the value to the right at each jump', () =>
    passing(`${beam({ length: '12 m' })} ${SIMPLE}
      load P { point { x = 12 m, force = 10 kN }, distributed { force = 4 kN/m, from = 2 m, to = 4 m } }
      stage S {
        apply P
        check reaction(Left) == 3.6 kN +- 0.001 %
        check shear(3 m) == -0.4 kN +- 0.001 %
        check shear(L) == 10 kN +- 0.001 %
        check moment(L) == -20 kNm +- 0.001 %
      }`));

  test('pins at the soffit make an arch of a beam', () =>
    passing(`${beam()}
      support A { type = pin, x = 0, z = 0 }
      support B { type = pin, x = L, z = 0 }
      let thrust = 4.5 kN/m * L^2 / 12 * 300 mm / ((300 mm)^2 + EI / EA)
      stage S { apply self_weight, check moment(L/2) == 4.5 kN/m * L^2 / 8 - thrust * 300 mm +- 0.001 % }`));

  test('on rollers alone, balanced axial loads add nothing to the supports', () =>
    passing(`${beam()}
      support A { type = roller, x = 0 }
      support B { type = roller, x = L }
      load N { axial { x = 0, force = 900 kN, z = 200 mm }, axial { x = L, force = -900 kN, z = 200 mm } }
      stage S {
        apply N
        check moment(L/2) == -90 kNm +- 0.001 %
        check concrete_stress(L/2, 0) == -10 MPa +- 0.001 %
        check concrete_strain(L/2, 300 mm) == -900 kN / EA +- 0.001 %
      }`));

  test('a zone of another section, with bars that stop', () =>
    passing(`${beam({ inside: 'zone { from = 0, to = L/2, section = Deep }' })}
      section Deep {
        box { material = C, height = 1 m, web = 100 mm, top_width = 600 mm, top_thickness = 100 mm, bottom_width = 600 mm, bottom_thickness = 100 mm }
        bars Top { material = B500, area = 1 mm2, depth = 50 mm, to = L/4 }
      }
      support Wall { type = fixed, x = 0 }
      let deep = 30 GPa * (600 mm * (1 m)^3 - 400 mm * (800 mm)^3) / 12
      load Tip { point { x = L, force = 10 kN } }
      stage S {
        apply Tip
        check deflection(L) == 10 kN * L^3 / 24 * (7 / deep + 1 / EI) +- 0.01 %
        check bar_stress(Top, L/4) == 200 GPa * 75 kNm * 450 mm / deep +- 0.01 %
        check concrete_stress(L/2, 600 mm) == 50 kNm * 300 mm * 30 GPa / EI +- 0.001 %
      }`));

  test('a support that cannot pull lets go, and comes back', () =>
    passing(`${beam({ length: '2 * L' })} ${SIMPLE}
      support Far { type = roller, x = 2 * L, lift_off = true }
      load P { point { x = L/2, force = 100 kN } }
      stage Lifted {
        apply P
        check reaction(Far) == 0 +- 1 N
        check deflection(2 * L) == -100 kN * L^3 / (16 * EI) +- 0.001 %
      }
      stage Down {
        apply self_weight
        check reaction(Far) == 3 / 8 * 45 kN - 3 / 32 * 100 kN +- 0.001 %
      }`));

  test('a dry joint starts to act when the next segment is set against it', () =>
    passing(`${beam({ length: '6 m', inside: 'zone Next { from = 3 m, to = 6 m, section = Main }' })}
      support Wall { type = fixed, x = 0 }
      joint J { type = dry, x = 3 m }
      tendon T { type = unbonded, material = Y, area = 600 mm2, profile = straight(300 mm), effective_stress = 1000 MPa }
      stage First { apply self_weight, check deflection(3 m) == 4.5 kN/m * (3 m)^4 / (8 * EI) +- 0.2 % }
      stage Second {
        activate Next
        stress T
        apply self_weight
        check joint_opening(3 m) == 0 +- 1e-4 mm
        check concrete_stress(3 m, 600 mm) == -600 kN / area(Main) + 20.25 kNm * 300 mm / inertia(Main) +- 0.1 %
      }`));

  test('a hinge carries no moment', () =>
    passing(`${beam({ length: '2 * L' })} ${TWO_SPANS}
      joint H { type = hinge, x = 12 m }
      stage S {
        apply self_weight
        check moment(12 m) == 0 +- 0.001 kNm
        check reaction(Far) == 18 kN +- 0.001 %
      }`));
});

describe('a very fine mesh', () => {
  const meshed = (
    elements,
  ) => `${beam({ analysis: `materials = linear, geometry = linear, elements = ${elements}` })} ${SIMPLE}
    stage S { apply self_weight, check deflection(L/2) == 5 * 4.5 kN/m * L^4 / (384 * EI) +- 0.01 % }`;

  test('is solved through its rounding errors', () => passing(meshed(20_000)));

  test('is refused where they would win', async () => {
    expect(errorsOf(await runText(meshed(20_001))).map(({ code }) => code)).toEqual(['limit/precision']);
  });
});

describe('nonlinear geometry', () => {
  const column = (share) => `${beam({ analysis: 'materials = linear' })} ${SIMPLE}
    let N = ${share} * pi^2 * EI / L^2
    load Thrust { axial { x = L, force = -N } }
    load P { point { x = L/2, force = 10 kN } }`;

  test('half the Euler load magnifies the moment by tan(u)/u', () =>
    passing(`${column(0.5)}
      stage S { apply Thrust, P, check moment(L/2) == 25 kNm * ${Math.tan(Math.PI / 8 ** 0.5) / (Math.PI / 8 ** 0.5)} +- 0.01 % }`));

  test('a straight column past the Euler load is reported as buckled', async () => {
    const result = await runText(`${column(1.2)}\nstage S { apply Thrust }`);
    expect([result.status, errorsOf(result)[0].code]).toEqual([3, 'solver/buckling']);
  });

  test('a tendon inside the concrete does not buckle it', () =>
    passing(`${column(0.5)}
      tendon T { type = unbonded, material = Y, area = N / 1200 MPa, profile = straight(300 mm), effective_stress = 1200 MPa }
      stage S { stress T, apply P, check deflection(L/2) == 10 kN * L^3 / (48 * EI) +- 0.01 % }`));
});

describe('a mechanism is refused with its motion', () => {
  test.each([
    ['support A { type = pin, x = 2 m }', 'the beam is free to rotate about x = 2 m'],
    [`${SIMPLE} joint H { type = hinge, x = 4 m }`, 'from x = 0 m to 4 m is free to rotate about x = 0 m'],
    [
      `${SIMPLE.replace('pin', 'roller')} load N { axial { x = L, force = 1 kN } }\nstage First { apply N }`,
      'free to slide along x',
    ],
  ])('%#', async (text, motion) => {
    const result = await runText(`${beam()} ${text}\nstage S { apply self_weight }`);
    expect(result.status).toBe(2);
    expect(errorsOf(result).map(({ message }) => message)).toEqual([expect.stringContaining(motion)]);
  });

  test('in the stage that removes the support', async () => {
    const result = await runText(`${beam()} ${SIMPLE}\nstage S { apply self_weight }\nstage Cut { remove Right }`);
    expect(errorsOf(result)[0].message).toContain('Stage `Cut` leaves a mechanism');
  });
});
