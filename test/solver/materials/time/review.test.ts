import { describe, expect, test } from 'vitest';
import { relaxationRangeDiagnostics } from '../../../../src/solver/validation/ranges.js';
import { checkTimeLaws, timeLawCurves } from '../../../../src/solver/validation/time-laws.js';
import { AIR, concrete, describeValue, history, prism, stage, strand } from './fixtures.js';

const LIFE = [stage(28), history(10_000)];

const review = (changes = {}, air = {}, timeline = LIFE) =>
  checkTimeLaws(prism(concrete(changes), timeline, { environment: { ...AIR, ...air } }), describeValue);

describe('a warning names the range', () => {
  const nbr = { creep: { law: 'nbr6118', slump: 70 } };
  test.each([
    [{}, { humidity: 0.3 }, 'a humidity from 40 % to 100 %, and here it is 30 %'],
    [{ fcm: 18, ageing: { law: 'none' } }, {}, 'fcm from 20 MPa to 130 MPa, and here it is 18 MPa'],
    [{ fck: 95, creep: { law: 'ec2' } }, {}, 'fck from 12 MPa to 90 MPa'],
    [{ ageing: { law: 'none' } }, { temperature: -5 }, 'a temperature from 0 °C to 80 °C'],
    [{ cast: 27.25 }, {}, 'a loading age of 1 d or more, and here it is 0.75 d'],
    [{ cast: 25, creep: { law: 'aci209', curing: 'moist' } }, {}, 'a loading age of 7 d or more'],
    [nbr, { humidity: 0.35 }, 'a humidity from 40 % to 90 %'],
    [{ ...nbr, notionalSize: 2000 }, {}, 'a fictitious thickness from 50 mm to 1600 mm'],
    [{ creep: { law: 'nbr7197', slump: 200 } }, {}, 'a slump from 0 mm to 150 mm'],
  ])('%#', (changes, air, text) => {
    const subject = { kind: 'declaration', name: 'C30', property: 'creep' };
    expect(review(changes, air)).toEqual([
      { severity: 'warning', code: 'time/outside-range', message: expect.stringContaining(text), subject },
    ]);
  });

  test('of a relaxation law', () => {
    const steel = strand({ law: 'nbr6118', class: 2 });
    expect(relaxationRangeDiagnostics(steel, 1550, describeValue)[0].message).toContain('to 1488 MPa (0.8 fpu)');
    expect(relaxationRangeDiagnostics(steel, 1488, describeValue)).toEqual([]);
  });
});

test('the ends of a range are within it, and a law that never acts has no range', () => {
  expect(review({ fcm: 20 }, { humidity: 0.4 })).toEqual([]);
  expect(review({ fcm: 15 }, { humidity: undefined }, [stage(28)])).toEqual([]);
});

test('a missing humidity is one error', () => {
  const diagnostics = review({ shrinkage: { law: 'mc2010' } }, { humidity: undefined });
  expect(diagnostics).toMatchObject([{ severity: 'error', code: 'time/missing-humidity' }]);
});

test('a law without a term for temperature says so', () => {
  const diagnostics = review({ shrinkage: { law: 'ec2' } }, { temperature: 30 });
  expect(diagnostics).toMatchObject([{ severity: 'information', subject: { property: 'shrinkage' } }]);
});

test('a concrete that has not set draws a warning', () => {
  expect(review({ cast: 28, creep: { law: 'none' } })).toMatchObject([{ code: 'time/too-young' }]);
});

describe('a measured table', () => {
  const kinked = { creep: { law: 'measured', table: [[0, 0], [100, 2]] } }; // prettier-ignore

  test('with a kink gives the error of its fit', () => {
    const [{ code, message }] = review(kinked);
    expect(code).toBe('time/poor-fit');
    expect(message).toMatch(/off by \d+\.\d % after 100 d under load/);
  });

  test('is read as it is by the adjusted modulus', () => {
    expect(review(kinked, {}, [stage(28), history(10_000, { method: 'aaem' })])).toEqual([]);
  });

  test('from a creep test fits', () => {
    const table = [1, 3, 7, 14, 28, 56, 90, 180, 365, 730, 2000, 10_000].map((days) => [
      days,
      (2.4 * days ** 0.6) / (10 + days ** 0.6),
    ]);
    expect(review({ creep: { law: 'measured', table } })).toEqual([]);
  });
});

test('the laws in use are sampled over the time for which they act', () => {
  const material = concrete({ creep: { law: 'exponential', ultimate: 2, timeConstant: 100 } });
  const curves = timeLawCurves(prism(material, LIFE));
  expect(curves.map(({ label }) => label)).toEqual(['mc2010', 'exponential, loaded at 28 d']);
  expect(curves[1].points.at(-1)).toEqual([9972, 2]);
  expect(timeLawCurves(prism(material, [stage(28)]))).toEqual([]);
});
