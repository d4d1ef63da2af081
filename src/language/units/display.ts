import type { Dimension } from './dimensions.js';
import type { DisplayQuantity, DisplayUnits } from './display-units.js';
import { measureOf, MEASURES, type Measure, type UnitSystem } from './measures.js';
import { parseUnit, type Unit } from './units.js';

const BASES = { si: ['mm', 'kN', 'd', 'K', 'kg'], us: ['in', 'kip', 'd', 'degF', 'kg'] };

/** Writes values in the display units of a model. */
export class Display {
  constructor(readonly system: UnitSystem = 'si') {}

  unit(measure: Measure): Unit {
    return parseUnit(MEASURES[measure][this.system][0])!;
  }

  /** For a dimension with no name, a product of the base units. */
  unitFor(dimension: Dimension): Unit {
    const measure = measureOf(dimension);
    if (measure) return this.unit(measure);
    const factors = BASES[this.system].map((symbol, index) => ({ symbol, power: dimension[index] }));
    const used = factors.filter(({ power }) => Math.abs(power) > 1e-9).sort((a, b) => b.power - a.power);
    return {
      symbol: used.map(({ symbol, power }) => (power === 1 ? symbol : `${symbol}^${rounded(power)}`)).join('·'),
      size: used.reduce((size, { symbol, power }) => size * parseUnit(symbol)!.size ** power, 1),
      dimension,
    };
  }

  /** A value in N, mm and days, with its unit. */
  readonly describe = (value: number, measure: Measure, figures?: number): string => {
    const isFahrenheit = measure === 'temperature' && this.system === 'us';
    return written(isFahrenheit ? value + (32 * 5) / 9 : value, this.unit(measure), figures);
  };

  /** For computed values, whose last figures say nothing. */
  readonly describeResult = (value: number, measure: Measure): string => this.describe(value, measure, 4);

  readonly noun = (dimension: Dimension): string => {
    const measure = measureOf(dimension);
    return measure ? MEASURES[measure].noun : `a quantity in ${this.unitFor(dimension).symbol}`;
  };

  get units(): DisplayUnits {
    const quantities: DisplayQuantity[] = ['length', 'position', 'area', 'force', 'lineLoad', 'pressure', 'moment'];
    quantities.push('momentPerWidth', 'stress', 'strain', 'time');
    const entries = quantities.map((quantity) => {
      const { symbol, size } = this.unit(quantity);
      return [quantity, { symbol: symbol.replace('permille', '‰').replace('2', '²'), size }];
    });
    return Object.fromEntries(entries) as DisplayUnits;
  }
}

export function written(value: number, { symbol, size }: Unit, figures?: number): string {
  return `${rounded(value / size, figures)} ${symbol}`.trimEnd();
}

/** Six figures hide the rounding of a change of units, and keep what was typed. */
export function rounded(value: number, figures = 6): string {
  const short =
    Math.abs(value) >= 10 ** figures && Math.abs(value) < 1e9 ? Math.round(value) : Number(value.toPrecision(figures));
  const isExtreme = Math.abs(short) >= 1e9 || (short !== 0 && Math.abs(short) < 1e-4);
  return isExtreme ? short.toExponential().replace('e+', 'e') : String(short);
}
