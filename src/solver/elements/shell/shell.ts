import type {
  Force,
  TendonPoints,
  Host,
  LimitReading,
  LinearForm,
  Restraint,
  RigidMotion,
  Seat,
  Increment,
  SymmetricMatrix,
} from '../../fem/discretisation.js';
import { SparseMatrix } from '../../math/linear/sparse.js';
import type { Direction, Model, Point, Slab, Support, Tendon } from '../../model/index.js';
import { ModelError } from '../../diagnostics/diagnostic.js';
import type { FieldMesh, FieldPicture, Place } from '../../results/solution.js';
import { isPresent, type Configuration } from '../../model/configuration.js';
import { anchorageZones } from './anchorages.js';
import { Body } from './body.js';
import { AXES, axisOf, contains, referenceOf, topOf } from '../../model/slab/geometry.js';
import { Limits } from './limits.js';
import { addForce } from './loads.js';
import { meshLinesOf } from './mesh-lines.js';
import { Mesh, PER_NODE, TURN_X, W } from './mesh.js';
import { Moments } from './moments.js';
import { Painter } from './picture.js';
import { rigidMotionsOf } from './rigid-motions.js';
import { seatsOf, slidingRestraints } from './supports.js';
import { teesAlong } from './tees.js';
import { TendonLines } from './tendon-lines.js';

/** A slab as a layered Mindlin shell. */
export class ShellHost implements Host {
  readonly dofCount: number;
  readonly residualScale: Float64Array;
  readonly tolerance: number;
  readonly pushSteps = 20;
  readonly mesh: Mesh;
  readonly field = {
    mesh: (): FieldMesh => this.painter.fieldMesh,
    picture: (): FieldPicture => this.painter.picture(this.committed, this.moments()),
  };

  private readonly body: Body;
  private readonly tendons: TendonLines;
  private readonly watch: Limits;
  private readonly committed: Float64Array;
  private knownPainter?: Painter;

  /** `lines` are the sides of the elements, along x and along y. */
  constructor(
    private readonly model: Model<Slab>,
    lines = meshLinesOf(model),
    readonly convex = model.analysis.materials === 'nonlinear',
  ) {
    this.mesh = new Mesh(model.member, lines);
    this.dofCount = this.mesh.dofCount;
    const perDepth = 1 / topOf(model.member);
    this.residualScale = new Float64Array(this.dofCount).map((_, i) => (i % PER_NODE < TURN_X ? 1 : perDepth));
    this.tolerance = model.analysis.materials === 'linear' ? 1e-7 : 3e-4;
    this.committed = new Float64Array(this.dofCount);
    this.body = new Body(model, this.mesh, convex);
    this.tendons = new TendonLines(model, this.mesh);
    this.watch = new Limits(this.mesh, this.body.concrete, this.body.bars, anchorageZones(model, this.mesh));
  }

  createMatrix(connectivity: ArrayLike<number>[]): SymmetricMatrix {
    const all = [...this.mesh.elements.map(({ dofs }) => dofs), ...this.tendons.connectivity, ...connectivity];
    return new SparseMatrix(this.dofCount, all, { gridLines: this.mesh.gridLines() });
  }

  deflectionAt(x: number, y: number): LinearForm {
    return this.mesh.valueAt(this.onSlab(x, y), W);
  }

  rotationAt(): LinearForm {
    throw beamOnly('`rotation`', 'Ask for `deflection(x, y)` at two places.');
  }

  seatsOf(support: Support): Seat[] {
    return seatsOf(this.mesh, this.model, support);
  }

  rigidMotions(u: Float64Array): RigidMotion[] {
    return rigidMotionsOf(this.mesh, u);
  }

  lockOf(): Restraint[] {
    throw new ModelError('joint/in-slab', 'A slab has no joints. Model each panel as a slab of its own.');
  }

  slidingRestraints(configuration: Configuration): Restraint[] {
    return slidingRestraints(
      this.mesh,
      this.model,
      this.model.supports.filter((support) => isPresent(configuration, support)),
    );
  }

  tendonPointsOf(tendon: Tendon): TendonPoints[] {
    return this.tendons.add(tendon);
  }

  addForce(force: Force, factor: number, out: Float64Array): void {
    addForce(this.mesh, force, factor, out);
  }

  setConfiguration(): void {
    // A slab is whole from the first stage: only its supports come and go.
  }

  grout(tendon: Tendon): void {
    this.body.grout(tendon);
  }

  beginStep(increment: Increment): void {
    this.body.beginStep(increment);
  }

  evaluate(u: Float64Array, force: Float64Array): void {
    this.body.evaluate(u, force);
  }

  addTangent(u: Float64Array, matrix: SymmetricMatrix): void {
    this.body.addTangent(u, matrix);
  }

  limits(): LimitReading[] {
    return this.model.analysis.materials === 'linear' ? [] : this.watch.readings();
  }

  addShrinkageForces(out: Float64Array): void {
    this.body.addShrinkageForces(this.committed, out);
  }

  commit(u: Float64Array): void {
    this.body.commit();
    this.committed.set(u);
  }

  peakCompression(): { stress: number; place: Place } {
    return this.watch.peakCompression();
  }

  isCracked(): boolean {
    throw beamOnly('A cracked zone', 'A slab shows its cracks in plan.');
  }

  concreteStress(x: number, y: number, z: number): number {
    return this.body.stressAt(this.onSlab(x, y), z);
  }

  concreteStrain(x: number, y: number, z: number): number {
    return this.body.strainAt(this.onSlab(x, y), z);
  }

  hasCracked(x: number, y: number, z: number): boolean {
    const level = z - referenceOf(this.model.member);
    return this.mesh.locate(this.onSlab(x, y)).some(({ element }) => this.body.concrete.hasCracked(element, level));
  }

  barStress(bars: string, x: number, y: number): number {
    const point = this.onSlab(x, y);
    const [stress] = this.body.bars.flatMap((layer) => (layer.plan.name === bars ? (layer.stressAt(point) ?? []) : []));
    if (stress === undefined) throw new ModelError('query/no-bars-there', `The bars ${bars} do not pass that x and y.`);
    return stress;
  }

  jointOpening(): number {
    throw beamOnly('`joint_opening`', 'A slab has no joints.');
  }

  slabMoment(direction: Direction, x: number, y: number): number {
    return this.moments().bending(axisOf(direction), this.onSlab(x, y));
  }

  private get painter(): Painter {
    return (this.knownPainter ??= new Painter(this.mesh, this.body.concrete));
  }

  private moments(): Moments {
    const tees = AXES.map((axis) => teesAlong(this.model, axis));
    return new Moments(this.mesh, tees, this.body.sections, this.tendons, this.committed);
  }

  private onSlab(x: number, y: number): Point {
    const { length, width } = this.model.member;
    if (contains({ from: [0, 0], to: [length, width] }, [x, y])) return [x, y];
    throw new ModelError('query/off-member', 'That x and y are not on the slab.');
  }
}

function beamOnly(what: string, instead: string): ModelError {
  return new ModelError('query/beam-only', `${what} belongs to a beam. ${instead}`);
}
