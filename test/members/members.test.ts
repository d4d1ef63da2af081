// What must hold for any member. The seeds are fixed, so a failure can be repeated.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatText } from '../../src/language/syntax/format/index.js';
import { runText } from '../../src/language/run/run.js';
import { beam, passing, reportsOf, SIMPLE, TWO_SPANS } from '../solver/models.js';
import { memberOf, textOf } from './generate.js';
import { driftOf, outcomeOf } from './survey.js';

const SEEDS = fc.noShrink(fc.noBias(fc.integer({ min: 0, max: 99_999 })));
const forSome = (numRuns, ...parts) => fc.assert(fc.asyncProperty(...parts), { seed: 2020, numRuns });
const SLOW = 240_000;

/** The member under a light load in place of its push, with reports at a place that is given from the left. */
function inService(member, x = 0.43 * member.length) {
  const reports = [
    `sag = deflection(${x} mm)`,
    `bending = moment(${x} mm)`,
    ...member.supports.map((name) => `on_${name} = reaction(${name}) -> kN`),
    ...member.tendons.map((name) => `in_${name} = tendon_stress(${name}, ${x} mm)`),
  ];
  const service = `stage Use {\n apply 2 * Test\n${reports.map((report) => `report ${report}\n`).join('')}}`;
  return { ...member, timeline: [...member.timeline.slice(0, -1), service] };
}

async function resultsOf(text) {
  return reportsOf(await passing(text));
}

function expectAlike(actual, expected, share) {
  expect(Object.keys(actual).sort()).toEqual(Object.keys(expected).sort());
  for (const [name, value] of Object.entries(expected)) {
    expect(Math.abs(actual[name] - value), name).toBeLessThanOrEqual(share * Math.max(1, Math.abs(value)));
  }
}

test.each(Array.from({ length: 16 }, (_, seed) => seed))(
  'member %d ends at a named limit state',
  { timeout: SLOW },
  async (seed) => {
    expect((await outcomeOf(seed)).ending).toMatch(/^Failure: /);
  },
);

test.each([
  ['a point load', 1, true],
  ['a point load on strands without bars', 4, true],
  ['a point load on strands and bars', 7, true],
  ['bars that do not harden over a support', 48, false],
  ['a hinge that only just hardens', 49, false],
  ['lone cracks in three spans', 70, false],
  ['a snap as it cracks', 97, false],
  ['a lone crack across a grouted tendon', 331, true],
])('a member with %s keeps its results on a mesh four times finer', { timeout: SLOW }, async (_, seed, pointLoad) => {
  const { peak, gain, fine } = await driftOf(await outcomeOf(seed, { pointLoad }), { pointLoad });
  expect(fine.finished).toBe(true);
  expect(peak).toBeLessThan(0.02);
  expect(gain).toBeLessThan(0.1);
});

describe('for any member', { timeout: SLOW }, () => {
  test('the reactions balance the loads at every step of a push', () =>
    forSome(4, SEEDS, async (seed) => {
      const member = memberOf(seed);
      const { reports, solution } = await runText(
        `${textOf(member)}report weight = area(Main) * 25 kN/m3 * ${member.length} mm -> N`,
      );
      const weight = reports.find(({ name }) => name === 'weight').value;
      const pushed = solution.steps.filter(({ push }) => push);
      expect(pushed.length).toBeGreaterThan(3);
      for (const { reactions, push } of pushed) {
        expect(reactions.reduce((sum, reaction) => sum + reaction) / (weight + push.force)).toBeCloseTo(1, 4);
      }
    }));

  test('a mirrored model gives mirrored results', () =>
    forSome(6, SEEDS, async (seed) => {
      const [member, mirrored] = [memberOf(seed), memberOf(seed, { mirrored: true })];
      const results = await resultsOf(textOf(inService(member)));
      expectAlike(await resultsOf(textOf(inService(mirrored, 0.57 * member.length))), results, 1e-3);
    }));

  test('other units, another order and formatting change nothing', () =>
    forSome(4, SEEDS, async (seed) => {
      const member = inService(memberOf(seed));
      const text = textOf(member);
      const results = await resultsOf(text);
      const converted = text
        .replace(/([\d.]+) mm2/g, (_, area) => `${area / 25.4 ** 2} in2`)
        .replace(/([\d.]+) mm\b/g, (_, length) => `${length / 304.8} ft`)
        .replace(/([\d.]+) MPa/g, (_, stress) => `${stress / 10} kN/cm2`);
      expectAlike(await resultsOf(converted), results, 1e-5);
      expectAlike(
        await resultsOf(textOf({ ...member, declarations: member.declarations.toReversed() })),
        results,
        1e-6,
      );
      expect(await resultsOf(formatText(text))).toEqual(results);
    }));

  test('splitting a history in two changes nothing', () =>
    forSome(4, SEEDS, fc.integer({ min: 30, max: 3000 }), async (seed, split) => {
      const member = inService(memberOf(seed, { analysis: 'materials = linear' }));
      const declarations = [
        ...member.declarations.filter((line) => !line.startsWith('environment')),
        'environment { humidity = 65 % }',
      ];
      const through = (...histories) =>
        resultsOf(
          textOf({ ...member, declarations, timeline: [member.timeline[0], ...histories, member.timeline.at(-1)] }),
        );
      const whole = 'history Life until 30 yr { }';
      expectAlike(await through(`history Early until ${split} d { }`, whole), await through(whole), 2e-3);
    }));
});

test('the peak lies within the plastic bounds', { timeout: SLOW }, () =>
  forSome(
    6,
    fc.integer({ min: 500, max: 2500 }),
    fc.integer({ min: 20, max: 80 }),
    fc.boolean(),
    async (area, percent, continuous) => {
      const bars = ['z', 'depth']
        .map((from) => `bars { material = B500, area = ${area} mm2, ${from} = 50 mm }`)
        .join('\n');
      const member = beam({
        length: continuous ? '2 * L' : 'L',
        bars,
        concrete: 'tension = none',
        analysis: 'geometry = linear',
      });
      const { peak } = await resultsOf(`${member} ${continuous ? TWO_SPANS : SIMPLE}
      load P { point { x = ${percent} % * L, force = 1 kN } }
      stage S { push P { x = ${percent} % * L }, report peak = peak_load(P) -> kN }`);
      // In kN·m. No section carries less than its two layers as a couple, or more than both yielding about the face.
      const [least, most] = [0.97 * 0.5, 0.55 + 0.05].map((lever) => 0.5 * area * lever);
      const [a, b] = [percent / 10, 10 - percent / 10];
      // One hinge under the load is safe; a second over the middle support makes the mechanism.
      expect(peak).toBeGreaterThan((least * 10) / (a * b));
      expect(peak).toBeLessThan((most * (10 + (continuous ? a : 0))) / (a * b));
    },
  ),
);
