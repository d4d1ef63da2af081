import { modelErrorsOf } from '../../diagnostics/diagnostic.js';
import type { Discretisation, Family } from '../../fem/discretisation.js';
import { SparseMatrix } from '../../math/linear/sparse.js';
import type { Model, Slab } from '../../model/index.js';
import { topOf } from '../../model/slab/geometry.js';
import { layeringOf } from './layering.js';
import { addForce } from './loads.js';
import { meshLinesOf } from './mesh-lines.js';
import { Mesh, PER_NODE, TURN_X, W } from './mesh.js';
import { ShellRecovery } from './recovery.js';
import { rigidMotionsOf } from './rigid-motions.js';
import { Shell } from './shell.js';
import { seatsOf, slidingRestraints } from './supports.js';
import { TendonLines } from './tendon-lines.js';

export function shellFamily(model: Model<Slab>): Family {
  return {
    leastDofs: 30 * (model.analysis.elements ?? 1),
    checkSize: () =>
      modelErrorsOf(() => {
        layeringOf(model, model.member.thickness);
        meshLinesOf(model);
      }),
    check: () => [],
    discretise: () => discretiseShell(model),
  };
}

/** A slab as a layered Mindlin shell. `lines` are the sides of the elements, along x and along y. */
export function discretiseShell(
  model: Model<Slab>,
  lines = meshLinesOf(model),
  convex = model.analysis.materials === 'nonlinear',
): Discretisation {
  const mesh = new Mesh(model.member, lines);
  const shell = new Shell(model, mesh, convex);
  const tendons = new TendonLines(model, mesh);
  const perDepth = 1 / topOf(model.member);
  return {
    dofs: {
      count: mesh.dofCount,
      residualScale: new Float64Array(mesh.dofCount).map((_, dof) => (dof % PER_NODE < TURN_X ? 1 : perDepth)),
      rigidMotions: (u) => rigidMotionsOf(mesh, u),
      createMatrix: (connectivity) => new SparseMatrix(mesh.dofCount, connectivity, { gridLines: mesh.gridLines() }),
    },
    elements: shell,
    interpolation: {
      deflectionAt: (x, y) => mesh.valueAt([x, y], W),
      rotationAt: (x, y) => mesh.valueAt([x, y], TURN_X),
      seatsOf: (support) => seatsOf(mesh, model, support),
      slidingRestraints: (configuration) => slidingRestraints(mesh, model, configuration),
      tendonPointsOf: (tendon) => tendons.add(tendon),
      addForce: (force, factor, _configuration, out) => addForce(mesh, force, factor, out),
    },
    recovery: new ShellRecovery(model, mesh, shell, tendons),
    strategy: {
      algorithm: convex ? 'quasi-newton' : 'newton',
      tolerance: model.analysis.materials === 'linear' ? 1e-7 : 3e-4,
      pushSteps: 20,
    },
  };
}
