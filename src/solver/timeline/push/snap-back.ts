import type { LoadPath, TrialStep } from '../../equilibrium/stepper.js';
import type { Reading } from '../../limits/readings.js';
import { combine, valueOf, type LinearForm } from '../../math/forms.js';
import { depthOf } from '../../model/member.js';
import type { Run } from '../run.js';
import type { PushPath } from './path.js';

/** A step turns the hinge by this share of its turn so far. */
const USUAL_SHARE = 0.04;
/** About the turn over one depth at which concrete cracks, in radians. */
const LEAST_TURN = 2e-4;
/** With this much more work done than at its start, the snap is over. */
const REGAINED_SHARE = 0.01;
const MOST_STEPS = 200;

/**
 * The steps of a push where the member snaps. As one hinge softens, the rest of the member springs back by more than
 * the hinge adds, so that neither a deflection nor the load's work goes on rising. The hinge's own turn does.
 */
export class SnapBack implements LoadPath {
  /** Over one depth of the member, in the way that the push has turned it. */
  private readonly turn: LinearForm;
  private readonly startWork: number;
  private readonly startFactor: number;
  private taken = 0;
  private hasSprungBack = false;

  /** A snap toward a fall of the load is `falling`: a state with more load is then off its path. */
  constructor(
    private readonly run: Run,
    private readonly push: PushPath,
    x: number,
    private readonly falling: boolean,
  ) {
    const { member } = run.model;
    const [left, right] = [-1, 1].map((side) =>
      run.structure.interpolation.rotationAt(Math.min(member.length, Math.max(0, x + (side * depthOf(member)) / 2)), 0),
    );
    const sag = combine([1, left], [-1, right]);
    this.turn = combine([valueOf(sag, run.assembler.committed) < valueOf(sag, push.origin) ? -1 : 1, sag]);
    this.startFactor = push.load.factor;
    this.startWork = push.workDone();
  }

  attempt(size: number): boolean {
    const target = valueOf(this.turn, this.run.assembler.committed) + size;
    const { push } = this;
    return push.solveFor(this.turn, target) && !(this.falling && push.trialFactor > push.load.factor);
  }

  stay(): void {
    this.push.stay();
  }

  ownLimit(): Reading | undefined {
    return this.push.ownLimit();
  }

  /** Undefined once the load's work is rising past where it was, or half the load is gone, or if the path is lost. */
  next(): TrialStep | undefined {
    const gained = this.push.workDone() - this.startWork;
    this.hasSprungBack ||= gained < 0;
    const isOver = gained > REGAINED_SHARE * Math.abs(this.startWork) || this.push.load.factor < this.startFactor / 2;
    if (isOver || this.taken++ > MOST_STEPS) return undefined;
    const size = USUAL_SHARE * Math.max(LEAST_TURN, Math.abs(valueOf(this.turn, this.run.assembler.committed)));
    const trialStep = this.run.stepper.find(this, size, size / 64);
    return trialStep && trialStep.size > 0 ? { ...trialStep, sudden: this.hasSprungBack } : undefined;
  }
}
