import { valueOf } from '../../math/forms.js';
import type { ElementRange, FrameElements } from './elements.js';

/** How a node has moved: along x on the axis, downward, and by turning. */
interface Pose {
  x: number;
  shift: number;
  deflection: number;
  rotation: number;
}

/**
 * Sets the displacements of new elements so that they continue the tangent of what they join. Between two parts that
 * stand, they follow the cubic that meets both. `stood` tells whether an element was there before.
 */
export function placeNewElements(
  elements: FrameElements,
  { from, to }: ElementRange,
  stood: (element: number) => boolean,
  u: Float64Array,
): void {
  const poseAt = (node: number, element: number): Pose | undefined => {
    if (!stood(element)) return undefined;
    const x = elements.nodes[node];
    const [shift, deflection, rotation] = [
      elements.shift(x, 0, element),
      elements.deflection(x, element),
      elements.rotation(x, element),
    ].map((form) => valueOf(form, u));
    return { x, shift, deflection, rotation };
  };
  const [left, right] = [poseAt(from, from - 1), poseAt(to, to)];
  const joined = left ?? right;
  if (!joined) return;
  for (let element = from; element < to; element++) {
    for (const side of [0, 1]) {
      const x = elements.nodes[element + side];
      const pose = left && right ? between(left, right, x) : beyond(joined, x);
      const [along, down, turn] = elements.connectivity[element].subarray(4 * side);
      u[along] = pose.shift + (elements.hinges.get(element + side) ?? 0) * pose.rotation;
      u[down] = pose.deflection;
      u[turn] = pose.rotation;
    }
  }
}

function beyond(pose: Pose, x: number): Pose {
  return { ...pose, x, deflection: pose.deflection + pose.rotation * (x - pose.x) };
}

function between(left: Pose, right: Pose, x: number): Pose {
  const length = right.x - left.x;
  const [s, r] = [(x - left.x) / length, (right.x - x) / length];
  const chord = (right.deflection - left.deflection) / length;
  const [leftTurn, rightTurn] = [left.rotation - chord, right.rotation - chord];
  return {
    x,
    shift: r * left.shift + s * right.shift,
    deflection: r * left.deflection + s * right.deflection + length * s * r * (r * leftTurn - s * rightTurn),
    rotation: chord + r * (1 - 3 * s) * leftTurn + s * (1 - 3 * r) * rightTurn,
  };
}
