// The laws against the values of other implementations. Each file names its source. There, shortening is negative.
import { expect, test } from 'vitest';
import * as aci209 from '../../../../src/solver/codes/aci209.js';
import * as ec2 from '../../../../src/solver/codes/ec2.js';
import { exposureOf } from '../../../../src/solver/codes/exposure.js';
import * as mc2010 from '../../../../src/solver/codes/mc2010.js';
import { adjustedLoadingAge } from '../../../../src/solver/codes/model-code.js';
import * as nbr from '../../../../src/solver/codes/nbr.js';
import { Compliance } from '../../../../src/solver/materials/time/compliance.js';
import { ageingAt, creepCoefficient, modulusAt, shrinkageAt } from '../../../../src/solver/materials/time/laws.js';
import { relaxationLoss } from '../../../../src/solver/materials/time/relaxation.js';
import { AIR, concrete, expectWithin, reference, strand } from './fixtures.js';

const SLOW = ['S', 'SL', '32.5 N'];
const RAPID = ['R', 'RS', '42.5 R', '52.5 N', '52.5 R'];
const cementOf = (name: string) => (SLOW.includes(name) ? 'slow' : RAPID.includes(name) ? 'rapid' : 'normal');

function setUp(inputs, law, changes = {}) {
  const material = concrete({
    fcm: inputs.fcm_MPa,
    fck: inputs.fcm_MPa - 8,
    cement: cementOf(inputs.cement),
    notionalSize: inputs.notional_size_mm ?? (2000 * inputs.area_m2) / inputs.drying_perimeter_m,
    dryingStart: inputs.ts_days,
    creep: law,
    shrinkage: law,
    ...changes,
  });
  const air = { humidity: inputs.RH_percent / 100, temperature: inputs.temperature_C ?? 20 };
  return {
    material,
    air,
    exposure: exposureOf(material, air, 'creep'),
    creep: (age: number, loadingAge = inputs.t0_days) => creepCoefficient(material, air, age, loadingAge),
    shrinkage: (age: number) => -shrinkageAt(material, air, age),
  };
}

function expectSeries(times: number[], valueAt: (time: number) => number, expected: number[], tolerance = 1e-7) {
  expect(expected).toHaveLength(times.length);
  times.forEach((time, index) => expectWithin(valueAt(time), expected[index], tolerance));
}

test('ageing by Model Code 2010 and EN 1992', () => {
  for (const { inputs, expected } of reference('ageing_mc2010_en1992').cases) {
    const { fcm_MPa: fcm, t_days: ages } = inputs;
    const [law, E] =
      inputs.model === 'MC2010' ? ['mc2010', 21_500 * Math.cbrt(fcm / 10)] : ['ec2', 22_000 * (fcm / 10) ** 0.3];
    const material = concrete({ fcm, E, cement: cementOf(inputs.cement), ageing: { law } });
    expectSeries(ages, (age) => modulusAt(material, AIR, age), expected.E_t_MPa);
    expectSeries(ages, (age) => fcm * ageingAt(material, AIR, age).strengthRatio, expected.fcm_t_MPa);
    if (law === 'mc2010') continue;
    expectSeries(ages, (age) => expected.fctm_28_MPa * ageingAt(material, AIR, age).tensileRatio, expected.fctm_t_MPa);
  }
});

test('creep and shrinkage by Model Code 2010', () => {
  for (const { inputs, expected } of reference('mc2010_creep_shrinkage').cases) {
    const { material, air, exposure, creep, shrinkage } = setUp(inputs, { law: 'mc2010' }, { E: expected.Eci_MPa });
    const { t_days: ages, t0_days: start } = inputs;
    const compliance = new Compliance(material, air);
    expectWithin(adjustedLoadingAge(start, material.cement, 20), expected.t0_adjusted_days, 1e-7);
    expectWithin(modulusAt(material, air, start), expected.Eci_t0_MPa, 1e-7);
    expectSeries(ages, (age) => mc2010.basicCreep(exposure, start)(age - start), expected.phi_basic);
    expectSeries(ages, (age) => mc2010.dryingCreep(exposure, start)(age - start), expected.phi_drying);
    expectSeries(ages, (age) => creep(age), expected.phi);
    expectSeries(ages, (age) => compliance.elastic(start) + compliance.creep(start)(age - start), expected.J_per_MPa);
    expectSeries(ages, (age) => -mc2010.basicShrinkage(exposure, age), expected.eps_basic);
    expectSeries(ages, (age) => -mc2010.dryingShrinkage(exposure, age), expected.eps_drying);
    expectSeries(ages, shrinkage, expected.eps_shrinkage);
  }
});

