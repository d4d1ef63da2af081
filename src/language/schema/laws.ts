import {
  call,
  choice,
  classes,
  computed,
  listOf,
  notNegative,
  optional,
  point,
  positive,
  quantity,
  required,
  withDefault,
} from './define.js';
import type { CallSchema, PropertySchema, QuantityType } from './types.js';

const FRACTION = quantity('fraction', { min: '0', max: '100 %' });
const RATIO = quantity('fraction', { above: '0', below: '100 %', usual: ['0.01 %', '15 %'] });
const TENSILE_STRAIN = positive('strain', ['0.01 permille', '20 permille']);
const COEFFICIENT = notNegative('number', ['0', '8']);
const SHORTENING = quantity('strain', { usual: ['-0.5 permille', '3 permille'] });

export const COMPRESSION_LAWS = [
  call('mc2010', 'The Sargin curve of fib Model Code 2010, with k = E·eps_c1/fcm.'),
  call(
    'ec2',
    'The curve of EN 1992-1-1:2004, 3.1.5, with k = 1.05·E·eps_c1/fcm. The default eps_c1 and eps_cu are then those of its table 3.1.',
  ),
  call('zupan_saje', 'σ = 2·fcm·eps_c1·ε/(eps_c1² + ε²). It sets its own initial slope, whatever E is.'),
  call(
    'scott',
    'Scott, Park and Priestley (1982): a parabola to 0.002, then a falling line. It sets its own initial slope. Give all four parameters for confined concrete, or none.',
    optional('hoop_ratio', RATIO, 'Volume of the hoops over volume of the core.'),
    optional('hoop_fy', positive('stress', ['150 MPa', '1500 MPa']), 'Yield stress of the hoops.'),
    optional('core_width', positive('length'), 'Width of the core, to the outside of the hoops.'),
    optional('hoop_spacing', positive('length'), 'Distance between hoops.'),
  ),
  call('linear', 'A straight line of slope E.'),
];

export const TENSION_LAWS = [
  call(
    'softening',
    'Tension stiffening: elastic to fct, then factor·fct·(1 − ε/eps_end).',
    withDefault(
      'factor',
      quantity('number', { min: '0', max: '1' }),
      'The share of fct that is left after cracking.',
      '0.6',
    ),
    withDefault('eps_end', TENSILE_STRAIN, 'The strain at which the stress reaches zero.', '1 permille'),
  ),
  call('none', 'No tension at all.'),
  call('brittle', 'Elastic to fct, then nothing.'),
  call(
    'zupan_saje',
    'The compression curve of the same name up to eps_peak, then a straight line to zero.',
    required('eps_peak', TENSILE_STRAIN, 'The strain at the greatest tension.'),
    required('eps_end', TENSILE_STRAIN, 'The strain at which the stress reaches zero.'),
  ),
  call(
    'hernandez_montes',
    'Tension stiffening that follows from the bars. Their modulus is that of the bars in this concrete, or 200 GPa.',
    required('ratio', RATIO, 'Area of the bars over the effective area of concrete around them.'),
  ),
  call(
    'exponential',
    'Elastic to fct, then an exponential fall that spends the fracture energy once in each crack spacing.',
    computed(
      'fracture_energy',
      positive('energy', ['10 N/m', '50000 N/m']),
      'Energy to open a unit area of crack.',
      '73·fcm^0.18 N/m',
      'fib Model Code 2010, 5.1.5.2',
    ),
    withDefault('crack_spacing', positive('length', ['10 mm', '2 m']), 'Distance between cracks.', '200 mm'),
  ),
];

const MOIST_CURED = 'ACI 209R-92, equation 2-1, moist-cured type I cement';

export const AGEING_LAWS = [
  call('mc2010', 'Growth of strength and modulus by fib Model Code 2010, by the cement.'),
  call('ec2', 'Growth of strength and modulus by EN 1992-1-1:2004, by the cement.'),
  call(
    'aci209',
    'ACI 209R-92: the strength grows as t/(a + b·t), and the modulus as its square root.',
    withDefault(
      'a',
      notNegative('time', ['0.05 d', '10 d']),
      'For type I cement, 4 d if moist cured and 1 d if steam cured.',
      '4 d',
      MOIST_CURED,
    ),
    withDefault(
      'b',
      positive('number', ['0.6', '1']),
      'For type I cement, 0.85 if moist cured and 0.95 if steam cured.',
      '0.85',
      MOIST_CURED,
    ),
  ),
  call('none', 'The values at 28 days hold at every age.'),
];

const SLUMP = notNegative('length', ['5 mm', '300 mm']);

const aci209 = <More extends PropertySchema[]>(what: string, ultimate: QuantityType, ...more: More) =>
  ({
    name: 'aci209',
    help: `${what} by ACI 209R-92. State \`ultimate\`, or let it follow from the humidity, the size and the mix.`,
    parameters: [
      optional(
        'ultimate',
        ultimate,
        'The ultimate value, which replaces the factors for humidity, size and mix. For creep, it applies to loading at the reference age.',
      ),
      withDefault(
        'curing',
        choice('moist', 'steam'),
        'It picks the age factor and the half-time of shrinkage.',
        'moist',
        'ACI 209R-92, standard conditions',
      ),
      optional('slump', SLUMP, 'The slump of the fresh mix. Without it, its factor is 1.'),
      optional('fines', FRACTION, 'Fine aggregate over all aggregate, by weight. Without it, its factor is 1.'),
      optional('air', FRACTION, 'Air content. Without it, its factor is 1.'),
      ...more,
    ],
  }) as const;

