// ACI 209R-92, chapter 2, with its constants for SI units. Range: humidity 40 to 100 %, moist curing for 1 to 90 days.
import type { Aci209, Curing } from '../model/index.js';
import type { Exposure } from './exposure.js';

/** (2-1): the strength over that at 28 days. */
export function strengthGrowth({ a, b }: { a: number; b: number }, age: number): number {
  return age / (a + b * age);
}

/** (2-8): the share of the ultimate creep. */
export function creepGrowth(duration: number): number {
  const power = duration ** 0.6;
  return power / (10 + power);
}

/** (2-9) and (2-10): the share of the ultimate shrinkage. */
export function shrinkageGrowth(curing: Curing, daysDrying: number): number {
  return daysDrying > 0 ? daysDrying / ((curing === 'moist' ? 35 : 55) + daysDrying) : 0;
}

/** (2-11) and (2-12). Loading before the reference age adds nothing. */
export function loadingAgeFactor(curing: Curing, loadingAge: number): number {
  return Math.min(1, curing === 'moist' ? 1.25 * loadingAge ** -0.118 : 1.13 * loadingAge ** -0.094);
}

/** 2.5 and 2.6: the ultimate creep of loading at the reference age. The volume over the surface is half of 2A/u. */
export function ultimateCreep({ slump, fines, air }: Aci209, { humidity, size }: Exposure): number {
  return product([
    2.35,
    humidity > 0.4 ? 1.27 - 0.67 * humidity : 1,
    (2 / 3) * (1 + 1.13 * Math.exp((-0.0213 * size) / 2)),
    slump === undefined ? 1 : 0.82 + 0.00264 * slump,
    fines === undefined ? 1 : 0.88 + 0.24 * fines,
    air === undefined ? 1 : Math.max(1, 0.46 + 9 * air),
  ]);
}

/** 2.5 and 2.6, as a shortening. The factors together are never taken below 0.2. */
export function ultimateShrinkage(law: Aci209, { humidity, size, dryingStart }: Exposure): number {
  const { curing, slump, fines, air, cementContent } = law;
  const factors = product([
    curing === 'moist' ? moistCuringFactor(dryingStart) : 1,
    humidity > 0.8 ? 3 - 3 * humidity : 1.4 - 1.02 * humidity,
    1.2 * Math.exp((-0.00472 * size) / 2),
    slump === undefined ? 1 : 0.89 + 0.00161 * slump,
    fines === undefined ? 1 : fines <= 0.5 ? 0.3 + 1.4 * fines : 0.9 + 0.2 * fines,
    air === undefined ? 1 : Math.max(1, 0.95 + 0.8 * air),
    cementContent === undefined ? 1 : 0.75 + 0.00061 * cementContent,
  ]);
  return 780e-6 * Math.max(0.2, factors);
}

/** The fit to table 2.5.3. Seven days is the standard condition. */
function moistCuringFactor(days: number): number {
  return days === 7 ? 1 : 1.202 - 0.2337 * Math.log10(Math.max(1, days));
}

function product(factors: number[]): number {
  return factors.reduce((total, factor) => total * factor);
}
