import type { Increment } from '../../fem/increment.js';
import { BarPoints } from '../../materials/uniaxial/bar-points.js';
import type { Point } from '../../model/index.js';
import { contains, referenceOf } from '../../model/slab/geometry.js';
import type { StateExchange } from '../../state/exchange.js';
import type { Mesh } from './mesh.js';
import { throughGauss, weighed } from './quadrature.js';
import type { Constituent, Sections } from './sections.js';
import type { BarPlan } from './sheets.js';

/** The steel of one `bars` block. */
export class BarLayer implements Constituent {
  readonly steel: BarPoints;

  constructor(
    readonly plan: BarPlan,
    private readonly mesh: Mesh,
    linear: boolean,
  ) {
    this.steel = new BarPoints(plan.steel, plan.sheet.points.length, linear);
  }

  get z(): number {
    return referenceOf(this.mesh.slab) + this.plan.sheet.levels[0];
  }

  beginStep({ warming }: Increment): void {
    const swelling = warming && this.mesh.slab.concrete.expansion * warming(this.z);
    this.steel.beginStep(swelling === undefined ? undefined : () => swelling);
  }

  evaluate(sections: Sections): void {
    const { totalStrains, stresses } = this.steel;
    const { sheet } = this.plan;
    for (let fibre = 0; fibre < stresses.length; fibre++) totalStrains[fibre] = sheet.strainOf(fibre, sections.strains);
    this.steel.evaluate();
    for (let fibre = 0; fibre < stresses.length; fibre++) sheet.addStress(fibre, stresses[fibre], sections.resultants);
  }

  addTangents(tangents: Float64Array): void {
    this.plan.sheet.addModuli(this.steel.moduli, tangents);
  }

  commit(): void {
    this.steel.commit();
  }

  exchangeState(state: StateExchange): void {
    this.steel.exchangeState(state);
  }

  /** The mean of what the elements that meet there give. Undefined where there are no such bars. */
  stressAt(point: Point): number | undefined {
    if (!this.plan.patches.some((patch) => contains(patch, point))) return undefined;
    const stresses = this.mesh.locate(point).flatMap(({ element, xi, eta }) => {
      const first = this.plan.sheet.points.indexOf(9 * element.index);
      if (first < 0) return [];
      return [this.steel.stressBy((values) => weighed(throughGauss(xi), throughGauss(eta), values, first, 1))];
    });
    return stresses.reduce((sum, stress) => sum + stress / stresses.length, 0);
  }
}
