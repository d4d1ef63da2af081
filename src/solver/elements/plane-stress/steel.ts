import type { Increment } from '../../fem/discretisation.js';
import { SteelCurve } from '../../materials/uniaxial/steel.js';
import type { Bars, Stirrups } from '../../model/index.js';
import { partAt } from '../../model/section/geometry.js';
import type { PartGrid } from './grid.js';
import { lengthIn, type Column, type Mesh } from './mesh.js';
import type { Quads } from './quads.js';
import { SIMPSON, POINTS_PER_ELEMENT } from './shapes.js';

/** Some steel at one site. */
interface SteelPoint {
  column: Column;
  gauss: number;
  integrationPoint: number;
  z: number;
  volume: number;
}

/** One set of bars, or of stirrups, within one part of a zone, to which it is perfectly bonded. */
export class Reinforcement {
  readonly curve: SteelCurve;
  /** Less the thermal strain and the strain at activation. */
  readonly strains: Float64Array;
  readonly plasticStrains: Float64Array;
  private readonly trialPlasticStrains: Float64Array;
  private readonly freeStrains: Float64Array;
  private readonly trialFreeStrains: Float64Array;
  /** The strain that it follows: 0 is along x, 1 along z. */
  private readonly axis: number;

  constructor(
    readonly declared: Bars | Stirrups,
    readonly places: SteelPoint[],
    readonly grid: PartGrid,
    private readonly quads: Quads,
    linear: boolean,
  ) {
    this.curve = new SteelCurve(declared.steel, linear);
    this.axis = 'spacing' in declared ? 1 : 0;
    const zeros = (): Float64Array => new Float64Array(places.length);
    [this.strains, this.plasticStrains, this.trialPlasticStrains] = [zeros(), zeros(), zeros()];
    this.freeStrains = Float64Array.from(
      places,
      ({ integrationPoint }) => quads.strain[3 * integrationPoint + this.axis],
    );
    this.trialFreeStrains = this.freeStrains.slice();
  }

  beginStep({ warming }: Increment): void {
    const { expansion } = this.grid.part.concrete;
    this.revert();
    if (warming) this.places.forEach(({ z }, at) => (this.trialFreeStrains[at] += expansion * warming(z)));
  }

  revert(): void {
    this.trialFreeStrains.set(this.freeStrains);
  }

  /** Adds to the sums of the sites. */
  evaluate(): void {
    const { places, curve, axis, strains } = this;
    const { strain, stressSums, tangentSums } = this.quads;
    for (let at = 0; at < places.length; at++) {
      const { integrationPoint, volume } = places[at];
      strains[at] = strain[3 * integrationPoint + axis] - this.trialFreeStrains[at];
      this.trialPlasticStrains[at] = curve.respond(strains[at], this.plasticStrains[at]);
      stressSums[3 * integrationPoint + axis] += volume * curve.stress;
      tangentSums[6 * integrationPoint + 3 * axis] += volume * curve.tangent;
    }
  }

  commit(): void {
    this.plasticStrains.set(this.trialPlasticStrains);
    this.freeStrains.set(this.trialFreeStrains);
  }
}

/** The bars that a part holds, and the stirrups over its depth. */
export function reinforcementOf(grid: PartGrid, mesh: Mesh, quads: Quads, linear: boolean): Reinforcement[] {
  const { bars, stirrups, parts } = grid.zone.section;
  const sets = [
    ...bars.map((set) => ({ set, shares: partAt(parts, set.z) === grid.part ? barShares(set, grid, mesh) : [] })),
    ...stirrups.map((set) => ({ set, shares: stirrupShares(set, grid, mesh) })),
  ];
  return sets.flatMap(({ set, shares }) => {
    const places = grid.columns.flatMap((column) =>
      [0, 1].flatMap((gauss) =>
        shares.map(({ row, level, area }) => ({
          column,
          gauss,
          integrationPoint: POINTS_PER_ELEMENT * column.elements[row] + 2 * level + gauss,
          z: mesh.levels.z[2 * row + level],
          volume: area * lengthIn(column, gauss, set),
        })),
      ),
    );
    const filled = places.filter(({ volume }) => volume > 0);
    return filled.length > 0 ? [new Reinforcement(set, filled, grid, quads, linear)] : [];
  });
}

/** Volume per length of the member, at one level of a row. */
interface Share {
  row: number;
  level: number;
  area: number;
}

/** Most bars lie on a line of the mesh. The others are parted between the levels above and below. */
function barShares({ area, z }: Bars, { part }: PartGrid, { levels }: Mesh): Share[] {
  const row = levels.rowAt(part, z);
  const lever = levels.lever([part], z);
  const shares = [0, 1, 2].map((level) => ({ row, level, area: area * lever[2 * row + level] }));
  return shares.filter((share) => share.area > 1e-6 * area);
}

function stirrupShares({ area, spacing }: Stirrups, grid: PartGrid, { levels }: Mesh): Share[] {
  const rows = Array.from({ length: grid.rows }, (_, index) => grid.firstRow + index);
  // Parts that stand side by side share one set of stirrups.
  const own = rows.filter((row) => partAt(grid.zone.section.parts, levels.z[2 * row + 1]) === grid.part);
  return own.flatMap((row) => {
    const half = levels.z[2 * row + 1] - levels.z[2 * row];
    return SIMPSON.map((weight, level) => ({ row, level, area: (weight * half * area) / spacing }));
  });
}
