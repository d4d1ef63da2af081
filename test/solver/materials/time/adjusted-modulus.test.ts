import { expect, test } from 'vitest';
import { concrete, expectWithin, history, prism, stage } from './fixtures.js';
import { byClock, compliance } from './point.js';

const material = concrete();
const STIFFNESS = 0.3 * material.E;
const elastic = (time: number) => compliance(material, time, time);
const creep = (time: number, start: number) => compliance(material, time, start) - elastic(start);

/** Trost and Bažant: the stress left after one step from a unit load at `start`. */
function afterOneStep(start: number, end: number, chi: number) {
  const initial = 1 / (1 + STIFFNESS * elastic(start));
  const adjusted = elastic(start) + chi * creep(end, start);
  return initial - (STIFFNESS * initial * creep(end, start)) / (1 + STIFFNESS * adjusted);
}

const run = (timeline, loads = [1]) => byClock(material, prism(material, timeline), STIFFNESS, loads);

test('any time is one step from the stage, however many histories lead to it', () => {
  const ends = [15, 100, 10_000];
  const states = run([stage(14), ...ends.map((end) => history(end, { method: 'aaem', chi: 0.7 }))]);
  ends.forEach((end, index) => expectWithin(states[index + 1].stress, afterOneStep(14, end, 0.7), 1e-10));
});

test('the effective modulus is E/(1 + φ)', () => {
  const [, final] = run([stage(14), history(10_000, { method: 'effective_modulus' })]);
  expectWithin(final.stress, 1 / (1 + STIFFNESS * compliance(material, 10_000, 14)), 1e-10);
});

test('each history takes its step with its own χ', () => {
  const states = run([
    stage(14),
    history(100, { method: 'aaem', chi: 0.5 }),
    history(9000, { method: 'aaem', chi: 0.9 }),
  ]);
  expectWithin(states[1].stress, afterOneStep(14, 100, 0.5), 1e-10);
  expectWithin(states[2].stress, afterOneStep(14, 9000, 0.9), 1e-10);
});

test('the steps from two stages are superposed', () => {
  const aaem = { method: 'aaem' } as const;
  const [first, before, second, final] = run(
    [stage(14), history(90, aaem), stage(90, ['Prop']), history(5000, aaem)],
    [1, 2],
  );
  const sudden = (start: number) => compliance(material, 5000, start);
  const gradual = (start: number) => elastic(start) + 0.8 * creep(5000, start);
  const strain =
    first.stress * sudden(14) +
    (before.stress - first.stress) * gradual(14) +
    (second.stress - before.stress) * sudden(90) +
    (final.stress - second.stress) * gradual(90);
  expectWithin(final.strain, strain, 1e-10);
});

test('under a constant stress, a mix of methods still gives the law', () => {
  const timeline = [stage(14), history(60), history(300, { method: 'aaem' }), stage(300), history(9000)];
  const final = byClock(material, prism(material, timeline), 0, [1, 1]).at(-1)!;
  expect(final.stress).toBe(2);
  expectWithin(final.strain, compliance(material, 9000, 14) + compliance(material, 9000, 300), 0.001);
});
