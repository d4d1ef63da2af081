// What the timeline and the Newton solver need from a family of elements. Units are N and mm.
import type { Concrete, Joint, LoadItem, Part, Point, Stretch, Support, Tendon } from '../model/index.js';
import type { Queries } from '../results/queries.js';
import type { FieldMesh, FieldPicture, Place } from '../results/solution.js';
import type { ConcreteStep } from '../materials/time/concrete-step.js';
import type { Configuration } from '../model/configuration.js';

/** Σ weights[i]·u[unknowns[i]]. An unknown may be listed more than once. */
export interface LinearForm {
  dofs: ArrayLike<number>;
  weights: ArrayLike<number>;
}

/** A symmetric matrix that factors itself as LDLᵀ. The engine adds all that it will add before the first `factor`. */
export interface SymmetricMatrix {
  clear(): void;
  /** Adds a full, row-major, symmetric block. `unknowns` has no repeats and lies within one announced clique. */
  addBlock(dofs: ArrayLike<number>, block: Float64Array): void;
  /** As assembled; valid until the next `clear`, also after `factor`. */
  diagonal(dof: number): number;
  /** Returns the count of negative pivots. A row that is all zero is held at zero; a vanishing pivot is made small. */
  factor(): number;
  /** In place. With `positive`, pivots count by their magnitude, which gives a direction in which energy falls. */
  solve(vector: Float64Array, positive?: boolean): void;
}

/** A movement that a support or a locked hinge holds. Its reaction acts against the form. */
export interface Restraint {
  form: LinearForm;
  /** The form is a movement downward or along +x or +y, or a rotation (clockwise, in a beam). */
  holds: 'down' | 'x' | 'y' | 'rotation';
  /** Of a spring. Absent: rigid. */
  stiffness?: number;
  /** For `x` in a beam, the height at which it acts. */
  z?: number;
}

/** What a support holds at one place: the deflection, and with `grips` movements in plan and rotations. */
export interface Seat {
  /** In plan; a beam's y is 0. */
  at: Point;
  down: Restraint;
  grips: Restraint[];
}

/** A unit shift, or a unit turn, of the whole member. Forces do their sum, or their moment, as work on it. */
export interface RigidMotion {
  measure: 'force' | 'moment';
  movement: Float64Array;
}

/**
 * The short lengths in which one tendon's strain is read. An internal tendon has one at each integration point
 * along it, sliding or bonded; an external one has one for each straight run.
 */
export interface TendonPoints {
  /** Of each gauge's middle, along the tendon's direction; rising. */
  readonly stations: Float64Array;
  /** Along the tendon. They add up to its length. */
  readonly lengths: Float64Array;
  /** The strain that the host's displacements give along the tendon. */
  strains(u: Float64Array, out: Float64Array): void;
  /** out += Σ length·force·∂strain/∂u. */
  addForces(u: Float64Array, forces: Float64Array, out: Float64Array): void;
  /** matrix += Σ length·(stiffness·∂strain/∂u ⊗ ∂strain/∂u + force·∂²strain/∂u²), `stiffnesses` being E·A. */
  addStiffness(u: Float64Array, forces: Float64Array, stiffnesses: Float64Array, matrix: SymmetricMatrix): void;
  /** Called when the tendon is bonded, for a host in which that changes what `strains` reads. */
  bond?(): void;
  /** Of a bonded tendon, as committed: what hinges add to Σ length·value, as their peaks stand for more. */
  hingeShare?(values: Float64Array): number;
  /** Called with each gauge's force whenever a step is committed. */
  commit?(forces: Float64Array): void;
}

/** The weight of one part of a beam over a stretch (`force` per length), or that of a whole slab. */
export type Weight = ({ kind: 'weight'; part: Part; force: number } & Stretch) | { kind: 'slab-weight' };

/** Forces that keep their direction. An axial load comes with its `z`. */
export type Force = Exclude<LoadItem, { kind: 'temperature' | 'settlement' }> | Weight;

/** What changes over a step, besides forces. */
export interface Increment {
  /** The same object for as long as nothing about that concrete changes. */
  concrete(concrete: Concrete): ConcreteStep;
  /** The rise of temperature over the step, at a height. It strains bars as it does the concrete that holds them. */
  warming?: (z: number) => number;
}

/** How near one kind of limit is, at its worst place. */
export interface LimitReading {
  kind: 'crack' | 'yield' | 'crush' | 'rupture';
  /** Strain over the limit's strain: it passes through 1, smoothly, as the limit is reached. */
  ratio: number;
  /** "soffit", "top face", "bars Bottom". A host gives one reading for each kind and name. */
  what: string;
  place: Place;
  /** A sliding tendon reaches a limit along its whole length. */
  allAlong?: boolean;
}

