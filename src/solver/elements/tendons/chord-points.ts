import type { TendonPoints } from '../../fem/tendon-points.js';
import { combine, spread, valueOf, type LinearForm } from '../../math/forms.js';
import type { SymmetricMatrix } from '../../math/linear/matrix.js';

/** Where a tendon is held. The first axis is the tendon's direction. */
export interface HeldPoint {
  position: number[];
  /** The displacement along each axis. */
  moves: LinearForm[];
}

class Chord {
  readonly length: number;
  /** The change of `span` along each axis. All list the same DOFs. */
  readonly changes: LinearForm[];
  /** The unit vector along the chord, and its length, as last measured. */
  readonly direction: number[];
  stretched: number;
  private readonly span: number[];
  private readonly block: Float64Array;
  private readonly along: Float64Array;

  constructor(
    start: HeldPoint,
    end: HeldPoint,
    private readonly nonlinear: boolean,
  ) {
    this.span = end.position.map((value, axis) => value - start.position[axis]);
    this.length = this.stretched = Math.hypot(...this.span);
    this.direction = this.span.map((value) => value / this.length);
    const all = combine(...[...start.moves, ...end.moves].map((form): [number, LinearForm] => [0, form]));
    this.changes = end.moves.map((form, axis) => combine([0, all], [1, form], [-1, start.moves[axis]]));
    this.along = new Float64Array(all.dofs.length);
    this.block = new Float64Array(this.along.length ** 2);
  }

  /** Returns the strain. */
  measure(u: Float64Array): number {
    const { span, changes, direction, length } = this;
    let gain = 0;
    for (let axis = 0; axis < span.length; axis++) {
      const change = valueOf(changes[axis], u);
      gain += change * (this.nonlinear ? 2 * span[axis] + change : span[axis]);
      if (this.nonlinear) direction[axis] = span[axis] + change;
    }
    if (!this.nonlinear) return gain / length ** 2;
    this.stretched = Math.sqrt(length ** 2 + gain);
    for (let axis = 0; axis < span.length; axis++) direction[axis] /= this.stretched;
    return gain / (this.stretched + length) / length;
  }

  addStiffness(force: number, stiffness: number, matrix: SymmetricMatrix): void {
    const { along, block, changes, direction } = this;
    const across = this.nonlinear ? force / this.stretched : 0;
    along.fill(0);
    changes.forEach(({ weights }, axis) => along.forEach((_, i) => (along[i] += direction[axis] * weights[i])));
    for (let i = 0; i < along.length; i++) {
      for (let j = 0; j < along.length; j++) {
        let sum = (stiffness / this.length - across) * along[i] * along[j];
        for (const { weights } of changes) sum += across * weights[i] * weights[j];
        block[i * along.length + j] = sum;
      }
    }
    matrix.addBlock(changes[0].dofs, block);
  }
}

/** A tendon that runs straight from each point to the next, wherever the member goes between them. */
export class ChordPoints implements TendonPoints {
  readonly stations: Float64Array;
  readonly lengths: Float64Array;
  readonly connectivity: ArrayLike<number>[];
  private readonly chords: Chord[];

  constructor(points: HeldPoint[], nonlinear: boolean) {
    const ends = points.slice(1);
    this.chords = ends.map((end, index) => new Chord(points[index], end, nonlinear));
    this.stations = Float64Array.from(ends, (end, index) => (points[index].position[0] + end.position[0]) / 2);
    this.lengths = Float64Array.from(this.chords, (chord) => chord.length);
    this.connectivity = this.chords.map((chord) => chord.changes[0].dofs);
  }

  strains(u: Float64Array, out: Float64Array): void {
    this.chords.forEach((chord, index) => (out[index] = chord.measure(u)));
  }

  addForces(u: Float64Array, forces: Float64Array, out: Float64Array): void {
    this.chords.forEach((chord, index) => {
      chord.measure(u);
      chord.changes.forEach((change, axis) => spread(change, forces[index] * chord.direction[axis], out));
    });
  }

  addStiffness(u: Float64Array, forces: Float64Array, stiffnesses: Float64Array, matrix: SymmetricMatrix): void {
    this.chords.forEach((chord, index) => {
      chord.measure(u);
      chord.addStiffness(forces[index], stiffnesses[index], matrix);
    });
  }
}
