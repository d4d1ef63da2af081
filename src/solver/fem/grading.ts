// Cuts a line into elements that follow a rule for their size. Every family grades its mesh this way.
import { apportion } from '../math/apportion.js';

/** Where a size rule is read: the ends of its steps, as shares of an interval, rising from 0 to 1. */
export type Sampling = number[];

export function evenSampling(steps: number): Sampling {
  return Array.from({ length: steps + 1 }, (_, at) => at / steps);
}

/** Crowded toward both ends, for a rule whose smallest sizes lie there. */
export function cosineSampling(steps: number): Sampling {
  return evenSampling(steps).map((share) => Math.sin((Math.PI * share) / 2) ** 2);
}

/** An interval between two required lines, with the size that is wanted in each of its steps. */
export class GradedInterval {
  /** ∫dx/size, up to the end of each step. */
  private readonly demands = [0];

  private constructor(
    readonly from: number,
    readonly to: number,
    private readonly sampling: Sampling,
    private readonly sizes: number[],
  ) {
    sizes.forEach((size, at) =>
      this.demands.push(this.demands[at] + ((to - from) * (sampling[at + 1] - sampling[at])) / size),
    );
  }

  /** One between each two of the rising `lines`. */
  static between(lines: number[], sizeAt: (x: number) => number, sampling: Sampling): GradedInterval[] {
    return lines.slice(1).map((to, index) => {
      const from = lines[index];
      const sizes = sampling.slice(1).map((end, at) => sizeAt(from + (to - from) * ((sampling[at] + end) / 2)));
      return new GradedInterval(from, to, sampling, sizes);
    });
  }

  /** How many elements the rule asks for. It need not be whole. */
  get demand(): number {
    return this.demands[this.sizes.length];
  }

  /** At least one, and one more only once the demand passes a whole number by `slack`. */
  count(slack: number, least = 0): number {
    return Math.max(1, Math.ceil(Math.max(least, this.demand) - slack));
  }

  resized(resize: (size: number) => number): GradedInterval {
    return new GradedInterval(this.from, this.to, this.sampling, this.sizes.map(resize));
  }

  /** The right end of each of `count` elements that share the demand equally. */
  cuts(count: number): number[] {
    const { from, to, demands, sampling } = this;
    const inner = Array.from({ length: count - 1 }, (_, at) => {
      const demand = (this.demand * (at + 1)) / count;
      const step = demands.findIndex((each) => each >= demand) - 1;
      const within = (demand - demands[step]) / (demands[step + 1] - demands[step]);
      return from + (to - from) * (sampling[step] + within * (sampling[step + 1] - sampling[step]));
    });
    return [...inner, to];
  }
}

/** The sides of all the elements, from the first line to the last. */
export function linesOf(intervals: GradedInterval[], counts: number[]): number[] {
  return [intervals[0].from, ...intervals.flatMap((interval, index) => interval.cuts(counts[index]))];
}

/** Counts that add up to `total` if it is given, and that otherwise follow the rule. */
export function countsOf(intervals: GradedInterval[], slack: number, total?: number): number[] {
  if (total === undefined) return intervals.map((interval) => interval.count(slack));
  return apportion(
    intervals.map(({ demand }) => demand),
    total,
  );
}
