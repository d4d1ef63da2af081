import { describe, expect, test } from 'vitest';
import type { Concrete } from '../../../../src/solver/model/index.js';
import { ConcreteClock } from '../../../../src/solver/materials/time/clock.js';
import { concrete, expectWithin, history, prism, stage, STEP_BY_STEP } from './fixtures.js';
import { byClock, bySuperposition, compliance } from './point.js';

const LAWS: Partial<Concrete>[] = [
  { creep: { law: 'mc2010' } },
  { creep: { law: 'mc2010' }, cement: 'slow', notionalSize: 80 },
  { creep: { law: 'mc90' } },
  { creep: { law: 'ec2' }, ageing: { law: 'ec2' }, cement: 'rapid' },
  { creep: { law: 'aci209', curing: 'moist' }, ageing: { law: 'aci209', a: 4, b: 0.85 } },
  { creep: { law: 'aci209', curing: 'steam', ultimate: 3.25 } },
  { creep: { law: 'nbr6118', slump: 70 } },
  { creep: { law: 'nbr7197', slump: 120 }, notionalSize: 900 },
  { creep: { law: 'exponential', ultimate: 2.5, timeConstant: 100 } },
  { creep: { law: 'dischinger', ultimate: 3, timeConstant: 200 } },
];
const LOADING_AGES = [3, 28, 365, 3650];
const DURATIONS = [0.1, 1, 7, 40, 200, 1500, 9000, 36_500];

function timelineFrom(material: Concrete, start: number, durations = DURATIONS) {
  return prism(material, [stage(start), ...durations.map((duration) => history(start + duration))]);
}

describe.each(LAWS.map((laws) => [laws.creep!.law, concrete(laws)] as const))('the chain of %s', (_, material) => {
  test.each(LOADING_AGES)('creeps within 0.1 per cent of the law from an age of %d days', (start) => {
    const durations = Array.from({ length: 47 }, (_, index) => 0.01 * 10 ** (index / 7));
    const states = byClock(material, timelineFrom(material, start, durations), 0, [1]);
    [0, ...durations].forEach((duration, index) =>
      expectWithin(states[index].strain, compliance(material, start + duration, start), 0.001),
    );
  });

  test.each(LOADING_AGES)('sheds stress to steel within 0.5 per cent of superposition from %d days', (start) => {
    const ends = DURATIONS.map((duration) => start + duration);
    const states = byClock(material, timelineFrom(material, start), 0.3 * material.E, [1]).slice(1);
    bySuperposition(material, start, ends, 0.3 * material.E, 1).forEach(({ stress, strain }, index) => {
      expectWithin(states[index].stress, stress, 0.005);
      expectWithin(states[index].strain, strain, 0.005);
    });
  });

  // The stress may relax to nothing, so the error is measured against the initial stress.
  test.each(LOADING_AGES)('relaxes within 0.5 per cent of superposition from %d days', (start) => {
    const ends = DURATIONS.map((duration) => start + duration);
    const [initial, ...states] = byClock(material, timelineFrom(material, start), 1e12, [1]);
    bySuperposition(material, start, ends, 1e12, 1).forEach(({ stress }, index) =>
      expect(Math.abs(states[index].stress - stress) / initial.stress).toBeLessThan(0.005),
    );
  });
});

test('a held strain relaxes as exp(−φ) under Dischinger creep', () => {
  const material = concrete({ ageing: { law: 'none' }, creep: { law: 'dischinger', ultimate: 2, timeConstant: 200 } });
  const [initial, final] = byClock(material, prism(material, [stage(28), history(3000)]), 1e12, [1]);
  expectWithin(final.stress / initial.stress, Math.exp(-2 * (Math.exp(-28 / 200) - Math.exp(-15))), 0.005);
});

test('the chain of a kinked table stays stable under a held strain, and ends where the table does', () => {
  const table = [[0, 0], [100, 2]]; // prettier-ignore
  const material = concrete({ ageing: { law: 'none' }, creep: { law: 'measured', table } });
  const [initial, ...states] = byClock(material, timelineFrom(material, 28), 1e12, [1]);
  expect(states.every(({ stress }) => stress > 0 && stress < 1.05 * initial.stress)).toBe(true);
  expectWithin(states.at(-1)!.stress, initial.stress / 3, 0.05);
});

test('a load that is taken off recovers by superposition', () => {
  const material = concrete();
  const states = byClock(material, prism(material, [stage(14), stage(200), history(400)]), 0, [1, -1]);
  expectWithin(states[2].strain, compliance(material, 400, 14) - compliance(material, 400, 200), 0.001);
});

test.each([
  ['mc2010', { law: 'mc2010' }],
  ['aci209', { law: 'aci209', curing: 'moist' }],
  ['a table', { law: 'measured', table: [[20, 0], [90, 4e-4]] }], // prettier-ignore
] as [string, Concrete['shrinkage']][])('held shrinkage by %s follows superposition', (_, shrinkage) => {
  const material = concrete({ shrinkage, dryingStart: 20 });
  const ends = [30, 90, 150, 10_000];
  const states = byClock(material, prism(material, [stage(7), ...ends.map((end) => history(end))]), 1e12, [0]);
  const expected = bySuperposition(material, 7, ends, 1e12, 0);
  expected.forEach(({ stress }, index) => expectWithin(states[index + 1].stress, stress, 0.005));
});

test('ageing alone moves nothing', () => {
  const material = concrete({ creep: { law: 'none' } });
  const [initial, final] = byClock(material, prism(material, [stage(3), history(1000)]), 5000, [1]);
  expectWithin(final.strain, initial.strain, 1e-12);
});

test('a concrete counts its age from its own casting', () => {
  const [early, late] = [concrete(), concrete({ cast: 500 })];
  const first = byClock(early, prism(early, [stage(7), history(1000)]), 5000, [1]);
  const second = byClock(late, prism(late, [stage(507), history(1500)]), 5000, [1]);
  expectWithin(second[1].strain, first[1].strain, 1e-9);
});

describe('memory', () => {
  const slots = (material: Concrete, timeline) => new ConcreteClock(material, prism(material, timeline)).slots;

  test('is empty where nothing creeps', () => {
    expect(slots(concrete(), [stage(28), stage(28)])).toBe(0);
    expect(slots(concrete({ creep: { law: 'none' } }), [stage(28), history(1000)])).toBe(0);
    expect(slots(concrete({ cast: 90 }), [stage(28), stage(100, ['Prism'])])).toBe(0);
  });

  test('does not grow with the steps', () => {
    const withSteps = (stepsPerDecade: number) => slots(concrete(), [stage(28), history(36_500, { stepsPerDecade })]);
    expect(withSteps(800)).toBe(withSteps(8));
  });

  test('needs no humidity while no time passes', () => {
    const material = concrete({ notionalSize: undefined });
    const model = prism(material, [stage(28)], { environment: { temperature: 20 } });
    expect(new ConcreteClock(material, model).instant(28)).toMatchObject({ modulusRatio: 1, compliance: 0 });
  });
});

test('a concrete that joins as it is cast has a finite stiffness', () => {
  const material = concrete({ cast: 28, shrinkage: { law: 'mc2010' } });
  const step = new ConcreteClock(material, prism(material, [stage(28), history(100)])).over(28, 28.01, STEP_BY_STEP);
  expect(step.modulusRatio).toBeCloseTo(Math.exp(0.125 * (1 - Math.sqrt(56))), 12);
  expect([step.stiffening, step.compliance, step.shrinkage, ...step.gain].every(Number.isFinite)).toBe(true);
});
