import type { Model, Push } from '../model/index.js';
import { ModelError, type Describe } from '../diagnostics/diagnostic.js';
import { AnalysisStopped } from '../diagnostics/stopped.js';
import { hostOf } from '../elements/families.js';
import { FallWasFinal } from './push/push.js';
import { Run } from './run.js';
import { followTimeline } from './timeline.js';

/** A variant of the user's model, solved only as far as something reads it. */
export class SideRun {
  /** Why it can go no further. */
  obstacle?: AnalysisStopped | ModelError;
  /** In the last state that it reached. */
  run?: Run;
  private periods?: Generator<number>;
  private reached = -1;
  private readonly finalFalls = new Map<Push, number>();

  constructor(
    readonly model: Model,
    private readonly describe: Describe,
  ) {}

  /** At the end of a period, which is no earlier than the last one asked for. Undefined if it stops before. */
  at(period: number): Run | undefined {
    while (this.reached < period && !this.obstacle) {
      try {
        this.run ??= new Run(this.model, hostOf(this.model), this.describe, this.finalFalls);
        (this.periods ??= followTimeline(this.run)).next();
        this.reached++;
      } catch (error) {
        if (error instanceof AnalysisStopped || error instanceof ModelError) this.obstacle = error;
        else if (error instanceof FallWasFinal) {
          this.finalFalls.set(error.push, error.fall);
          [this.run, this.periods, this.reached] = [undefined, undefined, -1];
        } else throw error;
      }
    }
    return this.obstacle ? undefined : this.run;
  }
}
