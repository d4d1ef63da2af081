import { endTime, SAME_TIME } from '../../model/calendar.js';
import type { MethodResult } from '../../results/method.js';
import type { Bridge } from './bridge.js';
import { badInput } from './coverage.js';

/** On the model's clock. Another `continuity` moves the casting and activation of the deck with it. */
export interface Timing {
  continuity?: number;
  until?: number;
}

/** In days after the release of the strands. */
export interface Schedule {
  deck: number;
  continuity: number;
  until: number;
}

/** A method that estimates the moments which creep and shrinkage build over the piers. */
export interface RestraintMethod {
  readonly bridge: Bridge;
  /** One for each pier, at a time on the model's clock. */
  momentsAt(time: number): number[];
  /** Up to its `until`. */
  result(name: string): MethodResult;
}

/** The days at which the steps of the modified PCA method end. */
const MARKS = [
  1, 3, 6, 11, 18, 28, 42, 60, 80, 100, 125, 150, 200, 250, 300, 400, 500, 600, 800, 1000, 1250, 1500, 1800, 2100, 2500,
  3000, 3500, 4000, 5000, 6000, 8000, 10_000, 15_000, 20_000, 30_000, 50_000,
];

export function scheduleOf(bridge: Bridge, releaseTime: number, timing: Timing): Schedule {
  const continuity = (timing.continuity ?? bridge.continuityTime) - releaseTime;
  const deck = continuity - (bridge.continuityTime - bridge.deckTime);
  const until = (timing.until ?? endTime(bridge.model)) - releaseTime;
  if (deck < -SAME_TIME)
    throw badInput('continuity', 'With this `continuity` the deck would join before the strands are released.');
  if (until > continuity + SAME_TIME) return { deck, continuity, until };
  throw badInput(
    'until',
    timing.until === undefined
      ? 'No time passes after continuity, so no restraint moment builds up. Add a `history`, or state `until`.'
      : '`until` must be later than continuity.',
  );
}

/** From `start` to continuity, landing on the deck's time. */
export function timesBeforeContinuity(start: number, { deck, continuity }: Schedule): number[] {
  const inside = [...new Set([...MARKS, deck])].filter((time) => time > start && time < continuity - SAME_TIME);
  return [Math.min(start, continuity), ...inside.sort((a, b) => a - b), continuity];
}

/** The ends of the steps up to `end`. The marks count from continuity until they lie further apart than it is late. */
export function timesAfterContinuity({ continuity }: Schedule, end: number): number[] {
  return MARKS.map((mark, index) =>
    index === 0 || mark - MARKS[index - 1] <= continuity + SAME_TIME ? continuity + mark : mark,
  )
    .filter((time) => time > continuity + SAME_TIME && time < end - SAME_TIME)
    .concat(end);
}

export function restraintSeries(
  { piers }: Bridge,
  states: { time: number; moments: number[] }[],
): MethodResult['restraintMoments'] {
  return piers.map((pier, index) => ({ ...pier, points: states.map(({ time, moments }) => [time, moments[index]]) }));
}
