import { holdsAlong, piecesOf } from '../../model/beam/pieces.js';
import { combine, spread } from '../../math/forms.js';
import type * as Engine from '../../fem/discretisation.js';
import { SparseMatrix } from '../../math/linear/sparse.js';
import { concretesOf, partsAt, supportActs } from '../../model/member.js';
import type { Beam, Concrete, Joint, Model, Support, Tendon } from '../../model/index.js';
import { ModelError } from '../../diagnostics/diagnostic.js';
import { grossProperties, SAME_PLACE } from '../../model/section/geometry.js';
import type { Place } from '../../results/solution.js';
import type { ChordPoints } from '../tendons/chord-points.js';
import { activeParts, configurationsOf, WHOLE, type Configuration } from '../../model/configuration.js';
import { Bearings } from './bearings.js';
import { Diaphragms } from './diaphragms.js';
import { extendDisplacements } from './extension.js';
import { Forms } from './forms.js';
import { tendonPointsFor } from './tendon-points.js';
import { Joints } from './joints.js';
import { PlaneLimits, type Face } from './limits.js';
import { Materials } from './materials.js';
import { Mesh, type Column } from './mesh.js';
import { PlanePicture } from './picture.js';
import { PlaneReader } from './reader.js';
import { requireMeshable } from './validation.js';

/** A beam as a mesh in the plane of x and z, as thick as the section is wide. */
export class PlaneStressHost implements Engine.Host {
  readonly dofCount: number;
  readonly residualScale: Float64Array;
  readonly tolerance: number;
  readonly pushSteps = 30;
  readonly convex: boolean;
  readonly field: NonNullable<Engine.Host['field']>;
  private readonly mesh: Mesh;
  private readonly materials: Materials;
  private readonly bearings: Bearings;
  private readonly diaphragms: Diaphragms;
  private readonly joints: Joints;
  private readonly reader: PlaneReader;
  private readonly planeLimits: PlaneLimits;
  private readonly tendonPoints: ChordPoints[] = [];
  private readonly committed: Float64Array;
  /** Of the structure as it stands, and as it stood before. */
  private forms: Forms;
  private earlierForms?: Forms;
  private started = false;
  /** Whether the materials hold a trial, and not the committed state. */
  private inTrial = false;

  constructor(private readonly model: Model<Beam>) {
    requireMeshable(model);
    const mesh = (this.mesh = new Mesh(model));
    this.dofCount = mesh.dofCount;
    this.residualScale = new Float64Array(this.dofCount).fill(1);
    this.committed = new Float64Array(this.dofCount);
    const linear = model.analysis.materials === 'linear';
    this.tolerance = linear ? 1e-7 : 1e-4;
    // Without tension nothing softens before the end, and the true tangent is much the faster.
    this.convex = !linear && concretesOf(model.member).some(({ tension }) => tension.law !== 'none');
    this.forms = this.formsWhen(() => false);
    this.materials = new Materials(model, mesh);
    this.bearings = new Bearings(model);
    this.diaphragms = new Diaphragms(model, mesh);
    this.reader = new PlaneReader(mesh, this.materials);
    this.planeLimits = new PlaneLimits(mesh, this.materials);
    this.joints = new Joints(mesh, this.planeLimits);
    const picture = new PlanePicture(model.member, mesh, this.materials);
    this.field = { mesh: () => picture.fieldMesh, picture: () => this.whenSettled(picture).take(this.committed) };
  }

  createMatrix(connectivity: ArrayLike<number>[]): Engine.SymmetricMatrix {
    const own = [
      ...this.mesh.quads.map((quad) => quad.dofs),
      ...this.diaphragms.links.map((link) => link.dofs),
      ...this.joints.contacts.flatMap((contact) => contact.connectivity),
      ...this.tendonPoints.flatMap((tendonPoints) => tendonPoints.connectivity),
    ];
    return new SparseMatrix(this.dofCount, [...own, ...connectivity], { gridLines: this.mesh.gridLines });
  }

  /** It lists every level, so that it stays within one clique as the centroid moves. */
  deflectionAt(x: number): Engine.LinearForm {
    const [whole, forms] = [this.formsWhen(() => false), this.formsAt(x)];
    const levels = (['left', 'right'] as const).map((side): [number, Engine.LinearForm] => [
      0,
      whole.across(x, 'w', (parts) => this.mesh.levels.cover(parts), side),
    ]);
    return combine(...levels, [1, this.bearings.centroid(x, forms, false)]);
  }

  rotationAt(x: number): Engine.LinearForm {
    return this.bearings.centroid(x, this.formsAt(x), true);
  }

  /** A support keeps the bearing that it has when it first acts. */
  seatsOf(support: Support): Engine.Seat[] {
    const acts = (configuration: Configuration): boolean => supportActs(this.model, configuration, support);
    const formsOn = (column: Column): Forms =>
      this.formsWhen((configuration) => acts(configuration) && activeParts(configuration, column.zone).length > 0);
    const { place } = support;
    const beside = this.model.supports.filter(
      ({ place: other }) => other.on === 'beam' && place.on === 'beam' && Math.abs(other.x - place.x) <= SAME_PLACE,
    );
    // Supports at one place bear on the section as the first of them found it, or they would prise against each other.
    const first = this.formsWhen((configuration) =>
      beside.some((other) => supportActs(this.model, configuration, other)),
    );
    const [own, shared] = [this.formsWhen(acts), first].map((forms) => this.bearings.seatsOf(support, forms, formsOn));
    return own.map((seat, index) => ({ ...seat, down: shared[index].down }));
  }

