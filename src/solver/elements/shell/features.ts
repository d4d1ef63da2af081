// What a slab's mesh must follow, along each axis.
import type { Model, Patch, Point, Slab, Stretch } from '../../model/index.js';
import { extentAlong } from '../../model/profile.js';
import {
  across,
  AXES,
  axisOf,
  distinct,
  edgeLine,
  extentOf,
  ribsAlong,
  squareAt,
  type Axis,
} from '../../model/slab/geometry.js';

export interface Features {
  extent: number;
  /** Their sides are always mesh lines. */
  ribs: Stretch[];
  /** Mesh lines unless they would leave a sliver; the more important lists come first. */
  wanted: number[][];
  /** Where moments peak sharply, so that elements are smaller. */
  peaks: Stretch[];
  /** The length over which the slab bends, to which elements are sized. */
  span: number;
}

export function featuresOf(model: Model<Slab>): Features[] {
  const { member: slab, supports, loads } = model;
  const items = loads.flatMap((load) => load.items);
  const bearings = supports.flatMap(({ place }) =>
    place.on === 'points' ? place.points.map((point) => squareAt(slab, point, place.size ?? 0)) : [],
  );
  const plates = items.flatMap((item) =>
    item.kind === 'point' ? [squareAt(slab, [item.x, item.y ?? slab.width / 2], item.size ?? 0)] : [],
  );
  const pressures = items.filter((item) => item.kind === 'pressure');
  const spans = spansOf(model);
  return AXES.map((axis) => {
    const stretches = (patches: Patch[]): Stretch[] =>
      patches.map(({ from, to }) => ({ from: from[axis], to: to[axis] }));
    const barEnds = [...stretches(slab.bars), ...ribsAlong(slab, axis).flatMap((rib) => rib.bars)];
    const tendons = model.tendons.filter(({ layout }) => layout && axisOf(layout.direction) === axis);
    const clamps = edgeLines(model, axis, 'fixed').map((at) => ({ from: at, to: at }));
    return {
      extent: extentOf(slab, axis),
      ribs: ribsAlong(slab, across(axis)).flatMap(({ centres, width }) =>
        centres.map((centre) => ({ from: centre - width / 2, to: centre + width / 2 })),
      ),
      wanted: [
        stretches(bearings),
        stretches(plates),
        [...barEnds, ...tendons.map(({ profile }) => extentAlong(profile))],
        stretches(pressures),
      ].map((list) => distinct(list.flatMap(({ from, to }) => [from, to]))),
      peaks: [...stretches([...bearings, ...plates]), ...clamps],
      span: spans[axis],
    };
  });
}

/** A slab on walls bends over its shorter span, and one on columns over its longer. */
export function spansOf(model: Model<Slab>): number[] {
  const { member: slab } = model;
  const columns: Point[] = model.supports.flatMap(({ place }) => (place.on === 'points' ? place.points : []));
  const gaps = AXES.map((axis) =>
    widestGap(distinct([...edgeLines(model, axis), ...columns.map((point) => point[axis])]), extentOf(slab, axis)),
  );
  if (columns.length === 0) {
    const shorter = Math.min(...gaps, 2 * Math.max(slab.length, slab.width));
    return gaps.map((gap) => Math.min(gap, 1.5 * shorter));
  }
  // Columns that stand in no rows leave narrow gaps along both axes, however far apart they are.
  const longer = Math.max(...gaps, 0.7 * Math.sqrt((slab.length * slab.width) / columns.length));
  return gaps.map((gap) => Math.max(gap, longer / 1.5));
}

function widestGap(lines: number[], extent: number): number {
  if (lines.length === 0) return Infinity;
  const overhang = Math.max(lines[0], extent - lines[lines.length - 1]);
  return Math.max(1.5 * overhang, ...lines.slice(1).map((line, i) => line - lines[i]));
}

/** Where walls cross an axis. */
export function edgeLines({ member, supports }: Model<Slab>, axis: Axis, type?: 'fixed'): number[] {
  return supports
    .flatMap((support) => (support.place.on === 'edges' && (!type || support.type === type) ? support.place.edges : []))
    .map((edge) => edgeLine(member, edge))
    .flatMap((line) => (line.axis === axis ? [line.at] : []));
}
