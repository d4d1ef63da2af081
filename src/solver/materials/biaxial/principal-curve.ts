import type { Concrete } from '../../model/index.js';
import { ConcreteCurve, type Maturity } from '../uniaxial/concrete.js';

/** No curve peaks later than this. */
const LATEST_PEAK = 0.05;

/** The concrete's uniaxial curves, with a falling branch that can be stretched. */
export class PrincipalCurve extends ConcreteCurve {
  /** How many times longer the falling branch in compression is made. */
  fallStretch = 1.0;
  /** Infinity for a curve that never falls. */
  peakStrain = Infinity;
  peakStress = 0.5;
  /** In compression, at the origin. */
  initialSlope = 0.5;

  constructor(concrete: Concrete, linear: boolean) {
    super(concrete, linear);
    this.age({ modulusRatio: 1, strengthRatio: 1, tensileRatio: 1 });
  }

  override age(maturity: Maturity): void {
    super.age(maturity);
    this.compress(0);
    this.initialSlope = this.tangent;
    let [rising, falling] = [0, LATEST_PEAK];
    for (let halving = 0; halving < 50; halving++) {
      const middle = (rising + falling) / 2;
      this.compress(middle);
      if (this.tangent > 0) rising = middle;
      else falling = middle;
    }
    this.peakStrain = falling === LATEST_PEAK ? Infinity : falling;
    this.peakStress = this.stress;
  }

  /** As `respondCreeping`, in compression, for a point that has passed the peak or now does. */
  respondFalling(strain: number, least: number, compliance: number): void {
    if (-least > this.peakStrain) {
      this.fall(-least);
      const secant = this.stress / (compliance * this.stress - least);
      if (-strain * secant < this.stress) {
        this.tangent = secant;
        this.stress = secant * strain;
        return;
      }
    }
    this.stress = this.peakStress;
    // The branch is flat enough for a few substitutions to take out the step's creep.
    for (let pass = compliance > 0 ? 8 : 1; pass > 0; pass--) this.fall(-strain - compliance * this.stress);
    this.stress = -this.stress;
    this.tangent /= 1 + compliance * this.tangent;
  }

  private fall(strain: number): void {
    this.compress(this.peakStrain + (strain - this.peakStrain) / this.fallStretch);
    this.tangent /= this.fallStretch;
  }
}
