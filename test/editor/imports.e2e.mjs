// Results follow an import that VS Code would not watch by itself.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { editorSuite } from './suite.mjs';
import { eventually, projectFile } from './workbench.mjs';

const beam = projectFile('test/editor/elastic-beam.pbm')
  .replace(/^let L = .*$/m, 'import "span.txt"')
  .replace(/^let w = .*$/m, 'import "../office/loads.pbm"');
const { code, it } = editorSuite({
  settings: { 'pbm.liveLimit': 600 },
  files: { 'beam.pbm': beam, 'span.txt': 'let L = 8 m\n' },
});
const setLoad = (w) => fs.writeFileSync(code.path('../office/loads.pbm'), `let w = ${w} kN/m\n`);
const momentOf = (w, L) => async () => assert.equal(await code.inline('report midspan'), `= ${(w * L * L) / 8} kN·m`);

it('solves again when an import that is not named .pbm changes', async () => {
  fs.mkdirSync(code.path('../office'));
  setLoad(10);
  await code.open('beam.pbm');
  await code.status('PBM: Run').click();
  await code.state('current');
  await eventually(momentOf(10, 8));
  await code.writeUntilSeen('span.txt', 'let L = 4 m\n', momentOf(10, 4));
});

it('solves again when an import outside the workspace changes, or is deleted', async () => {
  await code.writeUntilSeen('../office/loads.pbm', 'let w = 12 kN/m\n', momentOf(12, 4));
  fs.rmSync(code.path('../office/loads.pbm'));
  await code.results
    .getByText(/was not found/)
    .first()
    .waitFor();
});

it('does so too while that import is open in a hidden tab', async () => {
  setLoad(14);
  await eventually(momentOf(14, 4));
  await code.goAfter('force = w');
  await code.page.keyboard.press('F12');
  await code.page.locator('.tab.active', { hasText: /^loads\.pbm/ }).waitFor();
  await code.open('beam.pbm');
  setLoad(16);
  await eventually(momentOf(16, 4));
});
