import { expect, test } from 'vitest';
import { Pca } from '../../../src/solver/design/pca/pca.js';
import { expectWithin } from '../materials/time/fixtures.js';
import { column, example, KNM, modelOf, smallBridge } from './bridges.js';

test('gives 1016 and 678 kN·m for Andrade’s example 1, and the parts that he means', async () => {
  const options = { until: 7502, strandStress: 1065.2, creep: 1.95, differentialShrinkage: 240e-6 };
  const method = new Pca(await modelOf(example('andrade-1-pca')), options);
  [1016, 678, 1016].forEach((moment, pier) => expectWithin(method.momentsAt(7502)[pier], moment * KNM, 0.02));

  const result = method.result('');
  expectWithin(column(result, 'Creep and shrinkage', 'Ms')[0], 1655 * KNM, 0.001);
  expectWithin(column(result, 'Piers', 'MP')[0], ((9 / 7) * 2 * 104_180 * KNM) / 39.6, 0.003);
  expectWithin(column(result, 'Piers', 'MD')[0], -4488 * KNM, 0.001);
  expectWithin(column(result, 'Piers', 'MRE')[0], -2127 * KNM, 0.001);
  expect(result.restraintMoments[0].points).toHaveLength(1);
  expect(() => method.momentsAt(100)).toThrow('holds for the time `until` alone');
});

// The composite centroid is at 800 mm, and the deck's is 300 mm above it.
const PRESTRESS = 1000 * 2000 * 600;
const SHRINKAGE = 200e-6 * 30_000 * 400_000 * 300;

test('closes the kinks of unequal spans', async () => {
  const model = await modelOf(smallBridge([15, 25]));
  const [moment] = new Pca(model, { strandStress: 1000, creep: 2, differentialShrinkage: 200e-6 }).momentsAt(7502);
  const dead = (-20 * (15_000 ** 3 + 25_000 ** 3)) / (8 * 40_000);
  expectWithin(moment, (1 - Math.exp(-2)) * (1.5 * PRESTRESS + dead - (1.5 * SHRINKAGE) / 2), 1e-9);
});

test('takes creep and shrinkage from the laws, and moves the deck with a later continuity', async () => {
  const laws = 'ageing = none, creep = dischinger(2, 100 d), shrinkage = measured([(200 d, 400e-6)])';
  const model = await modelOf(smallBridge([20, 20], laws));
  for (const continuity of [30, 90]) {
    const result = new Pca(model, { continuity }).result('');
    expectWithin(column(result, 'Creep and shrinkage', 'φ')[0], 2 * Math.exp(-continuity / 100), 1e-9);
    expectWithin(column(result, 'Creep and shrinkage', 'Differential')[0], 2e-6 * (continuity - 7), 1e-9);
    expect(result.restraintMoments[0].points[0]).toEqual([continuity, 0]);
  }
});

test('finds the elastic losses of the transformed section', async () => {
  const result = new Pca(await modelOf(smallBridge([20, 20])), {}).result('');
  const [ratio, inertia, moment] = [195 / 30, (400 * 1000 ** 3) / 12, (10 * 20_000 ** 2) / 8];
  const flexibility = 2000 * (1 / 400_000 + 300 ** 2 / inertia);
  const underWeight = (ratio * moment * 300) / inertia;
  const underBothWeights = (1300 + 2 * underWeight) / (1 + ratio * flexibility);
  expectWithin(column(result, 'Simple spans', 'Stress')[0], underBothWeights, 1e-9);
});