test('creep and shrinkage by EN 1992', () => {
  for (const { inputs, expected } of reference('en1992_2004_creep_shrinkage').cases) {
    const { exposure, creep, shrinkage } = setUp(inputs, { law: 'ec2' });
    const { t_days: ages, t0_days: start } = inputs;
    expectWithin(adjustedLoadingAge(start, exposure.cement, 20), expected.t0_adjusted_days, 1e-7);
    expectWithin(creep(1e15), expected.phi_0, 1e-7);
    expectWithin(creep(start + expected.beta_H), expected.phi_0 * 0.5 ** 0.3, 1e-7);
    expectSeries(ages, (age) => creep(age), expected.phi);
    expectSeries(ages, (age) => -ec2.autogenousShrinkage(exposure, age), expected.eps_autogenous);
    expectSeries(ages, (age) => -ec2.dryingShrinkage(exposure, age), expected.eps_drying);
    expectSeries(ages, shrinkage, expected.eps_shrinkage);
  }
});

test('published examples of EN 1992', () => {
  const [creeping, opening, stressed] = reference('en1992_2004_published_examples').cases;
  const near = (actual, expected, tolerance) => expect(Math.abs(actual - expected)).toBeLessThan(tolerance);
  const slab = setUp({ ...creeping.inputs, ...opening.inputs }, { law: 'ec2' });
  creeping.inputs.t0_days.forEach((start, index) =>
    near(slab.creep(creeping.inputs.t_days, start), creeping.expected.phi[index], creeping.abs_tolerance),
  );
  const age = opening.inputs.t_days;
  near(-ec2.autogenousShrinkage(slab.exposure, age), opening.expected.eps_autogenous, opening.abs_tolerance);
  near(-ec2.dryingShrinkage(slab.exposure, age), opening.expected.eps_drying, opening.abs_tolerance);
  near(slab.shrinkage(age), opening.expected.eps_shrinkage, opening.abs_tolerance);

  const { exposure } = setUp(stressed.inputs, { law: 'ec2' });
  const growth = (part) => part(exposure, stressed.inputs.from_days) - part(exposure, stressed.inputs.to_days);
  expectWithin(growth(ec2.dryingShrinkage), stressed.expected.eps_drying, stressed.rel_tolerance);
  expectWithin(growth(ec2.autogenousShrinkage), stressed.expected.eps_autogenous, stressed.rel_tolerance);
});

test('creep, shrinkage and ageing by Model Code 1990', () => {
  for (const { inputs, expected } of reference('mc90_creep_shrinkage').cases) {
    // Its class R is a normal cement, and the source leaves the loading age as it is for every class.
    const cement = inputs.cement === 'R' ? 'normal' : cementOf(inputs.cement);
    const { material, air, shrinkage } = setUp(inputs, { law: 'mc90' }, { cement });
    const { creep } = setUp(inputs, { law: 'mc90' }, { cement: 'normal' });
    expectSeries(inputs.t_days, (age) => creep(age), expected.phi);
    expectSeries(inputs.t_days, shrinkage, expected.eps_shrinkage);
    expectSeries(inputs.t_days, (age) => ageingAt(material, air, age).modulusRatio, expected.E_t_over_E28);
    expectSeries(inputs.t_days, (age) => material.fcm * ageingAt(material, air, age).strengthRatio, expected.fcm_t_MPa);
  }
});

