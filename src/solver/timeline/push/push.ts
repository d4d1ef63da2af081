import { AnalysisStopped } from '../../diagnostics/stopped.js';
import { accountOf } from '../../limits/events.js';
import { isFinalFailure, type Reading } from '../../limits/readings.js';
import type { Push } from '../../model/index.js';
import type { Step } from '../../results/solution.js';
import type { Run } from '../run.js';
import { chainFor, namePeak, reach, type PushChain } from './chain.js';
import { PushPath } from './path.js';
import { PushSteps } from './steps.js';

/**
 * The third phase of a stage. A load that falls as the concrete cracks may rise again, past its peak, once the steel
 * takes over. That is no failure, and only going on can tell. If it does not rise, the push is taken back and made
 * again, this time to land on that fall.
 */
export function runPush(run: Run, push: Push): void {
  const start = push.by === undefined ? run.save() : undefined;
  for (let finalFall = attemptPush(run, push); start && finalFall !== undefined;) {
    run.restore(start);
    finalFall = attemptPush(run, push, finalFall);
  }
}

/** Falls are counted from 1; 0 is one of an earlier push. Returns the one from which the load turned out not to recover. */
function attemptPush(run: Run, push: Push, finalFall?: number): number | undefined {
  const load = run.loading.caseOf(push.load, run.configuration);
  const chain = chainFor(run.chains, push.load, load.factor, run.steps.length);
  const path = new PushPath(run, push, load, chain, finalFall);
  run.logStep('push', path.state());
  let ending: Reading | undefined;
  const isInDoubt = (): boolean => push.by === undefined && chain.fallen && ending?.kind !== 'fall';
  try {
    if (push.by === undefined && run.watch.failure) {
      run.warn(
        'push/already-failed',
        `The member has already failed, so this push of \`${push.load}\` goes no further.`,
      );
      return undefined;
    }
    if (finalFall === 0) return undefined;
    ending = follow(run, push, path, chain);
  } catch (error) {
    if (!(error instanceof AnalysisStopped && isInDoubt())) throw error;
  } finally {
    if (load.factor < 0.99 * chain.peak) namePeak(chain, run.events);
    run.loadRecords.of(push.load).pushPeak = chain.peak;
  }
  return isInDoubt() ? path.falls : undefined;
}

/** Returns the failure that ends the push, if one does. */
function follow(run: Run, push: Push, path: PushPath, chain: PushChain): Reading | undefined {
  const steps = new PushSteps(run, path, push);
  for (let trialStep = steps.next(); trialStep; trialStep = steps.next()) {
    path.remember(trialStep.path === path ? trialStep.size : 0);
    run.commit(trialStep, 'push', (): Step['push'] => path.settle());
    if (reach(chain, path.load.factor, run.steps.length - 1) && chain.fallen) recover(run, chain, push);
    if (trialStep.reached.some(({ kind }) => kind === 'fall')) {
      chain.fallen = true;
      path.falls++;
    }
    const failure = trialStep.reached.find(isFinalFailure);
    if (!failure) continue;
    namePeak(chain, run.events);
    if (push.by === undefined) return failure;
    warnPastLimit(run, path, failure);
  }
  return undefined;
}

/** Withdraws a fall as a failure, and says that it happened. */
function recover(run: Run, chain: PushChain, { load }: Push): void {
  chain.fallen = false;
  const index = run.events.findLastIndex(({ limit }) => limit === 'fall');
  const [{ step }] = run.events.splice(index, 1);
  const warned = run.diagnostics.findLastIndex(({ code }) => code === 'push/past-fall');
  if (warned >= 0) run.diagnostics.splice(warned, 1);
  if (run.diagnostics.some(({ code }) => code === 'push/recovers')) return;
  const deflection = run.describe(run.steps[step].push?.deflection ?? 0, 'length');
  run.warn(
    'push/recovers',
    `Near a deflection of ${deflection}, \`${load}\` falls to 80 % of its peak so far, and later rises past that peak. ` +
      `That is not counted as the failure, but under gravity load the member would deflect suddenly at that point.`,
  );
}

function warnPastLimit(run: Run, path: PushPath, failure: Reading): void {
  run.warn(
    failure.kind === 'fall' ? 'push/past-fall' : 'push/past-limit',
    `This push goes on past a limit state: ${accountOf(failure, run.describe)} at ${path.whereabouts()}. ` +
      `A real member may not survive what follows.`,
  );
}
