// Where a column bears. Two rigid supports side by side would clamp the slab, so those that overlap bear as one.
import { SAME_PLACE } from '../../math/rounding.js';
import { configurationsOf, isPresent } from '../configuration.js';
import type { Edge, Model, Patch, Point, Slab, Support } from '../index.js';
import { edgeLine, squareAt } from './geometry.js';

export interface Footprint {
  patch: Patch;
  /** The column at the same point whose other `size` it takes. */
  sizedAs?: Support;
}

/** One for each point of the support. */
export function footprintsOf(model: Model<Slab>, support: Support): Footprint[] {
  const { member: slab } = model;
  if (support.place.on !== 'points') return [];
  const configurations = configurationsOf(model);
  const lastConfiguration = (one: Support): number =>
    configurations.findLastIndex((configuration) => isPresent(configuration, one));
  const rigid = model.supports.filter(
    (other) =>
      support.type !== 'spring' &&
      other.type !== 'spring' &&
      configurations.some((configuration) => isPresent(configuration, support) && isPresent(configuration, other)),
  );
  return support.place.points.map((point) => {
    const concentric = rigid.filter((other) => standsAt(other, point));
    const [lasting = support] = concentric.sort(
      (a, b) => lastConfiguration(b) - lastConfiguration(a) || sizeOf(b) - sizeOf(a),
    );
    const square = squareAt(slab, point, sizeOf(lasting));
    const patch: Patch = { from: [...square.from], to: [...square.to] };
    for (const edge of rigid.flatMap(edgesOf).filter((each) => gapTo(slab, each, square) <= SAME_PLACE)) {
      const { axis, at } = edgeLine(slab, edge);
      patch.from[axis] = patch.to[axis] = at;
    }
    return { patch, ...(sizeOf(lasting) !== sizeOf(support) && { sizedAs: lasting }) };
  });
}

function gapTo(slab: Slab, edge: Edge, { from, to }: Patch): number {
  const { axis, at } = edgeLine(slab, edge);
  return Math.min(Math.abs(from[axis] - at), Math.abs(to[axis] - at));
}

export function edgesOf({ place }: Support): Edge[] {
  return place.on === 'edges' ? place.edges : [];
}

function sizeOf({ place }: Support): number {
  return place.on === 'points' ? (place.size ?? 0) : 0;
}

function standsAt({ place }: Support, [x, y]: Point): boolean {
  return place.on === 'points' && place.points.some((point) => Math.hypot(point[0] - x, point[1] - y) < 1e-3);
}
