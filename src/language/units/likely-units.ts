import { MEASURES, type Measure, type UnitSystem } from './measures.js';
import { amount, parseUnit } from './units.js';

/** The sizes that most members have. They only order suggestions. */
const TYPICAL: Partial<Record<Measure, readonly [string, string]>> = {
  length: ['10 mm', '6 m'],
  position: ['0', '200 m'],
  area: ['10 mm2', '1 m2'],
};

/** The units that a bare number may have been meant in, the likeliest first. */
export function likelyUnits(
  number: number,
  measure: Measure,
  system: UnitSystem,
  isUsual: (value: number) => boolean,
): string[] {
  const [least, most] = TYPICAL[measure]?.map(amount) ?? [0, Infinity];
  const doubtOf = (symbol: string): number => {
    const value = number * parseUnit(symbol)!.size;
    const isTypical = value === 0 || (Math.abs(value) >= least && Math.abs(value) <= most);
    // Drawings are in millimetres or metres, so `0.6` is 0.6 m before it is 0.6 cm.
    return 4 * Number(!isUsual(value)) + 2 * Number(symbol.startsWith('cm')) + Number(!isTypical);
  };
  return [...MEASURES[measure][system]].sort((a, b) => doubtOf(a) - doubtOf(b));
}
