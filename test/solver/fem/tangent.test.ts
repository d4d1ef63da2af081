// The structure's tangent, sliding tendons included, against finite differences of its forces.
import { expect, test } from 'vitest';
import { Run } from '../../../src/solver/timeline/run.js';
import { followTimeline } from '../../../src/solver/timeline/timeline.js';
import { beam, passing, TWO_SPANS } from '../models.js';

const tendons = (count) =>
  Array.from({ length: count }, (_, index) => {
    const type = ['external', 'unbonded', 'bonded'][index % 3];
    return `tendon T${index} { type = ${type}, material = Y, area = ${600 / count} mm2, jacking_stress = 1400 MPa, friction = 0.1
      profile = polyline((0, 300 mm), (${4 + index / 10} m, 100 mm), (L, 450 mm), (2 * L, 300 mm)) }`;
  });

test.each([
  ['linear', 3, 1e-4],
  ['nonlinear', 3, 1e-4],
  // Many sliding tendons are solved only as closely as Newton's method needs.
  ['nonlinear', 12, 3e-3],
])('in %s geometry with %d tendons, cracked and creeping', async (geometry, count, tolerance) => {
  const bars =
    'bars { material = B500, area = 900 mm2, z = 50 mm }\nbars { material = B500, area = 900 mm2, depth = 50 mm }';
  const concrete = 'creep = exponential(ultimate = 2, time_constant = 100 d)';
  const { model } =
    await passing(`${beam({ length: '2 * L', bars, concrete, analysis: `geometry = ${geometry}, elements = 16` })} ${TWO_SPANS}
    ${tendons(count).join('\n')}
    joint J { type = dry, x = 13 m }
    load P { point { x = L/2, force = 1 kN } }
    stage Stressed { stress ${tendons(count)
      .map((_, index) => `T${index}`)
      .join(', ')}, apply self_weight }
    stage Pushed at 40 d { push P { x = L/2, by = 30 mm, steps = 6 }, report load = applied_load(P) }`);
  const run = new Run(model, String);
  expect([...followTimeline(run)]).toHaveLength(2);

  const { assembler } = run;
  assembler.beginStep(run.increments.over(40, 41, model.analysis.time));
  // Off the committed state, where every fibre sits on a corner of its law.
  const base = assembler.u.map((value) => 1.013 * value);
  const residualAt = (move, step) => {
    assembler.u.set(base.map((value, index) => value + step * move[index]));
    assembler.evaluate();
    return assembler.residual.slice();
  };
  const scale = assembler.dofs.residualScale;
  const forces = scale.map((perLength, index) => Math.sin(index) / perLength);
  residualAt(base, 0);
  assembler.factor();
  const move = forces.slice();
  assembler.tangent.solve(move);
  const [below, above] = [residualAt(move, -0.1), residualAt(move, 0.1)];
  const misfit = forces.map((force, index) => ((below[index] - above[index]) / 0.2 - force) * scale[index]);
  expect(Math.hypot(...misfit) / Math.sqrt(misfit.length / 2)).toBeLessThan(tolerance);
});
