import { SAME_PLACE } from './rounding.js';

/** The i for which x lies from xs[i] up to xs[i + 1], kept within the list. At a listed value, the interval after it. */
export function intervalOf(xs: ArrayLike<number>, x: number): number {
  let [low, high] = [0, xs.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (xs[middle] <= x + SAME_PLACE) low = middle;
    else high = middle;
  }
  return low;
}

/** Linear between rising `xs`, and level beyond them. Where an x is doubled, the later value. */
export function interpolate(xs: ArrayLike<number>, values: ArrayLike<number>, x: number): number {
  if (xs.length === 1) return values[0];
  const at = intervalOf(xs, x);
  const share = xs[at + 1] > xs[at] ? (x - xs[at]) / (xs[at + 1] - xs[at]) : 1;
  return values[at] + Math.min(1, Math.max(0, share)) * (values[at + 1] - values[at]);
}
