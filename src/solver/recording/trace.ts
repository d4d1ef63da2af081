import type { Point } from '../model/index.js';

/** A chord may miss the curve by this share of its largest value. */
const TOLERANCE = 5e-4;
const MOST_HALVINGS = 8;

/** A curve at rising `places`, and between them wherever it bends, as at the tip of a crack. */
export function traced(places: number[], read: (place: number) => number): Point[] {
  const points = places.map((place): Point => [place, read(place)]);
  // The floor, in MPa, keeps rounding errors from being traced.
  const allowed = Math.max(1e-6, TOLERANCE * Math.max(...points.map(([, value]) => Math.abs(value))));
  const within = (start: Point, end: Point, halvings: number): Point[] => {
    if (halvings === 0) return [];
    const place = (start[0] + end[0]) / 2;
    const middle: Point = [place, read(place)];
    if (Math.abs(middle[1] - (start[1] + end[1]) / 2) <= allowed) return [];
    return [...within(start, middle, halvings - 1), middle, ...within(middle, end, halvings - 1)];
  };
  return points.flatMap((point, at) => (at === 0 ? [point] : [...within(points[at - 1], point, MOST_HALVINGS), point]));
}
