import {
  choice,
  computed,
  nameOf,
  notNegative,
  oneOrListOf,
  optional,
  positive,
  quantity,
  required,
  withDefault,
} from './define.js';
import type { BlockSchema } from './types.js';

const THE_MODEL = 'the model';
const ACI_209 = 'the concrete’s `aci209` law';
const SHRINKAGE = notNegative('strain', ['0.05 permille', '2 permille']);
const LOADS = oneOrListOf(nameOf('load'));

export const RESTRAINT_METHOD = nameOf('pca', 'modified_pca');

const TIMING = [
  computed(
    'continuity',
    quantity('time'),
    'When the spans are made continuous, on the model’s clock. If it differs from the timeline, the date of the deck shifts by the same amount.',
    'when the hinges are locked',
    THE_MODEL,
  ),
  computed(
    'until',
    quantity('time'),
    'The last time that is worked out, on the model’s clock.',
    'the end of the timeline',
    THE_MODEL,
  ),
];

export const PCA = {
  named: 'always',
  only: 'beam',
  keyword: 'pca',
  help: 'Restraint moments of precast girders made continuous, by the PCA method (Freyermuth, 1969): one step from continuity.',
  properties: [
    ...TIMING,
    computed(
      'strand_stress',
      positive('stress', ['500 MPa', '1600 MPa']),
      'The stress in the strands at continuity.',
      'the stress in the bed less the losses at mid-span',
      THE_MODEL,
    ),
    computed(
      'creep',
      notNegative('number', ['0.05', '6']),
      'The growth of the girder’s creep coefficient from continuity to `until`.',
      'by the girder’s law, for loading at release',
      THE_MODEL,
    ),
    computed(
      'differential_shrinkage',
      quantity('strain', { usual: ['-2 permille', '2 permille'] }),
      'The deck’s shortening less the girder’s, from continuity to `until`.',
      'by the two concretes’ laws',
      THE_MODEL,
    ),
  ],
} as const satisfies BlockSchema;

export const MODIFIED_PCA = {
  named: 'always',
  only: 'beam',
  keyword: 'modified_pca',
  help: 'Restraint moments of precast girders made continuous, by the modified PCA method (Oesterle, Glikin and Larson, 1989): in time steps, with the losses and the deck’s bars.',
  properties: [
    required(
      'bearing_gap',
      positive('length', ['100 mm', '3 m']),
      'Between the two bearings on a pier: the width of the diaphragm.',
    ),
    ...TIMING,
    optional('superimposed', LOADS, 'Later dead loads, to be counted as if the simple spans carried them.'),
    computed(
      'ultimate_creep',
      notNegative('number', ['0.5', '6']),
      'The ultimate creep coefficient of the girder. The deck is given the same.',
      ACI_209,
      THE_MODEL,
    ),
    computed('girder_shrinkage', SHRINKAGE, 'The girder’s ultimate shrinkage.', ACI_209, THE_MODEL),
    computed('deck_shrinkage', SHRINKAGE, 'The deck’s ultimate shrinkage.', ACI_209, THE_MODEL),
    computed(
      'release_strength',
      positive('stress', ['10 MPa', '120 MPa']),
      'The strength of the girder’s concrete when the strands are released.',
      'fck, aged to the release',
      THE_MODEL,
    ),
    computed(
      'relaxation',
      choice('normal', 'low'),
      'The PCI’s formula for stress-relieved or low-relaxation strand.',
      'the strand’s own law',
      THE_MODEL,
    ),
    withDefault(
      'time_in_bed',
      notNegative('time'),
      'The time from stressing the strands to releasing them, during which they relax.',
      '1 d',
    ),
  ],
} as const satisfies BlockSchema;

export const SERVICE_MOMENTS = {
  keyword: 'service_moments',
  help: 'Service moments of precast girders made continuous with no bars for sagging at the piers (Oesterle, Glikin and Larson, 1989).',
  named: 'always',
  only: 'beam',
  properties: [
    required(
      'restraint',
      RESTRAINT_METHOD,
      'The method whose last restraint moments go into the spans. An early continuity and a late `until` are adverse.',
    ),
    computed(
      'hogging_restraint',
      RESTRAINT_METHOD,
      'The method whose least restraint moments go over the piers. A late continuity is adverse.',
      'that of `restraint`',
    ),
    optional('superimposed', LOADS, 'Dead loads that come after continuity.'),
    required(
      'vehicles',
      oneOrListOf(nameOf('vehicle')),
      'Each place takes the worst of them. Put impact and the girder’s share in their `factor`.',
    ),
    optional('temperature', nameOf('load'), 'A load of `temperature`, whose moments go into the spans.'),
    computed(
      'cracking_moment',
      positive('moment'),
      'The hogging moment that cracks the deck, as a magnitude.',
      '1.2 × the deck’s fct × the composite section’s modulus at its top',
      'NBR 7197:1989',
    ),
  ],
} as const satisfies BlockSchema;

export const METHOD_BLOCKS = [PCA, MODIFIED_PCA, SERVICE_MOMENTS];
