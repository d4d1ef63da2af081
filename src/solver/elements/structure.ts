import { breadthOf, depthOf, stiffnessScaleOf } from '../model/member.js';
import type { Model } from '../model/index.js';
import { TendonGroup } from './tendons/group.js';
import type { LossCause, TendonRun } from './tendons/run.js';
import { configurationsOf, type Configuration } from '../model/configuration.js';
import { combine, type Spring } from '../math/forms.js';
import type { Host, Increment } from '../fem/discretisation.js';
import { Restraints } from './supports/restraints.js';
import { Tangent } from '../fem/tangent.js';

/** A host with its tendons and restraints: all that resists the loads, at a committed state and at a trial. */
export class Structure {
  /** The trial's displacements, the forces that act on it, and what is left unbalanced. */
  readonly u: Float64Array;
  readonly external: Float64Array;
  readonly residual: Float64Array;
  readonly committed: Float64Array;
  readonly tendons: TendonGroup[];
  readonly restraints: Restraints;
  readonly tangent: Tangent;
  private readonly runs: TendonRun[];
  /** Where nothing acts but a strain, a force this small sets the scale. */
  private readonly leastForce: number;
  /** About what cracks the member right through: the most that a restrained strain is taken to load it with. */
  private readonly crackingForce: number;
  private readonly committedExternal: Float64Array;

  constructor(
    readonly model: Model,
    readonly host: Host,
  ) {
    const vector = (): Float64Array => new Float64Array(host.dofCount);
    [this.u, this.external, this.residual, this.committed] = [vector(), vector(), vector(), vector()];
    this.committedExternal = vector();
    this.tendons = model.tendons.map((tendon) => new TendonGroup(tendon, model, host));
    this.runs = this.tendons.flatMap((group) => group.runs);
    this.restraints = new Restraints(model, host);
    const controls = model.timeline
      .flatMap((period) => (period.kind === 'stage' ? period.pushes : []))
      .map(({ x, y = 0 }) => combine([1, host.deflectionAt(x, y)]).dofs);
    const matrix = host.createMatrix([...this.restraints.connectivity(configurationsOf(model)), ...controls]);
    this.tangent = new Tangent(matrix, host.dofCount);
    this.leastForce = 1e-6 * stiffnessScaleOf(model.member) * depthOf(model.member);
    this.crackingForce = 1e-4 * stiffnessScaleOf(model.member) * breadthOf(model.member);
  }

  /** Adds what is newly present, free of stress, and starts to take away the supports that have gone. */
  setConfiguration(configuration: Configuration): void {
    const { u, committed } = this;
    const before = committed.slice();
    this.host.setConfiguration(configuration, committed);
    u.set(committed);
    this.restraints.setConfiguration(configuration, committed, before);
  }

  /** Forgets any trial. The step runs between two times, which in a stage are the same. */
  beginStep(increment: Increment, from: number, to = from): void {
    this.u.set(this.committed);
    this.restraints.revert();
    this.host.beginStep(increment);
    for (const { runs, stressedIn = 0 } of this.tendons) {
      for (const run of runs) run.beginStep(to - from, from - this.model.timeline[stressedIn].time, increment.warming);
    }
  }

  /** Makes the committed state the trial, so that it can be read. */
  revert(increment: Increment, time: number): void {
    this.beginStep(increment, time);
    for (const run of this.runs) run.share = run.committedShare;
    this.restraints.fade(this.restraints.committedFading);
    this.evaluate();
  }

  evaluate(): void {
    const { u, residual, external } = this;
    residual.fill(0);
    this.host.evaluate(u, residual);
    for (const run of this.runs) run.evaluate(u, residual);
    this.restraints.evaluate(u, residual);
    for (let i = 0; i < residual.length; i++) residual[i] = external[i] - residual[i];
  }

  /** Factors the tangent of the last `evaluate`, with `brace` added. Returns the count of negative pivots. */
  factor(brace?: Spring, positive = false): number {
    const { matrix } = this.tangent;
    matrix.clear();
    if (positive) this.host.addPositiveTangent?.(this.u, matrix);
    else this.host.addTangent(this.u, matrix);
    for (const run of this.runs) run.addTangent(this.u, matrix);
    this.restraints.addTangent(matrix);
    brace?.addTo(matrix);
    return this.tangent.factor(this.runs.filter((run) => run.slides).map((run) => run.rankOne(this.u)));
  }

  /** `cause` is what the tendons' changes of stress are put down to. */
  commit(cause: LossCause): void {
    this.host.commit(this.u);
    for (const run of this.runs) run.commit(cause);
    this.restraints.commit();
    this.committed.set(this.u);
    this.committedExternal.set(this.external);
  }

  /** The out-of-balance force of the last `evaluate`. */
  residualNorm(): number {
    const { residual } = this;
    const scale = this.host.residualScale;
    let sum = 0;
    for (let i = 0; i < residual.length; i++) sum += (residual[i] * scale[i]) ** 2;
    return Math.sqrt(sum);
  }

  /** The imbalance that a step may keep. Reactions that only fight each other do not widen it. */
  tolerance(): number {
    const { external } = this;
    const scale = this.host.residualScale;
    let loads = 0;
    for (let i = 0; i < external.length; i++) loads += Math.abs(external[i]) * scale[i];
    const { held, changed } = this.restraints.magnitudes();
    const reactions = Math.min(held, loads + changed + this.crackingForce);
    return this.host.tolerance * Math.max(loads + reactions, this.prestress(), this.leastForce);
  }

  /** The imbalance that the step's own change of load would leave, if nothing moved. */
  loadChange(): number {
    const { external, committedExternal } = this;
    const scale = this.host.residualScale;
    let sum = 0;
    for (let i = 0; i < external.length; i++) sum += ((external[i] - committedExternal[i]) * scale[i]) ** 2;
    return Math.sqrt(sum);
  }

  /** The force of the strongest tendon. */
  prestress(): number {
    return this.runs.reduce((largest, run) => Math.max(largest, run.largestForce()), 0);
  }

  /** In mm. */
  largestMovement(displacements: Float64Array): number {
    const scale = this.host.residualScale;
    let largest = 0;
    for (let i = 0; i < scale.length; i++) {
      const size = Math.abs(displacements[i]);
      if (!(size <= largest * scale[i])) largest = size / scale[i];
    }
    return largest;
  }

  /** The imbalance that rounding the displacements leaves. It matters where elements are very short. */
  roundingNoise(): number {
    const { u } = this;
    const { matrix } = this.tangent;
    const scale = this.host.residualScale;
    let sum = 0;
    for (let i = 0; i < u.length; i++) sum += (matrix.diagonal(i) * u[i] * scale[i]) ** 2;
    return 4 * Number.EPSILON * Math.sqrt(sum);
  }
}
