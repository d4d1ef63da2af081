import type { Push } from '../../model/index.js';
import type { Step } from '../../results/solution.js';
import { Halt } from '../../diagnostics/stopped.js';
import { accountOf, isFinalFailure, type Reading } from '../../limits/limit-watch.js';
import { PushChain } from './chain.js';
import { PushLeg } from './path.js';
import { PushStrides } from './steps.js';
import type { Run } from '../run.js';

/**
 * A load that falls as the concrete cracks may rise again, past its peak, once the steel takes over. That is no
 * failure, and only going on can tell. This is thrown if it does not rise: the run must be made again, and end there.
 */
export class FallWasFinal extends Error {
  /** `fall` counts the push's falls, from 1. */
  constructor(
    readonly push: Push,
    readonly fall: number,
  ) {
    super('The load did not regain its peak.');
  }
}

/** The third phase of a stage. Returns the chain that a later push of the same load goes on with. */
export function runPush(run: Run, push: Push, earlier?: PushChain): PushChain {
  const load = run.loading.caseOf(push.load, run.standing);
  const chain = earlier?.factor === load.factor ? earlier : new PushChain(push.load, load.factor, run.steps.length);
  const leg = new PushLeg(run, push, load, chain);
  run.logStep('push', leg.state());
  if (push.by === undefined && run.watch.failure) {
    run.warn('push/already-failed', `The member has already failed, so this push of \`${push.load}\` goes no further.`);
    return chain;
  }
  if (push.by === undefined && chain.fallen && run.finalFalls.get(push) === 0) {
    chain.namePeak(run.events);
    return chain;
  }
  let ending: Reading | undefined;
  const isInDoubt = (): boolean => push.by === undefined && chain.fallen && ending?.kind !== 'fall';
  try {
    ending = follow(run, push, leg, chain);
  } catch (error) {
    if (!(error instanceof Halt && isInDoubt())) throw error;
  } finally {
    if (load.factor < 0.99 * chain.peak) chain.namePeak(run.events);
  }
  if (isInDoubt()) throw new FallWasFinal(push, leg.falls);
  return chain;
}

/** Returns the failure that ends the push, if one does. */
function follow(run: Run, push: Push, leg: PushLeg, chain: PushChain): Reading | undefined {
  const strides = new PushStrides(run, leg, push);
  for (let stride = strides.next(); stride; stride = strides.next()) {
    leg.remember(stride.leg === leg ? stride.size : 0);
    run.commit(stride, 'push', 'loads', (): Step['push'] => leg.settle());
    if (chain.reach(leg.load.factor, run.steps.length - 1) && chain.fallen) recover(run, chain, push);
    if (stride.reached.some(({ kind }) => kind === 'fall')) {
      chain.fallen = true;
      leg.falls++;
    }
    const failure = stride.reached.find(isFinalFailure);
    if (!failure) continue;
    chain.namePeak(run.events);
    if (push.by === undefined) return failure;
    warnPastLimit(run, leg, failure);
  }
  return undefined;
}

/** Withdraws a fall as a failure, and says that it happened. */
function recover(run: Run, chain: PushChain, { load }: Push): void {
  chain.fallen = false;
  const index = run.events.findLastIndex(({ kind, place }) => kind === 'failure' && !place);
  const [{ step }] = run.events.splice(index, 1);
  const warned = run.notices.findLastIndex(({ code }) => code === 'push/past-fall');
  if (warned >= 0) run.notices.splice(warned, 1);
  if (run.notices.some(({ code }) => code === 'push/recovers')) return;
  const deflection = run.describe(run.steps[step].push?.deflection ?? 0, 'length');
  run.warn(
    'push/recovers',
    `Near a deflection of ${deflection}, \`${load}\` falls to 80 % of its peak so far, and later rises past that peak. ` +
      `That is not counted as the failure, but under a dead weight the member would drop there with a jolt.`,
  );
}

function warnPastLimit(run: Run, leg: PushLeg, failure: Reading): void {
  run.warn(
    failure.kind === 'fall' ? 'push/past-fall' : 'push/past-limit',
    `This push goes on past a limit state: ${accountOf(failure, run.describe)} at ${leg.whereabouts()}. ` +
      `A real member may not survive what follows.`,
  );
}
