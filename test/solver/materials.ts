// Materials for tests that call the solver's parts directly.
export const concreteWith = (changes = {}) => ({
  name: 'C30',
  fck: 30,
  fcm: 38,
  E: 33_000,
  fct: 2.9,
  poisson: 0.2,
  unitWeight: 25e-6,
  expansion: 1e-5,
  cast: 0,
  cement: 'normal',
  dryingStart: 7,
  epsC1: 2.3e-3,
  epsCu: 3.5e-3,
  compression: { law: 'mc2010' },
  tension: { law: 'softening', factor: 0.6, epsEnd: 1e-3 },
  ageing: { law: 'none' },
  creep: { law: 'none' },
  shrinkage: { law: 'none' },
  ...changes,
});

export const C30 = concreteWith({ E: 33_600, fct: 2.896 });

export const HOOPS = { ratio: 0.01, fy: 400, coreWidth: 200, spacing: 100 };
export const COMPRESSION_LAWS = [
  { law: 'mc2010' },
  { law: 'ec2' },
  { law: 'zupan_saje' },
  { law: 'scott' },
  { law: 'scott', confinement: HOOPS },
  { law: 'linear' },
];

/** A step in which no time passes. */
export const INSTANT = {
  modulusRatio: 1,
  strengthRatio: 1,
  tensileRatio: 1,
  stiffening: 0,
  compliance: 0,
  shrinkage: 0,
  release: new Float64Array(0),
  decay: new Float64Array(0),
  gain: new Float64Array(0),
};

export const strandWith = (changes = {}) => ({
  name: 'Y1860',
  fpu: 1860,
  fpy: 1674,
  E: 195_000,
  epsU: 0.035,
  curve: { law: 'menegotto_pinto', K: 1.04, Q: 0.012, R: 8.127 },
  relaxation: { law: 'none' },
  ...changes,
});
