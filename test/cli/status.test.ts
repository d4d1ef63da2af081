import { expect, test } from 'vitest';
import { CallError, failureOf } from '../../src/cli/status.js';

test.each([
  ['call/wrong', 2, new CallError('Give one file.')],
  ['call/fault', 3, new RangeError('Invalid array length')],
])('%s has status %d', (code, status, error) => {
  const diagnostic = { severity: 'error', code, message: expect.stringContaining(error.message) };
  expect(failureOf(error)).toMatchObject({ status, diagnostic });
});
