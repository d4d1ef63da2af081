import type { Push } from '../../model/index.js';
import { Halt } from '../../diagnostics/stopped.js';
import { isFailure, type Reading } from '../../limits/limit-watch.js';
import { paceBy, paceToFailure, type Pace } from './step-size.js';
import type { PushLeg } from './path.js';
import type { Run } from '../run.js';
import { SnapBack } from './snap-back.js';
import type { Stride } from '../../equilibrium/stepper.js';

/** A step is cut to no less than this share of the usual one. */
const SMALLEST_SHARE = 1 / 1024;
/** Strains that run away are taken for a snap only once the materials are this near a failure. */
const NEAR_FAILURE = 0.5;
/** A crack so brittle that even its own turn snaps cannot be followed, and more tries would only wander. */
const MOST_TRIES_AT_FALL = 3;

/** Finds a push's steps: by its usual control, and by a hinge's turn where a frame snaps on its way to failure. */
export class PushStrides {
  private readonly pace: Pace;
  private readonly mayFollowSnaps: boolean;
  private snap?: SnapBack;
  /** The failure that the last step stopped just short of. */
  private ahead?: Reading;
  private triesAtFall = 0;

  constructor(
    private readonly run: Run,
    private readonly leg: PushLeg,
    push: Push,
  ) {
    this.pace = push.by === undefined ? paceToFailure(run, leg, push) : paceBy(run, leg, push.by, push.steps);
    this.mayFollowSnaps = push.by === undefined && run.host.hinges !== undefined;
  }

  /** Ready to commit; undefined at the push's end. */
  next(): Stride | undefined {
    if (this.ahead) this.startSnap(this.ahead);
    const maySnap = this.mayFollowSnaps && !this.snap;
    const stride = this.followSnap() ?? this.stepOn(maySnap);
    this.ahead = stride?.ahead;
    return stride;
  }

  private stepOn(maySnap: boolean): Stride | undefined {
    const { run, leg } = this;
    const paced = this.pace();
    if (!paced) return undefined;
    const find = (givesUp?: () => boolean): Stride | undefined =>
      run.stepper.find(leg, paced.size, paced.usual * SMALLEST_SHARE, givesUp);
    if (maySnap) {
      // Ever shorter steps would only creep up on a snap.
      const usual = find(() => this.collapse() !== undefined);
      if (usual && !usual.sudden) return usual;
      this.startSnap(usual?.reached[0]);
    }
    const stride = this.followSnap() ?? find();
    const failure = stride ? undefined : this.collapse();
    const last = failure ? run.stepper.brink(leg, failure) : stride;
    if (last) return last;
    throw new Halt('solver/no-equilibrium', `No equilibrium was found beyond ${leg.whereabouts()}.${run.suspicion()}`);
  }

  private startSnap(failure: Reading | undefined = this.run.watch.nearestFailure()): void {
    if (!failure || !this.mayFollowSnaps) return;
    const falling = failure.kind === 'fall';
    const x = falling ? this.leg.weakPlace : failure.place.x;
    if (x === undefined || (falling && this.triesAtFall++ >= MOST_TRIES_AT_FALL)) return;
    this.snap = new SnapBack(this.run, this.leg, x, falling);
  }

  private followSnap(): Stride | undefined {
    const stride = this.snap?.next();
    if (!stride || stride.reached.some(isFailure)) this.snap = undefined;
    return stride;
  }

  /** The failure to which the member gave way in the last attempt, if it did. */
  private collapse(): Reading | undefined {
    const { newton, watch } = this.run;
    return newton.ranAway && watch.nearness() > NEAR_FAILURE ? watch.nearestFailure() : undefined;
  }
}
