import fc from 'fast-check';

/** Random choices that a seed repeats. `count` is the most that may be drawn. */
export class Dice {
  private readonly rolls: number[];

  constructor(seed, count = 100) {
    this.rolls = fc.sample(fc.noBias(fc.integer({ min: 0, max: 999_999 })), { seed, numRuns: count });
  }

  between(low, high) {
    return low + ((high - low) * this.rolls.pop()) / 1e6;
  }

  chance(share) {
    return this.between(0, 1) < share;
  }

  pick(...items) {
    return items[Math.floor(this.between(0, items.length))];
  }
}
