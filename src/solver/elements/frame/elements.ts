import type { LinearForm } from '../../math/forms.js';
import { intervalOf } from '../../math/interpolate.js';
import type { SymmetricMatrix } from '../../math/linear/matrix.js';

/** An element's two Gauss points, as shares of its length. With them it is in exact equilibrium at both. */
export const GAUSS = [0.5 - 0.5 / Math.sqrt(3), 0.5 + 0.5 / Math.sqrt(3)] as const;

/** For each point, a section gives N, M and the three terms of their tangent: EA, −ES and EI. */
export const RESULTANTS = 5;

const SIZE = 7;

// The shape functions at the first Gauss point: length·κ for a turn of the near end and of the far end, w′ for a turn
// of the near end, and length·ε for the bubble. The second point mirrors the first.
const BEND_NEAR = Math.sqrt(3) + 1;
const BEND_FAR = Math.sqrt(3) - 1;
const SLOPE_NEAR = Math.sqrt(3) / 6;
const BUBBLE = 4 / Math.sqrt(3);

/** From the first element up to, but without, the last. */
export interface ElementRange {
  from: number;
  to: number;
}

/**
 * Euler-Bernoulli elements with cubic deflection and quadratic axial movement, whose bubble lets the neutral axis move
 * without locking. An element's DOFs are u, w, θ at its left end, the bubble, and u, w, θ at its right end; w is
 * downward and θ = w′. The strain at `level` above the axis is ε − level·κ, with κ = −w″ and ε = u′, plus w′²/2 in
 * nonlinear geometry.
 */
export class FrameElements {
  readonly count: number;
  readonly dofCount: number;
  /** Of each element. */
  readonly connectivity: Int32Array[];
  /** Of each point: its x, and the length that it stands for. */
  readonly stations: Float64Array;
  readonly weights: Float64Array;
  /** Of each node: the height above the axis at which its u is taken, which at a hinge is the hinge's. */
  private readonly levels: Float64Array;
  private readonly table: Int32Array;
  private readonly slopes = new Float64Array(2);
  private readonly natural = new Float64Array(15);
  private readonly block = new Float64Array(SIZE * SIZE);

  /** `hinges` gives the level of each node that is a hinge. Such a node has a rotation for each side. */
  constructor(
    readonly nodes: Float64Array,
    readonly hinges: Map<number, number>,
    private readonly nonlinear: boolean,
  ) {
    this.count = nodes.length - 1;
    this.levels = nodes.map((_, node) => hinges.get(node) ?? 0);
    this.table = new Int32Array(SIZE * this.count);
    let [left, next] = [[0, 1, 2], 3];
    for (let element = 0; element < this.count; element++) {
      const right = [next + 1, next + 2, next + 3];
      this.table.set([...left, next, ...right], SIZE * element);
      next += 4;
      left = hinges.has(element + 1) ? [right[0], right[1], next++] : right;
    }
    this.dofCount = next;
    this.connectivity = Array.from({ length: this.count }, (_, at) => this.table.subarray(SIZE * at, SIZE * (at + 1)));
    this.weights = new Float64Array(2 * this.count).map((_, point) => this.lengthOf(point >> 1) / 2);
    this.stations = this.weights.map((half, point) => nodes[point >> 1] + 2 * half * GAUSS[point & 1]);
  }

  lengthOf(element: number): number {
    return this.nodes[element + 1] - this.nodes[element];
  }

  /** At a node, the element to the right. */
  elementAt(x: number): number {
    return intervalOf(this.nodes, x);
  }

  deflection(x: number, element = this.elementAt(x)): LinearForm {
    const [l, s] = this.locate(x, element);
    const r = 1 - s;
    return this.form(element, [0, r * r * (1 + 2 * s), l * s * r * r, 0, 0, s * s * (1 + 2 * r), -l * s * s * r]);
  }

  rotation(x: number, element = this.elementAt(x)): LinearForm {
    const [l, s] = this.locate(x, element);
    const r = 1 - s;
    return this.form(element, [0, (-6 * s * r) / l, r * (1 - 3 * s), 0, 0, (6 * s * r) / l, s * (1 - 3 * r)]);
  }

