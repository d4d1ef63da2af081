import { ModelError } from '../diagnostics/diagnostic.js';
import { SAME_PLACE } from '../math/rounding.js';
import type { Point, Profile, ProfilePiece } from './index.js';

/** Profiles that a chain joins may miss each other by this much, in mm, as rounded inputs do. */
const JOINING_GAP = 0.05;

export function straight(z: number, length: number): Profile {
  return [{ from: 0, to: length, z, slope: 0, curvature: 0 }];
}

export function polyline(points: Point[]): Profile {
  requireRising(points, 2, 'polyline');
  return points.slice(1).map(([to, end], index) => {
    const [from, z] = points[index];
    return { from, to, z, slope: (end - z) / (to - from), curvature: 0 };
  });
}

export function parabola(first: Point, middle: Point, last: Point): Profile {
  requireRising([first, middle, last], 3, 'parabola');
  const [left, right] = polyline([first, middle, last]);
  const curvature = (2 * (right.slope - left.slope)) / (right.to - left.from);
  return [{ ...left, to: right.to, slope: left.slope - (curvature * (left.to - left.from)) / 2, curvature }];
}

/**
 * Parabolas that are level at each inner point. Beside an inner high point the curve turns the other way, over
 * `inflection` times the distance to the next high point or anchorage.
 */
export function draped(points: Point[], inflection: number): Profile {
  requireRising(points, 3, 'draped');
  const last = points.length - 1;
  const isHigh = (i: number): boolean => {
    if (i === 0 || i === last) return false;
    const [before, z, after] = [points[i - 1][1], points[i][1], points[i + 1][1]];
    return z >= Math.max(before, after) && z > Math.min(before, after);
  };
  const reverseLength = (high: number, way: number): number => {
    let next = high + way;
    while (next > 0 && next < last && !isHigh(next)) next += way;
    return inflection * Math.abs(points[next][0] - points[high][0]);
  };
  return points.slice(1).flatMap((end, index) => {
    const start = points[index];
    if (index === 0) return [halfParabola(end, start)];
    if (index === last - 1) return [halfParabola(start, end)];
    if (start[1] === end[1]) return polyline([start, end]);
    const [upper, way] = start[1] > end[1] ? [index, 1] : [index + 1, -1];
    const reverse = isHigh(upper) ? reverseLength(upper, way) : (end[0] - start[0]) / 2;
    return reversedCurve(points[upper], points[upper + way], reverse);
  });
}

/** Two parabolas, level at `high` and `low`, that meet with one slope `reverse` away from `high`. */
function reversedCurve(high: Point, low: Point, reverse: number): Profile {
  const share = reverse / Math.abs(low[0] - high[0]);
  if (share === 0) return [halfParabola(low, high)];
  if (share >= 1) {
    throw new ModelError(
      'profile/inflection',
      'The reverse curve beside a high point reaches past the low point next to it. Use a smaller `inflection`.',
    );
  }
  const turn: Point = [high[0] + share * (low[0] - high[0]), high[1] + share * (low[1] - high[1])];
  return [halfParabola(high, turn), halfParabola(low, turn)].sort((a, b) => a.from - b.from);
}

function halfParabola(vertex: Point, other: Point): ProfilePiece {
  const curvature = (2 * (other[1] - vertex[1])) / (other[0] - vertex[0]) ** 2;
  const [[from, z], [to]] = vertex[0] < other[0] ? [vertex, other] : [other, vertex];
  return { from, to, z, slope: curvature * (from - vertex[0]), curvature };
}

export function chain(profiles: Profile[]): Profile {
  if (profiles.length === 0) throw new ModelError('profile/too-few-points', '`chain` needs at least one profile.');
  return profiles.reduce((joined, [next, ...rest], index) => {
    const end = joined[joined.length - 1];
    if (Math.hypot(next.from - end.to, next.z - heightAt(joined, end.to)) > JOINING_GAP) {
      throw new ModelError(
        'profile/gap',
        `Profile ${index + 1} of this chain does not start where profile ${index} ends. Give both the same point.`,
      );
    }
    return [...joined, { ...next, from: end.to }, ...rest];
  });
}

function requireRising(points: Point[], least: number, name: string): void {
  if (points.length < least)
    throw new ModelError('profile/too-few-points', `\`${name}\` needs at least ${least} points.`);
  const backward = points.findIndex(([x], index) => index > 0 && x <= points[index - 1][0] + SAME_PLACE);
  if (backward < 0) return;
  throw new ModelError(
    'profile/order',
    `The points of a profile run from left to right, but point ${backward + 1} is not to the right of point ${backward}.`,
  );
}

/** At a kink, the piece to the right. */
export function pieceAt(profile: Profile, x: number): ProfilePiece {
  return profile.find((piece) => x < piece.to - SAME_PLACE) ?? profile[profile.length - 1];
}

export function heightAt(profile: Profile, x: number): number {
  const { from, z, slope, curvature } = pieceAt(profile, x);
  return z + (x - from) * (slope + (curvature * (x - from)) / 2);
}

export function slopeAt(profile: Profile, x: number): number {
  return slopeIn(pieceAt(profile, x), x);
}

export function slopeIn({ from, slope, curvature }: ProfilePiece, x: number): number {
  return slope + curvature * (x - from);
}

export function extentAlong(profile: Profile): { from: number; to: number } {
  return { from: profile[0].from, to: profile[profile.length - 1].to };
}

/** The x of both ends and of every point where two pieces meet. */
export function cornersOf(profile: Profile): number[] {
  return [profile[0].from, ...profile.map((piece) => piece.to)];
}
