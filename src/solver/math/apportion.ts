/** Whole numbers, at least 1 each, in about the proportions wanted. They add up to `total` if that allows. */
export function apportion(wanted: number[], total: number): number[] {
  const sum = wanted.reduce((a, b) => a + b);
  const spare = Math.max(0, total - wanted.length);
  const pieces = wanted.map((count) => Math.max(1, Math.floor((spare * count) / sum)));
  for (let given = pieces.reduce((a, b) => a + b); given < total; given++) {
    const needs = wanted.map((count, index) => count / pieces[index]);
    pieces[needs.indexOf(Math.max(...needs))]++;
  }
  return pieces;
}
