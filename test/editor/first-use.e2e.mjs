// A folder that is not trusted, and a model that has no file yet.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { editorSuite } from './suite.mjs';
import { eventually, projectFile } from './workbench.mjs';

const { code, it } = editorSuite({
  restricted: true,
  settings: { 'pbm.liveLimit': 0 },
  files: { 'beam.pbm': projectFile('test/editor/elastic-beam.pbm') },
});
const template = projectFile('media/templates/reinforced-beam.pbm');
const tab = (hasText) => code.page.locator('.tab', { hasText });

async function walkthrough(title, button) {
  await code.command('Welcome: Open Walkthrough...');
  await code.pick('Get started with PBM');
  const step = code.page.locator('.getting-started-step', { hasText: title });
  await step.getByText(title, { exact: true }).click();
  await step.getByText(button, { exact: true }).click();
}

it('goes from the walkthrough to a plot, on an untitled file in Restricted Mode', async () => {
  await code.status('Restricted Mode').waitFor();
  await walkthrough('Start from a template', 'New Model');
  await code.pick('Reinforced beam');
  await code.status('PBM: Run').click();
  await code.state('current');
  assert.ok((await code.figure('[data-figure=peak-load]')) > 0);
});

it('saves a template under its own name, and keeps the results', async () => {
  await tab(/^reinforced-beam\.pbm/).click();
  await code.page.keyboard.press('Control+S');
  await eventually(() => assert.equal(fs.readFileSync(code.path('reinforced-beam.pbm'), 'utf8'), template));
  await code.page.locator('.tab.dirty').waitFor({ state: 'detached' });
  await tab('Results: reinforced-beam.pbm').waitFor();
});

it('runs and reports the model that was last in view, from the walkthrough that covers it', async () => {
  await code.openAlone('beam.pbm');
  await code.open('reinforced-beam.pbm');
  await walkthrough('Run it', 'Run');
  await tab('Results: reinforced-beam.pbm').waitFor();
  await code.state('current');
  await walkthrough('Compare and report', 'Export Report');
  assert.match(String(await code.acceptSave('reinforced-beam.html')), /<title>Reinforced beam/);
});

it('gives a second copy of a template another name', async () => {
  await code.command('PBM: New Model');
  await code.pick('Reinforced beam');
  await tab(/^reinforced-beam-2\.pbm/).waitFor();
});

it('has a slow model wait for Run, and say so', async () => {
  await code.openAlone('beam.pbm');
  await code.command('PBM: Run');
  await code.state('current');
  await code.overwrite('let w = 10', 2, '12');
  await code.state('waiting');
  await code.results.locator('[data-action=run]').first().click();
  await eventually(async () => assert.equal(await code.inline('report midspan'), '= 96 kN·m'));
});

it('proposes a plain name for a template when no folder is open', async () => {
  await code.openAlone('beam.pbm');
  await code.page.goto(new URL('/?ew=true', code.page.url()).href);
  await code.command('PBM: New Model');
  await code.pick('Reinforced beam');
  await code.status('PBM: Run').waitFor();
  await code.page.keyboard.press('Control+S');
  const input = code.page.locator('.quick-input-box input');
  await eventually(async () => assert.match(await input.inputValue(), /\/Untitled-1\.pbm$/));
});
