import { ModelError, type Describe } from '../diagnostics/diagnostic.js';
import { AnalysisStopped } from '../diagnostics/stopped.js';
import type { Model } from '../model/index.js';
import { Run } from './run.js';
import { followTimeline } from './timeline.js';

/** A variant of the user's model, solved only as far as something reads it. */
export class SideRun {
  /** Why it can go no further. */
  obstacle?: AnalysisStopped | ModelError;
  /** In the last state that it reached. */
  run?: Run;

  constructor(
    readonly model: Model,
    private readonly describe: Describe,
  ) {}

  /** At the end of a period, which is no earlier than the last one asked for. Undefined if it stops before. */
  at(period: number): Run | undefined {
    try {
      const run = (this.run ??= new Run(this.model, this.describe));
      while (run.period < period && !this.obstacle) followTimeline(run).next();
    } catch (error) {
      if (!(error instanceof AnalysisStopped || error instanceof ModelError)) throw error;
      this.obstacle = error;
    }
    return this.obstacle ? undefined : this.run;
  }
}
