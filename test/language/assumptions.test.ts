// What a result rests on, and where PBM says so.
import { expect, test } from 'vitest';
import { runText, validateText } from '../../src/language/run/run.js';
import { StrandLaw } from '../../src/solver/materials/uniaxial/strand.js';
import { beam, codesOf, SIMPLE } from '../solver/models.js';
import { FLAT_PLATE, JACKED_BEAM } from '../view/models.js';
import { modelOf } from './helpers.js';

async function strainsOf(properties) {
  const { inputs } = await runText(`concrete C { ${properties} }`);
  return ['eps_c1', 'eps_cu'].map((key) => inputs[0].properties.find(({ name }) => name === key));
}

// The formulas of EN 1992-1-1:2004, table 3.1, which its rows round.
test.each([12, 16, 20, 25, 30, 35, 40, 45, 50, 55, 60, 70, 80, 90])(
  'C%i takes the strains of the Eurocode',
  async (fck) => {
    const [peak, crushing] = await strainsOf(`fck = ${fck} MPa, compression = ec2`);
    expect(Math.abs(1000 * peak.exact - Math.min(2.8, 0.7 * (fck + 8) ** 0.31))).toBeLessThan(0.07);
    expect(1000 * crushing.exact).toBeCloseTo(fck < 50 ? 3.5 : 2.8 + 27 * ((90 - fck) / 100) ** 4, 1);
  },
);

test('a default strain names the table that it came from', async () => {
  const [[, eurocode], [, modelCode]] = await Promise.all(
    ['ec2', 'mc2010'].map((law) => strainsOf(`fck = 70 MPa, compression = ${law}`)),
  );
  expect(eurocode).toMatchObject({ exact: expect.closeTo(0.0028, 9), source: 'by fck; EN 1992-1-1:2004, table 3.1' });
  expect(modelCode).toMatchObject({
    exact: expect.closeTo(0.0032, 9),
    source: 'by fck; fib Model Code 2010, table 5.1-8',
  });
});

test('the default strand ruptures at 97 % of fpu, as its help says', async () => {
  const law = new StrandLaw((await modelOf(JACKED_BEAM)).tendons[0].strand, false);
  law.stretch(law.ruptureStrain);
  // On the asymptote: 0.012 × 195 000 × 0.035 + 0.988 × 1.04 × 0.9 × 1860 = 1802 MPa.
  expect(law.stress).toBeCloseTo(1802, 0);
});

test('relaxation warns that it ignores the temperature, and says which way that errs', async () => {
  const warningsOf = async (text) =>
    (await validateText(text)).filter(({ code }) => code === 'time/relaxation-temperature');
  const at = (degrees) => JACKED_BEAM.replace('humidity = 60 %', `humidity = 60 %, temperature = ${degrees} degC`);
  const told = (words) => [{ severity: 'warning', line: 4, message: expect.stringContaining(words) }];
  expect(await warningsOf(at(40))).toMatchObject(told('real loss is larger'));
  expect(await warningsOf(at(5))).toMatchObject(told('real loss is smaller'));
  expect(await warningsOf(`${at(40)} report r = relaxation(Y1860, 1400 MPa, 1 yr)`)).toHaveLength(1);
  expect(await warningsOf(at(20))).toEqual([]);
  expect(await warningsOf(at(40).replace('fpu = 1860 MPa', '$&, relaxation = none'))).toEqual([]);
  expect(await warningsOf(at(40).replace(/stage FitOut[^]*/, ''))).toEqual([]);
  const query =
    'environment { temperature = 40 degC }\nstrand Y { fpu = 1860 MPa }\nreport r = relaxation(Y, 1400 MPa, 1 yr)';
  expect(await warningsOf(query)).toHaveLength(1);
});

test('a run of a slab with concentrated forces notes once that it does not punch', async () => {
  const onWalls = FLAT_PLATE.replace(/points = .*\]/, 'edges = [left, right]');
  const pointLoad = (text) => text.replace('pressure { value = 5 kPa }', 'point { x = 3 m, y = 2 m, force = 9 kN }');
  for (const text of [FLAT_PLATE, pointLoad(FLAT_PLATE), pointLoad(onWalls)]) {
    expect(await runText(text)).toMatchObject({
      status: 0,
      diagnostics: [{ severity: 'information', code: 'slab/punching' }],
    });
    expect(await validateText(text)).toEqual([]);
  }
  for (const text of [onWalls, `${beam()} ${SIMPLE} stage S { apply self_weight }`])
    expect(codesOf(await runText(text))).not.toContain('slab/punching');
});
