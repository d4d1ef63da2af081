import {
  choice,
  computed,
  count,
  HEIGHT,
  listOf,
  nameOf,
  oneOrListOf,
  onSlab,
  optional,
  PLAN_POINT,
  point,
  POSITION,
  positive,
  quantity,
  required,
  withDefault,
} from './define.js';
import type { BlockSchema, PropertySchema } from './types.js';

const SIZE = positive('length', ['5 mm', '50 m']);
const SPAN = positive('position', ['100 mm', '5000 m']);
const DIAMETER = positive('length', ['0.5 mm', '80 mm']);
const STEEL_AREA = positive('area', ['0.3 mm2', '1 m2']);
const CONCRETE = required('material', nameOf('concrete'), 'Its concrete.');
const STEEL = required('material', nameOf('steel'), 'Its steel.');
const RING = listOf(point(['y', HEIGHT], ['z', HEIGHT]), 3);
const UNDERSIDE = withDefault('z', HEIGHT, 'Height of its underside.', '0');
const DIRECTION = required('direction', choice('x', 'y'), 'The axis along which they run.');

export const STRETCH = [
  withDefault('from', POSITION, 'Where it starts.', '0'),
  computed('to', POSITION, 'Where it ends.', 'the end of the member'),
];

export const PATCH = [
  computed('from', PLAN_POINT, 'One corner of the patch.', '(0, 0)'),
  computed('to', PLAN_POINT, 'The opposite corner.', 'the far corner of the slab'),
];

const part = <Keyword extends string, Properties extends PropertySchema[]>(
  keyword: Keyword,
  help: string,
  ...properties: Properties
) => ({ keyword, help, named: 'optionally', declares: 'part', properties: [CONCRETE, ...properties] }) as const;

const flange = <Face extends 'top' | 'bottom'>(face: Face) =>
  [
    required(`${face}_width`, SIZE, `Width of the ${face} flange.`),
    required(`${face}_thickness`, SIZE, `Thickness of the ${face} flange.`),
  ] as const;

const OVERALL = required('height', SIZE, 'Overall height, flanges included.');
const WEB = required('web', SIZE, 'Thickness of one web.');

const PARTS = [
  part(
    'rectangle',
    'A rectangle, centred on y = 0.',
    required('width', SIZE, 'Its size along y.'),
    required('height', SIZE, 'Its size along z.'),
    UNDERSIDE,
  ),
  part(
    'polygon',
    'Any outline, with or without holes.',
    required('points', RING, 'Its corners as (y, z), in either direction.'),
    optional('holes', listOf(RING, 0), 'A list of holes, each a list of (y, z).'),
  ),
  part('tee', 'A web under a flange.', OVERALL, WEB, ...flange('top'), UNDERSIDE),
  part('i_shape', 'A web between two flanges.', OVERALL, WEB, ...flange('top'), ...flange('bottom'), UNDERSIDE),
  part(
    'box',
    'Two flanges and two webs, which stand at the edges of the narrower flange.',
    OVERALL,
    WEB,
    ...flange('top'),
    ...flange('bottom'),
    UNDERSIDE,
  ),
  part(
    'aashto',
    'A standard AASHTO I-girder.',
    required('type', choice('I', 'II', 'III', 'IV', 'V', 'VI'), 'From I, 28 in deep, to VI, 72 in deep.'),
    UNDERSIDE,
  ),
];

const BARS = {
  keyword: 'bars',
  help: 'A layer of bars along the member. It becomes active with the part that holds it, and stops at dry and epoxy joints.',
  named: 'optionally',
  oneOf: [['area'], ['count', 'diameter']],
  properties: [
    STEEL,
    optional('area', STEEL_AREA, 'The steel area of the whole layer.'),
    optional('count', count(), 'How many bars.'),
    optional('diameter', DIAMETER, 'The diameter of one bar.'),
    optional('z', HEIGHT, 'Height of their centre. Give this or `depth`.'),
    optional('depth', HEIGHT, 'Distance of their centre from the top of the section. Give this or `z`.'),
    ...STRETCH,
  ],
} as const satisfies BlockSchema;

const STIRRUPS = {
  keyword: 'stirrups',
  help: 'Vertical steel, which plane stress uses.',
  named: 'never',
  properties: [
    STEEL,
    required('area', STEEL_AREA, 'The area of all legs of one stirrup.'),
    required('spacing', SIZE, 'Distance between stirrups.'),
    ...STRETCH,
  ],
} as const satisfies BlockSchema;

export const SECTION = {
  keyword: 'section',
  help: 'A cross-section: one or more concrete parts, with their bars. z runs up from the soffit.',
  named: 'always',
  properties: [],
  blocks: [...PARTS, BARS, STIRRUPS],
} as const satisfies BlockSchema;

