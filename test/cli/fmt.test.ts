import { linkSync, lstatSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, modelsIn, pbm } from './pbm.js';

const untidy = '// Betão\nlet   L=12 m\nreport span=L\n';
const tidy = '// Betão\nlet L = 12 m\nreport span = L\n';

test('keeps the encoding and the line ends', async () => {
  const savers = {
    'plain.pbm': (text) => Buffer.from(text),
    'marked.pbm': (text) => Buffer.from(`\ufeff${text}`),
    'notepad.pbm': (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
    'western.pbm': (text) => Buffer.from(text.replaceAll('\n', '\r\n'), 'latin1'),
  };
  const folder = folderWith(Object.fromEntries(Object.entries(savers).map(([name, save]) => [name, save(untidy)])));
  expect((await pbm(['fmt', ...Object.keys(savers)], folder)).status).toBe(0);
  for (const [name, save] of Object.entries(savers)) expect(readFileSync(join(folder, name))).toEqual(save(tidy));
  expect(readdirSync(folder)).toHaveLength(4);
});

test('--check names what would change, and writes nothing', async () => {
  const folder = folderWith({ 'a.pbm': tidy, 'b.pbm': untidy });
  const outcome = await pbm(['fmt', '--check', 'a.pbm', 'b.pbm'], folder);
  expect(outcome).toMatchObject({ status: 1, stdout: 'b.pbm is not formatted\n' });
  expect(readFileSync(join(folder, 'b.pbm'), 'utf8')).toBe(untidy);
});

test.each([
  ['broken text', Buffer.from('let   L = (12 m\n'), /a\.pbm:\d+:\d+: error/],
  ['bytes that its encoding cannot hold', Buffer.from(`\xef\xbb\xbf${untidy}`, 'latin1'), /would be lost/],
])('leaves a file with %s as it is, and goes on', async (_, bytes, message) => {
  const folder = folderWith({ 'a.pbm': bytes, 'b.pbm': untidy });
  const outcome = await pbm(['fmt', 'a.pbm', 'b.pbm'], folder);
  expect(outcome).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  expect(readFileSync(join(folder, 'a.pbm'))).toEqual(bytes);
  expect(readFileSync(join(folder, 'b.pbm'), 'utf8')).toBe(tidy);
});

test.skipIf(process.platform === 'win32')('formats through a symbolic link, and keeps the link', async () => {
  const folder = folderWith({ 'real.pbm': untidy });
  symlinkSync('real.pbm', join(folder, 'link.pbm'));
  await pbm(['fmt', 'link.pbm'], folder);
  expect(lstatSync(join(folder, 'link.pbm')).isSymbolicLink()).toBe(true);
  expect(readFileSync(join(folder, 'real.pbm'), 'utf8')).toBe(tidy);
});

test('the examples are formatted', async () => {
  expect(await pbm(['fmt', '--check', ...modelsIn('examples')])).toMatchObject({ status: 0, stdout: '' });
});

test('keeps hard links', async () => {
  const folder = folderWith({ 'a.pbm': untidy });
  linkSync(join(folder, 'a.pbm'), join(folder, 'b.pbm'));
  await pbm(['fmt', 'a.pbm'], folder);
  expect(readFileSync(join(folder, 'b.pbm'), 'utf8')).toBe(tidy);
  expect(readdirSync(folder)).toEqual(['a.pbm', 'b.pbm']);
});
