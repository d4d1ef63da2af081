import { describe, expect, test } from 'vitest';
import { ConcreteCurve } from '../../../../src/solver/materials/uniaxial/concrete.js';
import { SteelCurve } from '../../../../src/solver/materials/uniaxial/steel.js';
import { StrandLaw } from '../../../../src/solver/materials/uniaxial/strand.js';
import { COMPRESSION_LAWS, concreteWith, HOOPS, strandWith } from '../../materials.js';

const curveOf = (changes) => new ConcreteCurve(concreteWith(changes), false);

function stressOf(curve, strain, least = 0, greatest = 0) {
  curve.respond(strain, least, greatest);
  return curve.stress;
}

/** `respond` sets the curve's stress and tangent at a strain. */
function expectTangent(curve, respond, strain) {
  const stresses = [strain - 1e-10, strain + 1e-10].map((at) => (respond(at), curve.stress));
  respond(strain);
  expect(Math.abs(curve.tangent - (stresses[1] - stresses[0]) / 2e-10)).toBeLessThan(0.05);
}

const tensions = [
  { law: 'none' },
  { law: 'brittle' },
  { law: 'softening', factor: 0.6, epsEnd: 1e-3 },
  { law: 'zupan_saje', epsPeak: 8e-5, epsEnd: 7e-4 },
  { law: 'hernandez_montes', ratio: 0.02, steelModulus: 200_000 },
  { law: 'exponential', fractureEnergy: 0.14, crackSpacing: 200 },
];

describe('concrete in compression', () => {
  const sargin = (k, eta) => (38 * (k * eta - eta ** 2)) / (1 + (k - 2) * eta);
  const k = (33_000 * 2.3e-3) / 38;
  const fall = 0.5 / ((3 + 0.29 * 38) / (145 * 38 - 1000) - 0.002);

  test.each([
    ['mc2010', 1.15e-3, sargin(k, 0.5)],
    ['mc2010', 3.45e-3, sargin(k, 1.5)],
    ['mc2010', 6e-3, 0],
    ['ec2', 1.15e-3, sargin(1.05 * k, 0.5)],
    ['zupan_saje', 4.6e-3, (38 * 2 * 2) / 5],
    ['scott', 1e-3, 0.75 * 38],
    ['scott', 3e-3, 38 * (1 - fall * 1e-3)],
    ['scott', 2e-2, 0.2 * 38],
    ['linear', 3e-3, 99],
  ])('%s at %d follows its formula', (law, strain, stress) => {
    expect(-stressOf(curveOf({ compression: { law } }), -strain)).toBeCloseTo(stress, 9);
  });

  test('hoops raise the peak of `scott` by their ratio times their yield stress', () => {
    const curve = curveOf({ compression: { law: 'scott', confinement: HOOPS } });
    expect(stressOf(curve, (-0.002 * 42) / 38)).toBeCloseTo(-42, 9);
  });

  test('unloading heads for the origin', () => {
    const curve = curveOf();
    expect(stressOf(curve, -1.15e-3, -2.3e-3)).toBeCloseTo(-19, 9);
  });

  test('ageing scales the initial slope with the modulus, and the peak with the strength', () => {
    const curve = curveOf();
    curve.age({ modulusRatio: 1.1, strengthRatio: 1.21, tensileRatio: 1.21 });
    expect(stressOf(curve, -1e-9) / -1e-9).toBeCloseTo(36_300, 1);
    expect(stressOf(curve, -2.3e-3 * 1.1)).toBeCloseTo(-38 * 1.21, 9);
  });
});

