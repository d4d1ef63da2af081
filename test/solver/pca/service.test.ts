import { describe, expect, test } from 'vitest';
import { ModifiedPca } from '../../../src/solver/design/pca/modified-pca.js';
import { Pca } from '../../../src/solver/design/pca/pca.js';
import { pierServiceMoment, spanServiceMoment } from '../../../src/solver/design/pca/service-rules.js';
import { ServiceMoments } from '../../../src/solver/design/pca/service.js';
import { expectWithin } from '../materials/time/fixtures.js';
import { column, example, KNM, modelOf, smallBridge } from './bridges.js';

describe('from the components that Andrade’s example 2 prints', () => {
  test('both spans are simple, with 2179 kN·m', () => {
    const common = { simple: 340 + 1839, cracking: 1402 };
    const end = { continuous: 209 + 1487 + (1365 + 787) / 2, piers: [-291 - 752 + 1365 + 787] };
    const inner = {
      continuous: 99 + 1211 + (1365 + 910 + 787 + 525) / 2,
      piers: [-291 - 619 + 1365 + 787, -194 - 638 + 910 + 525],
    };
    for (const span of [end, inner]) {
      expect(spanServiceMoment({ ...common, ...span })).toMatchObject({ branch: 'no continuity', moment: 2179 });
    }
  });

  test('the piers have −3307 and −2522 kN·m, and count on no sagging restraint', () => {
    expect([pierServiceMoment(-1691, -291, -1325), pierServiceMoment(-1127, -194, -1201)]).toEqual([-3307, -2522]);
    expect(pierServiceMoment(334, -291, -1325)).toBe(-1616);
  });
});

test.each([
  [[300, -500], 'continuity', 1900],
  [[-1250, -1250], 'continuity', 1900],
  [[-1300, -1500], 'redistribution', 2050],
  [[-1450], 'redistribution', 2000],
])('piers at %j give %s', (piers, branch, moment) => {
  expect(spanServiceMoment({ simple: 2500, continuous: 1900, piers, cracking: 1000 })).toMatchObject({
    branch,
    moment,
  });
});

test('the model of example 2 gives the components that it prints', async () => {
  const model = await modelOf(example('andrade-2-service'));
  const restraint = new ModifiedPca(model, { bearingGap: 600, superimposed: [], timeInBed: 1, relaxation: 'normal' });
  const loads = { superimposed: ['Surfacing'], vehicles: ['Truck', 'Lane'], temperature: 'Sun' };
  const result = new ServiceMoments(model, { sagging: restraint, hogging: restraint, ...loads }).result('');
  const expectMoments = (title: string, label: string, printed: number[], share = 0.007) =>
    printed.forEach((moment, row) => expectWithin(column(result, title, label)[row], moment * KNM, share));
  expectMoments('Continuity moments', 'Temperature', [670, 670, 447]);
  expectMoments('Cracking', 'Mr', [1402]);
  expectMoments('Sagging', 'Simple: live', [1839, 1839]);
  expectMoments('Sagging', 'Continuous: live', [1487, 1211]);
  expectMoments('Sagging', 'Continuous: superimposed', [209, 99]);
  expectMoments('Continuity moments', 'Live', [-752], 0.03);
  expectMoments('in the spans', 'girder alone', [2661, 2661]);
  expectMoments('in the spans', 'composite', [2179, 2179]);
  expectMoments('over the piers', 'Superimposed', [-291, -194]);
  expectMoments('over the piers', 'Live', [-1325, -1201]);
});

test('a lane load on two hogging spans takes the other two branches', async () => {
  const model = await modelOf(`${smallBridge([20, 20])} vehicle Crowd { axles = [], lane = 16 kN/m }`);
  const restraint = new Pca(model, { creep: 0, differentialShrinkage: 100e-6 });
  const service = (crackingMoment: number) =>
    new ServiceMoments(model, {
      sagging: restraint,
      hogging: restraint,
      superimposed: [],
      vehicles: ['Crowd'],
      crackingMoment,
    });
  // wL² is 6400 kN·m, and shrinkage gives the pier −1.5 × 360 kN·m.
  const continuous = (49 / 512) * 6400 - 540 / 2;
  expectWithin(service(1000 * KNM).momentAt(5000), continuous * KNM, 1e-4);
  expectWithin(service(400 * KNM).momentAt(5000), (continuous + (540 + 400 - 500) / 2) * KNM, 1e-4);
  expectWithin(service(400 * KNM).momentAt(20_000), (-540 - 800) * KNM, 1e-9);
});
