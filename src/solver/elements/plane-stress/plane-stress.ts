import type { MemberElements } from '../../fem/discretisation.js';
import type { Increment } from '../../fem/increment.js';
import type { LimitReading } from '../../limits/readings.js';
import type { SymmetricMatrix } from '../../math/linear/matrix.js';
import { WHOLE, type Configuration } from '../../model/configuration.js';
import type { Beam, Model, Tendon } from '../../model/index.js';
import type { StateExchange } from '../../state/exchange.js';
import { Diaphragms } from './diaphragms.js';
import { extendDisplacements } from './extension.js';
import { Forms } from './forms.js';
import { Joints } from './joints.js';
import { PlaneLimits } from './limits.js';
import { Materials } from './materials.js';
import { Mesh } from './mesh.js';
import { requireMeshable } from './validation.js';

/** A beam as a mesh in the plane of x and z, as thick as the section is wide. */
export class PlaneStress implements MemberElements {
  readonly mesh: Mesh;
  readonly materials: Materials;
  readonly joints: Joints;
  readonly planeLimits: PlaneLimits;
  readonly committed: Float64Array;
  /** Of the structure as it stands, and as it stood before. */
  forms: Forms;
  private earlierForms?: Forms;
  private readonly diaphragms: Diaphragms;
  private started = false;
  /** Whether the materials hold a trial, and not the committed state. */
  private inTrial = false;

  constructor(private readonly model: Model<Beam>) {
    requireMeshable(model);
    const mesh = (this.mesh = new Mesh(model));
    this.committed = new Float64Array(mesh.dofCount);
    this.forms = new Forms(mesh, WHOLE);
    this.materials = new Materials(model, mesh);
    this.diaphragms = new Diaphragms(model, mesh);
    this.planeLimits = new PlaneLimits(mesh, this.materials);
    this.joints = new Joints(mesh, this.planeLimits);
  }

  connectivity(): ArrayLike<number>[] {
    return [
      ...this.mesh.quads.map((quad) => quad.dofs),
      ...this.diaphragms.links.map((link) => link.dofs),
      ...this.joints.contacts.flatMap((contact) => contact.connectivity),
    ];
  }

  activate(configuration: Configuration, u: Float64Array): void {
    this.settle();
    this.earlierForms = this.started ? this.forms : undefined;
    this.forms = new Forms(this.mesh, configuration);
    this.started = true;
    this.extend(u);
    this.committed.set(u);
    this.materials.setConfiguration(configuration, u);
    this.diaphragms.setConfiguration(this.forms, u);
    this.joints.setConfiguration(this.forms, u);
  }

  extend(vector: Float64Array): void {
    if (this.earlierForms) extendDisplacements(this.earlierForms, this.forms, vector);
  }

  grout(tendon: Tendon): void {
    this.materials.grout(tendon, this.committed);
  }

  beginStep(increment: Increment): void {
    this.inTrial = true;
    this.materials.beginStep(increment);
    this.joints.beginStep(increment);
  }

  addForces(u: Float64Array, force: Float64Array): void {
    this.inTrial = true;
    this.materials.respond(u);
    this.materials.addForces(force);
    this.joints.measure(u);
    for (const contact of this.joints.contacts) contact.addForces(force);
    for (const link of this.diaphragms.links) link.evaluate(u, force);
  }

  addTangent(_u: Float64Array, matrix: SymmetricMatrix): void {
    this.materials.addTangent(matrix);
    for (const contact of this.joints.contacts) contact.addTangent(matrix);
    for (const { dofs, block } of this.diaphragms.links) matrix.addBlock(dofs, block);
  }

  limits(): LimitReading[] {
    return this.model.analysis.materials === 'linear' ? [] : [...this.planeLimits.read(), ...this.joints.read()];
  }

  reviseStep(): boolean {
    return this.joints.revise();
  }

  addShrinkageForces(_u: Float64Array, out: Float64Array): void {
    this.materials.addShrinkageForces(out);
  }

  commit(u: Float64Array): void {
    this.planeLimits.commit();
    this.materials.commit();
    this.joints.commit();
    for (const link of this.diaphragms.links) link.commit(u);
    this.committed.set(u);
    this.inTrial = false;
  }

  exchangeState(state: StateExchange): void {
    this.settle();
    state.arrays(this.committed);
    for (const part of [this.materials, this.planeLimits, ...this.joints.contacts, ...this.diaphragms.links])
      part.exchangeState(state);
  }

  /** Goes back from a trial that was given up. */
  settle(): void {
    if (!this.inTrial) return;
    this.inTrial = false;
    this.materials.revert();
    this.materials.respond(this.committed);
    this.joints.revert();
    this.joints.measure(this.committed);
  }
}
