import { SAME_PLACE } from '../../math/rounding.js';
import { activeParts, type Configuration } from '../configuration.js';
import type { Beam, Model, Stretch, Support } from '../index.js';
import { supportActs } from '../member.js';

/** A stretch of the beam that stands without a gap, and the supports that act on it. */
export interface Piece extends Stretch {
  supports: (Support & { x: number })[];
}

export function piecesOf(model: Model<Beam>, configuration: Configuration): Piece[] {
  const stretches: Stretch[] = [];
  for (const { from, to } of model.member.zones.filter((zone) => activeParts(configuration, zone).length > 0)) {
    const last = stretches.at(-1);
    if (last && from - last.to < SAME_PLACE) last.to = to;
    else stretches.push({ from, to });
  }
  const acting = model.supports.flatMap((support) =>
    support.place.on === 'beam' && supportActs(model, configuration, support)
      ? [{ ...support, x: support.place.x }]
      : [],
  );
  return stretches.map((stretch) => ({ ...stretch, supports: acting.filter(({ x }) => isOn(stretch, x)) }));
}

export function isOn({ from, to }: Stretch, x: number): boolean {
  return x > from - SAME_PLACE && x < to + SAME_PLACE;
}

export function holdsAlong({ type, sliding }: Support): boolean {
  return (type === 'pin' || type === 'fixed') && !sliding;
}

/** The hinges inside a piece that are still free to turn, from left to right. */
export function openHinges({ joints }: Model<Beam>, configuration: Configuration, { from, to }: Stretch): number[] {
  return joints
    .flatMap(({ type, name, positions }) => (type === 'hinge' && !configuration.locked.has(name) ? positions : []))
    .filter((x) => x > from + SAME_PLACE && x < to - SAME_PLACE)
    .sort((a, b) => a - b);
}

/** Whether statics alone does not give the reactions. */
export function isIndeterminate(model: Model<Beam>, configuration: Configuration): boolean {
  return piecesOf(model, configuration).some((piece) => {
    const held = piece.supports.reduce((sum, { type }) => sum + (type === 'fixed' ? 2 : 1), 0);
    return held > 2 + openHinges(model, configuration, piece).length || piece.supports.filter(holdsAlong).length > 1;
  });
}
