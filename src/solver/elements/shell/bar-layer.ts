import type { Increment } from '../../fem/discretisation.js';
import { SteelCurve } from '../../materials/uniaxial/steel.js';
import type { Point } from '../../model/index.js';
import { contains, referenceOf } from '../../model/slab/geometry.js';
import type { Mesh } from './mesh.js';
import { throughGauss, weighed } from './quadrature.js';
import type { Constituent, Sections } from './sections.js';
import type { BarPlan } from './sheets.js';

/** The steel of one `bars` block. */
export class BarLayer implements Constituent {
  readonly curve: SteelCurve;
  /** Of each fibre at the last trial, less the thermal strain. */
  readonly strains: Float64Array;
  private readonly plastic: Float64Array;
  private readonly trialPlastic: Float64Array;
  private readonly moduli: Float64Array;
  private thermal = 0;
  private trialThermal = 0;

  constructor(
    readonly plan: BarPlan,
    private readonly mesh: Mesh,
    linear: boolean,
  ) {
    this.curve = new SteelCurve(plan.steel, linear);
    this.strains = new Float64Array(plan.sheet.points.length);
    this.plastic = this.strains.slice();
    this.moduli = this.strains.slice();
    this.trialPlastic = this.strains.slice();
  }

  get z(): number {
    return referenceOf(this.mesh.slab) + this.plan.sheet.levels[0];
  }

  beginStep({ warming }: Increment): void {
    this.trialThermal = this.thermal + this.mesh.slab.concrete.expansion * (warming?.(this.z) ?? 0);
  }

  evaluate(sections: Sections): void {
    const { curve, strains } = this;
    const { sheet } = this.plan;
    for (let fibre = 0; fibre < strains.length; fibre++) {
      strains[fibre] = sheet.strainOf(fibre, sections.strains) - this.trialThermal;
      this.trialPlastic[fibre] = curve.respond(strains[fibre], this.plastic[fibre]);
      this.moduli[fibre] = curve.tangent;
      sheet.addStress(fibre, curve.stress, sections.resultants);
    }
  }

  addTangents(tangents: Float64Array): void {
    this.plan.sheet.addModuli(this.moduli, tangents);
  }

  commit(): void {
    this.plastic.set(this.trialPlastic);
    this.thermal = this.trialThermal;
  }

  /** The mean of what the elements that meet there give. Undefined where there are no such bars. */
  stressAt(point: Point): number | undefined {
    if (!this.plan.patches.some((patch) => contains(patch, point))) return undefined;
    const stresses = this.mesh.locate(point).flatMap(({ element, xi, eta }) => {
      const first = this.plan.sheet.points.indexOf(9 * element.index);
      if (first < 0) return [];

      const read = (values: Float64Array): number => weighed(throughGauss(xi), throughGauss(eta), values, first, 1);
      this.curve.respond(read(this.strains), read(this.plastic));
      return [this.curve.stress];
    });
    return stresses.reduce((sum, stress) => sum + stress / stresses.length, 0);
  }
}
