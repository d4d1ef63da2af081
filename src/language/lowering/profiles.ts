import type { Point, Profile, ProfilePiece, Stretch } from '../../solver/model/index.js';
import { chain, draped, heightAt, parabola, polyline, straight } from '../../solver/model/profile.js';
import type { ValuesOf } from '../evaluation/values.js';
import type { PROFILE_CALLS } from '../schema/tendons.js';
import { holds, onMember, overlap, planOf, type Plan } from './places.js';

/** Stands in for the length of the member in a file that declares none. */
const ANY_LENGTH = 1000;

export function lowerProfile(given: ValuesOf<(typeof PROFILE_CALLS)[number]>, axis: keyof Plan): Profile {
  const length = planOf(given.context)[axis];
  if (given.keyword === 'straight') return straight(given.get('z'), length < Infinity ? length : ANY_LENGTH);
  if (given.keyword === 'chain') {
    const profiles = given.get('profiles').map((link) => lowerProfile(link, axis));
    return given.refusing(() => chain(profiles));
  }
  const points = given.get('points').map(([x, z], index): Point => [onMember(given, 'points', x, axis, index), z]);
  if (given.keyword === 'polyline') return given.refusing(() => polyline(points));
  if (given.keyword === 'draped') return given.refusing(() => draped(points, given.get('inflection')));
  if (points.length !== 3) {
    const advice = points.length > 3 ? ' For more, write `draped` or `chain`.' : '';
    given.refuse(undefined, 'call/arguments', `\`parabola\` runs through three points, not ${points.length}.${advice}`);
  }
  return given.refusing(() => parabola(points[0], points[1], points[2]));
}

/** Where, along a stretch, a profile is furthest outside the heights that hold concrete. */
export function strayPoint(profile: Profile, along: Stretch, solid: readonly Stretch[]): Point | undefined {
  let worst: Point | undefined;
  let furthest = -1;
  for (const piece of profile) {
    const points = extremesOf(piece, along);
    const home = solid.find((stretch) => points.some(([, z]) => holds(stretch, z))) ?? solid[0];
    for (const [x, z] of points) {
      const distance = home ? Math.max(home.from - z, z - home.to) : 0;
      if (!(home && holds(home, z)) && distance > furthest) [worst, furthest] = [[x, z], distance];
    }
  }
  return worst;
}

function extremesOf(piece: ProfilePiece, along: Stretch): Point[] {
  const shared = overlap(piece, along);
  if (!shared) return [];
  const vertex = piece.from - piece.slope / piece.curvature;
  const places = [shared.from, ...(vertex > shared.from && vertex < shared.to ? [vertex] : []), shared.to];
  return places.map((x) => [x, heightAt([piece], x)]);
}
