import type { RankOne } from '../../fem/tangent.js';
import type { TendonPoints } from '../../fem/tendon-points.js';
import { relaxationOver } from '../../materials/time/relaxation.js';
import { StrandLaw } from '../../materials/uniaxial/strand.js';
import type { SymmetricMatrix } from '../../math/linear/matrix.js';
import type { Tendon } from '../../model/index.js';
import { heightAt } from '../../model/profile.js';
import type { StateExchange } from '../../state/exchange.js';
import type { StressDiagram } from './friction.js';

const LOSS_CAUSES = ['elasticShortening', 'loads', 'creep', 'shrinkage', 'relaxation'] as const;
export type LossCause = (typeof LOSS_CAUSES)[number];

export interface SteelSettings {
  linear: boolean;
  /** Per kelvin. Steel expands as the concrete does, at the temperature of its own height. */
  expansion: number;
}

/**
 * One tendon, in any family. While it is jacked or cut its force is prescribed; once anchored it slides, with one change
 * of strain for its whole length; once bonded each point strains with the concrete beside it.
 */
export class TendonRun {
  mode: 'absent' | 'prescribed' | 'sliding' | 'bonded' = 'absent';
  readonly law: StrandLaw;
  /** At each point: of the last trial, and what has been lost since lock-off. */
  readonly stresses: Float64Array;
  readonly strains: Float64Array;
  readonly losses: Record<LossCause, Float64Array>;
  readonly totalLosses: Float64Array;
  /** Less than the tendon's own within a transfer length. */
  readonly areas: Float64Array;
  readonly length: number;
  /** The stresses that `prescribed` gives, or that the bed still holds, are `share` times these. */
  readonly given: Float64Array;
  share = 0;
  committedShare = 0;
  /** The further relaxation of this step, in MPa. */
  readonly relaxing: Float64Array;

  private readonly concreteStrains: Float64Array;
  /** The steel's strain is its offset plus the concrete's. */
  private readonly offsets: Float64Array;
  private readonly trialOffsets: Float64Array;
  private readonly committedStresses: Float64Array;
  private readonly greatestStrains: Float64Array;
  private readonly greatestStresses: Float64Array;
  private readonly relaxed: Float64Array;
  private readonly forces: Float64Array;
  private readonly stiffnesses: Float64Array;
  private readonly none: Float64Array;
  private readonly scratch: Float64Array;
  private term?: RankOne;

  constructor(
    private readonly tendon: Tendon,
    readonly tendonPoints: TendonPoints,
    diagram: StressDiagram,
    private readonly settings: SteelSettings,
  ) {
    const zeros = (): Float64Array => new Float64Array(tendonPoints.stations.length);
    this.law = new StrandLaw(tendon.strand, settings.linear);
    this.length = tendonPoints.lengths.reduce((sum, length) => sum + length, 0);
    this.areas = tendonPoints.stations.map((x) => tendon.area * diagram.transferredAt(x));
    this.given = tendonPoints.stations.map((x) => diagram.afterSet(x));
    this.losses = Object.fromEntries(LOSS_CAUSES.map((cause) => [cause, zeros()])) as TendonRun['losses'];
    this.totalLosses = zeros();
    [this.stresses, this.strains, this.relaxing, this.relaxed] = [zeros(), zeros(), zeros(), zeros()];
    [this.concreteStrains, this.offsets, this.trialOffsets] = [zeros(), zeros(), zeros()];
    [this.committedStresses, this.greatestStrains, this.greatestStresses] = [zeros(), zeros(), zeros()];
    [this.forces, this.stiffnesses, this.none, this.scratch] = [zeros(), zeros(), zeros(), zeros()];
  }

  get slides(): boolean {
    return this.mode === 'sliding';
  }

  get isAnchored(): boolean {
    return this.mode === 'sliding' || this.mode === 'bonded';
  }

  /** Locks the tendon off at its stress diagram, with the structure at `u`. */
  anchor(u: Float64Array, mode: 'sliding' | 'bonded'): void {
    this.given.forEach((stress, index) => (this.strains[index] = this.law.strainAt(stress)));
    this.greatestStrains.set(this.strains);
    for (const stresses of [this.greatestStresses, this.committedStresses, this.stresses]) stresses.set(this.given);
    // The bed holds all of a pretensioned strand's force until it is released.
    this.share = this.committedShare = mode === 'bonded' ? 1 : 0;
    this.attach(u, mode);
  }

  /** Changes how the tendon follows the concrete, and no stress. */
  attach(u: Float64Array, mode: 'sliding' | 'bonded'): void {
    this.mode = mode;
    if (mode === 'bonded') this.tendonPoints.bond?.();
    this.readConcrete(u, this.concreteStrains);
    this.strains.forEach((strain, index) => (this.offsets[index] = strain - this.concreteStrains[index]));
  }

  /** From now on the force is `share` of these stresses, which for a tendon that is cut are those that it has. */
  prescribe(stresses = this.committedStresses): void {
    this.given.set(stresses);
    this.mode = 'prescribed';
    this.share = this.committedShare = 1;
  }

