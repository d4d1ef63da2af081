import type { TendonPoints } from '../../fem/tendon-points.js';
import { combine, type LinearForm } from '../../math/forms.js';
import type { SymmetricMatrix } from '../../math/linear/matrix.js';
import { SAME_PLACE } from '../../math/rounding.js';
import type { Tendon } from '../../model/index.js';
import { cornersOf, extentAlong, heightAt, slopeAt } from '../../model/profile.js';
import { across, distinct, pointOn, referenceOf, type Axis } from '../../model/slab/geometry.js';
import type { StateExchange } from '../../state/exchange.js';
import { Basis } from './kinematics.js';
import { PER_NODE, TURN_X, U, W, type Element, type Mesh } from './mesh.js';
import { GAUSS_2, GAUSS_3 } from './quadrature.js';

/**
 * A tendon reads an element's nine deflections, then its nine movements and its nine turns along the tendon. At an
 * anchorage, further DOFs follow.
 */
const READ = 27;

/** strain = linear·u + (slope·w)²/2 + tying·(bend·w)²/2, as in kinematics.ts. */
interface TendonPoint {
  linear: Float64Array;
  slope: Float64Array;
  bend: Float64Array;
  tying: number;
  /** slope·w and bend·w, as last read; zero under linear geometry. */
  sloping: number;
  bending: number;
}

/** The points within one element. */
interface Crossing {
  element: Element;
  dofs: Int32Array;
  deflections: Int32Array;
  first: number;
  tendonPoints: TendonPoint[];
}

/** One tendon inside a slab, along a line that need not be one of the mesh's. */
export class EmbeddedPoints implements TendonPoints {
  readonly stations: Float64Array;
  readonly lengths: Float64Array;
  /** As last committed. */
  readonly forces: Float64Array;
  private readonly crossings: Crossing[] = [];
  private nodal = new Float64Array(READ);
  private gradient = new Float64Array(READ);
  private block = new Float64Array(READ * READ);

  constructor(
    mesh: Mesh,
    private readonly tendon: Tendon,
    axis: Axis,
    offset: number,
    private readonly nonlinear: boolean,
  ) {
    const { profile, transferLength } = tendon;
    const { from, to } = extentAlong(profile);
    const { lines } = mesh.rulers[axis];
    const cuts = distinct([...cornersOf(profile), ...lines, from + transferLength, to - transferLength]).filter(
      (cut) => cut > from - SAME_PLACE && cut < to + SAME_PLACE,
    );
    const [stations, lengths]: number[][] = [[], []];
    cuts.slice(1).forEach((end, index) => {
      const [middle, half] = [(cuts[index] + end) / 2, (end - cuts[index]) / 2];
      const [{ element }] = mesh.locate(pointOn(axis, middle, offset));
      const { tendonPoints } = this.enter(element, axis, stations.length);
      const rule = 4 * half > element.to[axis] - element.from[axis] ? GAUSS_3 : GAUSS_2;
      rule.points.forEach((s, i) => {
        const station = middle + s * half;
        const rise = slopeAt(profile, station);
        stations.push(station);
        lengths.push(rule.weights[i] * half * Math.hypot(1, rise));
        tendonPoints.push(
          tendonPointAt(element, axis, station, offset, heightAt(profile, station) - referenceOf(mesh.slab), rise),
        );
      });
    });
    this.stations = Float64Array.from(stations);
    this.lengths = Float64Array.from(lengths);
    this.forces = new Float64Array(stations.length);
  }

  /** Those of the anchorages; the rest lie within elements. */
  /** An unbonded tendon adds to the matrix only within elements. */
  get connectivity(): ArrayLike<number>[] {
    if (this.tendon.type === 'unbonded') return [];
    return this.crossings.map(({ dofs }) => dofs).filter((dofs) => dofs.length > READ);
  }

  /** Moves an end of the tendon forward by `shift`, which the point beside it then reads. */
  shiftEnd(end: 'first' | 'last', shift: LinearForm): void {
    const crossing = this.crossings[end === 'first' ? 0 : this.crossings.length - 1];
    const index = end === 'first' ? 0 : crossing.tendonPoints.length - 1;
    const tendonPoint = crossing.tendonPoints[index];
    const weights = new Float64Array(crossing.dofs.length);
    weights.set(tendonPoint.linear);
    const perLength = (end === 'first' ? -1 : 1) / this.lengths[crossing.first + index];
    const form = combine([1, { dofs: crossing.dofs, weights }], [perLength, shift]);
    crossing.dofs = Int32Array.from(form.dofs);
    tendonPoint.linear = Float64Array.from(form.weights);
    const size = Math.max(this.gradient.length, form.dofs.length);
    [this.nodal, this.gradient, this.block] = [size, size, size * size].map((length) => new Float64Array(length));
  }

  strains(u: Float64Array, out: Float64Array): void {
    const { nodal } = this;
    for (const { dofs, first, tendonPoints } of this.crossings) {
      this.gather(dofs, u);
      for (let i = 0; i < tendonPoints.length; i++) {
        const tendonPoint = tendonPoints[i];
        let strain = 0;
        for (let a = 0; a < tendonPoint.linear.length; a++) strain += tendonPoint.linear[a] * nodal[a];
        if (this.nonlinear) this.followSlope(tendonPoint);
        out[first + i] =
          strain +
          (tendonPoint.sloping * tendonPoint.sloping + tendonPoint.tying * tendonPoint.bending * tendonPoint.bending) /
            2;
      }
    }
  }

