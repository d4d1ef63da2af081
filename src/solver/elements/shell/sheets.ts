// Where bars and ducts lie, each smeared into a sheet that works along one axis.
import { SAME_PLACE } from '../../math/rounding.js';
import type { Patch, Slab, Steel, Tendon } from '../../model/index.js';
import { extentAlong, heightAt } from '../../model/profile.js';
import { across, AXES, axisOf, overlap, pointOn, referenceOf, type Axis } from '../../model/slab/geometry.js';
import { CURVATURE, STRAINS } from './kinematics.js';
import type { Mesh } from './mesh.js';
import { BENDING, COUPLING, TANGENTS } from './sections.js';

/** Fibres along one axis, one at each Gauss point of the elements that they pass through. */
export class Sheet {
  constructor(
    readonly axis: Axis,
    readonly points: number[] = [],
    /** Above the nodes. */
    readonly levels: number[] = [],
    /** Per width. */
    readonly areas: number[] = [],
  ) {}

  /** Where a patch ends within an element, each Gauss point takes the share of it that it stands for. */
  cover(mesh: Mesh, { from, to }: Patch, areaPerWidth: number, heightAlong: (along: number) => number): void {
    const [columns, rows] = mesh.rulers.map(({ lines }, axis) =>
      lines.slice(1).flatMap((end, i) => (overlap(lines[i], end, from[axis], to[axis]) > SAME_PLACE ? [i] : [])),
    );
    const reference = referenceOf(mesh.slab);
    for (const { index } of rows.flatMap((row) => columns.map((column) => mesh.elementAt(column, row)))) {
      for (let point = 9 * index; point < 9 * index + 9; point++) {
        const indices = mesh.gaussIndices(point);
        const [shareX, shareY] = AXES.map((axis) => {
          const [start, end] = mesh.rulers[axis].gaussSides.slice(indices[axis], indices[axis] + 2);
          return overlap(start, end, from[axis], to[axis]) / (end - start);
        });
        this.points.push(point);
        this.levels.push(heightAlong(mesh.gaussPosition(point)[this.axis]) - reference);
        this.areas.push(areaPerWidth * shareX * shareY);
      }
    }
  }

  /** The hole that it leaves. */
  negated(): Sheet {
    return new Sheet(
      this.axis,
      this.points,
      this.levels,
      this.areas.map((area) => -area),
    );
  }

  strainOf(fibre: number, strains: Float64Array): number {
    const at = STRAINS * this.points[fibre] + this.axis;
    return strains[at] + this.levels[fibre] * strains[at + CURVATURE];
  }

  addStress(fibre: number, stress: number, resultants: Float64Array): void {
    const at = STRAINS * this.points[fibre] + this.axis;
    resultants[at] += this.areas[fibre] * stress;
    resultants[at + CURVATURE] += this.areas[fibre] * stress * this.levels[fibre];
  }

  addModuli(moduli: Float64Array, tangents: Float64Array): void {
    for (let fibre = 0; fibre < moduli.length; fibre++) {
      const at = TANGENTS * this.points[fibre] + 3 * this.axis;
      const stiffness = this.areas[fibre] * moduli[fibre];
      const level = this.levels[fibre];
      tangents[at] += stiffness;
      tangents[at + COUPLING] += stiffness * level;
      tangents[at + BENDING] += stiffness * level * level;
    }
  }
}

/** One `bars` block. */
export interface BarPlan {
  name?: string;
  steel: Steel;
  patches: Patch[];
  sheet: Sheet;
}

export function barPlansOf(mesh: Mesh): BarPlan[] {
  const plan = (
    bars: { name?: string; steel: Steel; z: number },
    axis: Axis,
    patches: Patch[],
    area: number,
  ): BarPlan => {
    const sheet = new Sheet(axis);
    for (const patch of patches) sheet.cover(mesh, patch, area, () => bars.z);
    return { name: bars.name, steel: bars.steel, patches, sheet };
  };
  const inRibs = mesh.slab.ribs.flatMap(({ direction, centres, width, bars }) =>
    bars.map((each) => {
      const axis = axisOf(direction);
      const patches = centres.map((centre) => ({
        from: pointOn(axis, each.from, centre - width / 2),
        to: pointOn(axis, each.to, centre + width / 2),
      }));
      return plan(each, axis, patches, each.area / width);
    }),
  );
  return [...mesh.slab.bars.map((bars) => plan(bars, axisOf(bars.direction), [bars], bars.areaPerWidth)), ...inRibs];
}

/** Which way a tendon runs, and where. */
export function layoutOf({ layout }: Tendon, slab: Slab): { axis: Axis; offsets: number[] } {
  return { axis: axisOf(layout?.direction ?? 'x'), offsets: layout?.offsets ?? [slab.width / 2] };
}

/** `area` along each tendon of a group, spread over the width of the elements that hold it. */
export function tendonSheet(mesh: Mesh, tendon: Tendon, area: number): Sheet {
  const { axis, offsets } = layoutOf(tendon, mesh.slab);
  const { from, to } = extentAlong(tendon.profile);
  const { lines } = mesh.rulers[across(axis)];
  const radius = Math.sqrt(Math.abs(area) / Math.PI);
  const sheet = new Sheet(axis);
  if (area === 0) return sheet;
  const areas = lines.slice(1).map(() => 0);
  for (const offset of offsets) {
    const shares = areas.map((_, row) => overlap(lines[row], lines[row + 1], offset - radius, offset + radius));
    const total = shares.reduce((sum, share) => sum + share);
    shares.forEach((share, row) => (areas[row] += (area * share) / total));
  }
  areas.forEach((inRow, row) => {
    if (inRow === 0) return;
    const patch = { from: pointOn(axis, from, lines[row]), to: pointOn(axis, to, lines[row + 1]) };
    const height = (along: number): number => heightAt(tendon.profile, Math.min(to, Math.max(from, along)));
    sheet.cover(mesh, patch, inRow / (lines[row + 1] - lines[row]), height);
  });
  return sheet;
}
