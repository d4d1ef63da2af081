import type { TendonGroup } from '../elements/tendons/group.js';
import type { LossCause } from '../elements/tendons/tendon-run.js';
import type { Point } from '../model/index.js';
import { cornersOf, extentAlong, heightAt, pieceAt, slopeAt } from '../model/profile.js';
import type { Losses, TendonLoads, TendonRecord } from '../results/solution.js';
import { evenPlaces, stationsOver, type Stations } from './stations.js';

const INTERVALS = 60;

/** Samples one tendon for the results page. */
export class TendonSheet {
  private readonly stations: Stations;

  /** `jumps` are those of the beam, where the stress of a bonded tendon jumps or peaks too. */
  constructor(
    private readonly group: TendonGroup,
    jumps: number[],
  ) {
    const { profile, type } = group.tendon;
    const extent = extentAlong(profile);
    const isBonded = type === 'bonded' || type === 'pretensioned';
    // Losses are linear between a tendon's points, so that is where those of a bonded tendon peak.
    const tendonPoints = isBonded ? group.runs[0].tendonPoints.stations : [];
    const places = [...evenPlaces(extent, INTERVALS), ...group.diagram.kinks(), ...tendonPoints];
    this.stations = stationsOver(extent, places, [...cornersOf(profile), ...(isBonded ? jumps : [])]);
  }

  record(): TendonRecord {
    const { tendon, diagram, runs, stressedIn } = this.group;
    return {
      name: tendon.name,
      count: runs.length,
      stations: this.stations.listed,
      jack: tendon.stress,
      afterFriction: this.along((x) => diagram.afterFriction(x)),
      afterSet: this.along((x) => diagram.afterSet(x)),
      ...(stressedIn !== undefined && { stressedIn }),
      ends: tendon.stated === 'jacking' ? diagram.ends : [],
    };
  }

  /** Null until the tendon is stressed. */
  state(): { losses: Losses; loads: TendonLoads } | null {
    const { runs, stressedIn } = this.group;
    return stressedIn === undefined || runs[0].mode === 'prescribed'
      ? null
      : { losses: this.losses(), loads: this.loads() };
  }

  private losses(): Losses {
    const { group } = this;
    const { diagram, tendon } = group;
    const lost = (cause: LossCause): number[] => this.along((x) => group.lossAt(cause, x));
    const rows = {
      friction: this.along((x) => tendon.stress - diagram.afterFriction(x)),
      anchorSet: this.along((x) => diagram.afterFriction(x) - diagram.afterSet(x)),
      transfer: this.along((x) => (1 - diagram.transferredAt(x)) * diagram.afterSet(x)),
      elasticShortening: lost('elasticShortening'),
      creep: lost('creep'),
      shrinkage: lost('shrinkage'),
      relaxation: lost('relaxation'),
    };
    const isCut = group.runs[0].mode === 'absent';
    const loads = lost('loads');
    const left = loads.map((own, index) =>
      Object.values(rows).reduce((sum, row) => sum - row[index], tendon.stress - own),
    );
    return {
      ...rows,
      loads,
      removal: left.map((stress) => (isCut ? stress : 0)),
      stress: this.along((x) => group.stressAt(x)),
    };
  }

  private loads(): TendonLoads {
    const { profile, area } = this.group.tendon;
    /** The pull of the tendon to the right of x, along +x and downward. */
    const pull = (x: number): Point => {
      const force = (area * this.group.prestressAt(x)) / Math.hypot(1, slopeAt(profile, x));
      return [force, -force * slopeAt(profile, x)];
    };
    const corners = cornersOf(profile);
    const points = corners.map((x, index) => {
      const right = index < profile.length ? pull(x) : [0, 0];
      const left = index > 0 ? pull(x - 1e-3) : [0, 0];
      return { x, z: heightAt(profile, x), downward: right[1] - left[1], along: right[0] - left[0] };
    });
    const noticeable = 1e-5 * area * this.group.tendon.stress;
    const distributed = this.stations.read.map((x, index): Point => [
      this.stations.listed[index],
      -pull(x)[0] * pieceAt(profile, x).curvature,
    ]);
    return { points: points.filter(({ downward, along }) => Math.hypot(downward, along) > noticeable), distributed };
  }

  private along(read: (x: number) => number): number[] {
    return this.stations.read.map(read);
  }
}
