// Whether outlines make sense, and how much of them is exposed.
import type { Point } from '../index.js';
import type { Shape } from './shapes.js';

/** Faces closer than this, in mm, touch: inputs in other units are rounded. */
const TOUCHING = 0.05;

type Side = [Point, Point];

function sidesOf(ring: Point[]): Side[] {
  return ring.map((corner, index) => [corner, ring[(index + 1) % ring.length]]);
}

export function signedArea(ring: Point[]): number {
  return sidesOf(ring).reduce((sum, [[y0, z0], [y1, z1]]) => sum + (y0 * z1 - y1 * z0) / 2, 0);
}

/**
 * The least and greatest number of times that any place is covered, an outline counting 1 and a hole −1. A sound
 * shape gives 0 and 1; sides that cross, a hole outside and parts that overlap do not.
 */
export function coverOf(shapes: readonly Shape[]): { least: number; most: number } {
  const weighted = (ring: Point[], weight: number): { side: Side; step: number }[] => {
    const turn = signedArea(ring) < 0 ? -weight : weight;
    return sidesOf(ring).map((side) => ({ side, step: turn * Math.sign(side[0][1] - side[1][1]) }));
  };
  const sides = shapes.flatMap(({ outline, holes }) => [
    ...weighted(outline, 1),
    ...holes.flatMap((hole) => weighted(hole, -1)),
  ]);
  const levels = [...new Set(sides.map(({ side }) => side[0][1]))].sort((a, b) => a - b);
  const cover = { least: 0, most: 0 };
  levels.slice(1).forEach((top, index) => {
    const bottom = levels[index];
    if (top - bottom < TOUCHING) return;
    const spanning = sides.filter(({ side: [a, b] }) => Math.min(a[1], b[1]) <= bottom && Math.max(a[1], b[1]) >= top);
    // Two sides that cross within a band are out of order near its top or its bottom.
    for (const z of [0.001, 0.5, 0.999].map((share) => bottom + share * (top - bottom))) {
      const crossings = spanning.map(({ side: [a, b], step }) => ({
        y: a[0] + ((b[0] - a[0]) * (z - a[1])) / (b[1] - a[1]),
        step,
      }));
      let times = 0;
      crossings
        .sort((a, b) => a.y - b.y)
        .forEach(({ y, step }, place) => {
          times += step;
          if (!(crossings[place + 1]?.y - y > TOUCHING)) return;
          [cover.least, cover.most] = [Math.min(cover.least, times), Math.max(cover.most, times)];
        });
    }
  });
  return cover;
}

/** The perimeter of a shape, holes included, less what touches the others. */
export function exposedPerimeter(shape: Shape, others: readonly Shape[]): number {
  const allSides = ({ outline, holes }: Shape): Side[] => [outline, ...holes].flatMap(sidesOf);
  const neighbours = others.flatMap(allSides);
  return allSides(shape).reduce((perimeter, side) => {
    const length = Math.hypot(side[1][0] - side[0][0], side[1][1] - side[0][1]);
    const touched = neighbours.reduce((sum, other) => sum + sharedLength(side, length, other), 0);
    return perimeter + Math.max(length - touched, 0);
  }, 0);
}

function sharedLength([[y0, z0], [y1, z1]]: Side, length: number, other: Side): number {
  const [cos, sin] = [(y1 - y0) / length, (z1 - z0) / length];
  if (other.some(([y, z]) => Math.abs((z - z0) * cos - (y - y0) * sin) > TOUCHING)) return 0;
  const [a, b] = other.map(([y, z]) => (y - y0) * cos + (z - z0) * sin);
  return Math.max(Math.min(Math.max(a, b), length) - Math.max(Math.min(a, b), 0), 0);
}