  rigidMotions(u: Float64Array): Engine.RigidMotion[] {
    const [along, up, turn] = [0, 1, 2].map(() => new Float64Array(this.dofCount));
    for (const { nodes, dofs } of this.mesh.quads) {
      nodes.forEach(([x, z], node) => {
        const [slide, lift] = dofs.subarray(2 * node);
        along[slide] = up[lift] = 1;
        turn[slide] = z + u[lift];
        turn[lift] = -x - u[slide];
      });
    }
    return [
      { measure: 'force', movement: up },
      { measure: 'force', movement: along },
      { measure: 'moment', movement: turn },
    ];
  }

  lockOf(hinge: Joint): Engine.Restraint[] {
    return this.mesh.seams
      .filter(({ joint }) => joint === hinge)
      .map(({ x, left, right }) => {
        const forms = this.formsWhen((configuration) => {
          const then = new Forms(this.mesh, configuration);
          return configuration.locked.has(hinge.name) && then.stands(left) && then.stands(right);
        });
        return { form: combine([1, forms.turn(x, 'right')], [-1, forms.turn(x, 'left')]), holds: 'rotation' };
      });
  }

  slidingRestraints(configuration: Configuration): Engine.Restraint[] {
    const loose = piecesOf(this.model, configuration).filter(({ supports }) => !supports.some(holdsAlong));
    return loose.map(({ from }) => {
      const z = grossProperties(partsAt(this.model.member, configuration, from)).centroid;
      return { form: new Forms(this.mesh, configuration).slide(from, z, 'right'), holds: 'x', z };
    });
  }

  tendonPointsOf(tendon: Tendon): Engine.TendonPoints[] {
    const stages = this.model.timeline.filter((period) => period.kind === 'stage');
    // Each stage has two standings, and stresses its tendons in the first.
    const stressing = 2 * stages.findIndex(({ stress }) => stress.includes(tendon.name));
    const forms = this.formsWhen((_, index) => index === stressing);
    this.tendonPoints.push(tendonPointsFor(tendon, this.model, forms, this.bearings));
    return this.tendonPoints.slice(-1);
  }

  addForce(force: Engine.Force, factor: number, out: Float64Array): void {
    spread(this.bearings.formOf(force, this.forms), factor, out);
  }

  setConfiguration(configuration: Configuration, u: Float64Array): void {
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

  beginStep(increment: Engine.Increment): void {
    this.inTrial = true;
    this.materials.beginStep(increment);
    this.joints.beginStep(increment);
  }

  evaluate(u: Float64Array, force: Float64Array): void {
    this.inTrial = true;
    this.materials.respond(u);
    this.materials.addForces(force);
    this.joints.measure(u);
    for (const contact of this.joints.contacts) contact.addForces(force);
    for (const link of this.diaphragms.links) link.evaluate(u, force);
  }

  addTangent(_u: Float64Array, matrix: Engine.SymmetricMatrix): void {
    this.materials.addTangent(matrix);
    for (const contact of this.joints.contacts) contact.addTangent(matrix);
    for (const { dofs, block } of this.diaphragms.links) matrix.addBlock(dofs, block);
  }

  limits(): Engine.LimitReading[] {
    if (this.model.analysis.materials === 'linear') return [];
    const worst = new Map<string, Engine.LimitReading>();
    for (const reading of [...this.planeLimits.read(), ...this.joints.read()]) {
      const key = reading.kind + reading.what;
      if (reading.ratio > (worst.get(key)?.ratio ?? -Infinity)) worst.set(key, reading);
    }
    return [...worst.values()];
  }

  reviseStep(): boolean {
    return this.joints.revise();
  }

  addShrinkageForces(out: Float64Array): void {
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

  peakCompression(concrete: Concrete): { stress: number; place: Place } {
    return this.whenSettled(this.planeLimits).peakCompression(concrete);
  }

  isCracked(x: number, face: Face): boolean {
    return this.planeLimits.isCracked(x, face);
  }

  concreteStress(x: number, _y: number, z: number): number {
    return this.whenSettled(this.reader).concreteStress(x, z);
  }

  concreteStrain(x: number, _y: number, z: number): number {
    return this.whenSettled(this.reader).concreteStrain(x, z);
  }

  hasCracked(x: number, _y: number, z: number): boolean {
    return this.hasCrackedWeb(x, z) || this.joints.isOpenNear(x, z);
  }

  hasCrackedWeb(x: number, z: number): boolean {
    return this.whenSettled(this.reader).hasCrackedNear(x, z);
  }

  barStress(bars: string, x: number): number {
    return this.whenSettled(this.reader).barStress(bars, x);
  }

  jointOpening(x: number): number {
    return this.whenSettled(this.joints).openingAt(x);
  }

  slabMoment(): number {
    throw new ModelError('query/not-a-slab', 'A beam has no moment per width. Use `moment(x)`.');
  }

  /** Of the first standing that `matches`, or else of the whole member. */
  private formsWhen(matches: (configuration: Configuration, index: number) => boolean): Forms {
    return new Forms(this.mesh, configurationsOf(this.model).find(matches) ?? WHOLE);
  }

  private formsAt(x: number): Forms {
    return this.forms.columnsAt(x).length > 0 ? this.forms : this.formsWhen(() => false);
  }

  private whenSettled<Reader>(reader: Reader): Reader {
    this.settle();
    return reader;
  }

  /** Goes back from a trial that was given up. */
  private settle(): void {
    if (!this.inTrial) return;
    this.inTrial = false;
    this.materials.revert();
    this.materials.respond(this.committed);
    this.joints.revert();
    this.joints.measure(this.committed);
  }
}
