import { addScaled, dot } from '../math/forms.js';
import type { Structure } from '../elements/structure.js';

/** A search ends once the energy's slope is down to this share of what it was. */
const FLAT_ENOUGH = 0.7;
const MOST_TRIALS = 10;
/** A correction of this share of the displacements changes no result. */
const SETTLED = 2e-5;

/** Moves a structure's trial along a direction. */
export class LineSearch {
  /** Of the last move, as a multiple of its direction. */
  moved = 0;
  /** The largest movement in the last move, or in its direction if that is more. */
  private corrected = 0;
  /** No unknown moves further at once, in mm. It tames a singular tangent. */
  private readonly longestMove: number;

  constructor(private readonly structure: Structure) {
    this.longestMove = structure.model.member.length / 2;
  }

  /** Rounding hides a residual, but not the correction that it calls for: that must have become small. */
  hasSettled(share = SETTLED): boolean {
    return this.corrected <= share * this.structure.largestMovement(this.structure.u);
  }

  /** With `search`, to about the least energy; without, all the way. False if the direction is not finite. */
  move(direction: Float64Array, search: boolean): boolean {
    const { structure } = this;
    const largest = structure.largestMovement(direction);
    if (!Number.isFinite(largest)) return false;
    const trusted = search ? structure.host.trustedShare?.(direction) : undefined;
    const furthest = Math.min(64, this.longestMove / largest, trusted ?? Infinity);
    const start = dot(direction, structure.residual);
    let at = 0;
    const slopeAt = (next: number): number => {
      addScaled(structure.u, next - at, direction);
      at = this.moved = next;
      this.corrected = Math.max(1, next) * largest;
      structure.evaluate();
      return dot(direction, structure.residual);
    };
    let slope = slopeAt(Math.min(1, furthest));
    if (!search || !(start > 0)) return true;
    let [low, lowSlope, high, highSlope] = [0, start, Infinity, 0];
    for (let trial = 0; trial < MOST_TRIALS && !(Math.abs(slope) <= FLAT_ENOUGH * start); trial++) {
      if (slope > 0) [low, lowSlope] = [at, slope];
      else [high, highSlope] = [at, slope];
      if (high === Infinity) {
        if (at >= furthest || this.hasSettled()) break;
        slope = slopeAt(Math.min(2.5 * at, furthest));
      } else {
        const share = lowSlope / (lowSlope - highSlope);
        slope = slopeAt(low + (high - low) * Math.min(0.85, Math.max(low === 0 ? 0.05 : 0.2, share || 0)));
      }
    }
    return true;
  }
}
