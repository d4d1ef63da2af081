import type { MemberElements } from '../../fem/discretisation.js';
import type { Increment } from '../../fem/increment.js';
import type { LimitReading } from '../../limits/readings.js';
import type { SymmetricMatrix } from '../../math/linear/matrix.js';
import type { Model, Slab, Tendon } from '../../model/index.js';
import type { StateExchange } from '../../state/exchange.js';
import { anchorageZones } from './anchorages.js';
import { BarLayer } from './bar-layer.js';
import { ConcreteLayers } from './concrete-layers.js';
import { ConcreteSheet } from './concrete-sheet.js';
import { ElementIntegrator } from './element.js';
import { Limits } from './limits.js';
import type { Mesh } from './mesh.js';
import { Sections, type Constituent } from './sections.js';
import { barPlansOf, tendonSheet, type Sheet } from './sheets.js';
import { TransverseShear } from './transverse-shear.js';

/** The concrete and the bars of a slab, with their state. */
export class Shell implements MemberElements {
  readonly sections: Sections;
  readonly concrete: ConcreteLayers;
  readonly bars: BarLayer[];
  readonly shellLimits: Limits;
  readonly committed: Float64Array;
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
    this.shellLimits = new Limits(mesh, this.concrete, this.bars, anchorageZones(model, mesh));
    this.committed = new Float64Array(mesh.dofCount);
    this.constituents = [this.concrete, new TransverseShear(mesh), ...this.bars];
    if (concreteArea === 'gross') return;
    for (const { plan } of this.bars) this.addConcrete(plan.sheet.negated());
    for (const tendon of model.tendons) this.addConcrete(tendonSheet(mesh, tendon, -holeOf(tendon)));
  }

  connectivity(): Int32Array[] {
    return this.mesh.elements.map(({ dofs }) => dofs);
  }

  /** The steel keeps its own place in the duct. */
  grout(tendon: Tendon): void {
    if (this.model.analysis.concreteArea === 'gross') return;
    this.addConcrete(tendonSheet(this.mesh, tendon, Math.max(0, holeOf(tendon) - tendon.area)));
  }

  beginStep(increment: Increment): void {
    for (const constituent of this.constituents) constituent.beginStep(increment);
  }

  addForces(u: Float64Array, force: Float64Array): void {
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

  addShrinkageForces(_u: Float64Array, out: Float64Array): void {
    const resultants = new Float64Array(this.sections.resultants.length);
    for (const constituent of this.constituents) constituent.addShrinkage?.(resultants);
    this.integrator.addForces(this.committed, resultants, out);
  }

  commit(u: Float64Array): void {
    this.committed.set(u);
    for (const constituent of this.constituents) constituent.commit();
  }

  limits(): LimitReading[] {
    return this.linear ? [] : this.shellLimits.readings();
  }

  exchangeState(state: StateExchange): void {
    state.arrays(this.committed, this.sections.strains, this.sections.resultants);
    for (const constituent of this.constituents) constituent.exchangeState(state);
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
