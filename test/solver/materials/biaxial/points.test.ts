import { describe, expect, test } from 'vitest';
import { OttosenSurface } from '../../../../src/solver/materials/biaxial/ottosen.js';
import { BiaxialPoints } from '../../../../src/solver/materials/biaxial/points.js';
import { C30, INSTANT } from '../../materials.js';

function stressAt(points, strain) {
  points.strain.set(strain);
  points.evaluate();
  return [...points.stress];
}

function step(points, strain, conditions = INSTANT) {
  points.beginStep(conditions);
  const stress = stressAt(points, strain);
  points.commit();
  return stress;
}

/** Finds by bisection the lateral strain that leaves no lateral stress. */
function uniaxial(points, strain) {
  points.beginStep(INSTANT);
  let [low, high] = [-0.001, 0.001];
  for (let halving = 0; halving < 50; halving++) {
    const middle = (low + high) / 2;
    if (stressAt(points, [strain, middle, 0])[1] > 0) high = middle;
    else low = middle;
  }
  points.commit();
  return { stress: points.stress[0], lateral: low };
}

describe("Ottosen's surface", () => {
  // Ayala (2017), eqs. 2.10 to 2.20, as corrected in test/cases/slabs/README.md.
  test.each([
    [28, 2.21, 1.1447, 4.077, 14.85, 0.98593],
    [38, 2.896, 1.8765, 4.3127, 15.184, 0.99262],
    [58, 4.072, 3.4319, 4.8651, 16.108, 0.99965],
  ])('has the tabulated parameters for fcm = %d MPa', (fc, ft, ...expected) => {
    const { alpha, beta, c1, c2 } = new OttosenSurface(fc, ft);
    [alpha, beta, c1, c2].forEach((value, index) => expect(value / expected[index]).toBeCloseTo(1, 3));
  });

  test.each([
    [20, 1.6],
    [38, 2.9],
    [98, 5],
    [38, 1],
  ])('passes through the three strengths for fcm = %d MPa and fct = %d MPa', (fc, ft) => {
    const surface = new OttosenSurface(fc, ft);
    expect(surface.reach(0, -1)).toBeCloseTo(fc, 4);
    expect(surface.reach(1, 0)).toBeCloseTo(ft, 4);
    expect(surface.reach(-1, -1)).toBeCloseTo((1.2 - fc / 1000) * fc, 4);
  });
});

