import { expect, test } from 'vitest';
import { BEAM, edit, eventually, MAIN, shows } from './client.js';

test.each(['office.pbm', '../library/office.pbm', '.shared/office.txt'])(
  'the diagnostics follow %s as it is made, changed and deleted',
  async (name) => {
    const editor = await edit(`import "${name}"\nreport r = span + 1 m`);
    await shows(editor, 'import/missing');
    await editor.save(name, 'let span = 3 m');
    await shows(editor);
    await editor.save(name, 'let width = 3 m');
    await shows(editor, 'name/unknown');
    await editor.save(name, undefined);
    await shows(editor, 'import/missing');
  },
);

test('the server watches the workspace, and the folder of an import from outside it', async () => {
  const files = { 'a.pbm': 'import "../library/b.pbm"', '../library/b.pbm': '' };
  const { watchers } = await edit('import "a.pbm"', { files });
  await eventually(() =>
    expect(watchers).toEqual([{ globPattern: '**/*' }, { globPattern: { baseUri: 'file:///library', pattern: '*' } }]),
  );
});

test('only open files are validated, and no closed one stops the server', async () => {
  const files = { 'photo.pbm': 'P1\n2 2\n0 1 1 0', 'wrong.pbm': 'let a = (', 'locked.pbm': new Error('denied') };
  const editor = await edit(BEAM, { files });
  await editor.save('wrong.pbm', 'let b = (');
  await editor.ask('hover');
  await shows(editor);
  expect(new Set(editor.published.map(({ uri }) => uri))).toEqual(new Set([MAIN]));
});

test('closing an imported file drops its unsaved edits and its diagnostics', async () => {
  const editor = await edit('import "a.pbm"\nreport r = span', { files: { 'a.pbm': 'let span = 3 m' } });
  const textDocument = { uri: 'file:///project/a.pbm', languageId: 'pbm', version: 1, text: 'let span = (' };
  await editor.client.sendNotification('textDocument/didOpen', { textDocument });
  await shows(editor, 'syntax/unclosed');
  await editor.client.sendNotification('textDocument/didClose', { textDocument });
  await shows(editor);
  expect(editor.published.findLast(({ uri }) => uri === textDocument.uri).diagnostics).toEqual([]);
});

test('a model that is open still answers once its file is deleted', async () => {
  const editor = await edit('let sp‸an = 3 m', { files: { 'main.pbm': '' } });
  await editor.save('main.pbm', undefined);
  expect((await editor.ask('hover')).contents.value).toContain('let span = 3 m');
});

test('a request sees the last of a burst of edits', async () => {
  const editor = await edit('let sp‸an = 1 m');
  for (let version = 2; version <= 20; version++) {
    const contentChanges = [{ text: `let span = ${version} m\n${BEAM}` }];
    void editor.client.sendNotification('textDocument/didChange', {
      textDocument: { uri: MAIN, version },
      contentChanges,
    });
  }
  expect((await editor.ask('hover')).contents.value).toContain('let span = 20 m');
});

test('a closed model that is made later is searched and renamed too', async () => {
  const editor = await edit('let co‸ver = 30 mm');
  await editor.save('job.pbm', 'import "main.pbm"\nlet twice = 2 * cover');
  const { changes } = await editor.ask('rename', { newName: 'c' });
  const range = { start: { line: 1, character: 16 }, end: { line: 1, character: 21 } };
  expect(changes['file:///project/job.pbm']).toEqual([{ range, newText: 'c' }]);
  const symbols = await editor.client.sendRequest('workspace/symbol', { query: 'twice' });
  expect(symbols).toMatchObject([{ name: 'twice', location: { uri: 'file:///project/job.pbm' } }]);
});

test.each(['file:///project', null])(
  'with the root %s, rename reaches a closed model beside the file',
  async (rootUri) => {
    const files = { 'job.pbm': 'import "main.pbm"\nimport "part.pbm"', 'part.pbm': 'let twice = 2 * cover' };
    const editor = await edit('let co‸ver = 30 mm', { files, rootUri });
    const { changes } = await editor.ask('rename', { newName: 'c' });
    expect(Object.keys(changes).sort()).toEqual([MAIN, 'file:///project/part.pbm']);
    expect(editor.messages).toEqual(rootUri ? [] : [expect.stringContaining('keeps the old name')]);
  },
);

test('rename reaches the models beside an import from outside the workspace', async () => {
  const files = { '../office/a.pbm': 'let cover = 30 mm', '../office/b.pbm': 'import "a.pbm"\nlet b = cover' };
  const editor = await edit('import "../office/a.pbm"\nreport r = co‸ver', { files });
  const { changes } = await editor.ask('rename', { newName: 'c' });
  expect(Object.keys(changes).sort()).toEqual(['file:///office/a.pbm', 'file:///office/b.pbm', MAIN]);
  expect(editor.messages).toHaveLength(1);
});

test('a drive is the same in either letter case', async () => {
  const editor = await edit('import "C:/office/a.pbm"\nreport r = span');
  await shows(editor, 'import/missing');
  const textDocument = { uri: 'file:///c%3A/office/a.pbm', languageId: 'pbm', version: 1, text: 'let span = 3 m' };
  await editor.client.sendNotification('textDocument/didOpen', { textDocument });
  await shows(editor);
});

test('rename refuses while an error of syntax hides a use', async () => {
  const editor = await edit('let ‸k = 2\nlet j = 3 m ) k');
  await expect(editor.ask('rename', { newName: 'n' })).rejects.toThrow(/hides `k` on line 2/);
});
