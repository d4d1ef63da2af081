import { spread, Spring } from '../../../src/solver/math/forms.js';
import { C30, INSTANT } from '../materials.js';

export const concrete = { ...C30, E: 30000 };

export const steel = { name: 'B500', fy: 500, E: 200000, hardening: 2000, epsU: 0.05 };

export function slabModel(slab, analysis = {}, rest = {}) {
  return {
    analysis: { materials: 'linear', geometry: 'linear', concreteArea: 'net', ...analysis },
    member: { kind: 'slab', name: 'Slab', concrete, bars: [], ribs: [], ...slab },
    ...{ supports: [], joints: [], tendons: [], loads: [], vehicles: [], timeline: [], ...rest },
  };
}

export function walls(type, edges = ['left', 'right', 'front', 'back']) {
  return { name: 'Walls', type, liftOff: false, place: { on: 'edges', edges } };
}

export const instant = { concrete: () => INSTANT };

export function evenLines(extent, count) {
  return Array.from({ length: count + 1 }, (_, i) => (extent * i) / count);
}

/** A matrix that only remembers what is added to it. */
export function denseMatrix(size) {
  const rows = Array.from({ length: size }, () => new Float64Array(size));
  const addBlock = (dofs, block) => {
    for (let i = 0; i < dofs.length; i++) {
      for (let j = 0; j < dofs.length; j++) rows[dofs[i]][dofs[j]] += block[i * dofs.length + j];
    }
  };
  return { rows, addBlock };
}

/** `field(x, y)` gives a node's five DOFs. */
export function sampled({ elements: { mesh } }, field) {
  const [xs, ys] = mesh.rulers.map((ruler) => ruler.nodes);
  return Float64Array.from(ys.flatMap((y) => xs.flatMap((x) => field(x, y))));
}

/** One linear solve, with no timeline. Each of `holds` is a form and its value. */
export function solveLinear(shell, holds, forces = new Float64Array(shell.dofs.count)) {
  const matrix = shell.dofs.createMatrix([...shell.elements.connectivity(), ...holds.map(({ form }) => form.dofs)]);
  const u = forces.slice();
  shell.elements.beginStep(instant);
  const rest = new Float64Array(u.length);
  shell.elements.addForces(rest, rest.slice());
  shell.elements.addTangent(rest, matrix);
  for (const { form, value = 0 } of holds) {
    const stiffness = 1e8 * Math.max(...Array.from(form.dofs, (dof) => matrix.diagonal(dof)));
    new Spring(form, stiffness).addTo(matrix);
    spread(form, stiffness * value, u);
  }
  matrix.factor();
  matrix.solve(u);
  shell.elements.addForces(u, new Float64Array(u.length));
  shell.elements.commit(u);
  return u;
}
