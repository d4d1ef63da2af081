import type { Beam, Concrete, Model, Part, Slab, Support } from './model/index.js';
import { grossProperties, SAME_PLACE, sectionsOf, zoneAt } from './section/geometry.js';
import { topOf } from './shell/geometry.js';
import { activeParts, isPresent, type Standing } from './timeline/standing.js';

export function isBeamModel(model: Model): model is Model<Beam> {
  return model.member.kind === 'beam';
}

export function concretesOf(member: Beam | Slab): Concrete[] {
  if (member.kind === 'slab') return [member.concrete];
  return [...new Set(sectionsOf(member).flatMap(({ parts }) => parts.map((part) => part.concrete)))];
}

/** The greatest depth of the member. */
export function depthOf(member: Beam | Slab): number {
  if (member.kind === 'slab') return topOf(member);
  const depths = sectionsOf(member).map(({ parts }) => grossProperties(parts));
  return Math.max(...depths.map(({ bottom, top }) => top - bottom));
}

/** E times depth, in N/mm: about as stiff as anything in the member can be. */
export function stiffnessScaleOf(member: Beam | Slab): number {
  return Math.max(...concretesOf(member).map((concrete) => concrete.E)) * depthOf(member);
}

/** The parts that stand at x. At a boundary, those to the right, unless nothing stands there. */
export function partsAt(beam: Beam, standing: Standing, x: number): Part[] {
  const right = activeParts(standing, zoneAt(beam, x));
  return right.length > 0 ? right : activeParts(standing, zoneAt(beam, x - 10 * SAME_PLACE));
}

/** A support acts once it is present and has something to carry. */
export function supportActs({ member }: Model, standing: Standing, support: Support): boolean {
  if (!isPresent(standing, support)) return false;
  return member.kind === 'slab' || support.place.on !== 'beam' || partsAt(member, standing, support.place.x).length > 0;
}

export function timePasses({ timeline }: Model): boolean {
  return timeline.some((period) => period.time > timeline[0].time);
}
