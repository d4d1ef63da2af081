// What the tests of the language's and the solver's diagnostics share.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { root } from './cli/pbm.js';

/** Every diagnostic code that the TypeScript in a folder names. */
export function codesIn(folder) {
  const texts = readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.ts'))
    .map((path) => readFileSync(join(root, folder, path), 'utf8'));
  const codes = [...texts.join().matchAll(/(?<!from |startsWith\()'([a-z]{3,}\/[a-z-]{3,})'/g)].map(([, code]) => code);
  return [...new Set(codes)].sort();
}

export function expectPlainSentence(message) {
  expect(message).toMatch(/^[^a-z].*[.?]$/);
  expect(message).not.toMatch(/undefined|NaN|Infinity|\[object|token/);
}