  /** The movement along x of the point at `level` above the axis. */
  shift(x: number, level: number, element = this.elementAt(x)): LinearForm {
    const [, s] = this.locate(x, element);
    const r = 1 - s;
    const onAxis = [r, 0, -r * this.levels[element], 4 * s * r, s, 0, -s * this.levels[element + 1]];
    const { weights } = this.rotation(x, element);
    return this.form(
      element,
      onAxis.map((weight, index) => weight + level * weights[index]),
    );
  }

  /** The jump in rotation across a hinge. */
  kink(node: number): LinearForm {
    return { dofs: [this.connectivity[node - 1][6], this.connectivity[node][2]], weights: [-1, 1] };
  }

  /** Writes ε and κ for each point. */
  strains(u: Float64Array, { from, to }: ElementRange, out: Float64Array): void {
    const { table, weights, levels, slopes } = this;
    for (let element = from; element < to; element++) {
      const at = SIZE * element;
      const perLength = 0.5 / weights[2 * element];
      const left = u[table[at + 2]];
      const right = u[table[at + 6]];
      const chord = (u[table[at + 5]] - u[table[at + 1]]) * perLength;
      const stretch = u[table[at + 4]] - levels[element + 1] * right - u[table[at]] + levels[element] * left;
      const bubble = BUBBLE * u[table[at + 3]];
      if (this.nonlinear) this.readSlopes(u, element);
      out[4 * element] = (stretch + bubble) * perLength + 0.5 * slopes[0] * slopes[0];
      out[4 * element + 1] = (BEND_NEAR * (left - chord) + BEND_FAR * (right - chord)) * perLength;
      out[4 * element + 2] = (stretch - bubble) * perLength + 0.5 * slopes[1] * slopes[1];
      out[4 * element + 3] = (BEND_FAR * (chord - left) + BEND_NEAR * (chord - right)) * perLength;
    }
  }

  /** out += the nodal forces of N and M. */
  addForces(u: Float64Array, { from, to }: ElementRange, resultants: Float64Array, out: Float64Array): void {
    const { table, levels, weights, slopes } = this;
    for (let element = from; element < to; element++) {
      const at = SIZE * element;
      const first = 2 * RESULTANTS * element;
      const second = first + RESULTANTS;
      const half = weights[2 * element];
      const pull = (resultants[first] + resultants[second]) / 2;
      // The moments on the ends, against their turn from the chord.
      let left = (BEND_NEAR * resultants[first + 1] - BEND_FAR * resultants[second + 1]) / 2;
      let right = (BEND_FAR * resultants[first + 1] - BEND_NEAR * resultants[second + 1]) / 2;
      let sway = -(left + right);
      if (this.nonlinear) {
        this.readSlopes(u, element);
        const firstLift = half * resultants[first] * slopes[0];
        const secondLift = half * resultants[second] * slopes[1];
        left += SLOPE_NEAR * (firstLift - secondLift);
        right += SLOPE_NEAR * (secondLift - firstLift);
        sway += firstLift + secondLift;
      }
      out[table[at]] -= pull;
      out[table[at + 1]] -= sway / (2 * half);
      out[table[at + 2]] += left + levels[element] * pull;
      out[table[at + 3]] += (BUBBLE * (resultants[first] - resultants[second])) / 2;
      out[table[at + 4]] += pull;
      out[table[at + 5]] += sway / (2 * half);
      out[table[at + 6]] += right - levels[element + 1] * pull;
    }
  }

  addStiffness(u: Float64Array, { from, to }: ElementRange, resultants: Float64Array, matrix: SymmetricMatrix): void {
    const { natural, block } = this;
    for (let element = from; element < to; element++) {
      if (this.nonlinear) this.readSlopes(u, element);
      for (let at = 0; at < natural.length; at++) natural[at] = 0;
      this.addPointStiffness(2 * element, resultants);
      this.addPointStiffness(2 * element + 1, resultants);
      this.expand();
      matrix.addBlock(this.connectivity[element], block);
    }
  }

