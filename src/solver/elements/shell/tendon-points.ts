import { combine } from '../../math/forms.js';
import type { Gauges, LinearForm, SymmetricMatrix } from '../../fem/discretisation.js';
import type { Tendon } from '../../model/index.js';
import { SAME_PLACE } from '../../model/section/geometry.js';
import { cornersOf, extentAlong, heightAt, slopeAt } from '../../model/profile.js';
import { across, distinct, pointOn, referenceOf, type Axis } from '../../model/slab/geometry.js';
import { Basis } from './kinematics.js';
import { PER_NODE, TURN_X, U, W, type Element, type Mesh } from './mesh.js';
import { GAUSS_2, GAUSS_3 } from './quadrature.js';

/**
 * A tendon reads an element's nine deflections, then its nine movements and its nine turns along the tendon. At an
 * anchorage, further unknowns follow.
 */
const READ = 27;

/** strain = linear·u + (slope·w)²/2 + tying·(bend·w)²/2, as in kinematics.ts. */
interface Gauge {
  linear: Float64Array;
  slope: Float64Array;
  bend: Float64Array;
  tying: number;
  /** slope·w and bend·w, as last read; zero under linear geometry. */
  sloping: number;
  bending: number;
}

/** The gauges within one element. */
interface Crossing {
  element: Element;
  unknowns: Int32Array;
  deflections: Int32Array;
  first: number;
  gauges: Gauge[];
}

