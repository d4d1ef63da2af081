// Each folder here is a release as it was: its models, and a program, beside the JSON that they then gave.
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect } from 'vitest';
import { modelsIn, pbm, root } from '../cli/pbm.js';

const TOLERANCE = 0.005;
/** What is zero but for rounding, in the unit that it is shown in. */
const NOISE = 1e-6;

/** Wording, and the effort of a solve, may change. Their fields and types may not. */
const FREE = ['version', 'message', 'where', 'note', 'trouble', 'unknowns', 'iterations', 'milliseconds'];

export const models = modelsIn('test/releases');

export const isSlow = (file) => /^slab /m.test(readFileSync(join(root, file), 'utf8'));

export const recorded = (file) => JSON.parse(readFileSync(join(root, file), 'utf8'));

const typeOf = (value) => (value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value);

/** A later release may warn of more, but may refuse nothing more. */
const withoutNewWarnings = (then, now) =>
  now.filter(({ severity, code }) => severity === 'error' || then.some((old) => old.code === code));

/** Where `now` breaks what `then` promised. New fields break nothing. */
export function breaches(then, now, path = 'result') {
  if (path.endsWith('.diagnostics') && Array.isArray(now)) now = withoutNewWarnings(then, now);
  const breach = [`${path} was ${JSON.stringify(then)}, and is ${JSON.stringify(now)}`];
  if (typeOf(then) !== typeOf(now)) return breach;
  if (FREE.includes(path.split('.').at(-1))) return [];
  if (typeof then === 'number') return Math.abs(now - then) <= TOLERANCE * Math.abs(then) + NOISE ? [] : breach;
  if (typeof then !== 'object' || then === null) return then === now ? [] : breach;
  if (Array.isArray(then) && then.length !== now.length) return breach;
  return Object.keys(then).flatMap((key) => breaches(then[key], now[key], `${path}.${key}`));
}

export async function expectResultsOfRelease(file) {
  const release = posix.join(file, '../..');
  const then = recorded(file.replace(/\.pbm$/, '.json'));
  const { status, stdout } = await pbm(['run', posix.relative(release, file), '--json'], join(root, release));
  expect(breaches(then, JSON.parse(stdout))).toEqual([]);
  expect(status).toBe(then.status);
}