  /** Fills the block's lower triangle, which is all that a skyline reads. */
  private expand(): void {
    const { natural, block } = this;
    block[0] = block[32] = natural[0];
    block[28] = -natural[0];
    block[31] = natural[1];
    block[21] = -natural[1];
    block[24] = natural[2];
    block[7] = block[39] = natural[3];
    block[29] = block[35] = -natural[3];
    block[38] = natural[4];
    block[22] = -natural[4];
    block[8] = block[40] = natural[5];
    block[36] = -natural[5];
    block[30] = natural[6];
    block[14] = -natural[6];
    block[23] = natural[7];
    block[37] = natural[8];
    block[15] = -natural[8];
    block[16] = natural[9];
    block[46] = natural[10];
    block[42] = -natural[10];
    block[45] = natural[11];
    block[47] = natural[12];
    block[43] = -natural[12];
    block[44] = natural[13];
    block[48] = natural[14];
  }

  /** Adds to the lower triangle, by rows, of the stiffness against u₂ − u₁, the bubble, w₂ − w₁, θ₁ and θ₂. */
  private addPointStiffness(point: number, resultants: Float64Array): void {
    const { natural, levels } = this;
    const weight = this.weights[point];
    const perLength = 0.5 / weight;
    const way = point & 1 ? -1 : 1;
    const slope = this.slopes[point & 1];
    const turn = way * SLOPE_NEAR;
    // The derivatives of ε and of κ by those five.
    const a1 = way * BUBBLE * perLength;
    const a2 = slope * perLength;
    const a3 = levels[point >> 1] * perLength + slope * turn;
    const a4 = -levels[(point >> 1) + 1] * perLength - slope * turn;
    const b3 = (way > 0 ? BEND_NEAR : -BEND_FAR) * perLength;
    const b4 = (way > 0 ? BEND_FAR : -BEND_NEAR) * perLength;
    const b2 = -(b3 + b4) * perLength;
    const at = RESULTANTS * point;
    const tension = this.nonlinear ? weight * resultants[at] : 0;
    const axial = weight * resultants[at + 2];
    const coupling = weight * resultants[at + 3];
    const bending = weight * resultants[at + 4];
    const n2 = axial * a2 + coupling * b2;
    const n3 = axial * a3 + coupling * b3;
    const n4 = axial * a4 + coupling * b4;
    const m2 = coupling * a2 + bending * b2;
    const m3 = coupling * a3 + bending * b3;
    const m4 = coupling * a4 + bending * b4;
    natural[0] += axial * perLength * perLength;
    natural[1] += axial * a1 * perLength;
    natural[2] += axial * a1 * a1;
    natural[3] += n2 * perLength;
    natural[4] += n2 * a1;
    natural[5] += n2 * a2 + m2 * b2 + tension * perLength * perLength;
    natural[6] += n3 * perLength;
    natural[7] += n3 * a1;
    natural[8] += n3 * a2 + m3 * b2 + tension * turn * perLength;
    natural[9] += n3 * a3 + m3 * b3 + tension * turn * turn;
    natural[10] += n4 * perLength;
    natural[11] += n4 * a1;
    natural[12] += n4 * a2 + m4 * b2 - tension * turn * perLength;
    natural[13] += n4 * a3 + m4 * b3 - tension * turn * turn;
    natural[14] += n4 * a4 + m4 * b4 + tension * turn * turn;
  }

  /** Leaves w′ at the element's two points in `slopes`. */
  private readSlopes(u: Float64Array, element: number): void {
    const { table } = this;
    const at = SIZE * element;
    const chord = (u[table[at + 5]] - u[table[at + 1]]) / (2 * this.weights[2 * element]);
    const bow = SLOPE_NEAR * (u[table[at + 2]] - u[table[at + 6]]);
    this.slopes[0] = chord + bow;
    this.slopes[1] = chord - bow;
  }

  private locate(x: number, element: number): [length: number, share: number] {
    const length = this.lengthOf(element);
    return [length, (x - this.nodes[element]) / length];
  }

  private form(element: number, weights: number[]): LinearForm {
    return { dofs: this.connectivity[element], weights };
  }
}
