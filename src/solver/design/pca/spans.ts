// Statics of a row of prismatic spans. Moments are positive when they sag.
import { interpolate } from '../../math/interpolate.js';
import { solveDense } from '../../math/linear/gauss-jordan.js';
import type { LoadItem, Stretch } from '../../model/index.js';

export type SpanLoad = Extract<LoadItem, { kind: 'point' | 'distributed' }>;

/** EI times the rotations at the ends of a simple span, positive when it sags. */
export type EndRotations = [left: number, right: number];

export const lengthOf = ({ from, to }: Stretch): number => to - from;
export const middleOf = ({ from, to }: Stretch): number => (from + to) / 2;

/** Exact for a cubic between each two `breaks`, which may come in any order and lie outside the stretch. */
export function integrate({ from, to }: Stretch, breaks: number[], valueAt: (x: number) => number): number {
  const ends = [from, ...breaks.filter((x) => x > from && x < to).sort((a, b) => a - b), to];
  return ends.slice(1).reduce((sum, end, index) => {
    const [middle, half] = [(ends[index] + end) / 2, (end - ends[index]) / 2];
    return sum + half * (valueAt(middle - half / Math.sqrt(3)) + valueAt(middle + half / Math.sqrt(3)));
  }, 0);
}

export function endRotations(span: Stretch, breaks: number[], momentAt: (x: number) => number): EndRotations {
  const right = integrate(span, breaks, (x) => (momentAt(x) * (x - span.from)) / lengthOf(span));
  return [integrate(span, breaks, momentAt) - right, right];
}

export function uniformRotations(span: Stretch, moment: number): EndRotations {
  return [(moment * lengthOf(span)) / 2, (moment * lengthOf(span)) / 2];
}

/** The mean of the moment along the span, which with its sign turned is the fixed-end moment of a symmetric one. */
export function meanMoment(span: Stretch, [left, right]: EndRotations): number {
  return (left + right) / lengthOf(span);
}

/** At x in a simple span, from the part of the loads that lies on it. */
export function simpleMoment(span: Stretch, loads: SpanLoad[], x: number): number {
  const ordinate = (at: number): number =>
    Math.max(0, ((Math.min(at, x) - span.from) * (span.to - Math.max(at, x))) / lengthOf(span));
  return loads.reduce((sum, load) => {
    const effect = load.kind === 'point' ? ordinate(load.x) : integrate(load, [span.from, x, span.to], ordinate);
    return sum + load.force * effect;
  }, 0);
}

export function loadRotations(span: Stretch, loads: SpanLoad[]): EndRotations {
  const breaks = loads.flatMap((load) => (load.kind === 'point' ? [load.x] : [load.from, load.to]));
  return endRotations(span, breaks, (x) => simpleMoment(span, loads, x));
}

/** The moments over the piers that close the kinks between simple spans: the three-moment equation. */
export function pierMoments(spans: Stretch[], rotations: EndRotations[]): number[] {
  const lengths = spans.map(lengthOf);
  const piers = lengths.slice(1).map((_, pier) => pier);
  const matrix = piers.map((row) =>
    piers.map((column) => {
      if (row === column) return (lengths[row] + lengths[row + 1]) / 3;
      return Math.abs(row - column) === 1 ? lengths[Math.max(row, column)] / 6 : 0;
    }),
  );
  return solveDense(
    matrix,
    piers.map((pier) => [-rotations[pier][1] - rotations[pier + 1][0]]),
  ).flat();
}

/** At x, the moment that runs straight from pier to pier and is 0 at the abutments. */
export function betweenPiers(spans: Stretch[], moments: number[], x: number): number {
  return interpolate([spans[0].from, ...spans.map(({ to }) => to)], [0, ...moments, 0], x);
}
