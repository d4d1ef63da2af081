// The solver's thread. It lives from one solve to the next, so that its code stays compiled.
import { parentPort } from 'node:worker_threads';
import { analyse } from '../language/run/analysis.js';
import { toLineDiagnostic } from '../language/text/diagnostics.js';
import { runAnalysis } from '../language/run/run.js';
import type { Progress } from '../solver/index.js';
import { diagnosticsOf } from './run-diagnostics.js';
import type { FromWorker, Solved, Source, ToWorker } from './worker-protocol.js';

const PROGRESS_INTERVAL_MS = 100;

const awaitedFiles = new Map<string, { resolve: (text: string) => void; reject: (error: Error) => void }>();

parentPort?.on('message', (message: ToWorker) => {
  if (message.type === 'solve') {
    solve(message.source, message.cancelled).then(
      (solved) => post({ type: 'solved', solved }),
      (error: unknown) => post({ type: 'failed', message: error instanceof Error ? error.message : String(error) }),
    );
  } else if (message.type === 'file') {
    awaitedFiles.get(message.path)?.resolve(message.text);
  } else {
    awaitedFiles.get(message.path)?.reject(Object.assign(new Error(message.message), { code: message.code }));
  }
});

async function solve({ text, path }: Source, cancelled: Int32Array): Promise<Solved> {
  const start = performance.now();
  awaitedFiles.clear();
  let lastPosted = start;
  const progress = (reached: Progress): void => {
    if (Atomics.load(cancelled, 0) !== 0) throw new Error('The run was cancelled.');
    const now = performance.now();
    if (now - lastPosted < PROGRESS_INTERVAL_MS) return;
    lastPosted = now;
    post({ type: 'progress', progress: reached, milliseconds: now - start });
  };
  const analysis = await analyse(text, { path, readFile: askFor });
  const known = analysis.diagnostics.map(toLineDiagnostic);
  const result = runAnalysis(analysis, { record: true, progress });
  return { result, diagnostics: diagnosticsOf(result, known, text), milliseconds: performance.now() - start };
}

/** The extension knows of unsaved edits. */
function askFor(path: string): Promise<string> {
  return new Promise((resolve, reject) => {
    awaitedFiles.set(path, { resolve, reject });
    post({ type: 'read', path });
  });
}

function post(message: FromWorker): void {
  parentPort?.postMessage(message);
}
