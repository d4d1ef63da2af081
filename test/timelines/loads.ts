// Random loads, in proportion to the member's weight so that it can carry them.
import type { Dice } from '../dice.js';
import { GRID } from './layouts.js';
import { UNIT_WEIGHT, type Item, type Timeline } from './timeline.js';

/** `built` is how far the member reaches, and `may` says which supports are there to settle. */
export function itemOf(
  dice: Dice,
  timeline: Timeline,
  kind: Item['kind'],
  built: number,
  may: (support: string) => boolean,
): Item {
  const { span, width, height, joints, supports, family, strip } = timeline;
  const isPlate = family === 'slab' && !strip;
  const weight = UNIT_WEIGHT * width * height;
  const step = span / GRID;
  const lines = Array.from({ length: Math.round(built / step) + 1 }, (_, index) => index * step);
  const either = () => dice.pick(1, 1, -1);
  switch (kind) {
    case 'point': {
      // A loaded square must lie on the slab.
      const x = dice.pick(...(strip || isPlate ? lines.slice(1, -1) : lines));
      const [y, size] = isPlate ? [width * dice.pick(0.3, 0.5, 0.8), span / 20] : [width / 2, width];
      return { kind, x, y, size, value: weight * span * dice.between(0.03, 0.12) };
    }
    case 'distributed': {
      const from = dice.pick(0, dice.pick(...lines.slice(0, -1)));
      const to = dice.pick(built, dice.pick(...lines.filter((x) => x > from)));
      const across: [number, number] = [0, isPlate ? dice.pick(0.5, 1) * width : width];
      return { kind, from, to, across, value: weight * dice.between(0.1, 0.4) };
    }
    case 'couple': {
      // A couple on a hinge belongs to neither side.
      const x = dice.pick(...lines.filter((line) => !joints.some((joint) => joint.x === line)));
      return { kind, x, value: either() * weight * span ** 2 * dice.between(0.005, 0.02) };
    }
    case 'axial':
      return { kind, x: built, z: height * dice.pick(0.3, 0.5), value: -width * height * dice.between(0.1, 0.5) };
    case 'temperature': {
      const profile = dice.pick(
        [
          [0, 1],
          [height, 1],
        ],
        [
          [0, 0],
          [height, 1],
        ],
        [
          [0, 0.2],
          [height / 2, 0],
          [height, 1],
        ],
      );
      return { kind, profile, value: either() * dice.between(3, 12) };
    }
    case 'settlement': {
      // Two rigid bearings at one place cannot settle apart.
      const isAlone = (one) =>
        !supports.some((other) => other !== one && other.x === one.x && other.y === one.y && other.edge === one.edge);
      const { name } = dice.pick(...supports.filter((one) => may(one.name) && (one.x ?? 0) <= built && isAlone(one)));
      return { kind, support: name, value: span / dice.between(2000, 6000) / (name === 'Prop' ? 5 : 1) };
    }
  }
}

/** The kinds of load that the member takes. Under nonlinear geometry, the statics of a thrust would need the solver's deflections. */
export function kindsOf({ family, strip, geometry, supports }: Timeline): Item['kind'][] {
  const kinds: Item['kind'][] = ['point', 'distributed', 'temperature', 'settlement'];
  if (family === 'slab' || strip) return kinds;
  return geometry === 'linear' && supports[0].x === 0 && !supports[0].lifts
    ? [...kinds, 'couple', 'axial']
    : [...kinds, 'couple'];
}
