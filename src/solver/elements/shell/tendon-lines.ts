// The tendons of a slab, one line each, and the moment that they carry.
import type { TendonPoints } from '../../fem/tendon-points.js';
import { combine, valueOf } from '../../math/forms.js';
import { interpolate, intervalOf } from '../../math/interpolate.js';
import { SAME_PLACE } from '../../math/rounding.js';
import type { Model, Slab, Stretch, Tendon } from '../../model/index.js';
import { cornersOf, extentAlong, heightAt, slopeAt } from '../../model/profile.js';
import { across, extentOf, overlap, pointOn, type Axis } from '../../model/slab/geometry.js';
import type { StateExchange } from '../../state/exchange.js';
import { ChordPoints } from '../tendons/chord-points.js';
import { anchorReach, anchorShift } from './anchorages.js';
import { W, type Mesh } from './mesh.js';
import { layoutOf } from './sheets.js';
import { movementAt } from './supports.js';
import { EmbeddedPoints } from './tendon-points.js';

class ExternalPoints extends ChordPoints {
  /** As last committed. */
  readonly forces = new Float64Array(this.stations.length);

  commit(forces: Float64Array): void {
    this.forces.set(forces);
  }

  exchangeState(state: StateExchange): void {
    state.arrays(this.forces);
  }
}

interface Line {
  tendon: Tendon;
  axis: Axis;
  offset: number;
  tendonPoints: EmbeddedPoints | ExternalPoints;
}

/** The force along an axis, and its moment about z = 0, that tendons carry evenly over a strip. */
export interface Band extends Stretch {
  force: number;
  moment: number;
}

/** Tendons closer together than this share of the widest gap count as one band. */
const BANDED = 1 / 3;

export class TendonLines {
  private readonly lines: Line[] = [];
  private readonly nonlinear: boolean;

  constructor(
    private readonly model: Model<Slab>,
    private readonly mesh: Mesh,
  ) {
    this.nonlinear = model.analysis.geometry === 'nonlinear';
  }

  add(tendon: Tendon): TendonPoints[] {
    const { axis, offsets } = layoutOf(tendon, this.mesh.slab);
    return offsets.map((offset) => {
      const tendonPoints =
        tendon.type === 'external'
          ? this.externalPoints(tendon, axis, offset)
          : this.embeddedPoints(tendon, axis, offset);
      this.lines.push({ tendon, axis, offset, tendonPoints });
      return tendonPoints;
    });
  }

  /** Across the whole slab at one station. Each band reaches halfway to the next, or to the edge. */
  bandsAt(axis: Axis, station: number, u: Float64Array): Band[] {
    const length = extentOf(this.mesh.slab, axis);
    const width = extentOf(this.mesh.slab, across(axis));
    const cut = this.lines
      .filter((line) => line.axis === axis && reaches(line.tendon, Math.min(station, length - 2 * SAME_PLACE)))
      .map((line) => ({ offset: line.offset, ...this.carriedBy(line, station, u) }))
      .filter(({ force }) => force !== 0)
      .sort((a, b) => a.offset - b.offset);
    const gaps = cut.map(({ offset }, i) => offset - (i === 0 ? -offset : cut[i - 1].offset));
    const widest = Math.max(...gaps, 2 * (width - (cut.at(-1)?.offset ?? 0)));
    const bands: Band[] = [];
    cut.forEach(({ offset, force, moment }, i) => {
      if (i === 0 || gaps[i] >= BANDED * widest) {
        const from = i === 0 ? 0 : offset - gaps[i] / 2;
        if (i > 0) bands[bands.length - 1].to = from;
        bands.push({ from, to: width, force: 0, moment: 0 });
      }
      bands[bands.length - 1].force += force;
      bands[bands.length - 1].moment += moment;
    });
    return bands;
  }

  private carriedBy(line: Line, station: number, u: Float64Array): { force: number; moment: number } {
    const { tendon, tendonPoints } = line;
    const isExternal = tendonPoints instanceof ExternalPoints;
    const along = isExternal
      ? tendonPoints.forces[intervalOf(cornersOf(tendon.profile), station)]
      : interpolate(tendonPoints.stations, tendonPoints.forces, station);
    const force = along / Math.hypot(1, slopeAt(tendon.profile, station));
    const rise = isExternal && this.nonlinear ? this.sagPast(line, station, u) : 0;
    return { force, moment: force * (heightAt(tendon.profile, station) + rise) };
  }

  /** How far the slab has moved down past a tendon that stays straight between its deviators. */
  private sagPast({ tendon, axis, offset }: Line, station: number, u: Float64Array): number {
    const deflection = (along: number): number => valueOf(this.mesh.valueAt(pointOn(axis, along, offset), W), u);
    const corners = cornersOf(tendon.profile);
    return deflection(station) - interpolate(corners, corners.map(deflection), station);
  }

  private embeddedPoints(tendon: Tendon, axis: Axis, offset: number): EmbeddedPoints {
    const { mesh } = this;
    const tendonPoints = new EmbeddedPoints(mesh, tendon, axis, offset, this.nonlinear);
    const { from, to } = extentAlong(tendon.profile);
    const reach = anchorReach(mesh.slab, this.model.tendons, axis, offset);
    tendonPoints.shiftEnd('first', anchorShift(mesh, tendon, from, offset, reach));
    tendonPoints.shiftEnd('last', anchorShift(mesh, tendon, to, offset, reach));
    return tendonPoints;
  }

  private externalPoints({ profile }: Tendon, axis: Axis, offset: number): ExternalPoints {
    const held = cornersOf(profile).map((along) => {
      const [point, z] = [pointOn(axis, along, offset), heightAt(profile, along)];
      const upward = combine([-1, this.mesh.valueAt(point, W)]);
      return { position: [along, z], moves: [movementAt(this.mesh, { from: point, to: point }, axis, z), upward] };
    });
    return new ExternalPoints(held, this.nonlinear);
  }
}

/** The mean, per width, over a strip that may have no width. */
export function meanOfBands(bands: Band[], { from, to }: Stretch, value: (band: Band) => number): number {
  const perWidth = (band: Band): number => value(band) / (band.to - band.from);
  if (to > from) {
    return bands.reduce((sum, band) => sum + perWidth(band) * overlap(band.from, band.to, from, to), 0) / (to - from);
  }
  const band = bands.findLast((each) => each.from <= from + SAME_PLACE);
  return band ? perWidth(band) : 0;
}

function reaches({ profile }: Tendon, station: number): boolean {
  const { from, to } = extentAlong(profile);
  return station >= from - SAME_PLACE && station < to - SAME_PLACE;
}
