import type { RunResult } from '../language/run/result.js';
import { runText } from '../language/run/run.js';
import type { Settings } from './arguments.js';
import type { Source } from './source.js';
import { ProgressLine } from './terminal/progress.js';

/** Shows progress on a terminal. No signal handler is set, so Ctrl-C ends the process even in the middle of a step. */
export async function solve(source: Source, options: { set?: Settings; record?: boolean } = {}): Promise<RunResult> {
  const line = new ProgressLine();
  try {
    return await runText(source.text, {
      ...source.options,
      ...options,
      progress: ({ period, fraction }) => line.show(fraction, period),
    });
  } finally {
    line.clear();
  }
}
