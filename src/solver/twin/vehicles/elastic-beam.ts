import { ModelError } from '../../diagnostics/diagnostic.js';
import { intervalOf } from '../../math/interpolate.js';
import { solveDense } from '../../math/linear/gauss-jordan.js';
import { SAME_PLACE } from '../../math/rounding.js';
import type { Stretch } from '../../model/index.js';
import { addShifted, type Cubic } from './cubic.js';
import { InfluenceLine } from './line.js';

/** A prismatic length. It bends about `axis`, and its moments are told about `centroid`. */
export interface Segment extends Stretch {
  axial: number;
  bending: number;
  axis: number;
  centroid: number;
}

/** One force that a support gives: upward, clockwise, or along the beam at the height `z`. */
export interface Reaction {
  /** Rigid supports at one place share it equally. */
  supports: string[];
  x: number;
  kind: 'vertical' | 'couple' | 'horizontal';
  z: number;
  /** Of a spring; otherwise 0. */
  flexibility: number;
}

export type Side = 'left' | 'right';

/**
 * One unbroken linear beam, by the force method: the reactions are those of least complementary energy that keep it in
 * equilibrium with no moment at its hinges. Unlike stiffnesses, flexibilities do not mind a very short segment.
 */
export class ElasticBeam {
  readonly from: number;
  readonly to: number;
  /** The ends of its spans and overhangs. */
  readonly spanEnds: number[];
  private readonly knots: number[];
  private readonly reactionLines: InfluenceLine[];

  /** The segments are in order and without gaps, and one ends at every reaction and hinge. No reaction repeats others. */
  constructor(
    private readonly segments: Segment[],
    private readonly reactions: Reaction[],
    private readonly hinges: { x: number; z: number }[],
  ) {
    this.knots = [segments[0].from, ...segments.map(({ to }) => to)];
    [this.from, this.to] = [this.knots[0], this.knots[segments.length]];
    this.spanEnds = [...new Set([this.from, ...reactions.map(({ x }) => x), this.to])].sort((a, b) => a - b);
    this.reactionLines = this.solve();
  }

  reaction(support: string): InfluenceLine {
    return this.combine(({ supports, kind }) =>
      kind === 'vertical' && supports.includes(support) ? 1 / supports.length : 0,
    );
  }

  moment(x: number, side: Side): InfluenceLine {
    const { centroid } = this.segments[intervalOf(this.knots, side === 'left' ? x - 10 * SAME_PLACE : x)];
    const ofReactions = this.combine((reaction) => (isBehind(reaction, x, side) ? lever(reaction, x, centroid) : 0));
    return ofReactions.plusLeftOf(x, -x, 1);
  }

  shear(x: number, side: Side): InfluenceLine {
    const ofReactions = this.combine((reaction) =>
      reaction.kind === 'vertical' && isBehind(reaction, x, side) ? 1 : 0,
    );
    return ofReactions.plusLeftOf(x, -1, 0);
  }

  private combine(factorOf: (reaction: Reaction) => number): InfluenceLine {
    const cubics = this.segments.map((): Cubic => [0, 0, 0, 0]);
    this.reactions.forEach((reaction, index) => {
      const factor = factorOf(reaction);
      if (factor !== 0)
        this.reactionLines[index].cubics.forEach((cubic, at) => addShifted(cubics[at], cubic, factor, 0));
    });
    return new InfluenceLine(this.knots, cubics);
  }

