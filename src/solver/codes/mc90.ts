// CEB-FIP Model Code 1990, 2.1.6.4, as first published, with the constant temperature of 2.1.8.7.
// Range: fck 12 to 80 MPa, humidity 40 to 100 %, 0 to 80 °C.
import type { CreepCurve, Exposure } from './exposure.js';
import {
  adjustedLoadingAge,
  creepTemperatureFactor,
  creepTimeTemperatureFactor,
  dryingGrowth,
  dryingHumidityFactor,
  loadingAgeFactor,
  REFERENCE_TEMPERATURE,
  SWELLING,
} from './model-code.js';

/** 2.1.6.4.3. */
export function creep({ fcm, cement, humidity, temperature, size }: Exposure, loadingAge: number): CreepCurve {
  const warmth = creepTemperatureFactor(temperature);
  const humidityFactor = warmth + ((1 - humidity) / (0.46 * Math.cbrt(size / 100))) * warmth ** 1.2;
  const ageFactor = loadingAgeFactor(adjustedLoadingAge(loadingAge, cement, temperature));
  const final = humidityFactor * (5.3 / Math.sqrt(fcm / 10)) * ageFactor;
  const delay =
    Math.min(1.5 * size * (1 + (1.2 * humidity) ** 18) + 250, 1500) * creepTimeTemperatureFactor(temperature);
  return (duration) => final * (duration / (delay + duration)) ** 0.3;
}

/** 2.1.6.4.4, as a shortening. */
export function shrinkage({ fcm, cement, dryingStart, humidity, temperature, size }: Exposure, age: number): number {
  const notional = (160 + { slow: 4, normal: 5, rapid: 8 }[cement] * (90 - fcm)) * 1e-6;
  const humidityFactor = humidity >= 0.99 ? SWELLING : dryingHumidityFactor(humidity);
  const warmth = 1 + (8 / (103 - 100 * humidity)) * ((temperature - REFERENCE_TEMPERATURE) / 40);
  return notional * humidityFactor * warmth * dryingGrowth(age - dryingStart, size, temperature);
}
