import { ModelError } from '../../diagnostics/diagnostic.js';
import { SAME_PLACE } from '../../math/rounding.js';
import type { Configuration } from '../../model/configuration.js';
import type { Beam, Model, Vehicle } from '../../model/index.js';
import type { Envelope } from '../../results/solution.js';
import type { ElasticBeam, Side } from './elastic-beam.js';
import type { InfluenceLine } from './line.js';
import { worstPlacements } from './placement.js';
import { standingBeams } from './standing-beams.js';

interface Range {
  max: number;
  min: number;
}

const NOTHING: Range = { max: 0, min: 0 };

/** What vehicles do to the linear, uncracked structure as it stands at the end of `period`. */
export class Influence {
  private readonly beams: ElasticBeam[];

  constructor(
    private readonly model: Model<Beam>,
    configuration: Configuration,
    period: number,
  ) {
    this.beams = standingBeams(model, configuration, period);
  }

  /** At a jump, the value to the right. */
  moment(vehicle: Vehicle, x: number): Range {
    const section = this.sectionAt(x, 'right');
    if (section) return rangeOn(section.beam, section.beam.moment(x, section.side), vehicle, 'moment');
    throw new ModelError(
      'vehicle/not-built',
      `The beam is not built there yet, so \`${vehicle.name}\` has no moment there.`,
    );
  }

  /** A station that is doubled has the value to its left first. Where nothing is built, the values are 0. */
  envelope(vehicle: Vehicle, stations: number[]): Envelope {
    const ranges = stations.map((x, index) => {
      const section = this.sectionAt(x, stations[index + 1] - x <= SAME_PLACE ? 'left' : 'right');
      if (!section) return { moment: NOTHING, shear: NOTHING };
      const { beam, side } = section;
      return {
        moment: rangeOn(beam, beam.moment(x, side), vehicle, 'moment'),
        shear: rangeOn(beam, beam.shear(x, side), vehicle, 'force'),
      };
    });
    const reactions = this.model.supports.map(({ name, place }) => {
      const beam = place.on === 'beam' ? this.sectionAt(place.x, 'right')?.beam : undefined;
      return beam ? rangeOn(beam, beam.reaction(name), vehicle, 'force') : NOTHING;
    });
    return {
      vehicle: vehicle.name,
      maxMoment: ranges.map(({ moment }) => moment.max),
      minMoment: ranges.map(({ moment }) => moment.min),
      maxShear: ranges.map(({ shear }) => shear.max),
      minShear: ranges.map(({ shear }) => shear.min),
      maxReaction: reactions.map(({ max }) => max),
      minReaction: reactions.map(({ min }) => min),
    };
  }

  /** At an end of a beam there is only one side. */
  private sectionAt(x: number, wanted: Side): { beam: ElasticBeam; side: Side } | undefined {
    const beam = this.beams.find(({ from, to }) => x >= from - SAME_PLACE && x <= to + SAME_PLACE);
    if (!beam) return undefined;
    return { beam, side: x <= beam.from + SAME_PLACE ? 'right' : x >= beam.to - SAME_PLACE ? 'left' : wanted };
  }
}

function rangeOn(beam: ElasticBeam, line: InfluenceLine, vehicle: Vehicle, effect: 'moment' | 'force'): Range {
  const { max, min } = worstPlacements(line, vehicle, effect, beam.spanEnds);
  return { max: max.effect, min: min.effect };
}
