import type { Model } from '../model/index.js';
import type { Step } from '../results/solution.js';
import type { Loading } from './loading.js';
import type { TrialStep } from '../equilibrium/stepper.js';

/** A factor on a load, and when it was reached. */
export interface Reached extends Pick<Step, 'period' | 'phase'> {
  factor: number;
}

interface LoadRecord {
  factor: number;
  /** Of the greatest magnitude so far. */
  peak?: Reached;
  /** The same for the last push alone, with those that it follows on from. */
  pushPeak?: number;
  /** Where a face first cracked as this load rose. */
  cracking?: Reached;
}

/** Remembers each load's peak and cracking factor. */
export class LoadRecords {
  private readonly records: Map<string, LoadRecord>;

  constructor(
    model: Model,
    private readonly loading: Loading,
  ) {
    this.records = new Map(model.loads.map(({ name }) => [name, { factor: 0 }]));
  }

  of(load: string): Readonly<LoadRecord> {
    return this.records.get(load) ?? { factor: 0 };
  }

  pushEnded(load: string, peak: number): void {
    const record = this.records.get(load);
    if (record) record.pushPeak = peak;
  }

  stepEnded({ left, reached }: TrialStep, when: Omit<Reached, 'factor'>): void {
    const cracks = (readings: TrialStep['left']): boolean => readings.some(({ kind }) => kind === 'crack');
    for (const [name, record] of this.records) {
      const factor = this.loading.factorOf(name);
      if (Math.abs(factor) > Math.abs(record.factor)) {
        if (cracks(left)) record.cracking ??= { ...when, factor: record.factor };
        if (cracks(reached)) record.cracking ??= { ...when, factor };
      }
      if (Math.abs(factor) > Math.abs(record.peak?.factor ?? 0))
        [record.peak, record.pushPeak] = [{ ...when, factor }, undefined];
      record.factor = factor;
    }
  }
}
