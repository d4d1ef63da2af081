import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { beam, overloaded, sag } from './models.js';
import { cli, folderWith, pbm } from './pbm.js';

const wrong = beam.replace('fck = 30 MPa', 'fck = 30 kN');

async function runJson(text, ...flags) {
  const { status, stdout } = await pbm(['run', 'beam.pbm', '--json', ...flags], folderWith({ 'beam.pbm': text }));
  const json = JSON.parse(stdout);
  expect(json).toMatchObject({ format: 1, status, reports: {}, solver: { unknowns: expect.any(Number) } });
  expect([json.checks, json.diagnostics]).toEqual([expect.any(Array), expect.any(Array)]);
  return json;
}

describe('pbm run --json', () => {
  test('0 when all is well', async () => {
    expect(await runJson(beam)).toMatchObject({
      status: 0,
      reports: { sag: { value: expect.closeTo(sag(6), 2), unit: 'mm' }, midspan: { value: expect.closeTo(45, 3) } },
      checks: [{ line: 24, passed: true, actual: expect.closeTo(sag(6), 2), expected: 10, unit: 'mm' }],
      diagnostics: [],
    });
  });

  test('1 when a check fails, here through --set', async () => {
    const json = await runJson(beam, '--set', 'L=9 m', '--set', 'h = 45 cm');
    expect(json).toMatchObject({ status: 1, checks: [{ passed: false, actual: expect.closeTo(sag(9, 450), 1) }] });
  });

  test('2 when the model is wrong', async () => {
    expect(await runJson(wrong)).toMatchObject({ status: 2, diagnostics: [{ severity: 'error', line: 6 }] });
  });

  test('3 when the solver cannot finish, with what it reached', async () => {
    const json = await runJson(overloaded);
    expect(json.status).toBe(3);
    expect(Object.keys(json.reports)).toEqual(['sag', 'midspan']);
    expect(json.events[0]).toMatchObject({ kind: 'crack', period: 'Service' });
  });

  test.each([
    [['--sett', 'L=1 m'], '--sett'],
    [['--set', 'L'], 'L=14 m'],
    [['--set', 'Length=1 m'], 'Length'],
    [['--set', 'L=1 m', '--set', 'L=2 m'], 'twice'],
    [['--html', 'beam.pbm'], 'name of a model'],
    [['--csv', 'beam.pbm/tables'], 'Cannot write'],
  ])('2 for the call %j', async (flags, words) => {
    const json = await runJson(beam, ...flags);
    expect(json).toMatchObject({ status: 2, diagnostics: [{ message: expect.stringContaining(words) }] });
  });

  test('several files give a line each, and the highest status', async () => {
    const folder = folderWith({ 'a.pbm': beam, 'b.pbm': beam.replace('< 10 mm', '< 1 mm') });
    const { status, stdout } = await pbm(['run', 'missing.pbm', 'a.pbm', 'b.pbm', '--json'], folder);
    const results = stdout
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(results.map((result) => [result.file, result.status])).toEqual([
      ['missing.pbm', 2],
      ['a.pbm', 0],
      ['b.pbm', 1],
    ]);
    expect(status).toBe(2);
  });
});

