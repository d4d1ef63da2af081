import { describe, expect, test } from 'vitest';
import { beam, passing, reportsOf, SIMPLE } from '../models.js';
import { linearBeam, refusing, slab, telling, THEORIES } from './members.js';

/** It weighs 7.5 kN/m, and lifts the centroid from 300 to 550 mm. */
const DECK = 'rectangle Deck { material = C, width = 1500 mm, height = 200 mm, z = 600 mm }';

describe.each(THEORIES)('%s', (theory) => {
  const composite = `${linearBeam(theory, { bars: DECK })} ${SIMPLE}`;
  const carries = (weight) => `check reaction(Left) == ${weight} kN/m * L / 2 +- 0.01 %`;

  test('a factor adds to all that is weighed, or to one part', async () => {
    const notes = await telling(
      ['weight/added', 'weight/added', 'weight/none-added'],
      `${composite}
      stage A { apply self_weight, self_weight(Deck), ${carries(12)} }
      stage B { activate Deck, apply self_weight, ${carries(12)} }
      stage C { apply 0.5 * self_weight, ${carries(18)} }
      stage D { apply 0.2 * self_weight(Deck), ${carries(19.5)} }
      stage E { apply self_weight, ${carries(19.5)} }`,
    );
    expect(notes).toMatch(/1\.5 times[^]*1\.7 times/);
  });

  test('a factor that reaches only a part of what it names draws a warning', () =>
    telling(
      ['weight/factor-skips'],
      `${composite}
      stage A { apply self_weight }
      stage B { activate Deck }
      stage C { apply 2 * self_weight, ${carries(19.5)} }`,
    ));

  test('each application of an axial load acts at the centroid of its time', () =>
    telling(
      [],
      `${composite} load N { axial { x = 0, force = 500 kN }, axial { x = L, force = -500 kN } }
      stage A { apply N }
      stage B { activate Deck, apply N, check moment(L/2) == -500 kN * 250 mm +- 0.1 % }
      stage C { remove 1 * N, check moment(L/2) == -250 kN * 250 mm +- 0.1 % }
      stage D { remove N, check moment(L/2) == 0 +- 0.01 kNm }`,
    ));

  test('an axial load at a step in the centroid acts midway', () =>
    telling(
      ['load/centroid-steps'],
      `${linearBeam(theory, { inside: 'zone { from = L/2, to = L, section = Deep }' })} ${SIMPLE}
      section Deep { rectangle { material = C, width = 300 mm, height = 800 mm } }
      load N { axial { x = L/2, force = -100 kN } }
      stage A { apply N, check reaction(Left) == 100 kN * 50 mm / L +- 0.1 % }`,
    ));
});

test('a slab takes a further multiple of its weight', () =>
  telling(
    ['weight/added'],
    `${slab()} support Walls { type = roller, edges = all }
    stage A { apply self_weight }
    stage B { apply 0.35 * self_weight, check reaction(Walls) == 1.35 * 120 kN +- 0.01 % }`,
  ));

test('no more can be removed of a negative load than is there', () =>
  refusing(
    'stage/not-there',
    `${beam()} ${SIMPLE} load P { point { x = L/2, force = 1 kN } }
    stage A { apply -1 * P }
    stage B { remove -2 * P }`,
  ));

describe('a zone whose section differs by a hair', () => {
  const bars = `bars { material = B500, area = 3000 mm2, z = 50 mm }, bars { material = B500, area = 1500 mm2, z = 550 mm }
    stirrups { material = B500, area = 200 mm2, spacing = 100 mm }`;
  const peakWith = async (theory, zone) => {
    const inside = zone && `zone Z { ${zone}, section = Other }`;
    const { peak } = reportsOf(
      await passing(`${beam({ bars, inside, analysis: `theory = ${theory}` })} ${SIMPLE}
        support Pier { type = roller, x = L/2 }
        load Q { distributed { force = 10 kN/m } }
        section Other { rectangle { material = C, width = 300.001 mm, height = 600 mm }, ${bars} }
        stage B { push Q { x = 2 m }, report peak = peak_load(Q) }`),
    );
    return peak;
  };

  // The zone adds lines to the mesh, which alone moves a peak load in plane stress by some per cent.
  test.each(THEORIES)('leaves the peak load of a %s', async (theory) => {
    const plain = await peakWith(theory, '');
    for (const zone of ['from = L/2, to = L', 'from = 4.95 m, to = 5.05 m'])
      expect(Math.abs((await peakWith(theory, zone)) / plain - 1), zone).toBeLessThan(theory === 'frame' ? 0.01 : 0.05);
  });
});
