import { barReadings, type LimitReading, type LimitSubject } from '../../limits/readings.js';
import type { Concrete } from '../../model/index.js';
import type { Place } from '../../results/solution.js';
import type { ConcreteFibres, PointRange } from './concrete-fibres.js';
import type { FrameElements } from './elements.js';
import type { FibreLayout, Placed } from './layout.js';
import { blended, holds, type FrameReader } from './reader.js';
import type { Sections } from './sections.js';

/** A concrete without tension cracks at this share of fct/E, so that an unstressed end does not count. */
const HAIRLINE = 3e-3;

interface Extreme {
  strain: number;
  x: number;
}

/** Finds how near the faces and the bars are to their limits. */
export class FrameLimits {
  private readonly sharpNodes: number[];
  private readonly scratch: Float64Array;

  constructor(
    private readonly elements: FrameElements,
    private readonly layout: FibreLayout,
    private readonly sections: Sections,
    private readonly reader: FrameReader,
    sharp: boolean[],
    private readonly axis: number,
  ) {
    this.sharpNodes = sharp.flatMap((is, node) => (is ? [node] : []));
    this.scratch = new Float64Array(elements.stations.length);
  }

  read(): LimitReading[] {
    const readings: LimitReading[] = [];
    for (const { body, fibre, least, greatest, z } of this.faces()) {
      const { curve } = body.fibres;
      const { subject, mayCrack } = this.subjectOf(body, fibre);
      readings.push({ kind: 'crush', subject, ratio: -least.strain / curve.concrete.epsCu, place: { x: least.x, z } });
      if (!mayCrack || body.segment.joint?.type === 'dry') continue;
      const scale = curve.crackStrain || curve.concrete.fct / curve.concrete.E;
      const ratio = 1 + (greatest.strain - (curve.crackStrain || HAIRLINE * scale)) / scale;
      readings.push({ kind: 'crack', subject, ratio, place: { x: greatest.x, z } });
    }
    for (const { fibres } of this.layout.bars.filter((layer) => layer.fibres.active)) {
      const { name, z, steel } = fibres.bars;
      this.scratch.set(fibres.steel.strains, fibres.points.first);
      const [least, greatest] = this.extremes(fibres.points).map(({ strain, x }) => ({
        value: strain,
        place: { x, z },
      }));
      readings.push(
        ...barReadings({ of: 'bars', name }, steel, -least.value > greatest.value ? least : greatest, greatest),
      );
    }
    return readings;
  }

  peakCompression(concrete: Concrete): { stress: number; place: Place } {
    let peak = { stress: 0, place: { x: 0, z: 0 } };
    for (const { body, least, z } of this.faces()) {
      if (body.part.concrete !== concrete || least.strain >= 0) continue;
      const { curve } = body.fibres;
      curve.compress(-least.strain);
      if (curve.stress > peak.stress) peak = { stress: curve.stress, place: { x: least.x, z } };
    }
    return peak;
  }

  private faces(): { body: Placed<ConcreteFibres>; fibre: number; least: Extreme; greatest: Extreme; z: number }[] {
    const { strains } = this.sections;
    return this.layout.bodies
      .filter(({ fibres }) => fibres.active)
      .flatMap((body) =>
        [0, body.fibres.count - 1].map((fibre) => {
          const { fibres } = body;
          fibres.readFibre(strains, fibre, this.scratch);
          const [least, greatest] = this.extremes(fibres.points);
          return { body, fibre, least, greatest, z: fibres.levels[fibre] + this.axis };
        }),
      );
  }

  /** An inner face can crack first only where concretes differ. */
  private subjectOf(
    { fibres, part, segment }: Placed<ConcreteFibres>,
    fibre: number,
  ): { subject: LimitSubject; mayCrack: boolean } {
    const face = fibre === 0 ? 'bottom' : 'top';
    const outer = this.reader.outerFibre(fibres.points.first, face);
    if (outer?.fibres.levels[outer.fibre] === fibres.levels[fibre])
      return { subject: { of: 'face', face }, mayCrack: true };
    return {
      subject: { of: 'inner-face', face, part: part.name, concrete: part.concrete.name },
      mayCrack: segment.zone.section.parts.some(({ concrete }) => concrete !== part.concrete),
    };
  }

  /** Of the strains in `scratch`: over the points, and at the nodes where a peak may lie between them. */
  private extremes(points: PointRange): [Extreme, Extreme] {
    const { stations, nodes } = this.elements;
    const { scratch } = this;
    let [low, high] = [points.first, points.first];
    for (let point = points.first; point < points.end; point++) {
      const strain = scratch[point];
      if (strain < scratch[low]) low = point;
      if (strain > scratch[high]) high = point;
    }
    let [least, greatest] = [low, high].map((point) => ({ strain: scratch[point], x: stations[point] }));
    for (const node of this.sharpNodes) {
      for (const element of [node - 1, node].filter((each) => holds(points, 2 * each) && holds(points, 2 * each + 1))) {
        const strain = blended(this.reader.blendAt(nodes[node], element), (point) => scratch[point]);
        if (strain < least.strain) least = { strain, x: nodes[node] };
        if (strain > greatest.strain) greatest = { strain, x: nodes[node] };
      }
    }
    return [least, greatest];
  }
}
