import type { StateExchange, Stateful } from '../state/exchange.js';
import { keyOf, worstFailure, worstOfEach, type LimitReading, type Reading, type Readings } from './readings.js';

/** Knows which limits have been passed, and how near the others are. */
export class LimitWatch implements Stateful {
  /** The first failure of a material, once there has been one. */
  failure?: Reading;
  /** Of the committed state. */
  committed: Readings = new Map();
  private cracked: readonly string[] = [];
  private yielded = false;

  get hasCracked(): boolean {
    return this.cracked.length > 0;
  }

  /** Of a trial's readings, the limits that have not been passed yet. */
  ahead(readings: Reading[]): Readings {
    return worstOfEach(readings.filter((reading) => this.liesAhead(reading)));
  }

  pass(reading: Reading): void {
    if (reading.kind === 'crack') this.cracked = [...this.cracked, keyOf(reading)];
    else if (reading.kind === 'yield') this.yielded = true;
    else if (reading.kind !== 'fall') this.failure = reading;
  }

  /** How near the materials are to failure, as committed. */
  nearness(): number {
    return Math.max(0, this.nearestFailure()?.ratio ?? 0);
  }

  nearestFailure(): LimitReading | undefined {
    return worstFailure(this.committed.values());
  }

  liesAhead(reading: Reading): boolean {
    if (reading.kind === 'crack') return !this.cracked.includes(keyOf(reading));
    return reading.kind === 'yield' ? !this.yielded : !this.failure;
  }

  exchangeState(state: StateExchange): void {
    const { failure, committed, cracked, yielded } = this;
    Object.assign(this, state.value({ failure, committed, cracked, yielded }));
  }
}
