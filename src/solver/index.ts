import { withoutIdleZones } from './model/beam/zones.js';
import { cautionsFor } from './analysis/cautions/index.js';
import { checkModel } from './validation/index.js';
import type { Model, Push } from './model/index.js';
import { asDiagnostic, ModelError, type Describe, type Diagnostic } from './diagnostics/diagnostic.js';
import type { Queries } from './results/queries.js';
import { Recorder } from './recording/recorder.js';
import type { Solution } from './results/solution.js';
import { AnalysisStopped } from './diagnostics/stopped.js';
import { hostOf } from './elements/families.js';
import { FallWasFinal } from './timeline/push/push.js';
import { queriesOf } from './analysis/queries.js';
import { Run } from './timeline/run.js';
import { followTimeline } from './timeline/timeline.js';
import { LinearTwin } from './twin/linear-twin.js';

export { checkModel };

export interface Progress {
  /** The stage or history under way. */
  period: string;
  /** Of the whole run, 0 to 1; an estimate that never falls. */
  fraction: number;
}

export interface SolveOptions {
  describe: Describe;
  /** Keep what the results page draws. */
  record: boolean;
  /** Called at the end of each period that is reached, with its index in the timeline. */
  periodEnded?: (period: number, queries: Queries) => void;
  progress?: (progress: Progress) => void;
}

/** Follows a model through its timeline. The model must have passed `checkModel`. */
export function solve(model: Model, options: SolveOptions): Solution {
  const started = performance.now();
  const memory: Memory = { finalFalls: new Map(), periodsTold: 0, fraction: 0, iterations: 0 };
  for (;;) {
    try {
      const { unknowns, ...solution } = attemptRun(withoutIdleZones(model), options, memory);
      const milliseconds = performance.now() - started;
      return { ...solution, statistics: { unknowns, iterations: memory.iterations, milliseconds } };
    } catch (error) {
      if (!(error instanceof FallWasFinal)) throw error;
      memory.finalFalls.set(error.push, error.fall);
    }
  }
}

/** What carries over when a run is made again. */
interface Memory {
  finalFalls: Map<Push, number>;
  periodsTold: number;
  fraction: number;
  iterations: number;
}

function attemptRun(
  model: Model,
  options: SolveOptions,
  memory: Memory,
): Omit<Solution, 'statistics'> & { unknowns: number } {
  let run: Run | undefined;
  let outcome: Solution['outcome'] = 'finished';
  const errors: Diagnostic[] = [];
  try {
    run = startRun(model, options, memory);
    const [caution, twin] = [cautionsFor(run), new LinearTwin(model, options.describe)];
    for (const period of followTimeline(run)) {
      caution();
      run.recorder?.periodEnded();
      if (period === memory.periodsTold) options.periodEnded?.(memory.periodsTold++, queriesOf(run, twin));
    }
  } catch (error) {
    if (!(error instanceof AnalysisStopped || error instanceof ModelError)) throw error;
    outcome = error instanceof AnalysisStopped ? 'stopped' : 'refused';
    errors.push(diagnosticOf(error, run));
    if (error instanceof AnalysisStopped) run?.halted();
  } finally {
    memory.iterations += run?.newton.iterations ?? 0;
  }
  return {
    outcome,
    diagnostics: [...(run?.diagnostics ?? []), ...errors],
    steps: run?.steps ?? [],
    events: run?.events ?? [],
    jointPositions: run?.jointPositions ?? [],
    ...(run?.recorder && { recording: run.recorder.finish() }),
    unknowns: run?.host.dofCount ?? 0,
  };
}

function startRun(model: Model, { describe, record, progress }: SolveOptions, memory: Memory): Run {
  const run = new Run(model, hostOf(model), describe, memory.finalFalls);
  if (record) run.recorder = new Recorder(run);
  run.progress = (share): void => {
    memory.fraction = Math.max(memory.fraction, (run.period + Math.min(1, share)) / model.timeline.length);
    progress?.({ period: run.periodName, fraction: memory.fraction });
  };
  return run;
}

function diagnosticOf(error: AnalysisStopped | ModelError, run?: Run): Diagnostic {
  const here: Diagnostic['subject'] = run ? { kind: 'period', name: run.periodName } : { kind: 'analysis' };
  if (error instanceof ModelError) return { ...asDiagnostic(error), subject: error.subject ?? here };
  return {
    severity: 'error',
    code: error.code,
    message: `${error.message} Results are shown up to there.`,
    subject: here,
  };
}
