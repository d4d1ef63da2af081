const [ROOT_2, ROOT_3] = [Math.SQRT2, Math.sqrt(3)];

/** The octahedral normal stress of the triaxial test that calibrates the surface, in MPa. */
const CALIBRATION_STRESS = -240;

const TABLE_INTERVALS = 64;

/**
 * Ottosen's failure surface, α·J₂/fc² + λ·√J₂/fc + β·I₁/fc = 1, with the parameters of fib Model Code 2010, 5.1.6.
 * It passes through the uniaxial strengths and the equal biaxial strength (1.2 − fc/1000 MPa)·fc.
 */
export class OttosenSurface {
  readonly alpha: number;
  readonly beta: number;
  readonly c1: number;
  readonly c2: number;
  /** The tension on the surface over ft, at equal steps of the other stress from 0 to −fc. */
  private readonly tensions: Float64Array;

  constructor(
    readonly fc: number,
    readonly ft: number,
  ) {
    const [k, biaxial, grade] = [ft / fc, 1.2 - fc / 1000, fc / 100];
    const x = CALIBRATION_STRESS / fc;
    const y = (185 - 180 * grade + 260 * grade ** 2 - 84 * grade ** 3) / fc;
    const h = -(ROOT_2 * x + y) / (y / ROOT_2 - 1 / 3);
    const fitted = (ROOT_2 - (3 * y) / (k * biaxial)) / (h - (9 * y) / (biaxial - k));
    // For strong concretes the triaxial test asks for more than a triangular deviatoric section, which is not convex.
    // That test then gives way, and the three strengths in the plane are kept.
    const triangular = (3 * (2 - 1 / biaxial)) / (2 - biaxial);
    this.alpha = Math.max(0, Math.min((h * fitted - ROOT_2) / y, triangular));
    this.beta = (1 / k - 1 / biaxial + (this.alpha * (biaxial - k)) / 3) / 3;
    // λ on the compressive and the tensile meridian follows from the two uniaxial tests.
    const compressive = ROOT_3 * (1 + this.beta - this.alpha / 3);
    const tensile = ROOT_3 * (1 / k - this.beta - (k * this.alpha) / 3);
    this.c2 = Math.cos(3 * Math.atan(((2 * compressive) / tensile - 1) / ROOT_3));
    this.c1 = compressive / Math.cos((Math.PI - Math.acos(this.c2)) / 3);
    this.tensions = new Float64Array(TABLE_INTERVALS + 1).map((_, step) =>
      step === 0 ? 1 : this.tensionBeside((-fc * step) / TABLE_INTERVALS),
    );
  }

  /** The strength in compression over fc, when the lesser compression is `ratio` times the greater. */
  compressionFactor(ratio: number): number {
    return this.reach(-ratio, -1) / this.fc;
  }

  /** The strength in tension over ft, at most 1, across a compression of `share` times fc. */
  tensionFactor(share: number): number {
    const place = Math.min(share, 1) * TABLE_INTERVALS;
    const below = Math.min(Math.floor(place), TABLE_INTERVALS - 1);
    return this.tensions[below] + (place - below) * (this.tensions[below + 1] - this.tensions[below]);
  }

  /** The factor that takes two principal stresses, not both zero, to the surface. */
  reach(first: number, second: number): number {
    const [a, b] = [first / this.fc, second / this.fc];
    const mean = (a + b) / 3;
    const j2 = (a * a + b * b - a * b) / 3;
    const j3 = -(a - mean) * (b - mean) * mean;
    const cosine = Math.max(-1, Math.min(1, (1.5 * ROOT_3 * j3) / j2 ** 1.5));
    const lambda = this.c1 * Math.cos(Math.acos(this.c2 * cosine) / 3);
    const linear = lambda * Math.sqrt(j2) + 3 * this.beta * mean;
    return 2 / (linear + Math.sqrt(linear * linear + 4 * this.alpha * j2));
  }

  private tensionBeside(compression: number): number {
    let [inside, outside] = [0, 1];
    for (let halving = 0; halving < 30; halving++) {
      const middle = (inside + outside) / 2;
      if (this.reach(middle * this.ft, compression) > 1) inside = middle;
      else outside = middle;
    }
    return outside;
  }
}
