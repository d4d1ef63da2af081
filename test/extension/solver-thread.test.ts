import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { SolverThread } from '../../src/extension/solver-thread.js';
import { cli } from '../cli/pbm.js';

const beam = readFileSync(new URL('../editor/elastic-beam.pbm', import.meta.url), 'utf8');

test('the thread asks once for an import, and finds only what the language server cannot', async () => {
  const thread = new SolverThread(join(dirname(cli), 'worker.cjs'));
  onTestFinished(() => thread.dispose());
  const readFile = vi.fn(async () => 'let limit = 30 kN');
  const text = `${beam.replace('< 50 kN', '< limit')}import "office.pbm"\nimport "./office.pbm"\nlet unused = 1\n`;
  const { signal } = new AbortController();
  const { result, diagnostics } = await thread.solve({ text, path: 'job/beam.pbm', readFile, progress() {}, signal });
  expect(readFile.mock.calls).toEqual([['job/office.pbm']]);
  expect(result).toMatchObject({ status: 1, diagnostics: [{ severity: 'warning' }] });
  expect(diagnostics).toMatchObject([{ code: 'check/failed' }]);
});
