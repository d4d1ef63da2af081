import type { RigidMotion } from '../../fem/discretisation.js';
import { TURN_X, TURN_Y, U, V, W, type Mesh } from './mesh.js';

/** The three shifts and three turns of a slab that `u` has deflected. */
export function rigidMotionsOf(mesh: Mesh, u: Float64Array): RigidMotion[] {
  const [down, alongX, alongY, tiltX, tiltY, spin] = Array.from({ length: 6 }, () => new Float64Array(mesh.dofCount));
  mesh.rulers[1].nodes.forEach((y, j) => {
    mesh.rulers[0].nodes.forEach((x, i) => {
      const node = mesh.dofAt(i, j, 0);
      down[node + W] = alongX[node + U] = alongY[node + V] = tiltX[node + TURN_X] = tiltY[node + TURN_Y] = 1;
      [tiltX[node + W], tiltY[node + W]] = [x, y];
      tiltX[node + U] = tiltY[node + V] = -u[node + W];
      [spin[node + U], spin[node + V]] = [-y, x];
    });
  });
  return [
    ...[down, alongX, alongY].map((movement): RigidMotion => ({ measure: 'force', movement })),
    ...[tiltX, tiltY, spin].map((movement): RigidMotion => ({ measure: 'moment', movement })),
  ];
}
