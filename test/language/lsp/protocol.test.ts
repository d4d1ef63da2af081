import { expect, test } from 'vitest';
import { BEAM, edit, MAIN, shows } from './client.js';

const plainEditor = (text) => edit(text, { capabilities: {} });

test('an editor without Markdown gets plain text', async () => {
  const editor = await plainEditor(`${BEAM}section S { rectangle { material = C‸40 } }`);
  const { contents } = await editor.ask('hover');
  expect(contents).toEqual({ kind: 'plaintext', value: expect.stringContaining('unit_weight') });
  expect(contents.value).not.toMatch(/```|\*\*|&emsp;|:--|\\/);
  const [item] = await (await plainEditor('steel S { ‸ }')).ask('completion');
  expect(item.documentation).toEqual({ kind: 'plaintext', value: expect.stringMatching(/^fy: /) });
});

test('an editor that declares nothing gets the oldest form of each answer', async () => {
  const editor = await plainEditor('let a = 1\nlet b = 2\nstage S { report r = abs(‸a) }');
  const request = { textDocument: { uri: MAIN }, position: editor.position };
  expect(editor.offer.capabilities).toMatchObject({ renameProvider: true, codeActionProvider: false });
  expect(await editor.client.sendRequest('textDocument/definition', request)).toMatchObject([{ uri: MAIN }]);
  const symbols = await editor.ask('documentSymbol');
  expect(symbols.at(-1)).toMatchObject({ name: 'r', containerName: 'S', location: { uri: MAIN } });
  const { signatures } = await editor.ask('signatureHelp');
  expect(signatures[0].parameters[0].label).toBeTypeOf('string');
  expect(editor.watchers).toEqual([]);
});

test.each([
  ['let a = 1\nlet a = 2', 'name/twice', 'relatedInformation'],
  ['let a = 1\nreport r = 2', 'name/unused', 'tags'],
])('%j gives %s, with %s only for an editor that takes it', async (text, code, field) => {
  const [plain, full] = [await plainEditor(text), await edit(text)];
  await shows(plain, code);
  await shows(full, code);
  expect(plain.diagnostics()[0]).not.toHaveProperty(field);
  expect(full.diagnostics()[0]).toHaveProperty(field);
});

test('quick fixes are not offered where another kind of action is asked for', async () => {
  const editor = await edit('steel S { fy = 500‸ }');
  const range = { start: editor.position, end: editor.position };
  const actions = (kind) => editor.ask('codeAction', { range, context: { diagnostics: [], only: [kind] } });
  expect(await actions('quickfix')).not.toEqual([]);
  expect(await actions('source.fixAll')).toEqual([]);
});

test.each(['hover', 'completion', 'rename', 'formatting', 'semanticTokens/full'])(
  'after `shutdown`, %s is an invalid request',
  async (method) => {
    const editor = await edit('let ‸a = 1');
    await editor.client.sendRequest('shutdown');
    await expect(editor.ask(method)).rejects.toMatchObject({ code: -32600 });
  },
);
