import { expect, test } from 'vitest';
import { analyse } from '../../../src/language/run/analysis.js';
import { planeStressFamily } from '../../../src/solver/elements/plane-stress/family.js';
import { Mesh } from '../../../src/solver/elements/plane-stress/mesh.js';
import { dot } from '../../../src/solver/math/forms.js';
import { initialConfiguration } from '../../../src/solver/model/configuration.js';
import { INSTANT } from '../materials.js';
import { beam, SIMPLE } from '../models.js';

async function discretised(settings, declarations) {
  const { model } = (await analyse(`${beam(settings)} ${declarations}\n stage Loaded { apply self_weight }`))
    .interpretation;
  const { dofs, elements } = planeStressFamily(model).discretise();
  elements.activate(initialConfiguration(model), new Float64Array(dofs.count));
  elements.beginStep({ concrete: () => INSTANT });
  const forcesAt = (u) => {
    const force = new Float64Array(dofs.count);
    elements.addForces(u, force);
    return force;
  };
  /** The displacements of a field (x, z, middle of the element) → (along x, upward). */
  const displaced = (field) => {
    const u = new Float64Array(dofs.count);
    for (const { nodes, dofs } of new Mesh(model).quads) {
      nodes.forEach((node, at) =>
        field(...node, nodes[4][0]).forEach((value, axis) => (u[dofs[2 * at + axis]] = value)),
      );
    }
    return u;
  };
  return { elements, forcesAt, displaced };
}

const STIRRUPS = 'stirrups { material = B500, area = 100 mm2, spacing = 200 mm, from = 1 m, to = 7.3 m }';

test('stirrups carry their yield force over the length that they are given', async () => {
  const works = [];
  for (const bars of ['', STIRRUPS]) {
    const { forcesAt, displaced } = await discretised(
      { analysis: 'theory = plane_stress, elements = 9', bars },
      SIMPLE,
    );
    works.push(
      dot(
        forcesAt(displaced((x, z) => [0, 0.01 * z])),
        displaced((x, z) => [0, z / 600]),
      ),
    );
  }
  expect((works[1] - works[0]) / ((500 * 100 * 6300) / 200)).toBeCloseTo(1, 4);
});

test('the whole member has the tangent of finite differences', async () => {
  const { elements, forcesAt, displaced } = await discretised(
    {
      analysis: 'theory = plane_stress, elements = 12, layers = 3',
      concrete: 'tension = none',
      bars: `bars { material = B500, area = 900 mm2, z = 70 mm }; ${STIRRUPS}`,
    },
    `support Wall { type = fixed, x = 0 }
    support Prop { type = roller, x = L }
    joint Pin { type = hinge, x = 3 m }
    joint Glue { type = dry, x = 6 m }
    tendon T { type = unbonded, material = Y, area = 100 mm2, profile = straight(200 mm), effective_stress = 1000 MPa }`,
  );
  // Bent past yield and sheared, with the dry joint open below and pressed above.
  const u = displaced((x, z, middle) => [
    -1e-9 * x * x * (z - 420) + (middle > 6000 ? 1e-4 * (420 - z) : 0),
    3.3e-10 * x ** 3 + 1e-3 * x + 2e-4 * z,
  ]);
  const direction = u.map((_, at) => Math.sin(at * at));
  const [ahead, behind] = [1e-7, -1e-7].map((by) => forcesAt(u.map((value, at) => value + by * direction[at])));
  const product = new Float64Array(u.length);
  forcesAt(u);
  elements.addTangent(u, {
    addBlock: (dofs, block) => {
      const count = dofs.length;
      block.forEach((value, at) => (product[dofs[Math.floor(at / count)]] += value * direction[dofs[at % count]]));
    },
  });
  const errors = product.map(
    (value, at) => Math.abs((ahead[at] - behind[at]) / 2e-7 - value) / (Math.abs(value) + 1e5),
  );
  expect(Math.max(...errors)).toBeLessThan(1e-3);
});
