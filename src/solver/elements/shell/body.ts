import type { Increment, SymmetricMatrix } from '../../fem/discretisation.js';
import type { Model, Point, Slab, Tendon } from '../../model/index.js';
import { ModelError } from '../../diagnostics/diagnostic.js';
import { SAME_PLACE } from '../../model/section/geometry.js';
import { BarLayer } from './bar-layer.js';
import { ConcreteLayers } from './concrete-layers.js';
import { ConcreteSheet } from './concrete-sheet.js';
import { ElementIntegrator } from './element.js';
import { referenceOf } from '../../model/slab/geometry.js';
import { CURVATURE, STRAINS, STRETCH } from './kinematics.js';
import type { Mesh, LocalPoint } from './mesh.js';
import { throughGauss, weighed } from './quadrature.js';
import { Sections, type Constituent } from './sections.js';
import { barPlansOf, tendonSheet, type Sheet } from './sheets.js';
import { TransverseShear } from './transverse-shear.js';

/** The concrete and the bars of a slab, with their state. */
export class Body {
  readonly sections: Sections;
  readonly concrete: ConcreteLayers;
  readonly bars: BarLayer[];
  private readonly constituents: Constituent[];
  private readonly integrator: ElementIntegrator;
  private readonly linear: boolean;

  constructor(
    private readonly model: Model<Slab>,
    private readonly mesh: Mesh,
    private readonly convex: boolean,
  ) {
    const { materials, geometry, concreteArea } = model.analysis;
    this.linear = materials === 'linear';
    this.sections = new Sections(mesh.points);
    this.integrator = new ElementIntegrator(mesh.elements, geometry === 'nonlinear');
    this.concrete = new ConcreteLayers(model, mesh, convex);
    this.bars = barPlansOf(mesh).map((plan) => new BarLayer(plan, mesh, this.linear));
    this.constituents = [this.concrete, new TransverseShear(mesh), ...this.bars];
    if (concreteArea === 'gross') return;
    for (const { plan } of this.bars) this.addConcrete(plan.sheet.negated());
    for (const tendon of model.tendons) this.addConcrete(tendonSheet(mesh, tendon, -holeOf(tendon)));
  }

  /** The steel keeps its own place in the duct. */
  grout(tendon: Tendon): void {
    if (this.model.analysis.concreteArea === 'gross') return;
    this.addConcrete(tendonSheet(this.mesh, tendon, Math.max(0, holeOf(tendon) - tendon.area)));
  }

  beginStep(increment: Increment): void {
    for (const constituent of this.constituents) constituent.beginStep(increment);
  }

  evaluate(u: Float64Array, force: Float64Array): void {
    const { sections, integrator } = this;
    integrator.writeStrains(u, sections.strains);
    sections.resultants.fill(0);
    for (const constituent of this.constituents) constituent.evaluate(sections);
    integrator.addForces(u, sections.resultants, force);
  }

  addTangent(u: Float64Array, matrix: SymmetricMatrix): void {
    const { tangents } = this.sections;
    tangents.fill(0);
    for (const constituent of this.constituents) constituent.addTangents(tangents);
    this.integrator.addStiffness(u, this.sections, matrix);
  }

  addShrinkageForces(u: Float64Array, out: Float64Array): void {
    const resultants = new Float64Array(this.sections.resultants.length);
    for (const constituent of this.constituents) constituent.addShrinkage?.(resultants);
    this.integrator.addForces(u, resultants, out);
  }

  commit(): void {
    for (const constituent of this.constituents) constituent.commit();
  }

  /** Along x. */
  stressAt(point: Point, z: number): number {
    return this.meanAt(point, z, (local, level) => this.concrete.stateAt(local, level).stress[0]);
  }

  /** Along x; the total. */
  strainAt(point: Point, z: number): number {
    const { strains } = this.sections;
    return this.meanAt(point, z, ({ element, xi, eta }, level) => {
      const read = (part: number): number =>
        weighed(throughGauss(xi), throughGauss(eta), strains, 9 * STRAINS * element.index + part, STRAINS);
      return read(STRETCH) + level * read(CURVATURE);
    });
  }

  /** Over the elements that meet at a point. Where they differ in depth, the first that reaches z speaks. */
  private meanAt(point: Point, z: number, value: (local: LocalPoint, level: number) => number): number {
    const level = z - referenceOf(this.mesh.slab);
    const holding = this.mesh
      .locate(point)
      .filter(({ element }) => level >= this.concrete.levelOf(element, 'bottom') - SAME_PLACE)
      .filter(({ element }) => level <= this.concrete.levelOf(element, 'top') + SAME_PLACE);
    if (holding.length === 0) {
      const hint = this.mesh.slab.ribs.length > 0 ? ' With ribs, z starts at their soffit.' : '';
      throw new ModelError('query/outside-concrete', `The slab has no concrete at that x, y and z.${hint}`);
    }
    const alike = holding.filter(({ element }) => element.depth === holding[0].element.depth);
    return alike.reduce((sum, local) => sum + value(local, level), 0) / alike.length;
  }

  private addConcrete(sheet: Sheet): void {
    if (sheet.points.length === 0) return;
    this.constituents.push(new ConcreteSheet(sheet, this.mesh.slab, this.linear, this.convex, this.sections.strains));
  }
}

/** The area of concrete that one tendon displaces. */
function holeOf({ type, duct, area }: Tendon): number {
  if (type === 'external') return 0;
  return type === 'pretensioned' ? area : (Math.PI * duct ** 2) / 4;
}
