import { describe, expect, test } from 'vitest';
import { ModifiedPca } from '../../../src/solver/design/pca/modified-pca.js';
import { expectWithin } from '../materials/time/fixtures.js';
import { column, example, KNM, modelOf, smallBridge } from './bridges.js';

const SOURCE = { bearingGap: 600, superimposed: [], relaxation: 'normal' as const };

describe('Andrade’s example 1', async () => {
  const model = await modelOf(example('andrade-1-restraint'));
  const method = new ModifiedPca(model, { ...SOURCE, releaseStrength: 27, timeInBed: 2 });
  const result = method.result('');

  test('gives 1120 and 770 kN·m at 7500 days', () => {
    [1120, 770, 1120].forEach((moment, pier) => expectWithin(method.momentsAt(7502)[pier], moment * KNM, 0.03));
  });

  test('takes the steps of the appendix', () => {
    const printed = [28, 29, 31, 34, 39, 46, 56, 70, 88, 108, 128, 153, 178, 200, 250, 300, 400, 500, 600, 800, 1000];
    const later = [1250, 1500, 1800, 2100, 2500, 3000, 3500, 4000, 5000, 6000, 7500];
    expect(column(result, 'restraint moments', 'After release')).toEqual([...printed, ...later]);
  });

  test('follows its strand stress, and its early moments before truncation adds up', () => {
    const stresses = column(result, 'losses', 'Stress left');
    expectWithin(stresses[0], 1162.8, 0.001);
    expectWithin(stresses.at(-1), 1089.1, 0.001);
    // Its last column is the mean of the two spans, converted with a factor that is 0.15 % too small.
    const [end, inner] = ['end span', 'inner span'].map((span) => column(result, 'fixed-end moments', span).at(-1));
    expectWithin((end + inner) / 2, 972 * 1.0015, 0.002);
    [-905.8, -604.8].forEach((moment, pier) => expectWithin(method.momentsAt(72)[pier], moment * KNM, 0.02));
  });

  test('has nothing before continuity', () => {
    expect(method.momentsAt(30)).toEqual([0, 0, 0]);
  });
});

test('Andrade’s example 2 has his restraint at C, for both ages of continuity', async () => {
  const model = await modelOf(example('andrade-2-service'));
  const at = (time: number, changes = {}) =>
    new ModifiedPca(model, { ...SOURCE, releaseStrength: 34, timeInBed: 1, ...changes }).momentsAt(time)[1];
  expectWithin(at(1801), 910 * KNM, 0.02);
  expectWithin(at(110, { continuity: 68 }), -1127 * KNM, 0.02);
  expectWithin(at(1801, { superimposed: ['Surfacing'] }), 728 * KNM, 0.02);
});

describe('shrinkage alone, in one step', () => {
  const options = { ...SOURCE, timeInBed: 1, deckShrinkage: 500e-6, until: 31 };
  const momentsOf = async (spans: number, bearingGap: number) => {
    const method = new ModifiedPca(await modelOf(smallBridge(Array(spans).fill(20))), { ...options, bearingGap });
    const [free] = column(method.result(''), 'fixed-end moments', 'ΔMs');
    return method.momentsAt(31).map((moment) => -moment / free);
  };

  test('two spans share the diaphragm', async () => {
    // Each span turns by M·L/3EI, and its half of the diaphragm by M·gap/2EI.
    expectWithin((await momentsOf(2, 1000))[0], 10 / (20 / 3 + 1 / 2), 1e-9);
  });

  test('a narrow gap fixes the ends of every span', async () => {
    expect(await momentsOf(5, 1e-3)).toEqual([1.5, 1, 1, 1.5].map((share) => expect.closeTo(share, 6)));
  });
});

test.each([
  [3, 6 / 5, 6 / 5],
  [4, 9 / 7, 6 / 7],
])('once a bearing lifts, %d spans act as one continuous beam', async (spans, atFirstPier, atSecond) => {
  const options = { ...SOURCE, timeInBed: 1, deckShrinkage: 500e-6, bearingGap: 1e-3 };
  const result = new ModifiedPca(await modelOf(smallBridge(Array(spans).fill(20))), options).result('');
  const lastGrowth = (label: string) =>
    column(result, 'restraint moments', label)
      .slice(-2)
      .reduce((a, b) => b - a);
  const free = column(result, 'fixed-end moments', 'ΔMs').at(-1);
  expect(column(result, 'restraint moments', 'lifted').at(-1)).toBe('yes');
  expectWithin(lastGrowth('MREX'), -atFirstPier * free, 1e-6);
  expectWithin(lastGrowth('MRIR'), -atSecond * free, 1e-6);
});