test('creep and shrinkage by ACI 209', () => {
  const share = (percent) => (percent === undefined ? undefined : percent / 100);
  for (const { source, inputs, expected, derived } of reference('aci209r92').cases) {
    const law = {
      law: 'aci209',
      curing: inputs.curing,
      slump: inputs.slump_mm,
      fines: share(inputs.fine_aggregate_percent),
      air: share(inputs.air_percent),
      cementContent: inputs.cement_kg_m3,
    };
    const notionalSize = 2 * (inputs.volume_to_surface_mm ?? 25.4 * inputs.volume_to_surface_in);
    const { exposure, creep, shrinkage } = setUp(inputs, law, { notionalSize, dryingStart: inputs.curing_days });
    if (source === 'WBFL') {
      // It has the constants for inches, and the table of curing factors where we have the fit: 1.1 against 1.09.
      expectSeries(inputs.t_days, (age) => (creep(age) * inputs.base_phi_ultimate) / 2.35, expected.phi, 1e-3);
      const tolerance = inputs.curing === 'moist' ? 0.01 : 1e-3;
      expectSeries(inputs.t_days, (age) => -shrinkage(age) / 780e-6, expected.shrinkage_over_base_ultimate, tolerance);
      continue;
    }
    expectSeries(inputs.t_days, (age) => creep(age), (derived ?? expected).phi);
    if (!derived) continue;
    expectWithin(creep(1e20), expected.phi_ultimate, 1e-7);
    expectWithin(-aci209.ultimateShrinkage(law, exposure), expected.eps_ultimate, 1e-7);
    expectSeries(inputs.t_days, shrinkage, derived.eps_shrinkage);
  }
});

test('creep and shrinkage by NBR 6118', () => {
  for (const { inputs, expected } of reference('nbr6118_annex_a').cases) {
    const { t_days: ages, t0_days: start, strength_ratio_at_loading: strength } = inputs;
    const law = { law: 'nbr6118', slump: inputs.slump_mm } as const;
    const cement = ['slow', 'normal', 'rapid'][inputs.hardening_alpha - 1];
    const { exposure, shrinkage } = setUp(inputs, law, {
      cement,
      notionalSize: inputs.two_A_over_u_mm,
      dryingStart: start,
    });
    const thickness = nbr.fictitiousThickness(exposure);
    const flow = (age) => nbr.flowGrowth(thickness)(nbr.fictitiousAge(exposure, age));
    const shrunk = (age) => nbr.shrinkageGrowth(thickness)(nbr.fictitiousAge(exposure, age) / inputs.hardening_alpha);
    const creep = (fck) => (age) => nbr.creep(law, { ...exposure, fck }, start, strength)(age - start);
    expectWithin(thickness, expected.fictitious_thickness_m, 1e-6);
    expectWithin(nbr.fictitiousAge(exposure, start), expected.creep_fictitious_t0_days, 1e-6);
    expectSeries([start, ...ages], flow, [expected.beta_f_t0, ...expected.beta_f], 1e-6);
    expectSeries([start, ...ages], shrunk, [expected.beta_s_t0, ...expected.beta_s], 1e-6);
    expectSeries(ages, shrinkage, expected.eps_shrinkage_from_t0, 1e-6);
    expectSeries(ages, creep(45), expected.phi_C20_to_C45, 1e-6);
    expectSeries(ages, creep(50), expected.phi_C50_to_C90, 1e-6);
  }
});

test('relaxation by EN 1992', () => {
  for (const { inputs, expected } of reference('en1992_2004_relaxation').cases) {
    const steel = strand({ law: 'ec2', class: inputs.relaxation_class });
    const loss = (hours) => relaxationLoss(steel, inputs.initial_stress_over_fpk * steel.fpu, hours / 24);
    expectSeries(inputs.t_hours, loss, expected.loss_over_initial_stress);
  }
});

test('relaxation by NBR 6118', () => {
  for (const { inputs, expected } of reference('nbr6118_relaxation').cases) {
    const steel = strand({
      law: 'nbr6118',
      class: inputs.steel.includes('low') ? 2 : 1,
      product: inputs.steel.split(',')[0],
    });
    const percent = (ratio, days) => 100 * relaxationLoss(steel, ratio * steel.fpu, days);
    expectSeries(inputs.initial_stress_over_fptk, (ratio) => percent(ratio, 41.67), expected.psi1000_percent, 1e-6);
    expectSeries(inputs.duration_days, (days) => percent(0.7, days), expected.psi_percent_at_0_7_fptk, 1e-6);
  }
});
