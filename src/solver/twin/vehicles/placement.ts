// Where a vehicle does the most to one effect.
import { intervalOf } from '../../math/interpolate.js';
import type { Vehicle } from '../../model/index.js';
import type { InfluenceLine, Stop } from './line.js';

type Axles = Vehicle['axles'];

/** The vehicle's factor is in both the effect and the forces. */
export interface Placement {
  effect: number;
  forces: { x: number; force: number }[];
}

export interface Extremes {
  max: Placement;
  min: Placement;
}

/** Axles at a stop. */
interface Group extends Stop {
  axles: Axles;
}

/** `spanEnds` rise, and divide the beam into its spans and overhangs. */
export function worstPlacements(
  line: InfluenceLine,
  vehicle: Vehicle,
  effect: 'moment' | 'force',
  spanEnds: number[],
): Extremes {
  const { lane, factor, shearAxle, stretch } = vehicle;
  const axles = effect === 'force' && shearAxle ? [{ distance: 0, force: shearAxle }] : vehicle.axles;
  const arrangements = (axles.length > 1 ? [1, -1] : [1]).flatMap((way) => {
    const turned = axles.map(({ distance, force }) => ({ distance: way * distance, force }));
    const groups = groupsOn(line, turned);
    return [
      ...groups.map((group) => [group]),
      ...(stretch ? stretched(line, turned, way * stretch) : []),
      ...(vehicle.repeatsForHogging && effect === 'moment' ? [hoggingInTwoSpans(groups, spanEnds)] : []),
    ];
  });
  const worst = (sign: 1 | -1): Placement => {
    const chosen = arrangements.reduce(
      (most, option) => (sign * total(option) > sign * total(most) ? option : most),
      [],
    );
    return {
      effect: factor * (total(chosen) + (lane > 0 ? lane * line.adverseArea(sign) : 0)),
      forces: chosen.flatMap(({ position, axles: own }) =>
        own.map(({ distance, force }) => ({ x: position + distance, force: factor * force })),
      ),
    };
  };
  return { max: worst(1), min: worst(-1) };
}

function groupsOn(line: InfluenceLine, axles: Axles): Group[] {
  return line.stops(axles).map(({ position, value }) => ({ position, value, axles }));
}

function total(groups: Group[]): number {
  return groups.reduce((sum, { value }) => sum + value, 0);
}

/** The last axle is either as far back as it goes, or at a peak of its own while the others are at one of theirs. */
function stretched(line: InfluenceLine, axles: Axles, stretch: number): Group[][] {
  const [front, last] = [axles.slice(0, -1), axles[axles.length - 1]];
  const longest = groupsOn(line, [...front, { ...last, distance: last.distance + stretch }]);
  const lastPeaks = groupsOn(line, [last]);
  const pairs = groupsOn(line, front).flatMap((ahead) =>
    lastPeaks
      .filter(({ position }) => Math.abs(position - ahead.position - stretch / 2) <= Math.abs(stretch / 2))
      .map((behind) => [ahead, behind]),
  );
  return [...longest.map((group) => [group]), ...pairs];
}

function hoggingInTwoSpans(groups: Group[], spanEnds: number[]): Group[] {
  const [first, ...others] = groups.filter(({ value }) => value < 0).sort((a, b) => a.value - b.value);
  const second = others.find(({ position }) => intervalOf(spanEnds, position) !== intervalOf(spanEnds, first.position));
  return second ? [first, second] : [];
}
