// Whether a zoom that was made on other data still shows what it was made for.
import { pairs, sum } from 'd3-array';
import type { Point } from '../../solver/model/index.js';
import { extentOf } from '../content/geometry.js';
import type { ChartSpec } from '../content/types.js';
import type { KeptZoom, Zoom } from '../ui/choices.js';

/** A zoom gives way when less than this share of what it held is left in it. */
const LEAST_LEFT = 0.5;

export function keptZoom(zoom: Zoom, spec: ChartSpec): KeptZoom {
  return { ...zoom, held: shareInside(zoom, spec), madeOn: extentsOf(spec) };
}

/** On the data that it was made on, a zoom holds even if it shows nothing, so that panning never snaps back. */
export function stillFits(zoom: KeptZoom, spec: ChartSpec): boolean {
  if (zoom.madeOn === extentsOf(spec)) return true;
  const share = shareInside(zoom, spec);
  return share > 0 && share >= LEAST_LEFT * zoom.held;
}

function segmentsOf({ series }: ChartSpec): [Point, Point][] {
  return series
    .filter(({ baseline, style }) => !baseline && style !== 'guide')
    .flatMap(({ points }) => pairs(points.length === 1 ? [points[0], points[0]] : points))
    .flatMap(([[x0, y0], [x1, y1]]): [Point, Point][] =>
      y0 === null || y1 === null
        ? []
        : [
            [
              [x0, y0],
              [x1, y1],
            ],
          ],
    );
}

function extentsOf(spec: ChartSpec): string {
  const points = segmentsOf(spec).flat();
  return [0, 1].map((axis) => extentOf(points.map((point) => point[axis]))).join();
}

/** Of the lines, each segment counting alike. It is clipped as by Liang and Barsky. */
function shareInside({ x, y }: Zoom, spec: ChartSpec): number {
  const segments = segmentsOf(spec);
  const inside = sum(segments, ([from, to]) => {
    let [enters, leaves] = [0, 1];
    for (const [axis, [least, most]] of [x, y].entries()) {
      const run = to[axis] - from[axis];
      if (run === 0 && (from[axis] < least || from[axis] > most)) return 0;
      if (run === 0) continue;
      const [first, last] = extentOf([(least - from[axis]) / run, (most - from[axis]) / run]);
      [enters, leaves] = [Math.max(enters, first), Math.min(leaves, last)];
    }
    return Math.max(leaves - enters, 0);
  });
  return inside / Math.max(segments.length, 1);
}
