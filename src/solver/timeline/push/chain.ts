import type { LimitEvent } from '../../results/solution.js';

/** The pushes of one load that follow on from each other, and their peak. */
export class PushChain {
  /** Where the last push left the load. */
  factor: number;
  /** Whether the load has fallen to 80 % of the peak, and stayed below the peak. */
  fallen = false;
  private peakStep: number;
  private peakEvent?: LimitEvent;

  constructor(
    private readonly load: string,
    public peak: number,
    firstStep: number,
  ) {
    this.factor = peak;
    this.peakStep = firstStep;
  }

  /** True if the step is a new peak. */
  reach(factor: number, step: number): boolean {
    this.factor = factor;
    if (factor <= this.peak) return false;
    [this.peak, this.peakStep] = [factor, step];
    return true;
  }

  /** Lists the peak among the events, in place of any lower one. */
  namePeak(events: LimitEvent[]): void {
    const { peakStep, peakEvent } = this;
    if (peakEvent) events.splice(events.indexOf(peakEvent), 1);
    this.peakEvent = { kind: 'peak', title: 'Peak load', where: `load ${this.load}`, step: peakStep };
    const later = events.findIndex(({ step, kind }) => step > peakStep || (step === peakStep && kind === 'failure'));
    events.splice(later < 0 ? events.length : later, 0, this.peakEvent);
  }
}
