// `at(Stage, e)` must give what a report of `e` gave in that stage.
import { describe, expect, test } from 'vitest';
import { runText } from '../../src/language/run/run.js';
import { reportsOf } from './helpers.js';

const MATERIALS = `environment { humidity = 60 % }
concrete C { fck = 40 MPa }
steel B { fy = 500 MPa }
strand Y { fpu = 1860 MPa }`;

const beam = (theory) => `${MATERIALS}
analysis { theory = ${theory}, elements = 16 }
section S {
  rectangle { material = C, width = 300 mm, height = 600 mm }
  bars Bottom { material = B, area = 1200 mm2, z = 50 mm }
  bars { material = B, area = 1200 mm2, z = 550 mm }
}
beam M { length = 12 m, section = S }
support A { type = pin, x = 0 }
support Mid { type = roller, x = 6 m }
support Z { type = roller, x = 12 m }
tendon T { type = unbonded, material = Y, area = 420 mm2, profile = straight(220 mm), jacking_stress = 1300 MPa, friction = 0.07, anchor_set = 2 mm }
load Q { distributed { force = 10 kN/m } }`;

const SLAB = `${MATERIALS}
analysis { elements = 4 }
slab M {
  length = 6 m, width = 3 m, thickness = 220 mm, material = C
  bars Bottom { material = B, direction = x, area = 600 mm2/m, z = 30 mm }
}
support Mid { type = roller, edges = [left, right] }
tendon T { type = unbonded, material = Y, area = 150 mm2, profile = straight(70 mm), jacking_stress = 1300 MPa, direction = x, offset = 500 mm, count = 5, spacing = 500 mm }
load Q { pressure { value = 1 kPa } }`;

const queriesAt = (place, ...more) => [
  ...[`deflection(${place})`, `bar_stress(Bottom, ${place})`, 'reaction(Mid)', 'tendon_force(T)', 'applied_load(Q)'],
  ...['concrete_stress', 'concrete_strain', 'uncracked_stress'].map((query) => `${query}(${place}, 20 mm)`),
  ...more,
];

const OF_BEAM = queriesAt('3 m', 'moment(3 m)', 'shear(1 m)', 'secondary_moment(6 m)', 'elongation(T)');

describe.each([
  ['a frame', beam('frame'), OF_BEAM],
  ['plane stress', beam('plane_stress'), OF_BEAM],
  ['a slab', SLAB, queriesAt('3 m, 1.5 m', 'moment_x(3 m, 1.5 m)')],
])('in %s', (_, model, queries) => {
  const reports = (name, wrap = (query) => query) =>
    queries.map((query, index) => `report ${name}[${index}] = ${wrap(query)}`).join('\n');
  const timeline = (last) => `${model}
stage Transfer at 14 d { stress T, apply self_weight, Q
${reports('first')} }
history Year until 1 yr { steps_per_decade = 2
${reports('second')} }
stage Loaded { apply Q
${reports('third')}
${last} }`;

  test('`at` repeats the reports of an earlier stage and history, and changes no other result', async () => {
    const back = [
      reports('second_again', (query) => `at(Year, ${query})`),
      reports('first_again', (query) => `at(Transfer, ${query})`),
      reports('nested', (query) => `at(Year, ${query} - at(Transfer, ${query}))`),
    ];
    const found = await reportsOf(timeline(`${back.join('\n')}\n${reports('third_again')}`));
    const plain = await reportsOf(timeline(''));
    expect(found).toMatchObject(plain);
    queries.forEach((query, index) => {
      for (const name of ['first', 'second', 'third'])
        expect(found[`${name}_again[${index}]`], `${name} ${query}`).toEqual(plain[`${name}[${index}]`]);
      const change = plain[`second[${index}]`].value - plain[`first[${index}]`].value;
      expect(found[`nested[${index}]`].value, query).toBeCloseTo(change, 9);
    });
    expect(new Set(['first', 'second', 'third'].map((name) => plain[`${name}[0]`].value)).size).toBe(3);
  });
});

const STEPS = `${beam('frame')}
stage Transfer { stress T }
for i in 1..3 { stage Step[i] { apply Q } }`;

test('`at` takes an indexed stage, or one from the list of a `for`', async () => {
  const found = await reportsOf(`${STEPS}
stage Last {
  for i in 1..3 { report factor[i] = at(Step[i], applied_factor(Q)) }
  for s in [Step[2]] { report listed = at(s, applied_factor(Q)) }
}`);
  expect(Object.values(found).map(({ value }) => value)).toEqual([1, 2, 3, 2]);
});

test('a check may use `at`, and a model may still name something `at`', async () => {
  const { status, checks } = await runText(`${STEPS}
let at = 2
stage at at 28 d { apply Q }
stage Last { check at * at(at, at * applied_factor(Q)) == 16 +- 1e-9 }`);
  expect({ status, checks }).toMatchObject({ status: 0, checks: [{ passed: true }] });
});

test('a query inside `at` warns of the state that it reads', async () => {
  const codesAt = async (stage) => {
    const { diagnostics } = await runText(`${beam('frame')}
stage Transfer { stress T }
stage Cracked { apply 8 * Q }
stage Last { report top = at(${stage}, concrete_stress(6 m, 600 mm)) }`);
    return diagnostics.map(({ code }) => code);
  };
  expect(await codesAt('Cracked')).toContain('query/cracked');
  expect(await codesAt('Transfer')).not.toContain('query/cracked');
});