  /** By reciprocity, a reaction's line is the shape that the beam takes when that support moves by one. */
  private solve(): InfluenceLine[] {
    const { reactions } = this;
    const length = this.to - this.from;
    // Scaled so that every entry is of the order of 1, which lets the pivoting judge them.
    const sizes = reactions.map(({ kind }) => (kind === 'couple' ? length : 1));
    const unit = this.segments.reduce((sum, { from, to, bending }) => sum + ((to - from) * length ** 2) / bending, 0);
    const conditions = this.conditions(length).map((row) => row.map((entry, j) => entry * sizes[j]));
    const matrix = [
      ...reactions.map((first, i) => [
        ...reactions.map((second, j) => (this.flexibility(first, second) * sizes[i] * sizes[j]) / unit),
        ...conditions.map((row) => row[i]),
      ]),
      ...conditions.map((row) => [...row, ...conditions.map(() => 0)]),
    ];
    const solution = solveDense(
      matrix,
      matrix.map((_, i) => reactions.map((_, j) => (i === j ? sizes[j] : 0))),
    );
    if (reactions.length === 0 || !solution.flat().every(Number.isFinite)) {
      throw new ModelError('vehicle/mechanism', 'The beam as it stands cannot carry a vehicle: it is a mechanism.');
    }
    return reactions.map((_, moved) => {
      const column = solution.map((row) => row[moved]);
      const forces = sizes.map((size, index) => (column[index] * size) / unit);
      const [end, ...kinks] = column.slice(reactions.length);
      return this.shape(
        forces,
        end,
        kinks.map((kink) => kink / length),
      );
    });
  }

  /** No shear beyond the right end, no moment there or at a hinge, and no axial force beyond the end. */
  private conditions(length: number): number[][] {
    const sumOf = (kind: Reaction['kind']): number[] =>
      this.reactions.map((reaction) => (reaction.kind === kind ? 1 : 0));
    const momentAt = (x: number, z: number, side: Side): number[] =>
      this.reactions.map((reaction) => (isBehind(reaction, x, side) ? lever(reaction, x, z) / length : 0));
    return [
      sumOf('vertical'),
      momentAt(this.to, this.segments[this.segments.length - 1].centroid, 'right'),
      ...this.hinges.map(({ x, z }) => momentAt(x, z, 'left')),
      ...[sumOf('horizontal')].filter((row) => row.includes(1)),
    ];
  }

  /** ∫ (m₁·m₂/EI + n₁·n₂/EA) dx of the two unit reactions, the beam being held at its right end. */
  private flexibility(first: Reaction, second: Reaction): number {
    let sum = first === second ? first.flexibility : 0;
    const start = Math.max(first.x, second.x) - SAME_PLACE;
    const stretches = first.kind === 'horizontal' && second.kind === 'horizontal';
    for (const { from, to, axial, bending, axis } of this.segments) {
      if (from < start) continue;
      const [a, b] = [lever(first, from, axis), lever(first, to, axis)];
      const [c, d] = [lever(second, from, axis), lever(second, to, axis)];
      sum += (to - from) * ((a * (2 * c + d) + b * (c + 2 * d)) / (6 * bending) + (stretches ? 1 / axial : 0));
    }
    return sum;
  }

  /** Integrates the curvature twice, from the right end. `kinks` are the slope there and the kinks at the hinges. */
  private shape(forces: number[], end: number, kinks: number[]): InfluenceLine {
    let [value, slope] = [end, -kinks[0]];
    const cubics = this.segments.toReversed().map(({ from, to, bending, axis }): Cubic => {
      const curvature = (x: number): number =>
        this.reactions.reduce(
          (sum, reaction, index) =>
            isBehind(reaction, from, 'right') ? sum + forces[index] * lever(reaction, x, axis) : sum,
          0,
        ) / bending;
      const hinge = this.hinges.findIndex(({ x }) => Math.abs(x - to) <= SAME_PLACE);
      if (hinge >= 0) slope -= kinks[hinge + 1];
      const [left, right] = [curvature(from), curvature(to)];
      const cubic: Cubic = [0, 0, 0, 0];
      addShifted(cubic, [value, slope, right / 2, (right - left) / (6 * (to - from))], 1, from - to);
      [value, slope] = cubic;
      return cubic;
    });
    return new InfluenceLine(this.knots, cubics.reverse());
  }
}

function isBehind(reaction: Reaction, x: number, side: Side): boolean {
  return reaction.x < x + (side === 'right' ? SAME_PLACE : -SAME_PLACE);
}

/** The moment about `height` at x, from a unit reaction to the left. A horizontal one puts the beam in tension. */
function lever({ kind, x: origin, z }: Reaction, x: number, height: number): number {
  return kind === 'vertical' ? x - origin : kind === 'couple' ? 1 : height - z;
}
