import { expect, test } from 'vitest';
import { timeSteps } from '../../../../src/solver/materials/time/steps.js';
import { concrete, history, prism, stage, STEP_BY_STEP } from './fixtures.js';

const steps = (changes, from, to, stepsPerDecade?) =>
  timeSteps(prism(concrete(changes), [stage(3), history(to)]), from, to, 3, { ...STEP_BY_STEP, stepsPerDecade });

test('a century takes a few dozen rising steps and lands on its end', () => {
  const ends = steps({}, 3, 36_500);
  expect(ends.length).toBeLessThan(70);
  expect(ends.every((end, index) => end > (ends[index - 1] ?? 3))).toBe(true);
  expect(ends.at(-1)).toBe(36_500);
});

test('each decade since the stage takes the stated count', () => {
  const inDecade = steps({}, 3, 36_500, 20).filter((end) => end > 3 + 101 && end < 3 + 1010);
  expect(inDecade).toHaveLength(20);
});

test('splitting a history adds only the time of the split', () => {
  expect([...steps({}, 3, 500, 6), ...steps({}, 500, 9000, 6)].filter((end) => end !== 500)).toEqual(
    steps({}, 3, 9000, 6),
  );
});

test('steps land on the kinks of tables and on the start of drying', () => {
  const table = [[17, 1e-4], [211, 3e-4]]; // prettier-ignore
  const laws = { cast: 1, creep: { law: 'measured', table }, shrinkage: { law: 'measured', table } };
  expect(steps(laws, 3, 1000)).toEqual(expect.arrayContaining([18, 20, 212, 214]));
  expect(steps({ shrinkage: { law: 'mc2010' }, dryingStart: 41 }, 3, 1000)).toEqual(
    expect.arrayContaining([41, 41.01]),
  );
});

test('where nothing changes, one step does; where no time passes, none', () => {
  expect(steps({ ageing: { law: 'none' }, creep: { law: 'none' } }, 3, 1000)).toEqual([1000]);
  expect(steps({}, 3, 3)).toEqual([]);
});

test('a table of thousands of rows does not take a step for each', () => {
  const table = Array.from({ length: 5000 }, (_, row) => [row + 1, 5e-4 * (1 - Math.exp(-row / 300))]);
  const ends = steps({ shrinkage: { law: 'measured', table } }, 3, 9000);
  expect(ends.length).toBeLessThan(300);
  expect(ends).toContain(5000);
});
