// NBR 6118:2014, annex A, and its forerunner NBR 7197:1989 (as in Veríssimo and César, 1997, 1-44 to 1-63).
// Range: humidity 40 to 90 %, slump up to 150 mm, fictitious thickness 0.05 to 1.6 m, fictitious age from 3 days.
import type { Nbr } from '../model/index.js';
import type { CreepCurve, Exposure } from './exposure.js';
import { HARDENING, strengthGrowth } from './model-code.js';

export const LEAST_FICTITIOUS_AGE = 3;
/** In metres. Beyond it the curves of growth are those of its ends. */
export const THICKNESS_RANGE = [0.05, 1.6] as const;
/** α, for creep. */
const CEMENT_PACE = { slow: 1, normal: 2, rapid: 3 } as const;

/** Above 90 % the codes give only the values for concrete under water. */
function isSubmerged({ humidity }: Exposure): boolean {
  return humidity > 0.9;
}

/** A.2.4.2, in metres. */
export function fictitiousThickness(exposure: Exposure): number {
  return ((isSubmerged(exposure) ? 30 : 1 + Math.exp(10 * exposure.humidity - 7.8)) * exposure.size) / 1000;
}

/** A.2.4.1, for shrinkage, before the limit of 3 days. */
function temperedAge(age: number, temperature: number): number {
  return (age * (temperature + 10)) / 30;
}

/** A.2.4.1, for creep, before the limit of 3 days. */
export function fictitiousAge({ cement, temperature }: Exposure, age: number): number {
  return CEMENT_PACE[cement] * temperedAge(age, temperature);
}

/** The worked example of NBR 7197 applies the limit before the cement's factor. */
function creepAge({ law }: Nbr, exposure: Exposure, age: number): number {
  const least = LEAST_FICTITIOUS_AGE * (law === 'nbr7197' ? CEMENT_PACE[exposure.cement] : 1);
  return Math.max(least, fictitiousAge(exposure, age));
}

function slumpFactor({ slump }: Nbr): number {
  return slump < 50 ? 0.75 : slump > 90 ? 1.25 : 1;
}

/** The coefficients run from the highest power down. */
function polynomial(x: number, ...coefficients: number[]): number {
  return coefficients.reduce((sum, coefficient) => sum * x + coefficient);
}

function withinRange(thickness: number): number {
  return Math.min(Math.max(thickness, THICKNESS_RANGE[0]), THICKNESS_RANGE[1]);
}

/** βf of A.2.2.3, against the fictitious age. */
export function flowGrowth(thickness: number): (age: number) => number {
  const h = withinRange(thickness);
  const a = polynomial(h, 42, -350, 588, 113);
  const b = polynomial(h, 768, -3060, 3234, -23);
  const c = polynomial(h, -200, 13, 1090, 183);
  const d = polynomial(h, 7579, -31916, 35343, 1931);
  return (age) => (age * (age + a) + b) / (age * (age + c) + d);
}

/** βs of A.2.3.2, against the fictitious age. */
export function shrinkageGrowth(thickness: number): (age: number) => number {
  const h = withinRange(thickness);
  const b = polynomial(h, 116, -282, 220, -4.8);
  const c = polynomial(h, 2.5, 0, -8.8, 40.7);
  const d = polynomial(h, -75, 585, 496, -6.8);
  const e = polynomial(h, -169, 88, 584, -39, 0.8);
  return (age) => polynomial(age / 100, 1, 40, b, 0) / polynomial(age / 100, 1, c, d, e);
}

/** fc(t₀)/fc(∞), at the fictitious age: NBR 6118 12.3.3, or equation 1-60. */
function strengthAtLoading(law: Nbr, exposure: Exposure, loadingAge: number): number {
  const age = creepAge(law, exposure, loadingAge);
  if (law.law === 'nbr7197') return (9 * age * (age + 42)) / ((9 * age + 40) * (age + 61));
  const hardening = HARDENING[exposure.cement];
  return strengthGrowth(hardening, age) / Math.exp(hardening);
}

/** A.2.2.3: rapid creep, flow and delayed elasticity. The first and some of the last come at once. */
export function creep(
  law: Nbr,
  exposure: Exposure,
  loadingAge: number,
  strengthRatio: number = strengthAtLoading(law, exposure, loadingAge),
): CreepCurve {
  const isHighStrength = law.law === 'nbr6118' && exposure.fck >= 50;
  const rapid = (isHighStrength ? 1.4 : 0.8) * (1 - strengthRatio);
  const thickness = fictitiousThickness(exposure);
  const humidityFactor = isSubmerged(exposure) ? 0.8 : slumpFactor(law) * (4.45 - 3.5 * exposure.humidity);
  const finalFlow = ((isHighStrength ? 0.45 : 1) * humidityFactor * (0.42 + thickness)) / (0.2 + thickness);
  const flow = flowGrowth(thickness);
  const start = creepAge(law, exposure, loadingAge);
  return (duration) => {
    const age = creepAge(law, exposure, loadingAge + duration);
    return rapid + finalFlow * (flow(age) - flow(start)) + (0.4 * (age - start + 20)) / (age - start + 70);
  };
}

/** ε1s of table A.1, or equation 1-45, as a shortening. */
function shrinkageHumidityFactor(law: Nbr, exposure: Exposure): number {
  if (isSubmerged(exposure)) return -1e-4;
  const percent = 100 * exposure.humidity;
  const strain =
    law.law === 'nbr6118'
      ? polynomial(percent, 1 / 7608150, -1 / 133765, -1 / 2284, 1 / 15, -8.09)
      : polynomial(percent, 1 / 1590, -1 / 484, -6.16);
  return -1e-4 * slumpFactor(law) * strain;
}

/** A.2.3.2, as a shortening since drying started. */
export function shrinkage(law: Nbr, exposure: Exposure, age: number): number {
  if (age <= exposure.dryingStart) return 0;
  const thickness = fictitiousThickness(exposure);
  const final = (shrinkageHumidityFactor(law, exposure) * (0.33 + 2 * thickness)) / (0.208 + 3 * thickness);
  const growth = shrinkageGrowth(thickness);
  const reached = (days: number): number =>
    growth(Math.max(LEAST_FICTITIOUS_AGE, temperedAge(days, exposure.temperature)));
  return final * (reached(age) - reached(exposure.dryingStart));
}
