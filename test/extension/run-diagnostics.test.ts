import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { diagnosticsOf } from '../../src/extension/run-diagnostics.js';
import { runText, validateText } from '../../src/language/run/run.js';

const beam = readFileSync(new URL('../editor/elastic-beam.pbm', import.meta.url), 'utf8');
const diagnostics = async (text) => diagnosticsOf(await runText(text), await validateText(text), text);

test('a failed check is found on its line, and what validation knows is left out', async () => {
  const text = `${beam.replace('< 50 kN', '== 50 kN +- 2 %')}let unused = 1\n`;
  expect(await diagnostics(text)).toMatchObject([
    { code: 'check/failed', line: 24, column: 9, message: 'This check fails in Loaded: 40 kN ≠ 50 kN ± 1 kN.' },
  ]);
});

test('a stage that the solver cannot finish is found on its line', async () => {
  const plainConcrete = beam.replace('materials = linear, ', '').replace('10 kN/m', '500 kN/m');
  expect(await diagnostics(plainConcrete)).toContainEqual(expect.objectContaining({ severity: 'error', line: 21 }));
}, 60_000);
