// EN 1992-1-1:2004, 3.1.4 and Annex B. Range: fck 12 to 90 MPa, humidity 40 to 100 %, 0 to 80 °C.
import type { CreepCurve, Exposure } from './exposure.js';
import { adjustedLoadingAge, dryingHumidityFactor, loadingAgeFactor, sealedShrinkageGrowth } from './model-code.js';
import { interpolate } from './table.js';

/** 3.1.4 (2): φ refers to the tangent modulus, which is this multiple of Ecm. */
export const TANGENT_OVER_SECANT = 1.05;

const SHRINKAGE_BY_CEMENT = {
  slow: { drying: 3, strength: 0.013 },
  normal: { drying: 4, strength: 0.012 },
  rapid: { drying: 6, strength: 0.011 },
} as const;

/** (B.1) to (B.10). */
export function creep({ fcm, cement, humidity, temperature, size }: Exposure, loadingAge: number): CreepCurve {
  const strength = Math.min(1, 35 / fcm);
  const humidityFactor = (1 + (strength ** 0.7 * (1 - humidity)) / (0.1 * Math.cbrt(size))) * strength ** 0.2;
  const ageFactor = loadingAgeFactor(adjustedLoadingAge(loadingAge, cement, temperature));
  const final = humidityFactor * (16.8 / Math.sqrt(fcm)) * ageFactor;
  const root = Math.sqrt(strength);
  const delay = Math.min(1.5 * size * (1 + (1.2 * humidity) ** 18) + 250 * root, 1500 * root);
  return (duration) => final * (duration / (delay + duration)) ** 0.3;
}

/** kh of table 3.3. */
function sizeFactor(size: number): number {
  return interpolate([[100, 1], [200, 0.85], [300, 0.75], [500, 0.7]], size); // prettier-ignore
}

/** (3.9), (3.10) and (B.11), as a shortening. */
export function dryingShrinkage({ fcm, cement, dryingStart, humidity, size }: Exposure, age: number): number {
  const days = Math.max(0, age - dryingStart);
  const { drying, strength } = SHRINKAGE_BY_CEMENT[cement];
  const basic = 0.85 * (220 + 110 * drying) * Math.exp(-strength * fcm) * dryingHumidityFactor(humidity) * 1e-6;
  return (basic * sizeFactor(size) * days) / (days + 0.04 * size ** 1.5);
}

/** (3.11) to (3.13), as a shortening. */
export function autogenousShrinkage({ fck }: Exposure, age: number): number {
  return 2.5e-6 * (fck - 10) * sealedShrinkageGrowth(age);
}

/** (3.8). */
export function shrinkage(exposure: Exposure, age: number): number {
  return dryingShrinkage(exposure, age) + autogenousShrinkage(exposure, age);
}
