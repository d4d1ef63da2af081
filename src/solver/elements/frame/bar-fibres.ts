import type { SteelCurve } from '../../materials/uniaxial/steel.js';
import type { Bars } from '../../model/index.js';
import type { PointRange } from './concrete-fibres.js';
import { RESULTANTS } from './elements.js';

/** One layer of bars at a run of points. */
export class BarFibres {
  active = false;
  readonly plasticStrains: Float64Array;
  private readonly free: Float64Array;
  private swelling = 0;

  /** `level` is the height above the axis, and `expansion` that of the concrete around the bars. */
  constructor(
    readonly bars: Bars,
    readonly curve: SteelCurve,
    readonly points: PointRange,
    private readonly level: number,
    private readonly expansion: number,
  ) {
    this.plasticStrains = new Float64Array(points.end - points.first);
    this.free = new Float64Array(points.end - points.first);
  }

  activate(strains: Float64Array): void {
    this.active = true;
    this.free.forEach((_, at) => (this.free[at] = this.mechanicalStrain(strains, this.points.first + at)));
  }

  beginStep(warming?: (level: number) => number): void {
    this.swelling = warming ? this.expansion * warming(this.level) : 0;
  }

  evaluate(strains: Float64Array, resultants: Float64Array): void {
    const { curve, level, plasticStrains } = this;
    const { area } = this.bars;
    for (let point = this.points.first, at = 0; point < this.points.end; point++, at++) {
      curve.respond(this.mechanicalStrain(strains, point), plasticStrains[at]);
      addFibre(resultants, point, level, area * curve.stress, area * curve.tangent);
    }
  }

  commit(strains: Float64Array): void {
    const { plasticStrains } = this;
    for (let point = this.points.first, at = 0; point < this.points.end; point++, at++) {
      plasticStrains[at] = this.curve.respond(this.mechanicalStrain(strains, point), plasticStrains[at]);
      this.free[at] += this.swelling;
    }
    this.swelling = 0;
  }

  /** Writes the mechanical strain at every point. */
  read(strains: Float64Array, out: Float64Array): void {
    for (let point = this.points.first; point < this.points.end; point++)
      out[point] = this.mechanicalStrain(strains, point);
  }

  mechanicalStrain(strains: Float64Array, point: number): number {
    const total = strains[2 * point] - this.level * strains[2 * point + 1];
    return total - this.free[point - this.points.first] - this.swelling;
  }
}

/** Adds a force along x, and its stiffness, at `level` above the axis. */
export function addFibre(
  resultants: Float64Array,
  point: number,
  level: number,
  force: number,
  stiffness: number,
): void {
  const at = RESULTANTS * point;
  resultants[at] += force;
  resultants[at + 1] -= force * level;
  resultants[at + 2] += stiffness;
  resultants[at + 3] -= stiffness * level;
  resultants[at + 4] += stiffness * level * level;
}
