// The structure as it stands, as linear uncracked beams.
import { Compliance } from '../../materials/time/compliance.js';
import { SAME_PLACE } from '../../math/rounding.js';
import { isOn, openHinges, piecesOf } from '../../model/beam/pieces.js';
import { activeParts, afterActivation, initialConfiguration, type Configuration } from '../../model/configuration.js';
import type { Beam, Model, Part, Stretch, Support, Tendon } from '../../model/index.js';
import { centroidAt, hingeHeightOf, supportActs } from '../../model/member.js';
import { extentAlong, heightAt } from '../../model/profile.js';
import { grossProperties, partAt, zoneAt } from '../../model/section/geometry.js';
import { ElasticBeam, type Reaction, type Segment } from './elastic-beam.js';

/** Between landmarks, a bonded tendon that rises or falls changes the stiffness in steps of this many depths. */
const DEPTHS_PER_SEGMENT = 2;

/** From left to right. There are several while zones between them are not built. */
export function standingBeams(model: Model<Beam>, configuration: Configuration, period: number): ElasticBeam[] {
  const { time } = model.timeline[period];
  const tendons = bondedTendons(model, period);
  return piecesOf(model, configuration).map((piece) => {
    const every = piece.supports.flatMap((support) => reactionsOf(model, support));
    const reactions = independent(every);
    // A fixed support holds both sides of a hinge over it.
    const isHeld = (at: number): boolean =>
      every.some(({ kind, x }) => kind === 'couple' && Math.abs(x - at) <= SAME_PLACE);
    const hinges = openHinges(model, configuration, piece).filter((x) => !isHeld(x));
    const stretches = divide(model.member, piece, [...reactions.map(({ x }) => x), ...hinges], tendons);
    return new ElasticBeam(
      stretches.map((stretch) => segmentOf(model, configuration, time, tendons, stretch)),
      reactions,
      hinges.map((x) => ({ x, z: hingeHeightOf(model, x) })),
    );
  });
}

function reactionsOf(model: Model<Beam>, support: Support): Reaction[] {
  const { name, type, stiffness, place } = support;
  if (place.on !== 'beam') return [];
  const kinds: Reaction['kind'][] =
    type === 'fixed'
      ? ['vertical', 'horizontal', 'couple']
      : type === 'pin'
        ? ['vertical', 'horizontal']
        : ['vertical'];
  const z = place.z ?? centroidAt(model.member, firstConfiguration(model, support), place.x) ?? 0;
  const flexibility = type === 'spring' && stiffness ? 1 / stiffness : 0;
  return kinds.map((kind) => ({ supports: [name], x: place.x, kind, z, flexibility }));
}

/** A section has three movements. A rigid reaction that repeats others there would leave the equations singular. */
function independent(reactions: Reaction[]): Reaction[] {
  const kept: Reaction[] = [];
  for (const reaction of reactions) {
    const { kind, x, z, flexibility, supports } = reaction;
    const beside = kept.filter((other) => other.flexibility + flexibility === 0 && Math.abs(other.x - x) <= SAME_PLACE);
    const same = beside.find(
      (other) => other.kind === kind && (kind !== 'horizontal' || Math.abs(other.z - z) <= SAME_PLACE),
    );
    const isClamped = beside.filter((other) => other.kind !== 'vertical').length === 2;
    if (same) same.supports.push(...supports);
    else if (kind === 'vertical' || !isClamped) kept.push(reaction);
  }
  return kept;
}

/** The structure when the support first acts. */
function firstConfiguration(model: Model<Beam>, support: Support): Configuration {
  let configuration = initialConfiguration(model);
  for (const period of model.timeline) {
    if (period.kind === 'stage') configuration = afterActivation(configuration, period);
    if (supportActs(model, configuration, support)) break;
  }
  return configuration;
}

/** At the end of a period. */
export function bondedTendons({ tendons, timeline }: Model, period: number): Tendon[] {
  const stages = timeline.slice(0, period + 1).filter((each) => each.kind === 'stage');
  return tendons.filter(
    ({ name, type }) =>
      stages.some(({ stress, grout }) => (type === 'pretensioned' ? stress : grout).includes(name)) &&
      !stages.some(({ remove }) => remove.some((item) => item.name === name)),
  );
}

function divide(beam: Beam, piece: Stretch, places: number[], tendons: Tendon[]): Stretch[] {
  const stretches = [
    ...beam.zones,
    ...beam.zones.flatMap(({ section }) => section.bars),
    ...tendons.map(({ profile }) => extentAlong(profile)),
  ];
  const marks = [...places, ...stretches.flatMap(({ from, to }) => [from, to])]
    .filter((x) => isOn(piece, x))
    .sort((a, b) => a - b)
    .filter((x, index, all) => index === 0 || x > all[index - 1] + SAME_PLACE);
  const ends = marks.slice(1).flatMap((to, index) => {
    const from = marks[index];
    const varies = tendons.some(({ profile }) =>
      profile.some((run) => run.from < to && run.to > from && (run.slope !== 0 || run.curvature !== 0)),
    );
    const { top, bottom } = grossProperties(zoneAt(beam, from).section.parts);
    const count = varies ? Math.ceil((to - from) / (DEPTHS_PER_SEGMENT * (top - bottom))) : 1;
    return Array.from({ length: count }, (_, part) => to - ((to - from) * (count - 1 - part)) / count);
  });
  return ends.map((to, index) => ({ from: index > 0 ? ends[index - 1] : marks[0], to }));
}

/** The transformed section at the stretch's middle. */
function segmentOf(
  model: Model<Beam>,
  configuration: Configuration,
  time: number,
  tendons: Tendon[],
  stretch: Stretch,
): Segment {
  const x = (stretch.from + stretch.to) / 2;
  const zone = zoneAt(model.member, x);
  const parts = activeParts(configuration, zone);
  const modulusOf = ({ concrete }: Part): number => 1 / new Compliance(concrete, model.environment).elastic(time);
  const passes = ({ from, to }: Stretch): boolean => from < x && x < to;
  const steel = [
    ...zone.section.bars.filter(passes).map(({ area, z, steel: { E } }) => ({ area, z, E })),
    ...tendons
      .filter(({ profile }) => passes(extentAlong(profile)))
      .map(({ area, profile, strand: { E } }) => ({ area, z: heightAt(profile, x), E })),
  ];
  const layers = [
    ...parts.map((part) => {
      const { area, centroid, inertia } = grossProperties([part]);
      return { axial: modulusOf(part) * area, z: centroid, own: modulusOf(part) * inertia };
    }),
    ...steel.flatMap(({ area, z, E }) => {
      const holder = partAt(zone.section.parts, z);
      if (!holder || !parts.includes(holder)) return [];
      return [{ axial: area * (E - (model.analysis.concreteArea === 'net' ? modulusOf(holder) : 0)), z, own: 0 }];
    }),
  ];
  const axial = layers.reduce((sum, layer) => sum + layer.axial, 0);
  const axis = layers.reduce((sum, layer) => sum + layer.axial * layer.z, 0) / axial;
  const bending = layers.reduce((sum, layer) => sum + layer.own + layer.axial * (layer.z - axis) ** 2, 0);
  return { ...stretch, axial, bending, axis, centroid: grossProperties(parts).centroid };
}
