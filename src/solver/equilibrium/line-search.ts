import type { Assembler } from '../fem/assembler.js';
import type { IterationStrategy } from '../fem/discretisation.js';
import { addScaled, dot } from '../math/forms.js';
import { SETTLED } from './convergence.js';

/** A search ends once the energy's slope is down to this share of what it was. */
const FLAT_ENOUGH = 0.7;
const MOST_TRIALS = 10;

/** Moves the trial along a direction. */
export class LineSearch {
  /** Of the last move, as a multiple of its direction. */
  moved = 0;
  /** The largest movement in the last move, or in its direction if that is more. */
  private corrected = 0;

  /** No DOF moves further at once than `longestMove`, in mm, which tames a singular tangent. */
  constructor(
    private readonly assembler: Assembler,
    private readonly strategy: IterationStrategy,
    private readonly longestMove: number,
  ) {}

  /** The last move, as a share of the displacements. */
  correction(): number {
    return this.corrected && this.corrected / this.assembler.largestMovement(this.assembler.u);
  }

  /** With `search`, to about the least energy; without, all the way. False if the direction is not finite. */
  move(direction: Float64Array, search: boolean): boolean {
    const { assembler } = this;
    const largest = assembler.largestMovement(direction);
    if (!Number.isFinite(largest)) return false;
    const trusted = search ? this.strategy.trustedShare?.(direction) : undefined;
    const furthest = Math.min(64, this.longestMove / largest, trusted ?? Infinity);
    const start = dot(direction, assembler.residual);
    let at = 0;
    const slopeAt = (next: number): number => {
      addScaled(assembler.u, next - at, direction);
      at = this.moved = next;
      this.corrected = Math.max(1, next) * largest;
      assembler.evaluate();
      return dot(direction, assembler.residual);
    };
    let slope = slopeAt(Math.min(1, furthest));
    if (!search || !(start > 0)) return true;
    let [low, lowSlope, high, highSlope] = [0, start, Infinity, 0];
    for (let trial = 0; trial < MOST_TRIALS && !(Math.abs(slope) <= FLAT_ENOUGH * start); trial++) {
      if (slope > 0) [low, lowSlope] = [at, slope];
      else [high, highSlope] = [at, slope];
      if (high === Infinity) {
        if (at >= furthest || this.correction() <= SETTLED) break;
        slope = slopeAt(Math.min(2.5 * at, furthest));
      } else {
        const share = lowSlope / (lowSlope - highSlope);
        slope = slopeAt(low + (high - low) * Math.min(0.85, Math.max(low === 0 ? 0.05 : 0.2, share || 0)));
      }
    }
    return true;
  }
}
