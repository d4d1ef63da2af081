import { intervalOf } from '../../math/interpolate.js';
import { SAME_PLACE } from '../../math/rounding.js';
import type { Point, Stretch } from '../../model/index.js';
import { across, AXES, overlap, pointOn, referenceOf, type Axis } from '../../model/slab/geometry.js';
import { CURVATURE, STRAINS } from './kinematics.js';
import type { LocalPoint, Mesh } from './mesh.js';
import { fittedToGauss, GAUSS_2, throughGauss, weighed, type Triple } from './quadrature.js';
import type { Sections } from './sections.js';
import type { Tee } from './tees.js';
import { meanOfBands, type Band, type TendonLines } from './tendon-lines.js';

/** The moments per width of one committed state, sagging positive. */
export class Moments {
  private readonly known = new Map<string, number>();
  private readonly bands = AXES.map(() => new Map<number, Band[]>());

  /** `tees` are those of each axis. */
  constructor(
    private readonly mesh: Mesh,
    private readonly tees: Tee[][],
    private readonly sections: Sections,
    private readonly tendons: TendonLines,
    private readonly u: Float64Array,
  ) {}

  /**
   * Of the concrete, the bars and the tendons together, so that it balances the loads and the reactions. Along a rib
   * it is the moment of the rib with its flange, over their width.
   */
  bending(axis: Axis, point: Point): number {
    const [station, offset] = [point[axis], point[across(axis)]];
    const tee = this.tees[axis].findLast(({ from, to }) => offset >= from - SAME_PLACE && offset <= to + SAME_PLACE);
    if (!tee) {
      const inSlab = this.meanAt(point, (local) => this.resultant(local, CURVATURE + axis, axis));
      return -inSlab - this.inTendons(axis, station, { from: offset, to: offset }, referenceOf(this.mesh.slab));
    }
    const key = [axis, station, tee.from].join();
    const moment = this.known.get(key) ?? this.inTee(axis, station, tee);
    this.known.set(key, moment);
    return moment;
  }

  /** With the sign of the shear stress that it puts on the soffit, as a sagging moment has that of the tension. */
  twisting({ element, xi, eta }: LocalPoint): number {
    const sum = (part: number): number => this.sum(fittedToGauss(xi), fittedToGauss(eta), element.index, part);
    const middle = (this.mesh.slab.thickness - element.depth) / 2;
    return middle * sum(2) - sum(CURVATURE + 2);
  }

  private inTee(axis: Axis, station: number, strip: Tee): number {
    const { slab, rulers } = this.mesh;
    const level = strip.about - referenceOf(slab);
    const { lines } = rulers[across(axis)];
    const aboutLevel = (local: LocalPoint): number =>
      this.resultant(local, CURVATURE + axis, axis) - level * this.resultant(local, axis, axis);
    let total = 0;
    for (let row = intervalOf(lines, strip.from); row + 1 < lines.length && lines[row] < strip.to; row++) {
      const half = overlap(lines[row], lines[row + 1], strip.from, strip.to) / 2;
      const middle = Math.max(lines[row], strip.from) + half;
      for (const s of GAUSS_2.points)
        total += half * this.meanAt(pointOn(axis, station, middle + s * half), aboutLevel);
    }
    return -total / (strip.to - strip.from) - this.inTendons(axis, station, strip, strip.about);
  }

  private inTendons(axis: Axis, station: number, strip: Stretch, about: number): number {
    const bands = this.bands[axis].get(station) ?? this.tendons.bandsAt(axis, station, this.u);
    this.bands[axis].set(station, bands);
    return meanOfBands(bands, strip, ({ force, moment }) => moment - force * about);
  }

  private meanAt(point: Point, value: (local: LocalPoint) => number): number {
    const locals = this.mesh.locate(point);
    return locals.reduce((sum, local) => sum + value(local), 0) / locals.length;
  }

  private resultant({ element, xi, eta }: LocalPoint, part: number, axis: Axis): number {
    const first = axis === 0 ? fittedToGauss(xi) : throughGauss(xi);
    const second = axis === 0 ? throughGauss(eta) : fittedToGauss(eta);
    return this.sum(first, second, element.index, part);
  }

  private sum(first: Triple, second: Triple, element: number, part: number): number {
    return weighed(first, second, this.sections.resultants, 9 * STRAINS * element + part, STRAINS);
  }
}
