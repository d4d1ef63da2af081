import { describe, expect, test } from 'vitest';
import { creepCoefficient, modulusAt, needsHumidity, shrinkageAt } from '../../../../src/solver/materials/time/laws.js';
import { relaxationLoss, relaxationOver } from '../../../../src/solver/materials/time/relaxation.js';
import { AIR, concrete, expectWithin, strand } from './fixtures.js';

const CODES = [
  { law: 'mc2010' },
  { law: 'mc90' },
  { law: 'ec2' },
  { law: 'aci209', curing: 'moist' },
  { law: 'nbr6118', slump: 70 },
  { law: 'nbr7197', slump: 70 },
];

describe.each(CODES)('$law', (law) => {
  const material = (changes) => concrete({ creep: law, shrinkage: law, ...changes });
  const creep = (changes = {}, air = {}) => creepCoefficient(material(changes), { ...AIR, ...air }, 400, 7);
  const shrinkage = (changes = {}, air = {}) => shrinkageAt(material(changes), { ...AIR, ...air }, 400);

  test('creeps and shrinks less in damp air, and if thick', () => {
    for (const strain of [creep, shrinkage]) {
      expect(strain({}, { humidity: 0.85 })).toBeLessThan(0.9 * strain());
      expect(strain({ notionalSize: 600 })).toBeLessThan(0.95 * strain());
    }
  });

  test('shrinks less if it dries later', () => {
    expect(shrinkage({ dryingStart: 90 })).toBeLessThan(0.97 * shrinkage());
  });

  test('asks for the humidity and the size by name', () => {
    expect(needsHumidity(law)).toBe(true);
    expect(() => creep({}, { humidity: undefined })).toThrow('needs the humidity');
    expect(() => shrinkage({ notionalSize: undefined })).toThrow('`notional_size`');
  });
});

describe('at 40 °C', () => {
  const warm = { ...AIR, temperature: 40 };
  const maturity = 2.388; // exp(13.65 − 4000/313)

  test('concrete matures sooner', () => {
    expectWithin(modulusAt(concrete(), warm, 7), modulusAt(concrete(), AIR, 7 * maturity), 1e-5);
  });

  test('EN 1992 takes the loading as later, and the time under load as it is', () => {
    const material = concrete({ creep: { law: 'ec2' } });
    const later = creepCoefficient(material, AIR, 7 * maturity + 100, 7 * maturity);
    expectWithin(creepCoefficient(material, warm, 107, 7), later, 1e-5);
  });

  test('the model codes creep and shrink as worked out apart from this code', () => {
    // φT = 1.34986, βT = 0.72061, t₀ = 66.863 d; the drying's half-time is 421.67 d.
    const [recent, older] = ['mc2010', 'mc90'].map((law) => concrete({ creep: { law }, shrinkage: { law } }));
    expectWithin(creepCoefficient(recent, warm, 1028, 28), 1.9493, 1e-4);
    expectWithin(shrinkageAt(recent, warm, 107), 295.77e-6, 1e-4);
    expectWithin(creepCoefficient(older, warm, 1028, 28), 2.3796, 1e-4);
    expectWithin(shrinkageAt(older, warm, 107), 244.25e-6, 1e-4);
  });
});

test('NBR 7197 gives the worked example of Veríssimo and César', () => {
  const law = { law: 'nbr7197', slump: 80 } as const;
  const material = concrete({ creep: law, shrinkage: law, dryingStart: 3, notionalSize: 400 / 3 });
  const air = { humidity: 0.56, temperature: 19 };
  expectWithin(creepCoefficient(material, air, 3000, 3), 4.081, 2e-4);
  expectWithin(shrinkageAt(material, air, 3000), 377.564e-6, 1e-5);
});

test('the rapid creep of NBR 6118 follows the strength at the fictitious age', () => {
  const material = concrete({ creep: { law: 'nbr6118', slump: 70 } });
  expectWithin(creepCoefficient(material, AIR, 14 + 1e-9, 14), 0.8 * (1 - Math.exp(-0.25)) + 0.4 * (2 / 7), 1e-7);
  expect(creepCoefficient(material, AIR, 14, 14)).toBe(0);
});

test('a table rises from nothing to its first row, and stays level after its last', () => {
  const table = [[10, 1], [110, 2]]; // prettier-ignore
  const material = concrete({ creep: { law: 'measured', table } });
  expect([5, 60, 500].map((days) => creepCoefficient(material, AIR, 28 + days, 28))).toEqual([0.5, 1.5, 2]);
});

describe('relaxation', () => {
  const LAWS = [
    { law: 'ec2', class: 1 },
    { law: 'mc2010', rho1000: 0.025, k: 0.19 },
    { law: 'nbr6118', class: 2 },
    { law: 'nbr7197', class: 1 },
    { law: 'magura', divisor: 10 },
  ];

  test.each(LAWS)('by $law at constant length is the law itself, in any steps', (law) => {
    let [lost, elapsed] = [0, 0];
    for (const end of [0.01, 0.03, 0.05, 0.4, 2, 2.001, 300, 18_000]) {
      lost += relaxationOver(strand(law), 1400 - lost, lost, end - elapsed, elapsed);
      expectWithin(lost, 1400 * relaxationLoss(strand(law), 1400, end), 1e-9);
      elapsed = end;
    }
  });

  test('after a shortening goes on from the equivalent time', () => {
    // With one exponent k, loss^(1/k) grows in proportion to time.
    const steel = strand({ law: 'mc2010', rho1000: 0.025, k: 0.2 });
    const expected = (35 ** 5 + (0.025 * 1200) ** 5 * 9) ** 0.2 - 35;
    expectWithin(relaxationOver(steel, 1200 - 35, 35, 9000 / 24), expected, 1e-12);
  });

  test.each(LAWS.slice(2))('by $law stops at a low stress', (law) => {
    expect(relaxationOver(strand(law), 850, 60, 1000)).toBe(0);
    expect(relaxationOver(strand(law), 930.000001 - 60, 60, 1000)).toBeCloseTo(0, 6);
  });

  test('takes a measured ρ1000', () => {
    const loss = (rho1000) => relaxationLoss(strand({ law: 'ec2', class: 2, rho1000 }), 1302, 1000 / 24);
    expectWithin(loss(0.01), 0.4 * 0.00963695418, 1e-7);
  });
});
