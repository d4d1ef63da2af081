import {
  choice,
  computed,
  HEIGHT,
  listOf,
  nameOf,
  notNegative,
  onSlab,
  optional,
  point,
  POSITION,
  positive,
  quantity,
  required,
  withDefault,
} from './define.js';
import { PATCH, STRETCH } from './members.js';
import type { BlockSchema, MemberKind, PropertySchema } from './types.js';

const item = <Keyword extends string, Property extends PropertySchema[]>(
  keyword: Keyword,
  help: string,
  properties: [...Property],
  only?: MemberKind,
) => ({ keyword, help, named: 'never', properties, only }) as const;

const AT = required('x', POSITION, 'Where it acts.');
const CHANGE = quantity('temperatureChange', { usual: ['-150 K', '150 K'] });

export const LOAD = {
  keyword: 'load',
  help: 'A load case: any number of forces, changes of temperature and settlements, which act together. A stage applies or pushes it.',
  named: 'always',
  properties: [],
  blocks: [
    item('point', 'A force at a point.', [
      AT,
      onSlab(required('y', POSITION, 'Where it acts, across the slab.')),
      required('force', quantity('force'), 'Positive downward.'),
      optional('size', positive('length'), 'Side of the loaded area of a slab, under a uniform pressure.'),
    ]),
    item(
      'distributed',
      'A uniform force per length.',
      [required('force', quantity('lineLoad'), 'Positive downward.'), ...STRETCH],
      'beam',
    ),
    item('couple', 'A moment at a point.', [AT, required('moment', quantity('moment'), 'Positive clockwise.')], 'beam'),
    item(
      'axial',
      'A force along the member.',
      [
        AT,
        required('force', quantity('force'), 'Positive along +x.'),
        computed('z', HEIGHT, 'The height at which it acts.', 'the centroid'),
      ],
      'beam',
    ),
    item(
      'pressure',
      'A uniform pressure on the whole slab or a patch.',
      [required('value', quantity('pressure', { usual: ['-2 MPa', '2 MPa'] }), 'Positive downward.'), ...PATCH],
      'slab',
    ),
    {
      ...item('temperature', 'A change of temperature of the whole member.', [
        optional('change', CHANGE, 'Uniform over the depth; positive is warmer.'),
        optional(
          'profile',
          listOf(point(['z', HEIGHT], ['change', CHANGE]), 2),
          'Points (z, change), linear between them and level beyond.',
        ),
      ]),
      oneOf: [['change'], ['profile']],
    },
    item('settlement', 'A support that sinks.', [
      required('support', nameOf('support'), 'The support that moves.'),
      required('by', quantity('length', { usual: ['-1 m', '1 m'] }), 'Positive downward.'),
    ]),
  ],
} as const satisfies BlockSchema;

export const VEHICLE = {
  keyword: 'vehicle',
  help: 'Moving axles and a lane load, run both ways for `max_moment`, `min_moment` and the envelopes.',
  named: 'always',
  only: 'beam',
  oneOf: [['axles'], ['standard']],
  properties: [
    optional(
      'axles',
      listOf(point(['distance', notNegative('position')], ['force', positive('force')]), 0),
      'Each as (distance behind the first, force).',
    ),
    optional('standard', choice('hs20_truck', 'hs20_lane'), 'A whole lane of AASHTO HS20-44 loading, without impact.'),
    withDefault('lane', notNegative('lineLoad'), 'A line load, put where it is adverse.', '0'),
    withDefault(
      'factor',
      positive('number'),
      'On the axles and the lane load: for impact, or the share of one girder.',
      '1',
    ),
  ],
} as const satisfies BlockSchema;
