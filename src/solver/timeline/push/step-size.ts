import { AnalysisStopped } from '../../diagnostics/stopped.js';
import { longestSpanOf } from '../../model/beam/landmarks.js';
import type { Push } from '../../model/index.js';
import type { Run } from '../run.js';
import { suspicionOf } from '../soundness.js';
import type { PushPath } from './path.js';

/** Gives the size of the next step, with the size that is usual there; undefined at the end. */
export type StepSizeRule = () => { size: number; usual: number } | undefined;

/** Equal steps. After a cut, the steps grow back, and return to the same marks. */
export function equalSteps(run: Run, path: PushPath, by: number, steps?: number): StepSizeRule {
  const straight = run.model.analysis.materials === 'linear' && run.jointPositions.length === 0;
  const usual = by / (steps ?? Math.ceil(run.structure.strategy.pushSteps / (straight ? 6 : 1)));
  const limit = 50 * (by / usual) + 2000;
  let [before, taken] = [-usual, 0];
  return () => {
    run.progress(0.5 + (0.5 * path.travelled) / by);
    if (path.travelled >= by - 1e-6 * usual) return undefined;
    if (taken++ > limit)
      throw new AnalysisStopped(
        'solver/stalled',
        `The push makes no headway, at a deflection of ${run.describe(path.deflection, 'length')}.`,
      );
    const toMark = Math.min(by, usual * (Math.floor(path.travelled / usual + 1e-4) + 1)) - path.travelled;
    const grown = Math.max(4 * Math.abs(path.travelled - before), usual / 8);
    before = path.travelled;
    return { size: grown < 0.9 * toMark ? grown : toMark, usual };
  };
}

/** Steps that bring the materials nearer to failure by about equal amounts. */
export function stepsToFailure(run: Run, path: PushPath, push: Push): StepSizeRule {
  const steps = push.steps ?? run.structure.strategy.pushSteps;
  const span = longestSpanOf(run.model);
  const first = span / (100 * steps);
  let [usual, before, nearness, taken] = [first, 0, run.watch.nearness(), 0];
  return () => {
    const [moved, gained] = [Math.abs(path.covered - before), run.watch.nearness() - nearness];
    [before, nearness] = [path.covered, run.watch.nearness()];
    run.progress(0.5 + 0.5 * nearness);
    if (path.covered > span / 2 || taken++ > 50 * steps + 2000) {
      throw new AnalysisStopped(
        'push/no-failure',
        `No limit state was reached by ${path.whereabouts()}.${suspicionOf(run)}`,
      );
    }
    if (moved > 0) {
      const even = gained > 0 ? moved / (gained * steps) : Infinity;
      const floor = Math.max(first, path.covered / steps) / 2;
      usual = Math.max(floor, Math.min(even, 2 * usual, first + (10 * path.covered) / steps));
    }
    return { size: moved > 0 ? Math.min(usual, Math.max(4 * moved, usual / 8)) : usual, usual };
  };
}
