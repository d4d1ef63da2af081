// The hinge rule against areas that can be added up by hand, and whole beams against moment-curvature integration.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { hingesOf } from '../../../src/solver/elements/frame/hinge-rule.js';
import { stiffenSoftening } from '../../../src/solver/elements/frame/positive-tangent.js';
import { beam, GROSS, passing, POINT, reportsOf, SIMPLE } from '../models.js';

/** The rotation that hinges of 10 mm add to a row of cracked points, and the lengthening, with ε = 0.1 + 2κ. */
function addedBy(curvatures, lengths = curvatures.map(() => 1), inelastic = Infinity) {
  const strains = Float64Array.from(curvatures.flatMap((curvature) => [0.1 + 2 * curvature, curvature]));
  const run = { points: { first: 0, end: curvatures.length }, depths: Float64Array.from(curvatures, () => 20) };
  const bendAt = (point, way) => ({ whole: way * curvatures[point], inelastic });
  const hinges = hingesOf(run, strains, Float64Array.from(lengths), bendAt);
  const sum = (key) => hinges.reduce((total, hinge) => total + hinge[key], 0);
  return { rotation: sum('rotation'), lengthening: sum('lengthening') };
}

const row = (curvatureAt) => Array.from({ length: 60 }, (_, point) => curvatureAt(point));
const spikesAt = (...points) => row((point) => (points.includes(point) ? 1 : 0));
/** 3 % of a hinge's turn at a curvature of 1. */
const ALLOWED = 0.3;

describe('the rule', () => {
  test.each([0, 30, 59])('one bent point, the %dth, turns as a whole hinge', (point) => {
    const { rotation, lengthening } = addedBy(spikesAt(point));
    expect(rotation).toBeCloseTo(9 - ALLOWED, 9);
    expect(lengthening).toBeCloseTo(2 * rotation, 9);
  });

  test('hogging is as sagging', () => {
    expect(addedBy(spikesAt(30).map((curvature) => -curvature)).rotation).toBeCloseTo(ALLOWED - 9, 9);
  });

  test('cracks close together share a hinge, and those far apart have one each', () => {
    expect(addedBy(spikesAt(30, 36)).rotation).toBeCloseTo(8 - ALLOWED, 9);
    expect(addedBy(spikesAt(15, 45)).rotation).toBeCloseTo(2 * (9 - ALLOWED), 9);
  });

  test.each([
    ['a plateau as long as a hinge', row((point) => (point >= 20 && point < 30 ? 1 : 0))],
    ['a step', row((point) => (point >= 20 ? 1 : 0))],
    ['a gentle peak', row((point) => 1 - Math.abs(point - 30) / 100)],
  ])('%s gains nothing', (_, curvatures) => {
    expect(addedBy(curvatures).rotation).toBe(0);
  });

  test('a section that has barely cracked is barely a hinge', () => {
    expect(addedBy(spikesAt(30), undefined, 0).rotation).toBe(0);
    expect(addedBy(spikesAt(30), undefined, 0.01).rotation).toBeCloseTo(0.1, 9);
  });

  test('on uneven points, the hinge lies where a search of every place finds that it adds least', () => {
    const points = fc.array(fc.tuple(fc.integer({ min: 1, max: 24 }), fc.integer({ min: 1, max: 9 })), {
      minLength: 80,
      maxLength: 80,
    });
    fc.assert(
      fc.property(points, (drawn) => {
        const lengths = drawn.map(([eighths]) => eighths / 8);
        const fall = (from, to) => drawn.slice(from, to).reduce((sum, [, drop]) => sum + drop, 0);
        const curvatures = drawn.map((_, point) => 0.96 ** (point < 40 ? fall(point, 40) : fall(41, point + 1)));
        const slices = drawn.flatMap(([eighths], point) => Array(eighths).fill(1 - curvatures[point]));
        const costs = slices.slice(80).map((_, at) => slices.slice(at, at + 80).reduce((sum, gap) => sum + gap / 8, 0));
        expect(addedBy(curvatures, lengths).rotation).toBeCloseTo(Math.max(0, Math.min(...costs) - ALLOWED), 9);
      }),
      { seed: 1, numRuns: 40 },
    );
  });
});

