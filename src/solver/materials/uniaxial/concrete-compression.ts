import type { Concrete, Confinement } from '../../model/index.js';

/** The envelope of a concrete in compression, in magnitudes. `read` turns `strain` into `stress` and `tangent`. */
export class CompressionEnvelope {
  strain = 0.5;
  stress = 0.5;
  tangent = 0.5;

  // The stress is (a·ε + b·ε²)/(1 + c·ε + d·ε²) up to `curveEnd`, then a line that stops at `residual`.
  a = 0.5;
  b = 0.5;
  c = 0.5;
  d = 0.5;
  curveEnd = 0.5;
  private endStress = 0.5;
  private fallSlope = 0.5;
  private residual = 0.5;

  constructor(
    private readonly concrete: Concrete,
    private readonly linear: boolean,
  ) {}

  /** False where the parameters give no curve that rises to a peak and then falls. */
  get isSound(): boolean {
    const sargin = !this.linear && ['mc2010', 'ec2'].includes(this.concrete.compression.law);
    return sargin ? plasticityNumber(this.concrete) > 1 : this.fallSlope <= 0;
  }

  read(): void {
    const { strain } = this;
    if (strain <= this.curveEnd) {
      const over = 1 / (1 + strain * (this.c + strain * this.d));
      const stress = strain * (this.a + strain * this.b) * over;
      this.stress = stress;
      this.tangent = (this.a + 2 * strain * this.b - stress * (this.c + 2 * strain * this.d)) * over;
      return;
    }
    const stress = this.endStress + this.fallSlope * (strain - this.curveEnd);
    this.stress = stress > this.residual ? stress : this.residual;
    this.tangent = stress > this.residual ? this.fallSlope : 0;
  }

  /** For one age, whose strains are `strainScale` times those of the stated curve. */
  shape(modulus: number, strength: number, strainScale: number): void {
    const { compression, epsC1 } = this.concrete;
    this.b = this.c = this.d = this.endStress = this.fallSlope = this.residual = 0;
    this.curveEnd = Infinity;
    if (this.linear || compression.law === 'linear') {
      this.a = modulus;
    } else if (compression.law === 'scott') {
      this.shapeScott(compression.confinement, strength, strainScale);
    } else if (compression.law === 'zupan_saje') {
      // Alves (2020), eq. 75.
      this.a = (2 * strength) / (epsC1 * strainScale);
      this.d = 1 / (epsC1 * strainScale) ** 2;
    } else {
      this.shapeSargin(strength, epsC1 * strainScale, plasticityNumber(this.concrete));
    }
  }

  /** fib Model Code 2010, eq. 5.1-26; EN 1992-1-1:2004, eq. 3.14. It ends where the stress is spent. */
  private shapeSargin(peak: number, peakStrain: number, k: number): void {
    this.a = (k * peak) / peakStrain;
    this.b = -peak / peakStrain ** 2;
    this.c = (k - 2) / peakStrain;
    this.curveEnd = k * peakStrain;
  }

  /** Scott, Park and Priestley (1982), as in Alves (2020), eqs. 79 to 81; stresses in MPa. */
  private shapeScott(hoops: Confinement | undefined, strength: number, strainScale: number): void {
    const { fcm } = this.concrete;
    const gain = hoops ? 1 + (hoops.ratio * hoops.fy) / fcm : 1;
    const hoopStrain = hoops ? 0.75 * hoops.ratio * Math.sqrt(hoops.coreWidth / hoops.spacing) : 0;
    const halfStrengthStrain = (3 + 0.29 * fcm) / (145 * fcm - 1000) + hoopStrain;
    this.endStress = gain * strength;
    this.shapeSargin(this.endStress, 0.002 * gain * strainScale, 2);
    this.curveEnd = 0.002 * gain * strainScale;
    this.fallSlope = (-0.5 * this.endStress) / ((halfStrengthStrain - 0.002 * gain) * strainScale);
    this.residual = 0.2 * this.endStress;
  }
}

/** k of the Sargin curve: the initial modulus over the secant modulus at the peak. */
function plasticityNumber({ compression, E, epsC1, fcm }: Concrete): number {
  return ((compression.law === 'ec2' ? 1.05 : 1) * E * epsC1) / fcm;
}
