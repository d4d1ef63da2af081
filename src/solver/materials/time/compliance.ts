import type { Concrete, Environment } from '../../model/index.js';
import { ageingAt, creepCurve, creepModulus, type AgeingRatios } from './laws.js';

/** The ageing laws start from no stiffness at all. Concrete that is younger counts as this old, in days. */
export const YOUNGEST_AGE = 0.5;

/** The strain of one concrete under a unit stress, J = elastic + creep, on the model's clock. */
export class Compliance {
  constructor(
    readonly concrete: Concrete,
    private readonly environment: Environment,
  ) {}

  ageing(time: number): AgeingRatios {
    return ageingAt(this.concrete, this.environment, Math.max(time - this.concrete.cast, YOUNGEST_AGE));
  }

  /** 1/E. */
  elastic(time: number): number {
    return 1 / (this.concrete.E * this.ageing(time).modulusRatio);
  }

  /** The creep under a unit stress applied at `time`, against the days under load. */
  creep(time: number): (duration: number) => number {
    const curve = creepCurve(this.concrete, this.environment, Math.max(time - this.concrete.cast, 0));
    const modulus = creepModulus(this.concrete, 1 / this.elastic(time));
    return (duration) => (duration > 0 ? curve(duration) / modulus : 0);
  }
}