test('a softening section is given a tangent with the same axes, and a quarter of its fall as stiffness', () => {
  // With a radius of gyration of 1, eigenvalues of 5 and −4 on axes at 3 to 4.
  const tangentOf = (most, least) => [0.36 * most + 0.64 * least, 0.48 * (most - least), 0.64 * most + 0.36 * least];
  const tangents = Float64Array.from([0, 0, ...tangentOf(5, -4), 0, 0, ...tangentOf(5, 4)]);
  stiffenSoftening(tangents, tangents.slice(), new Float64Array(2).fill(Math.sqrt(12)));
  [0, 0, ...tangentOf(5, 1), 0, 0, ...tangentOf(5, 4)].forEach((term, at) => expect(tangents[at]).toBeCloseTo(term, 9));
});

describe('under a single point load', () => {
  /** Of 600 mm² of bars at a depth of 550 mm under a linear block, when they reach a strain of 2 %. In N and mm. */
  function deflectionAtRupture() {
    const [force, depth, block, span, hinge] = [600 * 500, 550, 30_000 * 300, 10_000, 300];
    const ratio = (200_000 * 600) / (block * depth);
    const cracked = depth * (Math.sqrt(2 * ratio + ratio ** 2) - ratio);
    const yieldMoment = force * (depth - cracked / 3);
    const curvatureAt = (moment) =>
      moment < yieldMoment
        ? ((moment / yieldMoment) * 0.0025) / (depth - cracked)
        : (2 * force) / (block * (3 * (depth - moment / force)) ** 2);
    const reach = force / (block * 0.02);
    const peak = force * (depth - (Math.sqrt(reach ** 2 + 2 * reach * depth) - reach) / 3);
    let deflection = (-0.03 * hinge * curvatureAt(peak) * span) / 4;
    for (let x = 0.5; x < span / 2; x++) {
      const own = curvatureAt((2 * peak * x) / span);
      deflection += x * own + (x > (span - hinge) / 2 ? (span / 2) * (curvatureAt(peak) - own) : 0);
    }
    return deflection;
  }

  test.each([24, 96, 384])(
    '%d elements break the bars at the deflection that a hinge of half the depth gives',
    (count) =>
      passing(`${beam({
        concrete: 'tension = none, compression = linear',
        bars: 'bars { material = Short, area = 600 mm2, z = 50 mm }',
        analysis: `${GROSS}, elements = ${count}`,
      })} ${SIMPLE} ${POINT}
      steel Short { fy = 500 MPa, eps_u = 2 % }
      stage S { push P { x = L/2 }, check deflection(L/2) == ${deflectionAtRupture()} mm +- 2 % }`),
  );

  test('an unbonded tendon in a beam without bars gains the same stress on any mesh', async () => {
    const results = [];
    for (const count of [16, 64, 256]) {
      const model = `${beam({ analysis: `elements = ${count}` })} ${SIMPLE} ${POINT}
        tendon T { type = unbonded, material = Y, area = 300 mm2, profile = straight(150 mm), effective_stress = 1000 MPa }
        stage Transfer { stress T, apply self_weight }
        stage S { push P { x = L/2 }\n report peak = peak_load(P)\n report gain = tendon_stress(T) - 1000 MPa }`;
      results.push(reportsOf(await passing(model)));
    }
    for (const { peak, gain } of results.slice(0, 2)) {
      expect(Math.abs(peak / results[2].peak - 1)).toBeLessThan(0.02);
      expect(Math.abs(gain / results[2].gain - 1)).toBeLessThan(0.1);
    }
  });

  test('a beam that snaps is followed back to 80 % of its peak', async () => {
    const { solution } = await passing(`${beam({ concrete: 'fct = 3 MPa', analysis: GROSS })} ${SIMPLE} ${POINT}
      stage S { push P { x = L/2 }, check applied_load(P) == 0.8 * peak_load(P) +- 0.1 % }`);
    const failure = solution.events.at(-1);
    const deflections = solution.steps.flatMap(({ push }) => push?.deflection ?? []);
    expect(failure.title).toBe('Failure: load falls to 80 % of its peak suddenly');
    expect(deflections.at(-1)).toBeLessThan(Math.max(...deflections));
  });
});
