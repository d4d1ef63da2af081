// Whole models, typed key by key. Each key that takes from a list waits until that list is in view.
import assert from 'node:assert/strict';
import { editorSuite } from './suite.mjs';
import { eventually } from './workbench.mjs';

const { code, it } = editorSuite({ files: { 'beam.pbm': '', 'section.pbm': '' } });
const type = (text) => code.page.keyboard.type(text);
const press = (key) => code.page.keyboard.press(key);
const shows = (words) => eventually(async () => assert.ok((await code.text()).includes(words), words));
const focused = () => code.page.locator('.suggest-widget.visible .monaco-list-row.focused .label-name');

async function start(name) {
  await code.openAlone(name);
  // A squiggle shows that the language server has this file.
  await type('?');
  await code.editor.locator('.squiggly-error').waitFor();
  await press('Backspace');
}

/** Types until `label` leads the list, and takes it. `written` is then in the text. */
async function take(letters, label, written) {
  await type(letters);
  await focused().getByText(label, { exact: true }).waitFor();
  await press('Tab');
  await shows(written);
}

/** A space closes the list, or keeps a slow one from opening, so the next key does the same on any machine. */
async function finish(text, key) {
  await type(`${text} `);
  await press('Backspace');
  await press(key);
}

const fill = (text) => finish(text, 'Tab');
const line = (text) => finish(text, 'Enter');

async function leaveBlock() {
  await press('Control+End');
  await press('Enter');
}

/** Takes the first quick fix of the line, which must be `title`. */
async function fix(title) {
  const first = code.page.locator('.action-widget .monaco-list-row.action').first();
  await eventually(async () => {
    await press('Escape');
    await press('Control+.');
    assert.equal(await first.locator('.title').textContent({ timeout: 3000 }), title);
  });
  await press('Enter');
  await first.waitFor({ state: 'detached' });
}

async function runs(report, value) {
  await code.command('PBM: Run');
  await eventually(async () => assert.equal(await code.inline(report), value));
}

it('writes a beam through snippets and lists, and runs it', async () => {
  await start('beam.pbm');
  await line('let L = 4 m');
  await take('concr', 'concrete', 'concrete Name { fck = MPa }');
  await fill('C30');
  await fill('30 MPa');
  await leaveBlock();
  await take('sect', 'section', 'rectangle { material = C30');
  for (const value of ['Main', 'C30', '0.3 m', '600 mm']) await fill(value);
  await leaveBlock();
  await take('bea', 'beam', 'beam Name { length = m, section = Main }');
  for (const value of ['Span', '2 * L', 'Main']) await fill(value);
  await leaveBlock();
  await type('support Left { type = ');
  await take('', 'pin', 'type = pin');
  await type(', x = 0 }');
  await leaveBlock();
  await type('support Right { type = ');
  await take('ro', 'roller', 'type = roller');
  await type(', x = 2 * L }');
  await leaveBlock();
  await take('loa', 'load', 'distributed { force = kN/m }');
  await fill('Live');
  await fill('10 kN/m');
  await leaveBlock();
  await type('analysis { materials = linear, geometry = linear }');
  await leaveBlock();
  await take('stag', 'stage', 'stage Name {');
  await fill('Loaded');
  await take('apply ', 'Live', 'apply Live');
  await line('');
  await take('report midspan = momen', 'moment', 'moment(x)');
  await fill('L');
  await press('Enter');
  await type('check ');
  await take('', 'midspan', 'check midspan');
  await finish(' > 0', 'Control+End');

  const expected = `let L = 4 m
concrete C30 { fck = 30 MPa }
section Main {
  rectangle { material = C30, width = 0.3 m, height = 600 mm }
}
beam Span { length = 2 * L, section = Main }
support Left { type = pin, x = 0 }
support Right { type = roller, x = 2 * L }
load Live {
  distributed { force = 10 kN/m }
}
analysis { materials = linear, geometry = linear }
stage Loaded {
  apply Live
  report midspan = moment(L)
  check midspan > 0
}`;
  await eventually(async () => assert.equal(await code.text(), expected));
  // w l² / 8, with l = 8 m.
  await runs('report midspan', '= 80 kN·m');
});

it('writes a section with a slip on each line, and mends each with its first quick fix', async () => {
  await start('section.pbm');
  await type('let n = 4 ');
  await press('Enter');
  await type('concrete C40 { fc = 40 MPa, fct = 0.5 * sqrt(40 MPa) }');
  await fix("Write 'fck'");
  await fix("Write 'sqrt(40 MPa * 1 MPa)'");
  await leaveBlock();
  await type('section S { rectangle { material = ');
  await focused().getByText('C40', { exact: true }).waitFor();
  await type('Concrete, width = 0.15, height = n * 100 mm m } }');
  await fix("Remove 'm'");
  await fix("Write 'C40'");
  await fix("Write '0.15 m'");
  await leaveBlock();
  await type('output units = si }');
  await fix("Add '{'");
  await leaveBlock();
  await finish('report A = area(S) -> cm2', 'Control+End');

  const expected = `let n = 4\u0020
concrete C40 { fck = 40 MPa, fct = 0.5 * sqrt(40 MPa * 1 MPa) }
section S { rectangle { material = C40, width = 0.15 m, height = n * 100 mm } }
output { units = si }
report A = area(S) -> cm2`;
  await eventually(async () => assert.equal(await code.text(), expected));
  // 15 cm by 40 cm.
  await runs('report A', '= 600 cm2');
});
