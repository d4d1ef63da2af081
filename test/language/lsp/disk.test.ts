// The server on a real disk, for an editor that watches no files.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { URI } from 'langium';
import { expect, onTestFinished, test } from 'vitest';
import { serveLanguage } from '../../../src/node/language-server.js';
import { edit, shows } from './client.js';

/** `job/shared` is a link to `office`. */
function project(files) {
  const home = fs.mkdtempSync(path.join(os.tmpdir(), 'pbm-lsp-'));
  onTestFinished(() => fs.rmSync(home, { recursive: true }));
  const at = (name) => path.join(home, name);
  const uri = (name) => URI.file(at(name)).toString();
  const write = (name, text) => {
    fs.mkdirSync(path.dirname(at(name)), { recursive: true });
    fs.writeFileSync(at(name), text);
  };
  for (const folder of ['job', 'office']) fs.mkdirSync(at(folder));
  fs.symlinkSync(at('office'), at('job/shared'), 'junction');
  for (const [name, text] of Object.entries(files)) write(name, text);
  const open = (text) =>
    edit(text, { serve: serveLanguage, capabilities: {}, rootUri: uri('job'), uri: uri('job/main.pbm') });
  return { at, uri, write, open };
}

test.each(['a.pbm', '../elsewhere/a.pbm', 'shared/a.pbm'])(
  'the diagnostics follow %s on the disk',
  async (name) => {
    const { at, write, open } = project({});
    const editor = await open(`import "${name}"\nreport r = span + 1 m`);
    await shows(editor, 'import/missing');
    write(`job/${name}`, 'let span = 3 m');
    await shows(editor);
    write(`job/${name}`, 'let width = 3 m');
    await shows(editor, 'name/unknown');
    fs.rmSync(at(`job/${name}`));
    await shows(editor, 'import/missing');
  },
  60_000,
);

test('an import through a link sees the unsaved edits of its file', async () => {
  const { uri, open } = project({ 'office/a.pbm': 'let width = 3 m' });
  const editor = await open('import "shared/a.pbm"\nreport r = span');
  await shows(editor, 'name/unknown');
  const textDocument = { uri: uri('office/a.pbm'), languageId: 'pbm', version: 1, text: 'let span = 3 m' };
  await editor.client.sendNotification('textDocument/didOpen', { textDocument });
  await shows(editor);
});

test('a file that two models reach by two paths is renamed once, and both follow', async () => {
  const { uri, open } = project({
    'office/a.pbm': 'let span = 3 m',
    'job/other.pbm': 'import "../office/a.pbm"\nreport r = span',
  });
  const editor = await open('import "shared/a.pbm"\nreport r = sp‸an');
  const { changes } = await editor.ask('rename', { newName: 'L' });
  expect(Object.keys(changes).sort()).toEqual(['job/main.pbm', 'job/other.pbm', 'job/shared/a.pbm'].map(uri));
  expect(Object.values(changes).flat()).toHaveLength(3);
});
