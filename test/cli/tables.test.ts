import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import readExcelFile from 'read-excel-file/node';
import { describe, expect, test } from 'vitest';
import { run } from '../../src/index.js';
import { beam, sag } from './models.js';
import { folderWith, pbm, writeFiles } from './pbm.js';

const read = (...path) => readFileSync(join(...path), 'utf8');
const runIn = (folder, ...flags) => pbm(['run', 'beam.pbm', ...flags], folder);

describe('--tables', () => {
  test('gives the curves, as the library does', async () => {
    const { tables } = JSON.parse((await runIn(folderWith({ 'beam.pbm': beam }), '--json', '--tables')).stdout);
    const { columns, rows } = tables.find(({ id }) => id === 'diagrams');
    expect(columns[2]).toEqual({ name: 'Deflection', unit: 'mm' });
    expect(Math.max(...rows.map((row) => row[2]))).toBeCloseTo(sag(6), 3);
    expect(tables.find(({ id }) => id === 'reactions').rows[0]).toEqual(['Service', 'Left', 'pin', expect.closeTo(30)]);
    expect((await run(beam, { tables: true })).tables).toEqual(tables);
    expect(await run(beam)).not.toHaveProperty('tables');
    expect(await run('let =', { tables: true })).toMatchObject({ status: 2, tables: [] });
  });

  test('says which section and stage a table is of', async () => {
    const flags = ['--json', '--tables', '--only', 'losses-at-middle,load-deflection'];
    const { tables } = JSON.parse((await pbm(['run', 'examples/roof-beam.pbm', ...flags])).stdout);
    expect(tables).toMatchObject([
      { id: 'load-deflection', period: expect.any(String) },
      { title: 'Losses of T1 at x = 6 m', period: 'Service' },
    ]);
  });

  test.each([
    [['--tables'], '--json'],
    [['--only', 'reports'], '--csv'],
    [['--decimal-comma'], '--csv'],
    [['--csv', 'out', '--only', 'report'], 'no table report. It has reports, checks'],
  ])('refuses %j', async (flags, words) => {
    const outcome = await runIn(folderWith({ 'beam.pbm': beam }), ...flags);
    expect(outcome).toMatchObject({ status: 2, stderr: expect.stringContaining(words) });
  });
});

describe('--csv', () => {
  test('lists its files, and later removes those alone that are stale and unchanged', async () => {
    const folder = folderWith({ 'beam.pbm': beam });
    const out = join(folder, 'out');
    await runIn(folder, '--csv', 'out', '--decimal-comma');
    expect(read(out, 'reports.csv')).toContain('sag;2,25;mm;Service');
    const listed = read(out, 'index.csv').match(/^[\w-]+\.csv/gm) ?? [];
    expect([...listed, 'index.csv'].sort()).toEqual(readdirSync(out));
    writeFiles(out, { 'checks.csv': 'edited', 'mine.csv': 'mine' });
    const { stderr } = await runIn(folder, '--csv', 'out', '--only', 'reports');
    expect(readdirSync(out)).toEqual(['checks.csv', 'index.csv', 'mine.csv', 'reports.csv']);
    expect(stderr).toContain('checks.csv is not of this run');
  });

  test("leaves the user's own index alone", async () => {
    const folder = folderWith({ 'beam.pbm': beam, 'out/index.csv': 'mine' });
    await runIn(folder, '--csv', 'out', '--only', 'checks');
    await runIn(folder, '--csv', 'out', '--only', 'reports');
    expect(readdirSync(join(folder, 'out'))).toEqual(['index.csv', 'pbm-index.csv', 'reports.csv']);
    expect(read(folder, 'out/index.csv')).toBe('mine');
  });
});

describe('--xlsx', () => {
  test('has its contents first, numbers as numbers and text as text', async () => {
    const text = beam.replaceAll('sag', 'constructor').replace('check ', 'check -').replace('Service', 'S'.repeat(40));
    const folder = folderWith({ 'beam.pbm': text });
    await runIn(folder, '--xlsx', 'beam.xlsx');
    const [contents, ...sheets] = await readExcelFile(join(folder, 'beam.xlsx'));
    expect(contents.data.slice(1).map(([name]) => name)).toEqual(sheets.map(({ sheet }) => sheet));
    expect(sheets[0].data[1].slice(0, 3)).toEqual(['constructor', expect.closeTo(sag(6), 3), 'mm']);
    expect(sheets[1].data[1][0]).toBe('-constructor < 10 mm');
  });

  test('holds a sweep', async () => {
    const folder = folderWith({ 'beam.pbm': beam.replace('Simple span', '=1+1') });
    await pbm(['sweep', 'beam.pbm', '--vary', 'L=4 m, 6 m', '--xlsx', 'rows.xlsx'], folder);
    const [contents, { data }] = await readExcelFile(join(folder, 'rows.xlsx'));
    expect(contents.data[1].slice(0, 2)).toEqual(['sweep', '=1+1']);
    expect(data.map((row) => row.slice(1, 3))).toEqual([
      ['L (m)', 'sag (mm)'],
      [4, expect.closeTo(sag(4), 3)],
      [6, expect.closeTo(sag(6), 3)],
    ]);
  });
});
