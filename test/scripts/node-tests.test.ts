import { expect, test } from 'vitest';
import { execute, folderWith } from '../cli/pbm.js';

test.each([
  ['a test that passes', { 'one.e2e.mjs': '' }, 0],
  ['a test that fails', { 'one.e2e.mjs': '', 'two.e2e.mjs': 'throw new Error();' }, 1],
  ['no test', { 'helper.mjs': '' }, 1],
])('the exit status of a folder with %s', async (_, files, expected) => {
  const { status } = await execute(process.execPath, ['scripts/node-tests.mjs', folderWith(files), '.e2e.mjs']);
  expect(status).toBe(expected);
});
