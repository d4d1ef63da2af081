/** Its coefficients, from the constant up. */
export type Cubic = [number, number, number, number];

export function valueAt(cubic: Cubic, s: number): number {
  return cubic[0] + s * (cubic[1] + s * (cubic[2] + s * cubic[3]));
}

/** From 0 to s. */
export function integralTo(cubic: Cubic, s: number): number {
  return s * (cubic[0] + s * (cubic[1] / 2 + s * (cubic[2] / 3 + (s * cubic[3]) / 4)));
}

/** sum(s) += factor·cubic(s + shift). */
export function addShifted(sum: Cubic, cubic: Cubic, factor: number, shift: number): void {
  sum[0] += factor * valueAt(cubic, shift);
  sum[1] += factor * (cubic[1] + shift * (2 * cubic[2] + 3 * shift * cubic[3]));
  sum[2] += factor * (cubic[2] + 3 * shift * cubic[3]);
  sum[3] += factor * cubic[3];
}

/** 0, the turning points between, and `length`: from each to the next the cubic only rises or only falls. */
export function monotonicEnds(cubic: Cubic, length: number): number[] {
  const [a, b, c] = [3 * cubic[3], 2 * cubic[2], cubic[1]];
  // This form of the roots keeps its precision as `a` vanishes. Roots that do not exist fail the comparisons.
  const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - 4 * a * c)) / 2;
  const [first, second] = q / a < c / q ? [q / a, c / q] : [c / q, q / a];
  const ends = [0];
  if (first > 0 && first < length) ends.push(first);
  if (second > 0 && second < length) ends.push(second);
  ends.push(length);
  return ends;
}

/** The area from 0 to `length` of the parts that have this sign. */
export function signedArea(cubic: Cubic, length: number, sign: 1 | -1): number {
  const ends = monotonicEnds(cubic, length);
  let area = 0;
  for (let index = 1; index < ends.length; index++) {
    const [from, to] = [ends[index - 1], ends[index]];
    const [startsIn, endsIn] = [sign * valueAt(cubic, from) > 0, sign * valueAt(cubic, to) > 0];
    if (!startsIn && !endsIn) continue;
    const root = startsIn === endsIn ? NaN : rootBetween(cubic, from, to);
    area += integralTo(cubic, endsIn ? to : root) - integralTo(cubic, startsIn ? from : root);
  }
  return area;
}

/** By bisection. The area beside a root goes with the square of its error, so few halvings do. */
function rootBetween(cubic: Cubic, low: number, high: number): number {
  const rises = valueAt(cubic, low) < valueAt(cubic, high);
  for (let halving = 0; halving < 24; halving++) {
    const middle = (low + high) / 2;
    if (valueAt(cubic, middle) < 0 === rises) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}
