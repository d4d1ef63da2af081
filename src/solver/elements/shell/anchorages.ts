import { combine, type LinearForm } from '../../math/forms.js';
import { SAME_PLACE } from '../../math/rounding.js';
import type { Model, Slab, Tendon } from '../../model/index.js';
import { extentAlong, heightAt, slopeAt } from '../../model/profile.js';
import { across, AXES, depthAt, extentOf, pointOn, ribsAlong, type Axis } from '../../model/slab/geometry.js';
import { edgeLines } from './features.js';
import { W, type Element, type Mesh } from './mesh.js';
import { layoutOf } from './sheets.js';
import { movementAt } from './supports.js';

/** In thicknesses. The widest is the greatest spacing at which tendons still count as an even prestress. */
const NARROWEST = 1;
const WIDEST = 8;

/**
 * Half the width over which an anchorage bears: up to the next tendon's share, and within the slab or the rib. On a
 * point it would split the edge, which in a real slab the anchorage's own reinforcement prevents.
 */
export function anchorReach(slab: Slab, tendons: Tendon[], axis: Axis, offset: number): number {
  const gaps = tendons
    .map((tendon) => layoutOf(tendon, slab))
    .flatMap((layout) => (layout.axis === axis ? layout.offsets : []))
    .map((other) => Math.abs(other - offset))
    .filter((gap) => gap > SAME_PLACE);
  const width = Math.max(NARROWEST * slab.thickness, Math.min(WIDEST * slab.thickness, ...gaps));
  const ribSides = ribsAlong(slab, axis).flatMap(({ centres, width }) =>
    centres.flatMap((centre) => [centre - width / 2, centre + width / 2]),
  );
  const sides = [0, extentOf(slab, across(axis)), ...ribSides];
  return Math.min(width / 2, ...sides.map((side) => Math.abs(side - offset)));
}

/** How much further an anchorage's whole width moves along the tendon than the point on the tendon's line does. */
export function anchorShift(mesh: Mesh, tendon: Tendon, station: number, offset: number, reach: number): LinearForm {
  const { axis } = layoutOf(tendon, mesh.slab);
  const [z, rise] = [heightAt(tendon.profile, station), slopeAt(tendon.profile, station)];
  const cosine = 1 / Math.hypot(1, rise);
  const over = (half: number): LinearForm => {
    const patch = { from: pointOn(axis, station, offset - half), to: pointOn(axis, station, offset + half) };
    return combine([cosine, movementAt(mesh, patch, axis, z)], [-cosine * rise, mesh.meanOver(patch, W)]);
  };
  return combine([1, over(reach)], [-1, over(0)]);
}

/**
 * The elements at and beside anchorages that press much harder than the mean prestress, as those of a band do.
 * Cracks there are a matter for the anchorage's reinforcement, and would hide the first crack in bending.
 */
export function anchorageZones(model: Model<Slab>, mesh: Mesh): Element[] {
  const { member: slab, tendons } = model;
  const zones = new Set<Element>();
  for (const axis of AXES) {
    const anchors = tendons
      .filter((tendon) => layoutOf(tendon, slab).axis === axis)
      .flatMap((tendon) => layoutOf(tendon, slab).offsets.map((offset) => ({ tendon, offset })));
    const total = anchors.reduce((sum, { tendon }) => sum + tendon.area * tendon.stress, 0);
    const even = total / extentOf(slab, across(axis));
    const clamps = edgeLines(model, axis, 'fixed');
    for (const { tendon, offset } of anchors) {
      const reach = anchorReach(slab, tendons, axis, offset);
      const { from, to } = extentAlong(tendon.profile);
      for (const station of [from, to].filter((end) => clamps.every((clamp) => Math.abs(clamp - end) > SAME_PLACE))) {
        const locals = [-reach, 0, reach].flatMap((shift) => mesh.locate(pointOn(axis, station, offset + shift)));
        const excess = (tendon.area * tendon.stress) / (2 * reach) - even;
        if (excess < slab.concrete.fct * depthAt(slab, pointOn(axis, station, offset))) continue;
        for (const { element } of locals) for (const each of withNeighbours(mesh, element, axis)) zones.add(each);
      }
    }
  }
  // A mesh too coarse to tell them apart from the rest has none.
  return 2 * zones.size < mesh.elements.length ? [...zones] : [];
}

/** And those on either side of it, across an axis. */
function withNeighbours(mesh: Mesh, { from, to }: Element, axis: Axis): Element[] {
  const middle = (from[axis] + to[axis]) / 2;
  const locals = [from, to].flatMap((corner) => mesh.locate(pointOn(axis, middle, corner[across(axis)])));
  return locals.map(({ element }) => element);
}