/** The hinges of a frame, which deform by a rule that its tangent holds only in part. All is of the last `evaluate`. */
export interface HingeControl {
  /** How far the curvatures are from the rule, as a share of the largest. */
  misfit(): number;
  /** Removes the last `misfit`; the trial must then be evaluated again. */
  correct(): void;
  /** True if the step opens a hinge at a face without bars, where it will stay for good. */
  opensLoneCrack(): boolean;
  /** The x at which the step bends a section most. */
  fastestBend(): number;
}

type PointQueries = Pick<Queries, 'concreteStress' | 'concreteStrain' | 'barStress' | 'jointOpening' | 'slabMoment'>;

/**
 * The concrete and bars of a member, cut into elements. A step is `beginStep`, any number of `evaluate`, and then
 * `commit` or another `beginStep`, which forgets the trial. Queries and pictures are of the committed state.
 */
export interface Host extends PointQueries {
  readonly dofCount: number;
  /** Makes each residual a force: 1 for a translation, and one over a length for a rotation. */
  readonly residualScale: Float64Array;
  /** The largest out-of-balance force that a step may keep, as a share of the forces that act. */
  readonly tolerance: number;
  /** A push takes about this many steps unless the model says otherwise. */
  readonly pushSteps: number;
  /**
   * True if the tangent leaves out the softening of the materials. Where thousands of points soften at once, the true
   * one has as many negative modes and leads nowhere; the engine then learns the difference by secant updates.
   */
  readonly convex?: boolean;
  /** `cliques` are the restraints and points of control; the host adds its own elements and gauges. */
  createMatrix(connectivity: ArrayLike<number>[]): SymmetricMatrix;

  /** Downward. The host's mesh is built knowing every point at which the model pushes. */
  deflectionAt(x: number, y: number): LinearForm;
  /** d(deflection)/dx of a beam. */
  rotationAt(x: number): LinearForm;
  /** The unknowns of these forms do not depend on `standing`; their weights may. */
  seatsOf(support: Support, configuration: Configuration): Seat[];
  /** What locking a hinge holds. */
  lockOf(hinge: Joint): Restraint[];
  /** The in-plane rigid movements that the present supports leave free, each held at one place. */
  slidingRestraints(configuration: Configuration): Restraint[];
  /** Of the member as `u` has moved it. */
  rigidMotions(u: Float64Array): RigidMotion[];
  /** One for each tendon of the declaration. Called before `createMatrix`. */
  tendonPointsOf(tendon: Tendon): TendonPoints[];
  /** out += factor · the nodal forces. */
  addForce(force: Force, factor: number, out: Float64Array): void;

  /** Adds what is newly present, free of stress, and sets `u` for it. First called before any step. */
  setConfiguration(configuration: Configuration, u: Float64Array): void;
  /** Sets another vector of displacements for what the last `setStanding` added, as that did for `u`. */
  extend?(vector: Float64Array): void;
  /** Fills the tendon's duct, free of stress. */
  grout(tendon: Tendon): void;

  beginStep(increment: Increment): void;
  /** force += the internal forces at `u`, from the committed state. */
  evaluate(u: Float64Array, force: Float64Array): void;
  /** matrix += the tangent of the last `evaluate`, which was at `u`. Most trials never need it. */
  addTangent(u: Float64Array, matrix: SymmetricMatrix): void;
  /**
   * As `addTangent`, with softening turned into stiffness. Where the true tangent is not positive, this one leads
   * Newton's method to a stable state far better than the true one does with its pivots turned round.
   */
  addPositiveTangent?(u: Float64Array, matrix: SymmetricMatrix): void;
  /** How far along a direction one iteration may go from the last `evaluate`, lest it leap a barrier of energy. */
  trustedShare?(direction: Float64Array): number;
  /** A frame's, unless its materials are linear. */
  readonly hinges?: HingeControl;
  /** Of the last `evaluate`. None with linear materials. */
  limits(): LimitReading[];
  /** Called on a converged trial. True: the host has changed how it spreads softening, and the step must be redone. */
  reviseStep?(): boolean;
  /** out += the nodal forces that this step's shrinkage is equivalent to, by the last tangent. */
  addShrinkageForces(out: Float64Array): void;
  /** Keeps the last `evaluate`, which was at `u`. */
  commit(u: Float64Array): void;

  /** The largest compression that a concrete now carries over a region (not at a singular point), as a magnitude. */
  peakCompression(concrete: Concrete): { stress: number; place: Place };
  /** Whether a crack or an open joint has relieved the concrete at a place. */
  hasCracked(x: number, y: number, z: number): boolean;
  /** Whether cracks reach a height, in a family whose web then loses its stiffness in shear. */
  hasCrackedWeb?(x: number, z: number): boolean;
  /** Whether that face of a beam has ever cracked at x. */
  isCracked(x: number, face: 'top' | 'bottom'): boolean;
  /** Plane stress and slabs. */
  readonly field?: { mesh(): FieldMesh; picture(): FieldPicture };
}
