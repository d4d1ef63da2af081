import type { Restraint, Seat } from '../../fem/discretisation.js';
import { combine, type LinearForm } from '../../math/forms.js';
import { SAME_PLACE } from '../../math/rounding.js';
import { holdsAlong } from '../../model/beam/pieces.js';
import { isPresent, type Configuration } from '../../model/configuration.js';
import type { Edge, Model, Patch, Point, Slab, Support } from '../../model/index.js';
import { footprintsOf } from '../../model/slab/footprints.js';
import {
  across,
  AXES,
  centredSquareAt,
  centreOf,
  centroidOf,
  edgeLine,
  extentOf,
  pointOn,
  referenceOf,
  type Axis,
} from '../../model/slab/geometry.js';
import { TURN_X, U, V, W, type Mesh } from './mesh.js';

/** One place at which a support bears. */
interface Bearing {
  patch: Patch;
  /** Over which it holds moments and forces in the plane, which a true point cannot take. */
  grip: Patch;
  /** The length of edge that it stands for; 1 under a column. */
  share: number;
  /** The axes along which a wall runs through it. */
  walls: Axis[];
}

export function seatsOf(mesh: Mesh, model: Model<Slab>, support: Support): Seat[] {
  const { type, stiffness, liftOff, place } = support;
  return bearingsOf(mesh, model, support).map(({ patch, grip, share, walls }) => {
    const down: Restraint = { form: mesh.meanOver(patch, W), holds: 'down' };
    const seat: Seat = { at: centreOf(patch), down, grips: [] };
    if (type === 'spring') return { ...seat, down: { ...down, stiffness: (stiffness ?? 0) * share } };
    // An edge that cannot leave its wall has no slope along it. Holding that too spares the mesh a boundary layer.
    for (const axis of type === 'fixed' ? AXES : liftOff ? [] : walls) {
      seat.grips.push({ form: mesh.meanOver(grip, TURN_X + axis), holds: 'rotation' });
    }
    for (const axis of holdsAlong(support) ? AXES : []) {
      const z = place.z ?? centroidOf(mesh.slab, axis, { from: 0, to: extentOf(mesh.slab, across(axis)) });
      seat.grips.push({ form: movementAt(mesh, grip, axis, z), holds: axis === 0 ? 'x' : 'y' });
    }
    return seat;
  });
}

/** Along an axis, of the fibres at a height. */
export function movementAt(mesh: Mesh, patch: Patch, axis: Axis, z: number): LinearForm {
  const lever = z - referenceOf(mesh.slab);
  return combine([1, mesh.meanOver(patch, U + axis)], [lever, mesh.meanOver(patch, TURN_X + axis)]);
}

/** They are statically determinate, and no load acts in the plane, so they take no force. */
export function slidingRestraints(mesh: Mesh, model: Model<Slab>, configuration: Configuration): Restraint[] {
  const { length, width } = mesh.slab;
  const pins = model.supports
    .filter((support) => holdsAlong(support) && isPresent(configuration, support))
    .flatMap((support) => bearingsOf(mesh, model, support))
    .map(({ grip }) => centreOf(grip));
  if (pins.some(([x, y]) => Math.hypot(x - pins[0][0], y - pins[0][1]) > SAME_PLACE)) return [];
  const hold = (point: Point, part: number): Restraint => ({
    form: mesh.valueAt(point, part),
    holds: part === U ? 'x' : 'y',
  });
  if (pins.length > 0) return [hold([pins[0][0] < length / 2 ? length : 0, width / 2], V)];
  return [hold([length / 2, width / 2], U), hold([0, width / 2], V), hold([length, width / 2], V)];
}

function bearingsOf(mesh: Mesh, model: Model<Slab>, support: Support): Bearing[] {
  const { place } = support;
  const { slab } = mesh;
  if (place.on === 'edges') return wallBearings(mesh, place.edges);
  return footprintsOf(model, support).map(({ patch }) => {
    const isPoint = AXES.every((axis) => patch.from[axis] === patch.to[axis]);
    return { patch, grip: isPoint ? centredSquareAt(slab, patch.from, slab.thickness) : patch, share: 1, walls: [] };
  });
}

/** One at each node; two walls share the one at their corner. */
function wallBearings({ slab, rulers }: Mesh, edges: Edge[]): Bearing[] {
  const bearings = new Map<string, Bearing>();
  for (const edge of new Set(edges)) {
    const { axis, at: offset } = edgeLine(slab, edge);
    const along = across(axis);
    const extent = extentOf(slab, along);
    for (const [node, weight] of rulers[along].meanOver(0, extent)) {
      const point = pointOn(along, rulers[along].nodes[node], offset);
      const patch = { from: point, to: point };
      const bearing = bearings.get(point.join()) ?? { patch, grip: patch, share: 0, walls: [] };
      bearing.share += weight * extent;
      bearing.walls.push(along);
      bearings.set(point.join(), bearing);
    }
  }
  return [...bearings.values()];
}
