import type { DisplayQuantity, DisplayUnits } from '../../language/run/result.js';
import { withUnit } from './numbers.js';
import type { Heading, Sample } from './types.js';

const DAYS_A_YEAR = 365;

/** Turns N, mm and days into what the reader asked for. */
export class Units {
  constructor(private readonly display: DisplayUnits) {}

  symbol(quantity: DisplayQuantity): string {
    return this.display[quantity].symbol;
  }

  show(value: number, quantity: DisplayQuantity): number;
  show(value: number | null, quantity: DisplayQuantity): number | null;
  show(value: number | null, quantity: DisplayQuantity): number | null {
    return value === null ? null : value / this.display[quantity].size;
  }

  /** The inverse of `show`. */
  read(shown: number, quantity: DisplayQuantity): number {
    return shown * this.display[quantity].size;
  }

  text(value: number, quantity: DisplayQuantity): string {
    if (quantity === 'time' && value >= 2 * DAYS_A_YEAR && (value / DAYS_A_YEAR) % 1 === 0) {
      return withUnit(value / DAYS_A_YEAR, 'yr');
    }
    return withUnit(this.show(value, quantity), this.symbol(quantity));
  }

  heading(label: string, quantity: DisplayQuantity): Heading {
    return { label, unit: this.symbol(quantity) };
  }

  points(points: readonly Readonly<Sample>[], x: DisplayQuantity, y: DisplayQuantity): Sample[] {
    return points.map(([along, value]) => [this.show(along, x), this.show(value, y)]);
  }

  /** A diagram over positions. */
  along(stations: readonly number[], values: readonly (number | null)[], quantity: DisplayQuantity): Sample[] {
    return stations.map((x, index) => [this.show(x, 'position'), this.show(values[index] ?? null, quantity)]);
  }
}
