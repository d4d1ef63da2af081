import type { Assembler } from '../fem/assembler.js';
import type { HingeControl } from '../fem/discretisation.js';

/** Far from equilibrium, only a hinge that is running away is worth correcting. */
const GROSS_MISFIT = 0.05;
/** At equilibrium, each is asked for `upTo` so many corrections. Cracks that trade places never meet the first. */
const MISFITS = [
  { misfit: 1e-3, upTo: 3 },
  { misfit: 5e-3, upTo: 6 },
  { misfit: 2e-2, upTo: 9 },
];
const MOST_CORRECTIONS = 40;

/** Holds a frame's hinges to their rule through the iterations of one step. */
export class HingeCorrections {
  private settledCount = 0;
  private unsettledCount = 0;

  constructor(
    private readonly assembler: Assembler,
    private readonly hinges?: HingeControl,
  ) {}

  /** True if the hinges will not settle. */
  get isAtALoss(): boolean {
    return this.settledCount + this.unsettledCount > MOST_CORRECTIONS;
  }

  restart(): void {
    this.settledCount = this.unsettledCount = 0;
  }

  /** `settled` says that the trial is about in equilibrium. True if it has been corrected, and evaluated again. */
  correct(settled: boolean): boolean {
    const { hinges } = this;
    const asked = settled ? MISFITS.find(({ upTo }) => this.settledCount < upTo) : undefined;
    if (!hinges || hinges.misfit() <= (asked?.misfit ?? GROSS_MISFIT)) return false;
    if (settled) this.settledCount++;
    else this.unsettledCount++;
    hinges.correct();
    this.assembler.evaluate();
    return true;
  }
}
