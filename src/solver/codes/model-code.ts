// Clauses that CEB-FIP Model Code 1990, fib Model Code 2010 and EN 1992-1-1:2004 share. Ages are in days.
import type { Concrete } from '../model/index.js';

type Cement = Concrete['cement'];

/** °C. The formulas are written for it, so no temperature clause applies there. */
export const REFERENCE_TEMPERATURE = 20;

/** The coefficient s of the growth of strength. */
export const HARDENING = { slow: 0.38, normal: 0.25, rapid: 0.2 } as const;

/** The age at 20 °C that gives the same maturity: EN 1992 (B.10), MC2010 5.1.10.2. From 0 to 80 °C. */
export function matureAge(age: number, temperature: number): number {
  return temperature === REFERENCE_TEMPERATURE ? age : age * Math.exp(13.65 - 4000 / (273 + temperature));
}

/** βcc, the strength over that at 28 days: EN 1992 (3.2), MC2010 5.1.9.1. */
export function strengthGrowth(hardening: number, age: number): number {
  return Math.exp(hardening * (1 - Math.sqrt(28 / age)));
}

/** The loading age, adjusted for temperature and cement: EN 1992 (B.9), MC2010 5.1.9.4.3. */
export function adjustedLoadingAge(loadingAge: number, cement: Cement, temperature: number): number {
  const age = matureAge(loadingAge, temperature);
  const exponent = { slow: -1, normal: 0, rapid: 1 }[cement];
  return Math.max(0.5, age * (1 + 9 / (2 + age ** 1.2)) ** exponent);
}

/** β(t₀): EN 1992 (B.5). */
export function loadingAgeFactor(adjustedAge: number): number {
  return 1 / (0.1 + adjustedAge ** 0.2);
}

/** βas, the share of the shrinkage of sealed concrete: EN 1992 (3.13), MC2010 5.1.9.4.4. */
export function sealedShrinkageGrowth(age: number): number {
  return 1 - Math.exp(-0.2 * Math.sqrt(age));
}

/** βRH in air, as a shortening: EN 1992 (B.12). */
export function dryingHumidityFactor(humidity: number): number {
  return 1.55 * (1 - humidity ** 3);
}

/** βRH of concrete that swells. */
export const SWELLING = -0.25;

/** βds of the model codes, which warmth hastens: MC2010 5.1.9.4.4 and 5.1.10.7.2. */
export function dryingGrowth(daysDrying: number, size: number, temperature: number): number {
  if (daysDrying <= 0) return 0;
  const halfTime = 0.035 * size ** 2 * Math.exp(-0.06 * (temperature - REFERENCE_TEMPERATURE));
  return Math.sqrt(daysDrying / (halfTime + daysDrying));
}

/** φT, by which a constant temperature scales creep: MC2010 5.1.10.7.1. */
export function creepTemperatureFactor(temperature: number): number {
  return Math.exp(0.015 * (temperature - REFERENCE_TEMPERATURE));
}

/** βT, by which a constant temperature scales the time that creep takes: MC2010 5.1.10.7.1. */
export function creepTimeTemperatureFactor(temperature: number): number {
  return temperature === REFERENCE_TEMPERATURE ? 1 : Math.exp(1500 / (273 + temperature) - 5.12);
}
