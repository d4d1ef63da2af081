import type { SymmetricMatrix } from '../math/linear/matrix.js';
import type { Stateful } from '../state/exchange.js';

/**
 * The points at which one tendon's strain is read. An internal tendon has one at each integration point
 * along it, sliding or bonded; an external one has one for each straight run.
 */
export interface TendonPoints extends Partial<Stateful> {
  /** Of each point, along the tendon's direction; rising. */
  readonly stations: Float64Array;
  /** Along the tendon. They add up to its length. */
  readonly lengths: Float64Array;
  /** The DOFs that it joins beyond those of single elements. */
  readonly connectivity: ArrayLike<number>[];
  /** The strain that the displacements give along the tendon. */
  strains(u: Float64Array, out: Float64Array): void;
  /** out += Σ length·force·∂strain/∂u. */
  addForces(u: Float64Array, forces: Float64Array, out: Float64Array): void;
  /** matrix += Σ length·(stiffness·∂strain/∂u ⊗ ∂strain/∂u + force·∂²strain/∂u²), `stiffnesses` being E·A. */
  addStiffness(u: Float64Array, forces: Float64Array, stiffnesses: Float64Array, matrix: SymmetricMatrix): void;
  /** Called when the tendon is bonded, for a family in which that changes what `strains` reads. */
  bond?(): void;
  /** Of a bonded tendon, as committed: what hinges add to Σ length·value, as their peaks stand for more. */
  hingeShare?(values: Float64Array): number;
  /** Called with the force at each point whenever a step is committed. */
  commit?(forces: Float64Array): void;
}