  /** The step lasts `duration`, and starts `elapsed` after stressing. */
  beginStep(duration: number, elapsed: number, warming?: (z: number) => number): void {
    if (!this.isAnchored) return;
    const { strand, profile } = this.tendon;
    const { relaxing, committedStresses, relaxed, scratch } = this;
    for (let i = 0; i < relaxing.length; i++) {
      const repeats = i > 0 && committedStresses[i] === committedStresses[i - 1] && relaxed[i] === relaxed[i - 1];
      if (duration === 0) relaxing[i] = 0;
      else
        relaxing[i] = repeats
          ? relaxing[i - 1]
          : relaxationOver(strand, committedStresses[i], relaxed[i], duration, elapsed);
      scratch[i] = warming ? this.settings.expansion * warming(heightAt(profile, this.tendonPoints.stations[i])) : 0;
    }
    if (warming && this.slides) scratch.fill(this.mean(scratch));
    for (let i = 0; i < relaxing.length; i++)
      this.trialOffsets[i] = this.offsets[i] - relaxing[i] / strand.E - scratch[i];
  }

  evaluate(u: Float64Array, force: Float64Array): void {
    if (this.mode === 'absent') return;
    const { stresses, forces, stiffnesses, areas, given, share, law, slides } = this;
    if (this.mode === 'prescribed') {
      for (let i = 0; i < forces.length; i++) forces[i] = areas[i] * (stresses[i] = share * given[i]);
    } else {
      this.readConcrete(u, this.concreteStrains);
      for (let i = 0; i < forces.length; i++) {
        this.strains[i] = this.trialOffsets[i] + this.concreteStrains[i];
        law.respond(this.strains[i], this.greatestStrains[i], this.greatestStresses[i]);
        const slack = slides && law.stress < 0;
        stresses[i] = slack ? 0 : law.stress;
        stiffnesses[i] = slack ? 0 : areas[i] * law.tangent;
        forces[i] = areas[i] * (stresses[i] - share * given[i]);
      }
    }
    this.tendonPoints.addForces(u, forces, force);
  }

  /** Of the last `evaluate`, all but a sliding tendon's `rankOne`. */
  addTangent(u: Float64Array, matrix: SymmetricMatrix): void {
    if (this.mode === 'absent') return;
    this.tendonPoints.addStiffness(u, this.forces, this.mode === 'bonded' ? this.stiffnesses : this.none, matrix);
  }

  /** The material stiffness of a sliding tendon at the last `evaluate` (Alves, 2020, eq. 64). */
  rankOne(u: Float64Array): RankOne {
    const term = (this.term ??= { push: new Float64Array(u.length), stretch: new Float64Array(u.length) });
    this.tendonPoints.addForces(u, this.stiffnesses, term.push.fill(0));
    this.tendonPoints.addForces(u, this.scratch.fill(1 / this.length), term.stretch.fill(0));
    return term;
  }

  commit(cause: LossCause): void {
    const { stresses, committedStresses, strains } = this;
    this.committedShare = this.share;
    this.tendonPoints.commit?.(this.forces);
    if (!this.isAnchored) return;
    const lost = this.losses[cause];
    for (let i = 0; i < stresses.length; i++) {
      lost[i] += committedStresses[i] - stresses[i];
      this.totalLosses[i] += committedStresses[i] - stresses[i];
      this.relaxed[i] += this.relaxing[i];
      if (strains[i] <= this.greatestStrains[i]) continue;
      this.greatestStrains[i] = strains[i];
      this.greatestStresses[i] = stresses[i];
    }
    committedStresses.set(stresses);
    this.offsets.set(this.trialOffsets);
  }

  /** out += factor · the nodal forces with which these stresses resist. */
  addForcesOf(stresses: Float64Array, factor: number, u: Float64Array, out: Float64Array): void {
    this.areas.forEach((area, index) => (this.scratch[index] = factor * area * stresses[index]));
    this.tendonPoints.addForces(u, this.scratch, out);
  }

  /** Of a time step's loss, moves from creep to `cause` what the movement from `without` to `u` accounts for. */
  attribute(cause: 'shrinkage' | 'relaxation', u: Float64Array, without: Float64Array): void {
    this.readConcrete(u, this.concreteStrains);
    this.readConcrete(without, this.scratch);
    this.scratch.forEach((strain, index) => {
      const shortening = (this.stiffnesses[index] / this.areas[index]) * (strain - this.concreteStrains[index]);
      const loss = shortening + (cause === 'relaxation' ? this.relaxing[index] : 0);
      this.losses[cause][index] += loss;
      this.losses.creep[index] -= loss;
    });
  }

  largestForce(): number {
    return this.mode === 'absent' ? 0 : this.tendon.area * this.stresses[this.stresses.length >> 1];
  }

  /** Along the tendon's length, as committed. */
  meanForce(): number {
    if (this.mode === 'absent') return 0;
    const forces = this.stresses.map((stress, index) => stress * this.areas[index]);
    const inHinges = this.mode === 'bonded' ? (this.tendonPoints.hingeShare?.(forces) ?? 0) : 0;
    return this.mean(forces) + inHinges / this.length;
  }

  exchangeState(state: StateExchange): void {
    const { mode, share, committedShare } = this;
    Object.assign(this, state.value({ mode, share, committedShare }));
    state.arrays(this.stresses, this.strains, this.given, this.totalLosses, ...Object.values(this.losses));
    state.arrays(this.offsets, this.trialOffsets, this.committedStresses, this.relaxing, this.relaxed);
    state.arrays(this.greatestStrains, this.greatestStresses, this.forces, this.stiffnesses);
    this.tendonPoints.exchangeState?.(state);
  }

  private mean(values: Float64Array): number {
    const { lengths } = this.tendonPoints;
    let sum = 0;
    for (let i = 0; i < values.length; i++) sum += lengths[i] * values[i];
    return sum / this.length;
  }

  private readConcrete(u: Float64Array, out: Float64Array): void {
    this.tendonPoints.strains(u, out);
    if (this.slides) out.fill(this.mean(out));
  }
}
