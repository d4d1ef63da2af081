import fc from 'fast-check';
import { expect, test } from 'vitest';
import { complete } from '../../../src/language/lsp/completion.js';
import { hoverAt } from '../../../src/language/lsp/hover.js';
import { OpenModel } from '../../../src/language/lsp/open-model.js';
import { foldsOf, outlineOf } from '../../../src/language/lsp/outline.js';
import { LEGEND, semanticTokensOf } from '../../../src/language/lsp/semantic-tokens.js';
import { signatureAt } from '../../../src/language/lsp/signature.js';
import { mutated } from '../format/texts.js';
import { BEAM, edit, eventually } from './client.js';

test.each([
  ['a missing unit', '40 MPa', '40‸'],
  ['a wrong unit', '40 MPa', '40 kN‸'],
  ['a misspelt property', 'height', 'heigth‸'],
  ['a misspelt name', '= Main', '= Mian‸'],
  ['a thousands separator', '1860 MPa', '1,860‸ MPa'],
])('a quick fix mends %s', async (_, right, wrong) => {
  const editor = await edit(BEAM.replace(right, wrong));
  const range = { start: editor.position, end: editor.position };
  const [fix] = await editor.ask('codeAction', { range, context: { diagnostics: [] } });
  expect(editor.apply(Object.values(fix.edit.changes)[0])).toBe(BEAM);
});

test('of two mistakes on a line, the fix for that at the cursor is first', async () => {
  const editor = await edit('steel S { hardning = 0, fy = 50‸0 }');
  const range = { start: editor.position, end: editor.position };
  const fixes = await editor.ask('codeAction', { range, context: { diagnostics: [] } });
  expect([fixes[0].title, fixes.at(-1).title]).toEqual(["Write '500 MPa'", "Write 'hardening'"]);
  expect(fixes.at(-1).isPreferred).toBe(false);
});

test('a mistake in an imported file is shown on the import, until it is mended', async () => {
  const files = { 'a.pbm': 'import "b.pbm"', 'b.pbm': '\nlet span = 3 m + 2 kN' };
  const editor = await edit('report r = span\nimport "a.pbm"', { files });
  await eventually(() => expect(editor.diagnostics()).toHaveLength(1));
  const [{ range, message }] = editor.diagnostics();
  expect([editor.textIn(range), message]).toEqual([
    expect.stringContaining('"a.pbm"'),
    expect.stringMatching(/b\.pbm.*line 2/),
  ]);
  const textDocument = { uri: 'file:///project/b.pbm', languageId: 'pbm', version: 1, text: 'let span = 3 m' };
  await editor.client.sendNotification('textDocument/didOpen', { textDocument });
  await eventually(() => expect(editor.diagnostics()).toEqual([]));
});

test('an untitled model imports from the workspace', async () => {
  const editor = await edit('import "a.pbm"\nreport r = span', {
    uri: 'untitled:Untitled-1',
    files: { 'a.pbm': 'let span = 3 m' },
  });
  await eventually(() => expect(editor.diagnostics()).toEqual([]));
});

test('the outline nests, and blocks and comments fold', async () => {
  const editor = await edit(`// One\n// Two\n${BEAM}`);
  const names = (symbols) =>
    symbols.map(({ name, children }) => (children.length ? `${name}(${names(children)})` : name)).join(' ');
  expect(names(await editor.ask('documentSymbol'))).toBe(
    'L w drape C40 B500 Y1860 Main(Web Bottom) Roof Left Right T1 Snow(distributed) Transfer(camber)',
  );
  const folds = (await editor.ask('foldingRange')).map(({ startLine, endLine }) => [startLine, endLine]);
  expect(folds).toEqual([
    [8, 10],
    [17, 20],
    [0, 1],
  ]);
});

test('a word is coloured by its place', async () => {
  const editor = await edit('let stress = 2 m // note\nsupport beam { type = pin, x = abs(stress) }');
  const { data } = await editor.ask('semanticTokens/full');
  const types = data.filter((_, index) => index % 5 === 3).map((type) => LEGEND.tokenTypes[type]);
  expect(types.join(' ')).toBe(
    'keyword variable number number comment keyword type property enumMember property function variable',
  );
});

test('formatting leaves broken text alone', async () => {
  expect(await (await edit('let  a = (')).ask('formatting', { options: { tabSize: 2, insertSpaces: true } })).toEqual(
    [],
  );
});

test('no feature fails on mutated text, wherever the cursor is', async () => {
  const property = fc.asyncProperty(mutated, fc.array(fc.nat(), { minLength: 8 }), async (text, offsets) => {
    const model = await OpenModel.read(text, '/main.pbm');
    const answers = [outlineOf(model.file.root), foldsOf(model), semanticTokensOf(model)];
    for (const offset of offsets.map((each) => each % (text.length + 1))) {
      answers.push(complete(model, offset, { snippets: true }), hoverAt(model, offset), signatureAt(model, offset));
    }
    expect(JSON.stringify(answers)).not.toMatch(/undefined|NaN/);
    expect(semanticTokensOf(model).data.every((number) => number >= 0)).toBe(true);
  });
  await fc.assert(property, { seed: 1, numRuns: 150 });
}, 60_000);
