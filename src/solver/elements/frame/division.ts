import { apportion } from '../../math/apportion.js';
import { intervalOf } from '../../math/interpolate.js';

/** The size rule is sampled this many times in each interval. */
const SAMPLES = 256;

/** A number of elements that the model asks for. If they can all be shorter than `evenBelow`, they are not graded. */
export interface Quota {
  count: number;
  evenBelow: number;
}

/** Cuts the intervals between `required` nodes into elements that follow a size rule. Each gets at least one. */
export function divide(required: number[], sizeAt: (x: number) => number, quota?: Quota): number[] {
  const steps = required.slice(1).map((end, index) => (end - required[index]) / SAMPLES);
  const sampled = steps.map((step, index) =>
    Array.from({ length: SAMPLES }, (_, at) => sizeAt(required[index] + (at + 0.5) * step)),
  );
  const sizes = quota ? scaleTo(quota, sampled, steps) : sampled;
  const tallies = sizes.map((own, index) => tally(own, steps[index]));
  const needs = tallies.map((own) => own[SAMPLES]);
  const counts = quota ? apportion(needs, quota.count) : needs.map((need) => Math.max(1, Math.ceil(need - 1e-6)));
  const nodes = counts.flatMap((count, index) =>
    Array.from({ length: count }, (_, piece) => {
      const [own, wanted] = [tallies[index], (piece * needs[index]) / count];
      const at = intervalOf(own, wanted);
      return required[index] + steps[index] * (at + (wanted - own[at]) / (own[at + 1] - own[at]));
    }),
  );
  return [...nodes, required[required.length - 1]];
}

/** ∫dx/size, from the interval's start to each sample's end. */
function tally(sizes: number[], step: number): number[] {
  const sums = [0];
  sizes.forEach((size, at) => sums.push(sums[at] + step / size));
  return sums;
}

function scaleTo({ count, evenBelow }: Quota, sizes: number[][], steps: number[]): number[][] {
  const even = (SAMPLES * steps.reduce((sum, step) => sum + step)) / count;
  // Shorter elements than this would only lose digits.
  const floor = even < evenBelow ? even : evenBelow / 2;
  const scaled = (power: number): number[][] =>
    sizes.map((own) => own.map((size) => Math.max(floor, size * 2 ** power)));
  let [low, high] = [-24, 12];
  while (high - low > 0.01) {
    const middle = (low + high) / 2;
    const need = scaled(middle).reduce((sum, own, index) => sum + tally(own, steps[index])[SAMPLES], 0);
    if (need > count * (1 - 1e-9)) low = middle;
    else high = middle;
  }
  return scaled(low);
}
