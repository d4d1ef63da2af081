import assert from 'node:assert/strict';
import fs from 'node:fs';
import { editorSuite } from './suite.mjs';
import { eventually, projectFile } from './workbench.mjs';

const beam = projectFile('test/editor/elastic-beam.pbm');
const accented = beam.replaceAll('C30', 'Betão').replace('L^2', 'L²');
const { code, it } = editorSuite({
  files: {
    'beam.pbm': beam,
    'untidy.pbm': 'let  L=8 m // span\r\nconcrete C30 {\r\nfck=30 MPa\r\n      }\r\n',
    'western.pbm': Buffer.from(accented, 'latin1'),
    'wide.pbm': Buffer.from(`\uFEFF${accented}`, 'utf16le'),
    'wide-unmarked.pbm': Buffer.from(accented, 'utf16le'),
  },
});
const press = (key) => code.page.keyboard.press(key);
const shows = (words) => eventually(async () => assert.ok((await code.text()).includes(words), words));
const errors = () => code.editor.locator('.squiggly-error');

it('shows an error as it is typed, and drops it when it is mended', async () => {
  await code.openAlone('beam.pbm');
  await code.command('View: Focus Problems (Errors, Warnings, Infos)');
  await code.overwrite('fck = 30 MPa', 3, 'kN');
  await code.diagnostic(/fck.*stress/).waitFor();
  await press('Control+Z');
  await code.diagnostic(/fck.*stress/).waitFor({ state: 'detached' });
  await code.command('View: Toggle Panel Visibility');
});

it('completes a property that the block lacks, then its choices', async () => {
  await code.openAlone('beam.pbm');
  await code.goAfter('fck = 30 MPa');
  // The breadcrumb shows that the language server is up.
  await code.page.locator('.monaco-breadcrumb-item', { hasText: 'C30' }).waitFor();
  await code.page.keyboard.type('\ncem');
  await code.suggestion('cement').waitFor();
  await press('Enter');
  await code.suggestion('rapid').click();
  await shows('cement = rapid }');
});

it('leaves a whole unit as it was typed when Enter is pressed', async () => {
  await code.openAlone('beam.pbm');
  await code.overwrite('force = w', 1, '9');
  await code.page.keyboard.type(' N');
  // VS Code opens no list for a letter that is typed before the server has answered the space.
  await eventually(async () => {
    await press('Backspace');
    await press('N');
    await code.suggestion('N/mm').waitFor({ timeout: 5000 });
  });
  await code.page.keyboard.type('/m');
  await code.page.locator('.suggest-widget .monaco-list-row.focused .label-name', { hasText: /^N\/m$/ }).waitFor();
  await press('Enter');
  await shows('force = 9 N/m\n');
});

it('writes a whole block, blank by blank', async () => {
  await code.openAlone('beam.pbm');
  await code.goAfter('x = L }\n');
  await code.page.keyboard.type('sup');
  await code.suggestion('support').click();
  await code.page.keyboard.insertText('Middle');
  await press('Tab');
  await code.suggestion('roller').click();
  await code.page.keyboard.insertText('4 m');
  await shows('support Middle { type = roller, x = 4 m }');
});

it('colours keywords, numbers and comments apart', async () => {
  await code.openAlone('beam.pbm');
  const colourOf = (words) =>
    code.editor
      .locator('.view-line span span', { hasText: words })
      .first()
      .evaluate((span) => getComputedStyle(span).color);
  await eventually(async () => {
    const colours = await Promise.all([/Statics/, /^concrete/, /^\s*300\s*$/, /Elastic/].map(colourOf));
    assert.equal(new Set(colours).size, 4);
  });
});

it('explains a property, and goes to a definition', async () => {
  await code.openAlone('beam.pbm');
  await code.goAfter('analysis { mat');
  await code.command('Show or Focus Hover');
  await code.page.locator('.monaco-hover', { hasText: /Default.*nonlinear/ }).waitFor();
  await code.goAfter('section = Ma');
  await press('F12');
  await code.status('Ln 9, Col 9').waitFor();
});

it('mends a misspelt property with a quick fix', async () => {
  await code.openAlone('beam.pbm');
  await code.overwrite('height', 2, 'th');
  await errors().first().waitFor();
  await code.editor.locator('.lightBulbWidget, .codicon-gutter-lightbulb-auto-fix').first().waitFor();
  await press('Control+.');
  await code.page.locator('.action-widget', { hasText: 'height' }).waitFor();
  await press('Enter');
  await shows('height = 600 mm');
  await errors().first().waitFor({ state: 'detached' });
});

it('renames a name everywhere, and nothing else', async () => {
  await code.openAlone('beam.pbm');
  await code.goAfter('let L');
  await press('F2');
  await code.page.locator('.rename-box input:focus').fill('span');
  await press('Enter');
  await shows('let span = 8 m');
  const [comment, ...rest] = beam.split('\n');
  assert.equal(await code.text(), [comment, ...rest.map((line) => line.replace(/\bL\b/g, 'span'))].join('\n'));
});

it('formats, and keeps comments and line ends', async () => {
  await code.openAlone('untidy.pbm');
  await code.command('Format Document');
  await shows('let L = 8 m');
  await press('Control+S');
  const tidy = 'let L = 8 m // span\r\nconcrete C30 {\r\n  fck = 30 MPa\r\n}\r\n';
  await eventually(() => assert.equal(fs.readFileSync(code.path('untidy.pbm'), 'utf8'), tidy));
});

for (const name of ['western.pbm', 'wide.pbm', 'wide-unmarked.pbm']) {
  it(`reads ${name} as the clean file`, async () => {
    await code.openAlone(name);
    await eventually(async () => assert.equal(await code.text(), accented));
    await code.command('PBM: Run');
    await eventually(async () => assert.equal(await code.inline('report midspan'), '= 80 kN·m'));
    assert.equal(await errors().count(), 0);
  });
}