  addForces(u: Float64Array, forces: Float64Array, out: Float64Array): void {
    const { gradient } = this;
    for (const { dofs, first, tendonPoints } of this.crossings) {
      this.gather(dofs, u);
      for (let a = 0; a < dofs.length; a++) gradient[a] = 0;
      for (let i = 0; i < tendonPoints.length; i++)
        this.addGradient(tendonPoints[i], this.lengths[first + i] * forces[first + i]);
      for (let a = 0; a < dofs.length; a++) out[dofs[a]] += gradient[a];
    }
  }

  addStiffness(u: Float64Array, forces: Float64Array, stiffnesses: Float64Array, matrix: SymmetricMatrix): void {
    const bonded = stiffnesses.some((stiffness) => stiffness !== 0);
    if (!bonded && !this.nonlinear) return;
    const { block } = this;
    for (const { dofs, deflections, first, tendonPoints } of this.crossings) {
      const size = bonded ? dofs.length : 9;
      block.fill(0, 0, size * size);
      if (bonded) this.gather(dofs, u);
      for (let i = 0; i < tendonPoints.length; i++) {
        const length = this.lengths[first + i];
        if (bonded) {
          this.gradient.fill(0);
          this.addGradient(tendonPoints[i], 1);
          addSquare(block, this.gradient, length * stiffnesses[first + i], size);
        }
        if (!this.nonlinear) continue;
        addSquare(block, tendonPoints[i].slope, length * forces[first + i], size);
        addSquare(block, tendonPoints[i].bend, length * forces[first + i] * tendonPoints[i].tying, size);
      }
      matrix.addBlock(bonded ? dofs : deflections, block);
    }
  }

  exchangeState(state: StateExchange): void {
    state.arrays(this.forces);
  }

  commit(forces: Float64Array): void {
    this.forces.set(forces);
  }

  private enter(element: Element, axis: Axis, first: number): Crossing {
    const last = this.crossings.at(-1);
    if (last?.element === element) return last;
    const parts = [W, U + axis, TURN_X + axis];
    const dofs = new Int32Array(READ).map((_, i) => element.dofs[PER_NODE * (i % 9) + parts[Math.floor(i / 9)]]);
    const crossing = { element, dofs, deflections: dofs.slice(0, 9), first, tendonPoints: [] };
    this.crossings.push(crossing);
    return crossing;
  }

  private gather(dofs: Int32Array, u: Float64Array): void {
    for (let a = 0; a < dofs.length; a++) this.nodal[a] = u[dofs[a]];
  }

  private followSlope(tendonPoint: TendonPoint): void {
    const { nodal } = this;
    let sloping = 0;
    let bending = 0;
    for (let a = 0; a < 9; a++) {
      sloping += tendonPoint.slope[a] * nodal[a];
      bending += tendonPoint.bend[a] * nodal[a];
    }
    tendonPoint.sloping = sloping;
    tendonPoint.bending = bending;
  }

  /** gradient += factor · ∂strain/∂u. */
  private addGradient(tendonPoint: TendonPoint, factor: number): void {
    const { gradient } = this;
    const { linear, slope, bend } = tendonPoint;
    for (let a = 0; a < linear.length; a++) gradient[a] += factor * linear[a];
    if (!this.nonlinear) return;
    this.followSlope(tendonPoint);
    const sloping = factor * tendonPoint.sloping;
    const bending = factor * tendonPoint.tying * tendonPoint.bending;
    for (let a = 0; a < 9; a++) gradient[a] += sloping * slope[a] + bending * bend[a];
  }
}

/** Along a line that rises at an angle α, the strain is cos²α·(ε + γ·tan α). */
function tendonPointAt(
  { from, to }: Element,
  axis: Axis,
  station: number,
  offset: number,
  level: number,
  rise: number,
): TendonPoint {
  const local = (x: number, on: Axis): number => (2 * (x - from[on])) / (to[on] - from[on]) - 1;
  const { slopes, bends, tied, tying } = new Basis(...pointOn(axis, local(station, axis), local(offset, across(axis))));
  const scale = 2 / (to[axis] - from[axis]);
  const cosine = 1 / Math.hypot(1, rise);
  const linear = new Float64Array(READ);
  for (let node = 0; node < 9; node++) {
    const slope = scale * slopes[axis][node];
    linear[node] = -(cosine ** 2) * rise * slope;
    linear[9 + node] = cosine ** 2 * slope;
    linear[18 + node] = cosine ** 2 * (level * slope + rise * tied[axis][node]);
  }
  const scaled = (shapes: Float64Array): Float64Array => shapes.map((value) => cosine * scale * value);
  return { linear, slope: scaled(slopes[axis]), bend: scaled(bends[axis]), tying: tying[axis], sloping: 0, bending: 0 };
}

function addSquare(block: Float64Array, vector: Float64Array, factor: number, size: number): void {
  const count = Math.min(size, vector.length);
  for (let a = 0; a < count; a++) {
    const scaled = factor * vector[a];
    for (let b = 0; b < count; b++) block[a * size + b] += scaled * vector[b];
  }
}
