/**
 * Strain from the displacement gradient (∂u/∂x, ∂u/∂z, ∂w/∂x, ∂w/∂z), and stress and tangent back in its terms.
 * With nonlinear geometry the strain is U − I, from the polar decomposition F = R·U. Unlike Green's strain it stays an
 * engineering strain, so that a bar that has stretched by a few per cent carries its stress times its area.
 */
export class Kinematics {
  /** Of one integration point, written by the caller of `measure`. */
  readonly gradient = new Float64Array(4);
  /** The derivatives of the energy by the gradient, as last pulled back: four, and four by four. */
  readonly stress = new Float64Array(4);
  readonly tangent = new Float64Array(16);
  /** εx, εz and γ of each integration point. */
  readonly strain: Float64Array;
  /** The cosine and sine of each integration point's rotation. */
  private readonly rotations: Float64Array;
  /** The derivatives of εx, εz and γ by the gradient, four each. */
  private readonly rates = Float64Array.of(1, 0, 0, 0, 0, 0, 0, 1, 0, 1, 1, 0);
  /** The derivative of the rotation, and the vector that pairs with it in the geometric stiffness. */
  private readonly spin = new Float64Array(4);
  private readonly pair = new Float64Array(4);

  constructor(
    integrationPoints: number,
    private readonly nonlinear: boolean,
  ) {
    this.strain = new Float64Array(3 * integrationPoints);
    this.rotations = new Float64Array(2 * integrationPoints);
  }

  measure(integrationPoint: number): void {
    const { gradient, strain } = this;
    const ux = gradient[0];
    const uz = gradient[1];
    const wx = gradient[2];
    const wz = gradient[3];
    const over = this.nonlinear ? 1 / Math.sqrt((2 + ux + wz) * (2 + ux + wz) + (wx - uz) * (wx - uz)) : 0;
    const cosine = (this.rotations[2 * integrationPoint] = this.nonlinear ? (2 + ux + wz) * over : 1);
    const sine = (this.rotations[2 * integrationPoint + 1] = (wx - uz) * over);
    const versine = (sine * sine) / (1 + cosine);
    strain[3 * integrationPoint] = cosine * ux + sine * wx - versine;
    strain[3 * integrationPoint + 1] = cosine * wz - sine * uz - versine;
    strain[3 * integrationPoint + 2] = cosine * (uz + wx) + sine * (wz - ux);
  }

  pullStress(integrationPoint: number, stresses: Float64Array): void {
    const { stress, strain } = this;
    const cosine = this.rotations[2 * integrationPoint];
    const sine = this.rotations[2 * integrationPoint + 1];
    const at = 3 * integrationPoint;
    const alongX = stresses[at];
    const alongZ = stresses[at + 1];
    const shear = stresses[at + 2];
    // Where stress and strain are not coaxial, a change of the rotation does work too.
    const moment = ((alongX - alongZ) * strain[at + 2]) / 2 + shear * (strain[at + 1] - strain[at]);
    const skew = this.nonlinear ? moment / (2 + strain[at] + strain[at + 1]) : 0;
    stress[0] = alongX * cosine - (shear + skew) * sine;
    stress[1] = (shear - skew) * cosine - alongZ * sine;
    stress[2] = alongX * sine + (shear + skew) * cosine;
    stress[3] = (shear - skew) * sine + alongZ * cosine;
  }

  pullTangent(integrationPoint: number, stresses: Float64Array, tangents: Float64Array): void {
    const { rates, spin, pair, tangent } = this;
    if (this.nonlinear) {
      this.differentiate(integrationPoint);
      this.pairWithSpin(integrationPoint, stresses);
    }
    const at = 6 * integrationPoint;
    for (let i = 0; i < 4; i++) {
      const x = rates[i];
      const z = rates[4 + i];
      const shear = rates[8 + i];
      const byX = tangents[at] * x + tangents[at + 1] * z + tangents[at + 2] * shear;
      const byZ = tangents[at + 1] * x + tangents[at + 3] * z + tangents[at + 4] * shear;
      const byShear = tangents[at + 2] * x + tangents[at + 4] * z + tangents[at + 5] * shear;
      for (let j = i; j < 4; j++) {
        const material = byX * rates[j] + byZ * rates[4 + j] + byShear * rates[8 + j];
        tangent[4 * i + j] = tangent[4 * j + i] = material + spin[i] * pair[j] + pair[i] * spin[j];
      }
    }
  }

  private differentiate(integrationPoint: number): void {
    const { rates, spin, strain } = this;
    const cosine = this.rotations[2 * integrationPoint];
    const sine = this.rotations[2 * integrationPoint + 1];
    const at = 3 * integrationPoint;
    const over = 1 / (2 + strain[at] + strain[at + 1]);
    spin[0] = spin[3] = -sine * over;
    spin[1] = -cosine * over;
    spin[2] = cosine * over;
    for (let i = 0; i < 4; i++) {
      rates[i] = (spin[i] * strain[at + 2]) / 2;
      rates[4 + i] = -rates[i];
      rates[8 + i] = spin[i] * (strain[at + 1] - strain[at]);
    }
    rates[0] += cosine;
    rates[2] += sine;
    rates[5] -= sine;
    rates[7] += cosine;
    rates[8] -= sine;
    rates[9] += cosine;
    rates[10] += cosine;
    rates[11] += sine;
  }

  /** For a change δ of the gradient, the second-order part of σ:U is (spin·δ)·(pair·δ). */
  private pairWithSpin(integrationPoint: number, stresses: Float64Array): void {
    const { spin, pair, stress, strain } = this;
    const at = 3 * integrationPoint;
    const trace = stresses[at] + stresses[at + 1];
    const work =
      (trace + stresses[at] * strain[at] + stresses[at + 1] * strain[at + 1] + stresses[at + 2] * strain[at + 2]) / 2;
    this.pullStress(integrationPoint, stresses);
    pair[0] = -stress[2] - work * spin[0];
    pair[1] = -stress[3] - work * spin[1];
    pair[2] = stress[0] - work * spin[2];
    pair[3] = stress[1] - work * spin[3];
  }
}
