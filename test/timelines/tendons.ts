// Random tendons of every kind, light enough to be stressed at any stage.
import type { Dice } from '../dice.js';
import type { Point, Tendon, Timeline } from './timeline.js';

/** `places` are its two ends and the supports between them. `squeeze` is the mean stress that it causes, in MPa. */
export function tendonOf(
  dice: Dice,
  timeline: Timeline,
  name,
  type: Tendon['type'],
  places: number[],
  squeeze,
): Tendon {
  const { family, strip, width, height, length, ribs } = timeline;
  const isPlate = family === 'slab' && !strip;
  const direction = isPlate && dice.chance(0.3) ? 'y' : 'x';
  const [ends, across] = direction === 'x' ? [places, width] : [[0, width], length];
  const level = (share) => (ribs?.height ?? 0) + share * height;
  const low = dice.pick(0.2, 0.3);
  const points = ends.flatMap((x, index): Point[] => {
    if (index === 0) return [[x, level(0.5)]];
    return [
      [(ends[index - 1] + x) / 2, level(low)],
      [x, level(index === ends.length - 1 ? 0.5 : 0.75)],
    ];
  });
  const offsets = (isPlate ? [0.25, 0.75] : [0.5]).map((share) => share * across);
  const shape = type === 'external' || type === 'pretensioned' ? 'polyline' : dice.pick('draped', 'draped', 'polyline');
  const jack = type === 'pretensioned' ? undefined : dice.pick(undefined, 'left', 'right', 'both');
  return {
    name,
    type,
    shape,
    points,
    jack,
    direction,
    offsets,
    area: (squeeze * across * height) / (1200 * offsets.length),
  };
}
