// fib Model Code 2010, 5.1.9.4, with the constant temperature of 5.1.10.7.
// Range: fcm 20 to 130 MPa, humidity 40 to 100 %, 0 to 80 °C, loading from 1 day.
import type { CreepCurve, Exposure } from './exposure.js';
import {
  adjustedLoadingAge,
  creepTemperatureFactor,
  creepTimeTemperatureFactor,
  dryingGrowth,
  dryingHumidityFactor,
  HARDENING,
  loadingAgeFactor,
  matureAge,
  REFERENCE_TEMPERATURE,
  sealedShrinkageGrowth,
  SWELLING,
} from './model-code.js';

const SHRINKAGE_BY_CEMENT = {
  slow: { basic: 800, drying: 3, strength: 0.013 },
  normal: { basic: 700, drying: 4, strength: 0.012 },
  rapid: { basic: 600, drying: 6, strength: 0.012 },
} as const;

/** s of 5.1.9.1. Above 60 MPa every cement counts as rapid. */
export function hardening({ fcm, cement }: Pick<Exposure, 'fcm' | 'cement'>): number {
  return HARDENING[fcm > 60 ? 'rapid' : cement];
}

/** φbc of 5.1.9.4.3. It has no final value. */
export function basicCreep({ fcm, cement, temperature }: Exposure, loadingAge: number): CreepCurve {
  const scale = 1.8 * fcm ** -0.7 * creepTemperatureFactor(temperature);
  const rate = (30 / adjustedLoadingAge(loadingAge, cement, temperature) + 0.035) ** 2;
  return (duration) => scale * Math.log1p(rate * duration);
}

/** φdc of 5.1.9.4.3. */
export function dryingCreep({ fcm, cement, humidity, temperature, size }: Exposure, loadingAge: number): CreepCurve {
  const age = adjustedLoadingAge(loadingAge, cement, temperature);
  const dryness = (1 - humidity) / Math.cbrt(size / 1000);
  const final = 412 * fcm ** -1.4 * dryness * loadingAgeFactor(age) * creepTemperatureFactor(temperature) ** 1.2;
  const strength = Math.sqrt(35 / fcm);
  const delay = Math.min(1.5 * size + 250 * strength, 1500 * strength) * creepTimeTemperatureFactor(temperature);
  const exponent = 1 / (2.3 + 3.5 / Math.sqrt(age));
  return (duration) => final * (duration / (delay + duration)) ** exponent;
}

export function creep(exposure: Exposure, loadingAge: number): CreepCurve {
  const [basic, drying] = [basicCreep(exposure, loadingAge), dryingCreep(exposure, loadingAge)];
  return (duration) => basic(duration) + drying(duration);
}

/** εcbs of 5.1.9.4.4, as a shortening. */
export function basicShrinkage({ fcm, cement, temperature }: Exposure, age: number): number {
  const final = SHRINKAGE_BY_CEMENT[cement].basic * (fcm / (60 + fcm)) ** 2.5 * 1e-6;
  return final * sealedShrinkageGrowth(matureAge(age, temperature));
}

/** εcds of 5.1.9.4.4, as a shortening. */
export function dryingShrinkage(exposure: Exposure, age: number): number {
  const { fcm, cement, dryingStart, size, temperature } = exposure;
  const { drying, strength } = SHRINKAGE_BY_CEMENT[cement];
  const notional = (220 + 110 * drying) * Math.exp(-strength * fcm) * 1e-6;
  return notional * humidityFactor(exposure) * dryingGrowth(age - dryingStart, size, temperature);
}

/** βRH,T of 5.1.10.7.2. */
function humidityFactor({ fcm, humidity, temperature }: Exposure): number {
  const warmth = temperature - REFERENCE_TEMPERATURE;
  const swellsFrom = Math.min(1, 0.99 * Math.min(1, (35 / fcm) ** 0.1) + (warmth / 25) ** 3 / 100);
  const atReference = humidity >= swellsFrom ? SWELLING : dryingHumidityFactor(humidity);
  return atReference * (1 + (4 / (103 - 100 * humidity)) * (warmth / 40));
}

export function shrinkage(exposure: Exposure, age: number): number {
  return basicShrinkage(exposure, age) + dryingShrinkage(exposure, age);
}