describe('pbm run', () => {
  test.each(['', '// Soon.\n', 'model "Soon"\n'])('warns that %j has nothing to do', async (text) => {
    const diagnostics = [{ severity: 'warning', code: 'run/nothing-to-do' }];
    expect(await runJson(text)).toMatchObject({ status: 0, diagnostics });
    expect((await runJson(`${text}report one = 1`)).diagnostics).toEqual([]);
  });

  test.each([
    [0, ['beam.pbm', '--csv', 'tables']],
    [2, ['missing.pbm']],
  ])('keeps status %d when standard error is closed', async (status, args) => {
    const cwd = folderWith({ 'beam.pbm': beam });
    const child = spawn(process.execPath, [cli, 'run', ...args], { cwd, stdio: ['ignore', 'ignore', 'pipe'] });
    child.stderr.destroy();
    expect(await once(child, 'exit')).toEqual([status, null]);
  });

  test('prints reports and checks under their stage', async () => {
    const { stdout } = await pbm(['run', 'beam.pbm'], folderWith({ 'beam.pbm': beam }));
    expect(stdout).toMatch(/Service, at 28 d\n +sag += 2\.25 mm\n +midspan = 45 kN.?m\n +passed +sag < 10 mm/);
  });

  test('names the events of a push', async () => {
    const { stdout } = await pbm(['run', 'examples/test-beam.pbm']);
    expect(stdout).toMatch(/First crack +Jacks = [\d.]+ kN[^]*First yield[^]*Failure/);
  });

  test("a model's text cannot drive the terminal", async () => {
    const { stdout } = await pbm(['run', 'a.pbm'], folderWith({ 'a.pbm': beam.replace('Simple', '\x1b[2J') }));
    expect(stdout).toContain('[2J span');
    expect(stdout).not.toContain('\x1b');
  });

  test('writes the page and the tables, making their folders', async () => {
    const folder = folderWith({ 'beam.pbm': beam });
    expect((await pbm(['run', 'beam.pbm', '--html', 'a/b.html', '--csv', 'c/d'], folder)).status).toBe(0);
    expect(readFileSync(join(folder, 'a/b.html'), 'utf8')).toContain('<title>Simple span</title>');
    expect(readFileSync(join(folder, 'c/d/reports.csv'), 'utf8')).toMatch(/midspan.*\b45\b/);
  });

  test('gives each of several models a folder of tables', async () => {
    const folder = folderWith({ 'a.pbm': beam, 'b.pbm': beam });
    await pbm(['run', 'a.pbm', 'b.pbm', '--csv', 'tables'], folder);
    expect(readdirSync(join(folder, 'tables'))).toEqual(['a', 'b']);
  });

  test('leaves the last page alone when the model is wrong, but writes that of an unfinished run', async () => {
    const folder = folderWith({ 'wrong.pbm': wrong, 'overloaded.pbm': overloaded, 'page.html': 'earlier' });
    await pbm(['run', 'wrong.pbm', '--html', 'page.html'], folder);
    expect(readFileSync(join(folder, 'page.html'), 'utf8')).toBe('earlier');
    await pbm(['run', 'overloaded.pbm', '--html', 'reached.html'], folder);
    expect(existsSync(join(folder, 'reached.html'))).toBe(true);
  });
});

describe('pbm validate', () => {
  test('quotes the line and marks the place', async () => {
    const { status, stdout } = await pbm(['validate', 'a.pbm', 'b.pbm'], folderWith({ 'a.pbm': beam, 'b.pbm': wrong }));
    const [heading, source, marks] = stdout.split('\n');
    expect(heading).toMatch(/^b\.pbm:6:22: error: /);
    expect(source.slice(marks.indexOf('^'), marks.length)).toBe('30 kN');
    expect(status).toBe(2);
  });

  test('with --json, prints what `run` does for a wrong model', async () => {
    const folder = folderWith({ 'a.pbm': wrong });
    const json = async (command) => JSON.parse((await pbm([command, 'a.pbm', '--json'], folder)).stdout);
    expect(await json('validate')).toEqual(await json('run'));
  });

  test('names the limit that a huge import is past', async () => {
    const folder = folderWith({ 'a.pbm': 'import "huge.pbm"', 'huge.pbm': Buffer.alloc(17 * 2 ** 20, ' ') });
    const { status, stdout } = await pbm(['validate', 'a.pbm'], folder);
    expect(stdout).toContain('The file `huge.pbm` is past the limit of 5 MB of text.');
    expect(status).toBe(2);
  });

  test('does not solve', async () => {
    expect(await pbm(['validate', 'a.pbm'], folderWith({ 'a.pbm': overloaded }))).toMatchObject({
      status: 0,
      stdout: '',
    });
  });
});

test.each([
  [[], 2],
  [['solve'], 2],
  [['run'], 2],
  [['--help'], 0],
  [['--version'], 0],
])('pbm %j exits with %i', async (args, status) => {
  expect((await pbm(args)).status).toBe(status);
});