const NBR_SLUMP = withDefault(
  'slump',
  SLUMP,
  'The slump of the fresh mix.',
  '70 mm',
  'the middle class of NBR 6118, 50 to 90 mm',
);

const codeLaws = <Aci extends CallSchema>(what: string, aci: Aci) =>
  [
    call('mc2010', `${what} by fib Model Code 2010.`),
    call('mc90', `${what} by CEB-FIP Model Code 1990, without its update of 1999.`),
    call('ec2', `${what} by EN 1992-1-1:2004.`),
    aci,
    call('nbr6118', `${what} by NBR 6118, annex A.`, NBR_SLUMP),
    call('nbr7197', `${what} by NBR 7197.`, NBR_SLUMP),
  ] as const;

const measured = (time: string, value: string, type: QuantityType) =>
  ({
    name: 'measured',
    help: 'A table, interpolated linearly and level after its last row.',
    parameters: [
      required(
        'table',
        listOf(point([time, notNegative('time')], [value, type])),
        `Rows of (${time}, ${value}), in rising order of time.`,
      ),
    ],
  }) as const;

const EXPONENTIAL = [
  required('ultimate', COEFFICIENT, 'The final creep coefficient.'),
  required('time_constant', positive('time'), 'τ in the formula.'),
];

export const CREEP_LAWS = [
  ...codeLaws('Creep', aci209('Creep', COEFFICIENT)),
  measured('time under load', 'coefficient', COEFFICIENT),
  call('exponential', 'φ = ultimate·(1 − e^(−(t − t₀)/τ)), whatever the age at loading.', ...EXPONENTIAL),
  call('dischinger', 'φ = ultimate·(e^(−t₀/τ) − e^(−t/τ)), in ages.', ...EXPONENTIAL),
  call('none', 'No creep.'),
];

const CEMENT_CONTENT = optional(
  'cement_content',
  positive('density', ['100 kg/m3', '900 kg/m3']),
  'The cement content of the mix. Without it, its factor is 1.',
);

export const SHRINKAGE_LAWS = [
  ...codeLaws('Shrinkage', aci209('Shrinkage', notNegative('strain', ['0', '3 permille']), CEMENT_CONTENT)),
  measured('age', 'strain', SHORTENING),
  call('none', 'No shrinkage.'),
];

const POWER_FORMULA = 'a usual fit for low-relaxation strand';

export const STRAND_CURVES = [
  call(
    'menegotto_pinto',
    'σ = E·ε·[Q + (1 − Q)/(1 + (E·ε/(K·fpy))^R)^(1/R)], capped at fpu. With the defaults it has reached about 97 % of fpu when it ruptures at eps_u.',
    withDefault(
      'K',
      positive('number', ['0.8', '1.3']),
      'Where the two asymptotes meet, over fpy.',
      '1.04',
      POWER_FORMULA,
    ),
    withDefault('Q', quantity('number', { min: '0', below: '1' }), 'The final slope over E.', '0.012', POWER_FORMULA),
    withDefault('R', positive('number', ['1', '50']), 'The sharpness of the knee.', '8.127', POWER_FORMULA),
  ),
  call(
    'bilinear',
    'Elastic to fpy, then a straight line.',
    required('hardening', notNegative('modulus'), 'The slope past fpy.'),
  ),
  call('linear', 'Elastic to rupture, as fibre-reinforced polymer is.'),
];

const LOW_RELAXATION = 'low-relaxation strand';
const NBR_CLASS = withDefault('class', classes(1, 2), '1 is normal relaxation and 2 is low.', '2', LOW_RELAXATION);
const LOSS = quantity('fraction', { min: '0', below: '100 %', usual: ['0.1 %', '15 %'] });

export const RELAXATION_LAWS = [
  call(
    'ec2',
    'Relaxation by EN 1992-1-1:2004, 3.3.2.',
    withDefault(
      'class',
      classes(1, 2, 3),
      '1 is ordinary wire or strand, 2 is low relaxation, 3 is hot-rolled bar.',
      '2',
      LOW_RELAXATION,
    ),
    computed('rho1000', LOSS, 'The loss after 1000 hours.', '8, 2.5 or 4 %, by the class', 'EN 1992-1-1:2004, 3.3.2'),
  ),
  call(
    'mc2010',
    'fib Model Code 2010: the lost fraction is rho1000·(t/1000 h)^k.',
    withDefault('rho1000', LOSS, 'The loss after 1000 hours.', '2.5 %', 'EN 1992-1-1:2004, class 2'),
    withDefault(
      'k',
      quantity('number', { above: '0', below: '1' }),
      'The exponent of time.',
      '0.19',
      'CEB-FIP Model Code 1990, 2.3.4.5, low relaxation',
    ),
  ),
  call(
    'nbr6118',
    'Relaxation by NBR 6118, 8.4.8.',
    NBR_CLASS,
    withDefault('product', choice('strand', 'wire', 'bar'), 'The kind of steel.', 'strand'),
  ),
  call('nbr7197', 'Relaxation of strand by NBR 7197.', NBR_CLASS),
  call(
    'magura',
    'Magura, Sozen and Siess (1964): the lost fraction is log₁₀(hours)/divisor·(σ/fpy − 0.55).',
    withDefault(
      'divisor',
      positive('number', ['5', '60']),
      '10 for stress-relieved strand, 45 for low relaxation.',
      '45',
      LOW_RELAXATION,
    ),
  ),
  call('none', 'No relaxation.'),
];
