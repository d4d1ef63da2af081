import { expect } from 'vitest';
import { runText } from '../../../src/language/run/run.js';

export const TIMELESS = 'ageing = none, creep = none, shrinkage = none';

/** The reports of a model that must finish, by name, in their display units. */
export async function reportsOf(text) {
  const { diagnostics, reports } = await runText(text);
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return Object.fromEntries(reports.map(({ name, value }) => [name, value]));
}

export function expectWithin(actual, expected, share, name) {
  expect(Math.abs(actual - expected), `${name ?? ''} ${actual} for ${expected}`).toBeLessThanOrEqual(
    share * Math.abs(expected),
  );
}