/** One tendon inside a slab, along a line that need not be one of the mesh's. */
export class EmbeddedGauges implements Gauges {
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
    { profile, transferLength }: Tendon,
    axis: Axis,
    offset: number,
    private readonly nonlinear: boolean,
  ) {
    const { from, to } = extentAlong(profile);
    const { lines } = mesh.rulers[axis];
    const cuts = distinct([...cornersOf(profile), ...lines, from + transferLength, to - transferLength]).filter(
      (cut) => cut > from - SAME_PLACE && cut < to + SAME_PLACE,
    );
    const [stations, lengths]: number[][] = [[], []];
    cuts.slice(1).forEach((end, index) => {
      const [middle, half] = [(cuts[index] + end) / 2, (end - cuts[index]) / 2];
      const [{ element }] = mesh.spotsAt(pointOn(axis, middle, offset));
      const { gauges } = this.enter(element, axis, stations.length);
      const rule = 4 * half > element.to[axis] - element.from[axis] ? GAUSS_3 : GAUSS_2;
      rule.points.forEach((s, i) => {
        const station = middle + s * half;
        const rise = slopeAt(profile, station);
        stations.push(station);
        lengths.push(rule.weights[i] * half * Math.hypot(1, rise));
        gauges.push(gaugeAt(element, axis, station, offset, heightAt(profile, station) - referenceOf(mesh.slab), rise));
      });
    });
    this.stations = Float64Array.from(stations);
    this.lengths = Float64Array.from(lengths);
    this.forces = new Float64Array(stations.length);
  }

  /** Those of the anchorages; the rest lie within elements. */
  get cliques(): ArrayLike<number>[] {
    return this.crossings.map(({ unknowns }) => unknowns).filter((unknowns) => unknowns.length > READ);
  }

  /** Moves an end of the tendon forward by `shift`, which the gauge beside it then reads. */
  shiftEnd(end: 'first' | 'last', shift: LinearForm): void {
    const crossing = this.crossings[end === 'first' ? 0 : this.crossings.length - 1];
    const index = end === 'first' ? 0 : crossing.gauges.length - 1;
    const gauge = crossing.gauges[index];
    const weights = new Float64Array(crossing.unknowns.length);
    weights.set(gauge.linear);
    const perLength = (end === 'first' ? -1 : 1) / this.lengths[crossing.first + index];
    const form = combine([1, { unknowns: crossing.unknowns, weights }], [perLength, shift]);
    crossing.unknowns = Int32Array.from(form.unknowns);
    gauge.linear = Float64Array.from(form.weights);
    const size = Math.max(this.gradient.length, form.unknowns.length);
    [this.nodal, this.gradient, this.block] = [size, size, size * size].map((length) => new Float64Array(length));
  }

  strains(u: Float64Array, out: Float64Array): void {
    const { nodal } = this;
    for (const { unknowns, first, gauges } of this.crossings) {
      this.gather(unknowns, u);
      for (let i = 0; i < gauges.length; i++) {
        const gauge = gauges[i];
        let strain = 0;
        for (let a = 0; a < gauge.linear.length; a++) strain += gauge.linear[a] * nodal[a];
        if (this.nonlinear) this.followSlope(gauge);
        out[first + i] = strain + (gauge.sloping * gauge.sloping + gauge.tying * gauge.bending * gauge.bending) / 2;
      }
    }
  }

  addForces(u: Float64Array, forces: Float64Array, out: Float64Array): void {
    const { gradient } = this;
    for (const { unknowns, first, gauges } of this.crossings) {
      this.gather(unknowns, u);
      for (let a = 0; a < unknowns.length; a++) gradient[a] = 0;
      for (let i = 0; i < gauges.length; i++) this.addGradient(gauges[i], this.lengths[first + i] * forces[first + i]);
      for (let a = 0; a < unknowns.length; a++) out[unknowns[a]] += gradient[a];
    }
  }

  addStiffness(u: Float64Array, forces: Float64Array, stiffnesses: Float64Array, matrix: SymmetricMatrix): void {
    const bonded = stiffnesses.some((stiffness) => stiffness !== 0);
    if (!bonded && !this.nonlinear) return;
    const { block } = this;
    for (const { unknowns, deflections, first, gauges } of this.crossings) {
      const size = bonded ? unknowns.length : 9;
      block.fill(0, 0, size * size);
      if (bonded) this.gather(unknowns, u);
      for (let i = 0; i < gauges.length; i++) {
        const length = this.lengths[first + i];
        if (bonded) {
          this.gradient.fill(0);
          this.addGradient(gauges[i], 1);
          addSquare(block, this.gradient, length * stiffnesses[first + i], size);
        }
        if (!this.nonlinear) continue;
        addSquare(block, gauges[i].slope, length * forces[first + i], size);
        addSquare(block, gauges[i].bend, length * forces[first + i] * gauges[i].tying, size);
      }
      matrix.addBlock(bonded ? unknowns : deflections, block);
    }
  }

  commit(forces: Float64Array): void {
    this.forces.set(forces);
  }

  private enter(element: Element, axis: Axis, first: number): Crossing {
    const last = this.crossings.at(-1);
    if (last?.element === element) return last;
    const parts = [W, U + axis, TURN_X + axis];
    const unknowns = new Int32Array(READ).map(
      (_, i) => element.unknowns[PER_NODE * (i % 9) + parts[Math.floor(i / 9)]],
    );
    const crossing = { element, unknowns, deflections: unknowns.slice(0, 9), first, gauges: [] };
    this.crossings.push(crossing);
    return crossing;
  }

  private gather(unknowns: Int32Array, u: Float64Array): void {
    for (let a = 0; a < unknowns.length; a++) this.nodal[a] = u[unknowns[a]];
  }

  private followSlope(gauge: Gauge): void {
    const { nodal } = this;
    let sloping = 0;
    let bending = 0;
    for (let a = 0; a < 9; a++) {
      sloping += gauge.slope[a] * nodal[a];
      bending += gauge.bend[a] * nodal[a];
    }
    gauge.sloping = sloping;
    gauge.bending = bending;
  }

  /** gradient += factor · ∂strain/∂u. */
  private addGradient(gauge: Gauge, factor: number): void {
    const { gradient } = this;
    const { linear, slope, bend } = gauge;
    for (let a = 0; a < linear.length; a++) gradient[a] += factor * linear[a];
    if (!this.nonlinear) return;
    this.followSlope(gauge);
    const sloping = factor * gauge.sloping;
    const bending = factor * gauge.tying * gauge.bending;
    for (let a = 0; a < 9; a++) gradient[a] += sloping * slope[a] + bending * bend[a];
  }
}

/** Along a line that rises at an angle α, the strain is cos²α·(ε + γ·tan α). */
function gaugeAt(
  { from, to }: Element,
  axis: Axis,
  station: number,
  offset: number,
  level: number,
  rise: number,
): Gauge {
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
