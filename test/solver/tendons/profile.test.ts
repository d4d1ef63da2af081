import { expect, test } from 'vitest';
import { chain, draped, heightAt, parabola, polyline, slopeAt } from '../../../src/solver/model/profile.js';

const twoSpans = [
  [0, 450],
  [6000, 150],
  [15_000, 750],
  [24_000, 150],
  [30_000, 450],
];

test('a parabola passes through three unevenly spaced points', () => {
  const height = (x) => 500 - 0.1 * x + 1e-5 * x * x;
  const profile = parabola(...[1000, 2500, 9000].map((x) => [x, height(x)]));
  for (const x of [1000, 4000, 9000]) expect(heightAt(profile, x)).toBeCloseTo(height(x), 9);
});

test('a draped profile is level at its inner points and smooth where it reverses', () => {
  const profile = draped(twoSpans, 0.1);
  for (const [x, z] of twoSpans) expect(heightAt(profile, x)).toBeCloseTo(z, 9);
  for (const [x] of twoSpans.slice(1, -1)) expect(slopeAt(profile, x)).toBeCloseTo(0, 12);
  // The reverse curves are a tenth of the 15 m to the anchorage long, and turn on the line from high point to low.
  expect(profile.map(({ from }) => from)).toEqual([0, 6000, 13_500, 15_000, 16_500, 24_000]);
  expect(heightAt(profile, 13_500)).toBeCloseTo(650, 9);
  expect(slopeAt(profile, 13_499.999)).toBeCloseTo(slopeAt(profile, 13_500), 6);
});

test('without inflection, a draped profile has a kink at its high point', () => {
  const profile = draped(twoSpans, 0);
  expect(slopeAt(profile, 14_999.999)).toBeCloseTo((2 * 600) / 9000, 6);
  expect(slopeAt(profile, 15_000)).toBeCloseTo((-2 * 600) / 9000, 12);
});

test('a chain joins profiles end to end', () => {
  const profile = chain([
    polyline([
      [0, 300],
      [2000, 100],
    ]),
    parabola([2000, 100], [3000, 50], [4000, 100]),
  ]);
  expect([1000, 3000].map((x) => heightAt(profile, x))).toEqual([200, 50]);
});

test('bad profiles are refused with the reason', () => {
  expect(() =>
    polyline([
      [0, 0],
      [5, 1],
      [5, 2],
    ]),
  ).toThrow('point 3 is not to the right of point 2');
  expect(() => draped(twoSpans, 0.7)).toThrow('smaller `inflection`');
  expect(() =>
    chain([
      polyline([
        [0, 0],
        [5, 1],
      ]),
      polyline([
        [5, 2],
        [9, 2],
      ]),
    ]),
  ).toThrow('does not start where');
});
