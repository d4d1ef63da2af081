import { spread } from '../../math/forms.js';
import type { Force } from '../../model/forces.js';
import type { Patch, Point } from '../../model/index.js';
import { centredSquareAt, squareAt } from '../../model/slab/geometry.js';
import { W, type Mesh } from './mesh.js';

/** out += factor · the nodal forces. A patch need not follow the mesh. */
export function addForce(mesh: Mesh, force: Force, factor: number, out: Float64Array): void {
  const { slab } = mesh;
  const press = (patch: Patch, pressure: number): void => {
    const area = (patch.to[0] - patch.from[0]) * (patch.to[1] - patch.from[1]);
    spread(mesh.meanOver(patch, W), factor * pressure * area, out);
  };
  if (force.kind === 'pressure') {
    press(force, force.value);
  } else if (force.kind === 'slab-weight') {
    for (const element of mesh.elements) press(element, slab.concrete.unitWeight * element.depth);
  } else if (force.kind === 'point') {
    const point: Point = [force.x, force.y ?? slab.width / 2];
    // A force on a point spreads at 45° down to the middle of the flange, so its moment is finite.
    const patch = force.size ? squareAt(slab, point, force.size) : centredSquareAt(slab, point, slab.thickness);
    spread(mesh.meanOver(patch, W), factor * force.force, out);
  } else {
    throw new Error(`A slab takes no ${force.kind} load.`);
  }
}