export const BEAM = {
  keyword: 'beam',
  help: 'The member, as a straight beam along x. A model has one beam or one slab.',
  named: 'always',
  properties: [
    required('length', SPAN, 'The length from end to end, over all spans.'),
    required('section', nameOf('section'), 'Its section, wherever no zone gives another.'),
  ],
  blocks: [
    {
      keyword: 'zone',
      help: 'A stretch with its own section. A stage may activate a named zone.',
      named: 'optionally',
      properties: [
        required('from', POSITION, 'Where it starts.'),
        required('to', POSITION, 'Where it ends.'),
        required('section', nameOf('section'), 'Its section.'),
      ],
    },
  ],
} as const satisfies BlockSchema;

const SLAB_BARS = {
  keyword: 'bars',
  help: 'A layer of bars in one direction, over the whole slab or a patch.',
  named: 'optionally',
  oneOf: [['area'], ['diameter', 'spacing']],
  properties: [
    STEEL,
    DIRECTION,
    optional('area', positive('areaPerWidth', ['1 mm2/m', '50000 mm2/m']), 'The steel area per unit width.'),
    optional('diameter', DIAMETER, 'The diameter of one bar.'),
    optional('spacing', SIZE, 'Distance between bars.'),
    required('z', HEIGHT, 'Height of their centre, from the soffit of the ribs if there are any.'),
    ...PATCH,
  ],
} as const satisfies BlockSchema;

const RIBS = {
  keyword: 'ribs',
  help: 'Equal ribs under the flange. The bars inside are those of one rib.',
  named: 'never',
  properties: [
    DIRECTION,
    required('count', count('10000'), 'How many ribs.'),
    optional('spacing', SIZE, 'Distance between their centres. A single rib needs none.'),
    computed('first', POSITION, 'Centre of the first rib, across `direction`.', 'such that the ribs are centred'),
    required('width', SIZE, 'The width of one rib.'),
    required('height', SIZE, 'Below the flange.'),
  ],
  blocks: [{ ...BARS, help: 'A layer of bars along one rib.' }],
} as const satisfies BlockSchema;

export const SLAB = {
  keyword: 'slab',
  help: 'The member, as a rectangular slab, solid or ribbed. A model has one beam or one slab.',
  named: 'always',
  properties: [
    required('length', SPAN, 'Its size along x.'),
    required('width', SPAN, 'Its size along y.'),
    required('thickness', SIZE, 'The thickness of the slab, or of its flange if it has ribs.'),
    CONCRETE,
  ],
  blocks: [SLAB_BARS, RIBS],
} as const satisfies BlockSchema;

export const SUPPORT = {
  keyword: 'support',
  help: 'A support. Under a slab, give `x` and `y`, or `points`, or `edges`.',
  named: 'always',
  properties: [
    required(
      'type',
      choice('pin', 'roller', 'fixed', 'spring'),
      'A pin restrains vertical and horizontal movement, and a fixed support restrains rotation too. A roller or a spring acts only vertically.',
    ),
    { ...optional('x', POSITION, 'Where it stands.'), requiredOn: 'beam' },
    onSlab(optional('y', POSITION, 'Where it stands, across the slab.')),
    onSlab(optional('points', listOf(PLAN_POINT), 'Several columns, as (x, y).')),
    onSlab(
      optional(
        'edges',
        oneOrListOf(choice('all', 'left', 'right', 'front', 'back')),
        '`all`, or a list of `left` (x = 0), `right`, `front` (y = 0) and `back`.',
      ),
    ),
    computed('z', HEIGHT, 'The height at which it holds the member.', 'the centroid'),
    optional(
      'stiffness',
      quantity('stiffness', { above: '0', or: 'stress' }),
      'The stiffness of a spring, at each point or per unit length of an edge (kN/m2).',
    ),
    withDefault('lift_off', choice('false', 'true'), 'Whether the member may rise from it.', 'false'),
    onSlab(optional('size', SIZE, 'Side of the bearing area, a uniform pressure that does not clamp.')),
  ],
} as const satisfies BlockSchema;

export const JOINT = {
  keyword: 'joint',
  help: 'One or more joints across a beam. A joint never slips.',
  named: 'always',
  only: 'beam',
  properties: [
    required('x', oneOrListOf(POSITION), 'Where it lies: one position or a list.'),
    required(
      'type',
      choice('hinge', 'dry', 'epoxy'),
      'A hinge turns until it is locked. A dry joint takes no tension. An epoxy joint holds up to fct, and is dry from then on.',
    ),
  ],
} as const satisfies BlockSchema;
