import { describe, expect, test } from 'vitest';
import { runText, validateText } from '../../src/language/run/run.js';
import { reportsOf } from './helpers.js';

function folder(files) {
  const readFile = async (path) => {
    if (!(path in files)) throw Object.assign(new Error('missing'), { code: 'ENOENT' });
    return files[path];
  };
  return [files['job/a.pbm'], { path: 'job/a.pbm', readFile }] as const;
}

describe('import', () => {
  test('takes in each file once, by its path from the file that imports it, without its title or checks', async () => {
    const { title, diagnostics, reports, checks } = await runText(
      ...folder({
        'job/a.pbm': 'import "../office/b.pbm"\nimport "..\\office\\c.pbm"\nreport r = b',
        'office/b.pbm': 'model "Office"\nimport "./c.pbm"\nlet b = 2 * c\nlet spare = 1\ncheck b < 0',
        'office/c.pbm': 'let c = 21',
      }),
    );
    expect({ title, diagnostics, checks }).toEqual({ title: 'a', diagnostics: [], checks: [] });
    expect(reports).toMatchObject([{ name: 'r', value: 42 }]);
  });

  test.each([
    ['import/missing', {}, '`b.pbm` was not found'],
    ['import/missing', { 'job/b.pbm': 'import "c.pbm"' }, '`c.pbm`, which `b.pbm` imports,'],
    ['import/cycle', { 'job/b.pbm': 'import "../job/a.pbm"' }, 'a.pbm → b.pbm → a.pbm'],
    ['import/cycle', { 'job/b.pbm': 'import "b.pbm"' }, 'b.pbm → b.pbm'],
    ['import/cycle', { 'job/b.pbm': 'report r = b\nimport "b.pbm"' }, 'a.pbm → b.pbm'],
    ['import/timeline', { 'job/b.pbm': 'stage S { }' }, 'has stages'],
  ])('%s is one error, on the import', async (code, files, words) => {
    const diagnostics = await validateText(...folder({ 'job/a.pbm': 'report r = b\nimport "b.pbm"', ...files }));
    const range = { line: 2, column: 8, endLine: 2, endColumn: 15 };
    expect(diagnostics).toEqual([{ severity: 'error', code, message: expect.stringContaining(words), ...range }]);
  });

  test('one text under two paths is one file, whose imports count from each', async () => {
    const office = 'import "site.pbm"\nlet b = 2';
    const files = {
      'job/a.pbm': 'import "office.pbm"\nimport "../Link/OFFICE.pbm"\nreport r = b * c',
      'job/office.pbm': office,
      'job/site.pbm': 'let c = 3',
      'Link/OFFICE.pbm': office,
      'Link/site.pbm': 'let c = 3',
    };
    expect(await runText(...folder(files))).toMatchObject({ diagnostics: [], reports: [{ value: 6 }] });
    const diagnostics = await validateText(...folder({ ...files, 'Link/site.pbm': 'let c = 4' }));
    expect(diagnostics).toMatchObject([{ code: 'name/twice' }]);
  });

  test('a mistake in an imported file names that file', async () => {
    const files = { 'job/a.pbm': 'import "b.pbm"', 'job/b.pbm': '\nsteel B { fy = 500 }' };
    expect(await validateText(...folder(files))).toMatchObject([{ file: 'job/b.pbm', line: 2, code: 'unit/missing' }]);
  });

  test('a name that an import has taken is an error in the model', async () => {
    const [diagnostic] = await validateText(
      ...folder({ 'job/a.pbm': 'let b = 1\nimport "b.pbm"', 'job/b.pbm': 'let b = 2' }),
    );
    expect(diagnostic.message).toBe('The name `b` is already used on line 1 of job/b.pbm.');
    expect(diagnostic.file).toBeUndefined();
  });

  test('a decimal comma is found beside an import', async () => {
    const files = { 'job/a.pbm': 'import "b.pbm"\nreport r = b * (1,5)', 'job/b.pbm': 'let b = 2' };
    expect(await validateText(...folder(files))).toMatchObject([{ code: 'number/decimal-comma', line: 2 }]);
  });
});

describe('set', () => {
  const TEXT = 'let a = 1 m\nlet L = 12 m\nreport r = L + a -> m';

  test('replaces a `let` by any expression', async () => {
    expect((await reportsOf(TEXT, { set: { L: '3 * a', a: '2 m' } })).r.value).toBe(8);
  });

  test.each([
    [{ l: '1 m' }, 'set/unknown', 1, 'Did you mean `L`?'],
    [{ L: '14,5 m' }, 'number/decimal-comma', 2, 'In the setting `L=14,5 m`'],
    [{ L: '' }, 'syntax/missing-value', 2, 'In the setting `L=`'],
    [{ L: '1 furlong' }, 'unit/unknown', 2, 'not a unit'],
    [{ L: '1 m\nlet b = 2' }, 'syntax/unexpected', 2, 'One value'],
    [{ L: '2 * L' }, 'name/cycle', 2, 'depends on itself'],
  ])('%j is refused', async (set, code, line, words) => {
    expect(await runText(TEXT, { set })).toMatchObject({
      status: 2,
      diagnostics: [{ code, line, message: expect.stringContaining(words) }],
    });
  });
});
