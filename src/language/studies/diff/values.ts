// When two values are the same, and how they pair off.

/** Another unit moves an input in its last digits only: 12 in is 304.79999999999995 mm. */
const INPUT_TOLERANCE = 1e-12;

export function sameNumber(a: number, b: number, tolerance: number): boolean {
  return Math.abs(a - b) <= tolerance * Math.max(Math.abs(a), Math.abs(b));
}

/** Of plain data: numbers, words, lists and records. */
export function sameData(a: unknown, b: unknown): boolean {
  if (typeof a === 'number' && typeof b === 'number') return sameNumber(a, b, INPUT_TOLERANCE);
  if (!isRecord(a) || !isRecord(b)) return a === b;
  return [...new Set([...Object.keys(a), ...Object.keys(b)])].every((key) => sameData(a[key], b[key]));
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

/** Of the size of `before`, so that a rise is positive whatever the sign. Undefined from zero. */
export function percentChange(before: number, after: number): number | undefined {
  return before === 0 ? undefined : (100 * (after - before)) / Math.abs(before);
}

/** One side is absent for what was added or removed. */
export interface Pair<T> {
  before?: T;
  after?: T;
}

/**
 * Pairs the items of two lists, by the strictest rule first and then by looser ones among those left.
 * The pairs come in the order of `after`, followed by what was removed.
 */
export function pairUp<T>(before: T[], after: T[], rules: ((before: T, after: T) => boolean)[]): Pair<T>[] {
  const left = [...before];
  const pairs: { before?: T; after: T }[] = after.map((item) => ({ after: item }));
  for (const rule of rules) {
    for (const pair of pairs.filter(({ before: found }) => found === undefined)) {
      const index = left.findIndex((item) => rule(item, pair.after));
      if (index >= 0) [pair.before] = left.splice(index, 1);
    }
  }
  return [...pairs, ...left.map((item) => ({ before: item }))];
}