describe('concrete in tension', () => {
  const pull = (200_000 * 0.02 * 1e-3) / 2;
  const atPeak = (2 * 38 * 2.3e-3 * 8e-5) / (2.3e-3 ** 2 + 8e-5 ** 2);

  test.each([
    [0, 5e-5, 0],
    [1, 5e-5, 1.65],
    [1, 2e-4, 0],
    [2, 4e-4, 0.6 * 2.9 * 0.6],
    [2, 1.1e-3, 0],
    [3, 8e-5, atPeak],
    [3, 3.9e-4, atPeak / 2],
    [4, 1e-3, -pull + Math.sqrt(pull ** 2 + 2.9 ** 2 * (1 + (200 / 33) * 0.02))],
  ])('law %d at %d follows its formula', (index, strain, stress) => {
    expect(stressOf(curveOf({ tension: tensions[index] }), strain)).toBeCloseTo(stress, 9);
  });

  test('`exponential` spends the fracture energy over the crack spacing', () => {
    const curve = curveOf({ tension: tensions[5] });
    let energy = 0;
    for (let strain = 2.9 / 33_000 + 5e-8; strain < 5e-3; strain += 1e-7)
      energy += stressOf(curve, strain) * 1e-7 * 200;
    expect(energy).toBeCloseTo(0.14, 5);
  });

  test('a crack closes toward the origin, and then carries compression', () => {
    const curve = curveOf();
    expect(stressOf(curve, 2e-4, 0, 4e-4)).toBeCloseTo(0.3 * 2.9 * 0.6, 9);
    expect(stressOf(curve, -2.3e-3, 0, 4e-4)).toBeCloseTo(-38, 9);
  });
});

describe('concrete tangents match finite differences', () => {
  const strains = [-7e-3, -3.3e-3, -2.1e-3, -5e-4, 4e-5, 9.1e-5, 3e-4, 2e-3];

  test.each(COMPRESSION_LAWS.map((compression, index) => [compression, tensions[index]]))(
    '%o with %o',
    (compression, tension) => {
      const curve = curveOf({ compression, tension });
      for (const strain of strains) {
        expectTangent(curve, (at) => curve.respond(at, 0, 0), strain);
        expectTangent(curve, (at) => curve.respond(at, -2.5e-3, 5e-4), strain);
      }
    },
  );

  test('with creep inside the step', () => {
    const curve = curveOf();
    for (const strain of [-2e-3, -3e-4, 5e-5, 6e-4]) {
      const mechanical = curve.respondCreeping(strain, 0, 0, 2e-5);
      expect(mechanical + 2e-5 * curve.stress).toBeCloseTo(strain, 12);
      expectTangent(curve, (at) => curve.respondCreeping(at, 0, 0, 2e-5), strain);
    }
  });
});

describe('reinforcing steel', () => {
  const curve = new SteelCurve({ name: 'B500', fy: 500, E: 200_000, hardening: 2000, epsU: 0.05 }, false);

  test('hardens past yield in both directions', () => {
    for (const sign of [1, -1]) expect(stressOf(curve, sign * 0.0125)).toBeCloseTo(sign * 520, 9);
  });

  test('unloads with its initial modulus, and yields back after twice fy', () => {
    const plastic = curve.respond(0.0125, 0);
    expect(stressOf(curve, 0.0115, plastic)).toBeCloseTo(320, 9);
    expect(stressOf(curve, 0.0065, plastic)).toBeCloseTo(520 - 1000 - 2, 9);
    for (const strain of [0.001, 0.011, 0.02]) expectTangent(curve, (at) => curve.respond(at, plastic), strain);
  });
});

describe('strand', () => {
  const curves = [strandWith().curve, { law: 'bilinear', hardening: 4000 }, { law: 'linear' }];
  const [rounded, bilinear, straight] = curves.map((curve) => new StrandLaw(strandWith({ curve }), false));

  test('each curve follows its formula, and none but `linear` passes fpu', () => {
    const formula = 1950 * (0.012 + 0.988 / (1 + (1950 / (1.04 * 1674)) ** 8.127) ** (1 / 8.127));
    expect(stressOf(rounded, 0.01)).toBeCloseTo(formula, 9);
    expect(stressOf(bilinear, 0.02)).toBeCloseTo(1674 + 4000 * (0.02 - 1674 / 195_000), 9);
    expect([stressOf(rounded, 0.2), stressOf(bilinear, 0.2)]).toEqual([1860, 1860]);
    expect(straight.ruptureStrain).toBeCloseTo(1860 / 195_000, 12);
  });

  test('unloads with its initial modulus', () => {
    expect(stressOf(rounded, 0.019, 0.02, 1750)).toBeCloseTo(1750 - 195, 9);
  });

  test.each([rounded, bilinear, straight])(
    'tangent %# matches finite differences, and `strainAt` inverts the curve',
    (law) => {
      for (const strain of [0.003, 0.008, 0.012, 0.03]) {
        expectTangent(law, (at) => law.stretch(at), strain);
        expect(law.strainAt(stressOf(law, strain))).toBeCloseTo(strain, 10);
      }
    },
  );
});
