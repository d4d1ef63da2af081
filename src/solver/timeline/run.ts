import { SecondaryEffects } from '../analysis/secondary-moments.js';
import type { Host, Increment } from '../fem/discretisation.js';
import { Newton } from '../equilibrium/newton.js';
import { Structure } from '../elements/structure.js';
import type { Model, Push } from '../model/index.js';
import type { Describe, Diagnostic } from '../diagnostics/diagnostic.js';
import type { Recorder } from '../recording/recorder.js';
import type { LimitEvent, Step } from '../results/solution.js';
import type { LossCause } from '../elements/tendons/run.js';
import { Increments } from './increments.js';
import { AnalysisStopped } from '../diagnostics/stopped.js';
import { accountOf, isFailure, LimitWatch, titleOf, whereOf, type Reading } from '../limits/limit-watch.js';
import { LoadRecords } from './load-records.js';
import { Loading } from './loading.js';
import { initialConfiguration, type Configuration } from '../model/configuration.js';
import { Stepper, type TrialStep } from '../equilibrium/stepper.js';

/** Iterations that a step may take when only a shorter step can help it. */
export const ITERATION_LIMIT = 60;

/** One model on its way through its timeline: the state that all phases share, and the log that they write. */
export class Run {
  readonly structure: Structure;
  readonly newton: Newton;
  readonly loading: Loading;
  readonly conditions: Increments;
  readonly watch: LimitWatch;
  readonly stepper: Stepper;
  readonly loadRecords: LoadRecords;
  readonly secondary: SecondaryEffects;
  readonly steps: Step[] = [];
  readonly events: LimitEvent[] = [];
  readonly diagnostics: Diagnostic[] = [];
  readonly jointPositions: number[];
  configuration: Configuration;
  time: number;
  period = 0;
  recorder?: Recorder;
  /** Told how much of the present period is done. */
  progress: (share: number) => void = () => undefined;

  constructor(
    readonly model: Model,
    readonly host: Host,
    readonly describe: Describe,
    /** For each push to failure, the fall of its load from which an earlier run found no recovery. */
    readonly finalFalls: ReadonlyMap<Push, number> = new Map(),
  ) {
    this.structure = new Structure(model, host);
    this.newton = new Newton(this.structure);
    this.loading = new Loading(model, host);
    this.conditions = new Increments(model);
    this.watch = new LimitWatch(this.structure);
    this.stepper = new Stepper(this.structure, this.watch);
    this.loadRecords = new LoadRecords(model, this.loading);
    this.secondary = new SecondaryEffects(model, this.structure);
    this.configuration = initialConfiguration(model);
    this.time = model.timeline[0].time;
    this.jointPositions = model.joints
      .flatMap(({ type, positions }) => (type === 'hinge' ? [] : positions))
      .sort((a, b) => a - b);
  }

  get periodName(): string {
    return this.model.timeline[this.period].name;
  }

  setConfiguration(configuration: Configuration): void {
    this.configuration = configuration;
    this.structure.setConfiguration(configuration);
    this.secondary.setConfiguration(configuration);
    this.recorder?.configurationChanged();
  }

  /** Reads the limits afresh, as what stands or what is stressed has changed. */
  readLimits(conditions: Increment): void {
    this.structure.beginStep(conditions, this.time);
    this.structure.evaluate();
    this.watch.committed = this.watch.read();
  }

  /** Commits a stride's trial. `settle` brings the loads and the clock up to it. */
  commit(trialStep: TrialStep, phase: Step['phase'], cause: LossCause, settle: () => Step['push'] | void): void {
    for (const reading of trialStep.left) this.noteEvent(reading);
    this.structure.commit(cause);
    this.stepper.keep(trialStep);
    const push = settle();
    this.loadRecords.stepEnded(trialStep, { period: this.period, phase });
    this.logStep(phase, push ?? undefined, trialStep.reached.length > 0);
    for (const reading of trialStep.reached) this.noteEvent(reading, trialStep.sudden && isFailure(reading));
  }

  logStep(phase: Step['phase'], push?: Step['push'], notable = false): void {
    const { structure, model, period, time } = this;
    this.steps.push({
      period,
      phase,
      time,
      ...(push && { push }),
      tendonStress: structure.tendons.map((group) => group.meanStress()),
      reactions: model.supports.map((support) => structure.restraints.reaction(support)),
      jointOpenings: this.jointPositions.map((x) => this.host.jointOpening(x)),
    });
    this.recorder?.stepEnded(notable);
  }

  /** Drops the trial that failed, and records the last state that was reached. */
  halted(): void {
    if (this.steps.length === 0) return;
    this.structure.revert(this.conditions.at(this.time), this.time);
    this.recorder?.periodEnded();
  }

  /** Outside a push, a failure ends the run. `when` finishes the sentence that says so. */
  requireSound({ reached }: TrialStep, when: string): void {
    const failure = reached.find(isFailure);
    if (failure)
      throw new AnalysisStopped('solver/failure', `The member fails ${when}: ${accountOf(failure, this.describe)}.`);
    // Once cracks or joints are open, sliding tendons may hold what the matrix alone does not.
    const { member, analysis } = this.model;
    const mayBuckle = member.kind === 'beam' && analysis.geometry === 'nonlinear' && this.jointPositions.length === 0;
    const suspect = this.newton.unstable || this.steps[this.steps.length - 1].phase === 'actions';
    if (mayBuckle && suspect && !this.watch.hasCracked && this.structure.factor() > 0) {
      throw new AnalysisStopped('solver/buckling', `The member has buckled ${when}.`);
    }
  }

  /** What else a message about lost equilibrium should say. */
  suspicion(): string {
    const lifted = this.structure.restraints.lifted().map(({ name }) => `\`${name}\``);
    return lifted.length > 0
      ? ` The member lifts off ${lifted.join(' and ')}, and may have nothing left to hold it.`
      : '';
  }

  warn(
    code: string,
    message: string,
    subject: Diagnostic['subject'] = { kind: 'period', name: this.periodName },
  ): void {
    this.diagnostics.push({ severity: 'warning', code, message, subject });
  }

  private noteEvent(reading: Reading, sudden = false): void {
    this.events.push({
      kind: reading.kind === 'crack' || reading.kind === 'yield' ? reading.kind : 'failure',
      title: titleOf(reading) + (sudden ? ' suddenly' : ''),
      where: whereOf(reading, this.describe),
      ...(reading.kind !== 'fall' && { place: reading.place }),
      step: Math.max(0, this.steps.length - 1),
    });
  }
}
