import { peakEventOf } from '../../limits/events.js';
import type { LimitEvent } from '../../results/solution.js';

/** The pushes of one load that follow on from each other, and their peak. */
export interface PushChain {
  load: string;
  /** Where the last push left the load. */
  factor: number;
  peak: number;
  peakStep: number;
  /** The step of the peak as the events last named it. */
  namedStep?: number;
  /** Whether the load has fallen to 80 % of the peak, and stayed below the peak. */
  fallen: boolean;
}

/** The chain that a push goes on with, if nothing has changed its load since, or else a new one. */
export function chainFor(chains: PushChain[], load: string, factor: number, step: number): PushChain {
  const last = chains.findLast((chain) => chain.load === load);
  if (last?.factor === factor) return last;
  chains.push({ load, factor, peak: factor, peakStep: step, fallen: false });
  return chains[chains.length - 1];
}

/** True if the step is a new peak. */
export function reach(chain: PushChain, factor: number, step: number): boolean {
  chain.factor = factor;
  if (factor <= chain.peak) return false;
  [chain.peak, chain.peakStep] = [factor, step];
  return true;
}

/** Lists the peak among the events, in place of any lower one. */
export function namePeak(chain: PushChain, events: LimitEvent[]): void {
  const { peakStep, namedStep } = chain;
  const named = events.findLastIndex(({ kind, step }) => kind === 'peak' && step === namedStep);
  if (named >= 0) events.splice(named, 1);
  chain.namedStep = peakStep;
  const later = events.findIndex(({ step, kind }) => step > peakStep || (step === peakStep && kind === 'failure'));
  events.splice(later < 0 ? events.length : later, 0, peakEventOf(chain.load, peakStep));
}
