import type { LimitReading } from '../fem/discretisation.js';

/** Of the readings of crushing and rupture, the one that is nearest its limit, or furthest past it. */
export function worstFailure(readings: Iterable<LimitReading>): LimitReading | undefined {
  const failures = [...readings].filter(({ kind }) => kind === 'crush' || kind === 'rupture');
  return failures.sort((a, b) => b.ratio - a.ratio).at(0);
}
