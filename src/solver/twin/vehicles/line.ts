import { intervalOf } from '../../math/interpolate.js';
import { SAME_PLACE } from '../../math/rounding.js';
import type { Vehicle } from '../../model/index.js';
import { addShifted, integralTo, monotonicEnds, signedArea, valueAt, type Cubic } from './cubic.js';

/** The effect of a train of axles whose origin stands at `position`. */
export interface Stop {
  position: number;
  value: number;
}

/** One effect of a unit downward force, against its position: a cubic between each two knots, and nothing outside. */
export class InfluenceLine {
  constructor(
    readonly knots: number[],
    /** In the distance from the knot on its left. */
    readonly cubics: Cubic[],
  ) {}

  at(x: number): number {
    const { knots, cubics } = this;
    if (x < knots[0] - SAME_PLACE || x > knots[knots.length - 1] + SAME_PLACE) return 0;
    const index = intervalOf(knots, x);
    return valueAt(cubics[index], x - knots[index]);
  }

  /** The effect of a unit line load between two knots. */
  integral(from: number, to: number): number {
    return this.cubics.reduce((sum, cubic, index) => {
      const [start, end] = [this.knots[index], this.knots[index + 1]];
      return start > from - SAME_PLACE && end < to + SAME_PLACE ? sum + integralTo(cubic, end - start) : sum;
    }, 0);
  }

  /** The effect of a unit line load wherever it has this sign. */
  adverseArea(sign: 1 | -1): number {
    const { knots, cubics } = this;
    return cubics.reduce((sum, cubic, index) => sum + signedArea(cubic, knots[index + 1] - knots[index], sign), 0);
  }

  /** A new line: this one plus constant + slope·ξ wherever the force's position ξ is left of `x`. */
  plusLeftOf(x: number, constant: number, slope: number): InfluenceLine {
    const [knots, cubics] = [[...this.knots], this.cubics.map((cubic): Cubic => [...cubic])];
    const cut = intervalOf(knots, x);
    if (x > knots[cut] + SAME_PLACE && x < knots[cut + 1] - SAME_PLACE) {
      const rest: Cubic = [0, 0, 0, 0];
      addShifted(rest, cubics[cut], 1, x - knots[cut]);
      knots.splice(cut + 1, 0, x);
      cubics.splice(cut + 1, 0, rest);
    }
    cubics.forEach((cubic, index) => {
      if (knots[index + 1] < x + SAME_PLACE) addShifted(cubic, [constant, slope, 0, 0], 1, knots[index]);
    });
    return new InfluenceLine(knots, cubics);
  }

  /**
   * Every position at which the effect of the axles turns, from the first axle's coming on to the last one's going
   * off. Between the positions at which some axle crosses a knot, the effect is one cubic.
   */
  stops(axles: Vehicle['axles']): Stop[] {
    const { knots, cubics } = this;
    const stops: Stop[] = [];
    // For each axle, the next knot that it will cross.
    const next = axles.map(() => 0);
    const crossing = (axle: number): number =>
      next[axle] < knots.length ? knots[next[axle]] - axles[axle].distance : Infinity;
    const nextCrossing = (): number => next.reduce((least, _, axle) => Math.min(least, crossing(axle)), Infinity);
    for (let from = nextCrossing(); from < Infinity;) {
      const sum: Cubic = [0, 0, 0, 0];
      for (let axle = 0; axle < axles.length; axle++) {
        while (crossing(axle) <= from + SAME_PLACE) next[axle]++;
        const piece = next[axle] - 1;
        if (piece < 0 || piece >= cubics.length) continue;
        addShifted(sum, cubics[piece], axles[axle].force, from + axles[axle].distance - knots[piece]);
      }
      const to = nextCrossing();
      if (to === Infinity) break;
      for (const s of monotonicEnds(sum, to - from)) keepTurns(stops, from + s, valueAt(sum, s));
      from = to;
    }
    return stops;
  }
}

/** Adds a stop, or moves the last one on if the effect still goes the same way. */
function keepTurns(stops: Stop[], position: number, value: number): void {
  const last = stops.at(-1);
  const change = value - (last?.value ?? 0);
  if (Math.abs(change) <= 1e-12 * Math.abs(value)) return;
  if (last && change * (last.value - (stops.at(-2)?.value ?? 0)) > 0) {
    last.position = position;
    last.value = value;
  } else stops.push({ position, value });
}
