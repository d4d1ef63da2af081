// Cuts one axis of a slab into elements.
import type { Features } from './features.js';
import { distinct } from '../../model/slab/geometry.js';

export interface Fineness {
  /** Elements in a span, away from peaks. Need not be whole. */
  perSpan: number;
  /** The least count of elements in the flange between two ribs. */
  betweenRibs: number;
  /** How many times smaller an element may be at a peak. */
  grading: number;
}

interface Interval {
  from: number;
  to: number;
  /** ∫dx/size from its start, at the ends of `SAMPLES` equal steps. */
  demand: number[];
  count: number;
}

const SAMPLES = 32;
/** How fast elements grow with their distance from a peak. */
const GROWTH = 0.6;
/** A wanted line is dropped if it would leave an element thinner than this share of its proper size. */
const SLIVER = 0.3;

export class Division {
  private readonly intervals: Interval[];
  private readonly largest: number;

  constructor(
    private readonly features: Features,
    private readonly fineness: Fineness,
  ) {
    const { extent, ribs, wanted, span } = features;
    this.largest = Math.min(span, 6 * extent) / fineness.perSpan;
    const sides = ribs.flatMap(({ from, to }) => [from, to]).filter((side) => side > 0 && side < extent);
    const fixed = distinct([0, extent, ...sides]);
    const lines = wanted.reduce((kept, list) => distinct([...kept, ...this.admit(list, kept)]), fixed);
    this.intervals = lines.slice(1).map((to, index) => this.measure(lines[index], to, fixed));
  }

  get count(): number {
    return this.intervals.reduce((sum, interval) => sum + interval.count, 0);
  }

  /** Adds elements where they are largest, until there are `count`. */
  growTo(count: number): void {
    const crowding = ({ demand, count }: Interval): number => demand[SAMPLES] / count;
    for (let missing = count - this.count; missing > 0; missing--) {
      this.intervals.reduce((worst, interval) => (crowding(interval) > crowding(worst) ? interval : worst)).count++;
    }
  }

  /** The sides of the elements, from 0 to the extent. */
  lines(): number[] {
    const lines = [0];
    for (const { from, to, demand, count } of this.intervals) {
      for (let index = 1, step = 0; index < count; index++) {
        const target = (demand[SAMPLES] * index) / count;
        while (demand[step + 1] < target) step++;
        const steps = step + (target - demand[step]) / (demand[step + 1] - demand[step]);
        lines.push(from + ((to - from) * steps) / SAMPLES);
      }
      lines.push(to);
    }
    return lines;
  }

  private sizeAt(x: number): number {
    const { grading } = this.fineness;
    return this.features.peaks.reduce((size, { from, to }) => {
      const atPeak = Math.max(this.largest / grading, (2 * (to - from)) / grading);
      return Math.min(size, atPeak + GROWTH * Math.max(0, from - x, x - to));
    }, this.largest);
  }

  /** Lines that crowd each other become one at their middle, so that a mirrored slab has the mirrored mesh. */
  private admit(wanted: number[], kept: number[]): number[] {
    const isApart = (a: number, b: number): boolean => Math.abs(a - b) > SLIVER * this.sizeAt((a + b) / 2);
    const clear = wanted.filter((x) => x > 0 && x < this.features.extent && kept.every((line) => isApart(x, line)));
    const firsts = clear.filter((x, i) => i === 0 || isApart(x, clear[i - 1]));
    const lasts = clear.filter((x, i) => i === clear.length - 1 || isApart(x, clear[i + 1]));
    return firsts.map((first, i) => (first + lasts[i]) / 2).filter((x) => kept.every((line) => isApart(x, line)));
  }

  private measure(from: number, to: number, fixed: number[]): Interval {
    const step = (to - from) / SAMPLES;
    const demand = [0];
    for (let i = 0; i < SAMPLES; i++) demand.push(demand[i] + step / this.sizeAt(from + (i + 0.5) * step));
    const { ribs } = this.features;
    const middle = (from + to) / 2;
    const next = fixed.findIndex((line) => line > middle);
    const isBay = ribs.some((rib) => rib.to < middle) && ribs.some((rib) => rib.from > middle);
    const isFlange = isBay && !ribs.some((rib) => rib.from < middle && middle < rib.to);
    const least = isFlange ? (this.fineness.betweenRibs * (to - from)) / (fixed[next] - fixed[next - 1]) : 0;
    return { from, to, demand, count: Math.max(1, Math.ceil(Math.max(least, demand[SAMPLES]) - 0.27)) };
  }
}
