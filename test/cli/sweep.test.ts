import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { combinations, readParameter } from '../../src/cli/sweep/parameters.js';
import { beam, sag } from './models.js';
import { cli, folderWith, pbm } from './pbm.js';

const sweep = (...flags) => pbm(['sweep', 'beam.pbm', ...flags], folderWith({ 'beam.pbm': beam }));

describe('--vary', () => {
  test.each([
    ['10 m..12 m step 1 m', 'm', [10, 11, 12]],
    ['1m .. 200cm step 500 mm', 'm', [1, 1.5, 2]],
    ['0..0.3 step 0.1', '', [0, 0.1, 0.2, 0.3]],
    ['-0.3..0 step 0.1', '', [-0.3, -0.2, -0.1, 0]],
    ['0..2 kN/m step 1 kN/m', 'kN/m', [0, 1, 2]],
    ['80 %..55 % step 10 %', '%', [80, 70, 60]],
    ['8 m, 9.5 m', 'm', [8, 9.5]],
    ['[8 m, 30 ft]', '', ['8 m', '30 ft']],
    ['C30, C40', '', ['C30', 'C40']],
    ['(0, 1 m), (0, 2 m)', '', ['(0, 1 m)', '(0, 2 m)']],
  ])('%s', (text, unit, values) => {
    expect(readParameter('p', text)).toEqual({ name: 'p', unit, values });
  });

  test.each([
    ['1 m..2 m', 'with its step'],
    ['1..2 m step 1 m', 'each with its unit'],
    ['1 m..2 kN step 1 m', 'of one kind'],
    ['1..2 step 0', 'never reaches'],
    ['1..2 step -1', 'never reaches'],
    ['0..1 step 1e-9', 'limit'],
    ['1, , 2', 'missing'],
  ])('%s is refused', (text, words) => expect(() => readParameter('p', text)).toThrow(words));
});

test('the shards share out every row once', () => {
  const parameters = [readParameter('a', '1..5 step 1'), readParameter('b', '1, 2')];
  const shards = [1, 2, 3].flatMap((index) => combinations(parameters, { index, count: 3 }));
  expect(shards.sort((a, b) => a.row - b.row)).toEqual(combinations(parameters));
  expect(shards).toHaveLength(10);
});

describe('pbm sweep', () => {
  const grid = ['--vary', 'L=4 m..6 m step 1 m', '--vary', 'h=400 mm, 500 mm'];

  test('solves every combination, in the same order whatever --jobs is', async () => {
    const [one, three] = await Promise.all(['1', '3'].map((jobs) => sweep(...grid, '--json', '--jobs', jobs)));
    expect(three).toEqual(one);
    const expected = [4, 5, 6].flatMap((L) =>
      [400, 500].map((h) => ({
        parameters: [L, h],
        reports: [expect.closeTo(sag(L, h), 2), expect.closeTo((10 * L * L) / 8, 3)],
      })),
    );
    expect(JSON.parse(one.stdout)).toMatchObject({ status: 0, rows: expected });
  });

  test('a failed row says why and stops nothing', async () => {
    const { status, stdout } = await sweep('--vary', 'h=-100 mm, 200 mm, 500 mm');
    const [heading, wrong, failed, passed] = stdout.split('\n');
    expect(heading).toMatch(/h \(mm\) +sag \(mm\)/);
    expect(wrong).toMatch(/-100 +- +- +line \d+: /);
    expect(failed).toMatch(/200 +35\.16 +45 +line 24: check sag < 10 mm failed/);
    expect(passed).toMatch(/500 +2\.25 +45$/);
    expect(status).toBe(2);
  });

  test('a shard keeps the numbers of its rows, in CSV and in the page', async () => {
    const folder = folderWith({ 'beam.pbm': beam });
    const { stdout } = await pbm(['sweep', 'beam.pbm', ...grid, '--shard', '2/4', '--html', 'a.html', '--csv'], folder);
    const rows = stdout.trim().split('\r\n');
    expect(rows.map((row) => row.split(',', 3).join())).toEqual(['row,L (m),h (mm)', '2,4,500', '6,6,500']);
    expect(readFileSync(join(folder, 'a.html'), 'utf8')).toContain('"parameters":[6,500]');
  });

  test('a shard whose rows all fail has the columns of the others', async () => {
    const { stdout } = await sweep('--vary', 'h=-1 mm, 500 mm', '--shard', '1/2', '--csv');
    expect(stdout).toMatch(/^row,h \(mm\),sag \(mm\),midspan \(kNm\),status,note\r\n1,-1,,,2,/);
  });

  test.each([
    [['--vary', 'span=1 m, 2 m'], 'span'],
    [['--vary', 'L=1 m, 2 m', '--shard', '0/2'], 'I/N'],
    [['--vary', 'L=1 m, 2 m', '--jobs', '0'], '1 or more'],
    [['--vary', 'L=1 m, 2 m', '--set', 'L=3 m'], 'both set and varied'],
  ])('refuses %j before it solves', async (flags, words) => {
    expect(await sweep(...flags)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(words) });
  });
});

test.skipIf(process.platform === 'win32').each(['SIGINT', 'SIGKILL'] as const)(
  'a sweep that gets %s keeps its finished rows',
  async (signal) => {
    const cwd = folderWith({ 'beam.pbm': beam });
    const flags = ['--vary', 'L=6 m..7 m step 0.01 mm', '--jobs', '1', '--csv', 'rows.csv', '--json'];
    const child = spawn(process.execPath, [cli, 'sweep', 'beam.pbm', ...flags], { cwd });
    let printed = '';
    child.stdout.on('data', (chunk) => (printed += chunk));
    const rows = () => readFileSync(join(cwd, 'rows.csv'), 'utf8').trim().split('\r\n').slice(1);
    await expect
      .poll(rows, { timeout: 30_000 })
      .not.toEqual([])
      .finally(() => child.kill(signal));
    expect(await once(child, 'close')).toEqual([null, signal]);
    expect(rows()[0].split(',').slice(0, 3).map(Number)).toEqual([1, 6, expect.closeTo(sag(6), 3)]);
    if (signal === 'SIGKILL') return;
    const json = JSON.parse(printed);
    expect(json).toMatchObject({ status: 3, note: expect.stringContaining(`after ${rows().length} of 100001 rows`) });
    expect(json.rows.map(({ status }) => status)).toEqual(rows().map(() => 0));
  },
);