describe('a point of concrete in plane stress', () => {
  test("follows Sargin's curve in uniaxial compression", () => {
    const points = new BiaxialPoints(C30, 1, false);
    const k = (C30.E * C30.epsC1) / C30.fcm;
    for (const eta of [0.1, 0.5, 1, 1.4]) {
      const { stress, lateral } = uniaxial(points, -eta * C30.epsC1);
      expect(stress).toBeCloseTo((-C30.fcm * (k * eta - eta * eta)) / (1 + (k - 2) * eta), 5);
      expect(lateral).toBeCloseTo((-0.2 * stress) / C30.E, 9);
    }
    expect(points.crushRatio(0)).toBeCloseTo((1.4 * C30.epsC1) / C30.epsCu, 6);
  });

  test('falls more slowly past the peak when it is stretched, and unloads toward the origin', () => {
    const [plain, stretched] = [0, 1].map(() => new BiaxialPoints(C30, 1, false));
    stretched.stretch[0] = 4;
    const { stress } = uniaxial(plain, -1.25 * C30.epsC1);
    expect(uniaxial(stretched, -2 * C30.epsC1).stress).toBeCloseTo(stress, 5);
    expect(uniaxial(stretched, -C30.epsC1).stress).toBeCloseTo(stress / 2, 5);
  });

  test('keeps a trace of stiffness across an open crack', () => {
    const points = new BiaxialPoints(C30, 1, false);
    step(points, [0.01, 0.02, 0]);
    expect(points.tangent[0] / C30.E).toBeCloseTo(1e-6, 9);
  });

  test('levels off at the trace of tension that it is given, with the slope of finite differences', () => {
    const points = new BiaxialPoints({ ...C30, tension: { law: 'none' } }, 1, false, false, 0.02);
    points.beginStep(INSTANT);
    expect(stressAt(points, [0.001, 0, 0])[0]).toBeCloseTo(0.02, 3);
    const [ahead, behind] = [1.01e-6, 0.99e-6].map((strain) => stressAt(points, [strain, -1e-6, 0])[0]);
    stressAt(points, [1e-6, -1e-6, 0]);
    expect((ahead - behind) / 2e-8 / points.tangent[0]).toBeCloseTo(1, 3);
  });

  test('softens in tension, closes toward the origin and then carries compression', () => {
    const points = new BiaxialPoints(C30, 1, false);
    expect(uniaxial(points, 0.00008).stress).toBeCloseTo(0.00008 * C30.E, 5);
    expect(points.crackAt(0)).toBeUndefined();
    expect(uniaxial(points, 0.0005).stress).toBeCloseTo(0.6 * C30.fct * 0.5, 4);
    expect(Math.abs(points.crackAt(0).angle)).toBeCloseTo(Math.PI / 2, 9);
    expect(uniaxial(points, 0.00025).stress).toBeCloseTo(0.6 * C30.fct * 0.25, 4);
    expect(uniaxial(points, -0.00001).stress).toBeCloseTo(-0.00001 * C30.E, 2);
    expect(points.crackRatio(0)).toBeGreaterThan(1);
  });

  test('keeps its tensile strength along a crack', () => {
    const points = new BiaxialPoints(C30, 1, false);
    step(points, [0.002, 0, 0]);
    expect(step(points, [0.002, 0.00008, 0])[1]).toBeCloseTo(0.00008 * C30.E, 3);
  });

  test("cracks on Ottosen's surface across a compression", () => {
    const points = new BiaxialPoints(C30, 1, false);
    let peak = [0, 0];
    for (let lateral = 0.0001; lateral < 0.0003; lateral += 2e-7) {
      const stress = step(points, [lateral, -0.0007, 0]);
      if (stress[0] > peak[0]) peak = stress;
    }
    expect(peak[0]).toBeLessThan(0.8 * C30.fct);
    expect(new OttosenSurface(C30.fcm, C30.fct).reach(peak[0], peak[1])).toBeCloseTo(1, 2);
  });

  test('carries no more shear along an open crack than a strut can', () => {
    const points = new BiaxialPoints(C30, 1, false);
    step(points, [0.01, 0, 0]);
    const [alongX, alongY, shear] = step(points, [0.01, 0, 0.002]);
    expect(shear * shear).toBeCloseTo(alongX * alongY, 2);
    expect(shear).toBeLessThan(0.02 * (C30.E / 2.4) * 0.002);
  });

  test.each([true, false])('creeps and shrinks with a constant Poisson ratio (linear: %s)', (linear) => {
    const points = new BiaxialPoints({ ...C30, compression: { law: 'linear' } }, 1, linear);
    const strain = [-4e-5, 1e-5, 3e-5];
    const before = step(points, strain);
    const creeping = { ...INSTANT, compliance: 1 / C30.E, shrinkage: 1e-4 };
    // The change of strain meets half the modulus, once the shrinkage is taken out.
    const after = step(points, [2 * strain[0] - 1e-4, 2 * strain[1] - 1e-4, 2 * strain[2]], creeping);
    after.forEach((stress, index) => expect(stress).toBeCloseTo(1.5 * before[index], 6));
    points.blend([0], [1]).stress.forEach((stress, index) => expect(stress).toBeCloseTo(after[index], 6));
  });

  test('starts free of stress when it is activated', () => {
    const points = new BiaxialPoints(C30, 1, false);
    points.strain.set([0.003, -0.001, 0.002]);
    points.activate(0);
    step(points, [0.003, -0.001, 0.002]).forEach((stress) => expect(stress).toBeCloseTo(0, 9));
  });

  const states = {
    elastic: [3e-5, -2e-5, 4e-5],
    'biaxial compression': [-0.0015, -0.0008, 0.0004],
    'past the peak': [-0.003, 0.0003, 0.001],
    'one crack': [0.0005, -0.0003, 0.0004],
    'two cracks': [0.0006, 0.0003, -0.0002],
    'an open crack': [0.004, -0.0005, 0.003],
  };
  describe.each([0, 1e-5])('with a creep compliance of %d', (compliance) => {
    test.each(Object.entries(states))('has the tangent of finite differences: %s', (_, strain) => {
      for (const earlier of [0.5, 1.2]) {
        const points = new BiaxialPoints(C30, 1, false);
        points.stretch[0] = 2;
        step(
          points,
          strain.map((value) => earlier * value),
        );
        points.beginStep({ ...INSTANT, compliance });
        stressAt(points, strain);
        const [xx, xy, xg, yy, yg, gg] = points.tangent;
        const tangent = [xx, xy, xg, xy, yy, yg, xg, yg, gg];
        for (const column of [0, 1, 2]) {
          const moved = (by) => strain.map((value, index) => value + (index === column ? by : 0));
          const [ahead, behind] = [stressAt(points, moved(1e-8)), stressAt(points, moved(-1e-8))];
          for (const row of [0, 1, 2])
            expect((ahead[row] - behind[row]) / 2e-8).toBeCloseTo(tangent[3 * row + column], 0);
        }
      }
    });
  });
});
