import { describe, expect, test } from 'vitest';
import { beam, GROSS, SIMPLE } from '../models.js';
import { linearBeam, refusing, slab, telling, THEORIES } from './members.js';

const BARS = `bars { material = B500, area = 1500 mm2, z = 50 mm }, bars { material = B500, area = 1500 mm2, z = 550 mm }
  stirrups { material = B500, area = 200 mm2, spacing = 100 mm }`;
const tendon = (z, more = '') =>
  `tendon T { type = unbonded, material = Y, area = 1000 mm2, effective_force = 1000 kN, profile = straight(${z}), ${more} }`;

describe.each(THEORIES)('%s', (theory) => {
  const cracking = (bars) =>
    beam({ concrete: 'fct = 3 MPa, compression = linear', bars, analysis: `${GROSS}, theory = ${theory}` });
  // The transformed section has I = 5.4e9 + 2 × 1500 × (200 / 30) × 250² = 6.65e9 mm⁴.
  const reinforced = `${cracking(BARS)} ${SIMPLE} load Q { distributed { force = 10 kN/m } }`;

  test('a cracked face is named, and its twin gives M z / I', () =>
    telling(
      ['query/cracked'],
      `${reinforced}
      stage S { apply Q
        check concrete_stress(L/2, 0) < 3 MPa
        check concrete_stress(L/2, 600 mm) < 0
        check uncracked_stress(L/2, 0) == 125 kNm * 300 mm / 6.65e9 mm4 +- 1 %
      }`,
    ));

  test('the twin leaves out a push, and the removal of what was pushed', () =>
    telling(
      ['twin/pushed-load'],
      `${reinforced}
      stage A { apply 0.2 * Q, report before = uncracked_stress(L/2, 0) }
      stage B { push Q { x = L/2, by = 1 mm }, check uncracked_stress(L/2, 0) == before +- 0.01 % }
      stage C { remove Q, check uncracked_stress(L/2, 0) == 0 +- 0.001 MPa }`,
    ));

  test('a dry joint stays closed in the twin', () =>
    telling(
      ['query/cracked'],
      `${linearBeam(theory)} ${SIMPLE} ${tendon('200 mm')} joint J { type = dry, x = L/2 }
      load Q { distributed { force = 20 kN/m } }
      stage S { stress T, apply Q
        check concrete_stress(L/2, 0) < 0.5 MPa
        check uncracked_stress(L/2, 0) == -1000 kN / 0.18 m2 + 150 kNm / 18e6 mm3 +- 2 %
      }`,
    ));

  test('the cracking load has the weight of its own stage fully on', () =>
    telling(
      ['query/cracking-apart'],
      `${reinforced}
      stage S { apply self_weight, Q
        check cracking_factor(Q) == (66.5 kNm - 56.25 kNm) / 125 kNm +- 5 %
        check applied_factor(Q) == 1 +- 1e-9
      }`,
    ));

  test('or says that it holds only in proportion', () =>
    telling(
      ['query/cracking-together'],
      `${reinforced} stage S { apply 2 * self_weight, Q, check cracking_factor(Q) == 66.5 / (112.5 + 125) +- 2 % }`,
    ));

  test('the secondary moment returns when a load sets the beam down on its prop', () =>
    telling(
      ['vehicle/lifted'],
      `${linearBeam(theory)} ${SIMPLE} ${tendon('200 mm')} support Prop { type = roller, x = L/2, lift_off = true }
      load Q { distributed { force = 30 kN/m } }
      vehicle V { axles = [(0, 100 kN)] }
      stage A { stress T, check secondary_moment(L/2) == 0 +- 0.01 kNm, report least = min_moment(V, L/2) }
      stage B { apply Q, check secondary_moment(L/2) == 1.5 * 1000 kN * 100 mm +- 2 % }`,
    ));

  test('pins that are put in after stressing take prestress as the concrete creeps', async () => {
    const warning = await telling(
      ['support/takes-prestress'],
      `${linearBeam(theory, { concrete: 'creep = dischinger(ultimate = 1, time_constant = 100 d), cast = 27.99 d' })}
      ${SIMPLE} ${tendon('300 mm')} support Held { type = pin, x = L }
      stage A { stress T }
      stage B { activate Held }
      history H until 10 yr { check concrete_stress(L/2, 300 mm) == -1000 kN / 0.18 m2 / 2.71828 +- 2 % }`,
    );
    expect(warning).toMatch(/63\.\d % of the prestress/);
  });
});

test('a twin that cannot carry the loads says so', () =>
  refusing(
    'twin/stopped',
    `${beam({ analysis: 'materials = linear, geometry = linear' })}
    support Left { type = pin, x = 2 m, lift_off = true }
    support Right { type = roller, x = 8 m, lift_off = true }
    load Ballast { point { x = 3 m, force = 10 kN } }
    load Tip { point { x = L, force = 10 kN } }
    stage A { apply Ballast, push Ballast { x = 5 m, by = 1 mm } }
    stage B { apply 3 * Tip, report s = uncracked_stress(5 m, 0) }`,
  ));

describe('a slab', () => {
  const walls = (type) => `support Sides { type = ${type}, edges = [left, right] }`;

  test('names a cracked face, and its twin gives M / W', () =>
    telling(
      ['query/cracked'],
      `${slab({ analysis: `${GROSS}, elements = 6`, inside: 'bars { material = B500, direction = x, area = 2000 mm2/m, z = 100 mm }' })}
      ${walls('roller')} load Q { pressure { value = 6 kPa } }
      stage S { apply Q
        check concrete_stress(3 m, 2 m, 0) < 3 MPa
        check uncracked_stress(3 m, 2 m, 0) == 27 kNm / 1 m / (200 mm)^2 * 6 +- 2 %
      }`,
    ));

  test('between pinned walls gets none of its prestress', async () => {
    const warning = await telling(
      ['support/takes-prestress'],
      `${slab()} ${walls('pin')} ${tendon('100 mm', 'direction = x, offset = [1 m, 3 m]')}
      stage S { stress T, check concrete_stress(3 m, 2 m, 100 mm) == 0 +- 0.05 MPa }`,
    );
    expect(warning).toMatch(/2000 kN, which takes 100 %/);
  });

  test('with an edge rib has moments that add up to those of statics', () => {
    const strips = Array.from({ length: 40 }, (_, at) => `moment_x(3 m, ${50 + 100 * at} mm)`);
    return telling(
      [],
      `${slab({ inside: 'ribs { direction = x, count = 1, first = 100 mm, width = 200 mm, height = 300 mm }' })}
      ${walls('roller')} load Q { pressure { value = 10 kPa } }
      stage S { apply Q, check (${strips.join(' + ')}) * 100 mm == 180 kNm +- 1 % }`,
    );
  });
});
