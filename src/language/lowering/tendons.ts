import type { Direction, Stretch, Tendon } from '../../solver/model/index.js';
import { extentAlong } from '../../solver/model/profile.js';
import { quote } from '../text/diagnostics.js';
import type { Fields } from '../evaluation/fields.js';
import { forbidBoth, refuseMissing } from '../evaluation/read-block.js';
import { describeHeights, slabHeights, solidHeights } from './heights.js';
import { onMember } from './places.js';
import { buildProfile, strayPoint } from './profiles.js';
import { across } from './slab.js';

const STATEMENTS = ['jacking_stress', 'jacking_force', 'effective_stress', 'effective_force'];
const LOSSES = ['friction', 'wobble', 'unintended_angle', 'anchor_set'];

export function buildTendon(fields: Fields): Tendon {
  const type = fields.word<Tendon['type']>('type');
  const key = STATEMENTS.find((candidate) => fields.has(candidate))!;
  const stated = key.startsWith('jacking') ? 'jacking' : 'effective';
  propertiesMustAct(fields, type, key);
  const area = fields.number('area');
  const layout = fields.has('direction') && fields.has('offset') ? layoutOf(fields) : undefined;
  const tendon: Tendon = {
    name: fields.label,
    type,
    profile: buildProfile(fields.law('profile'), layout?.direction ?? 'x'),
    strand: fields.built('material', 'strand'),
    area,
    stated,
    stress: fields.number(key) / (key.endsWith('force') ? area : 1),
    ...(stated === 'jacking' && type !== 'pretensioned' ? jackingOf(fields) : NO_JACK),
    transferLength: type === 'pretensioned' ? fields.number('transfer_length') : 0,
    duct: fields.optionalNumber('duct') ?? 0,
    layout,
  };
  fields.context.each([stressMustBeBearable, tendonMustHaveItsPlace, transferMustFit], (check) =>
    check(fields, tendon),
  );
  return tendon;
}

type Jacking = Pick<Tendon, 'jack' | 'friction' | 'wobble' | 'anchorSet'>;

const NO_JACK: Jacking = { jack: 'left', friction: 0, wobble: 0, anchorSet: 0 };

function jackingOf(fields: Fields): Jacking {
  const friction = fields.number('friction');
  const angle = fields.optionalNumber('unintended_angle');
  if (angle && friction === 0) fields.forbid(['unintended_angle'], 'without `friction`', 'warning');
  const wobble = angle === undefined ? fields.number('wobble') : friction * angle;
  return { jack: fields.word('jack'), friction, wobble, anchorSet: fields.number('anchor_set') };
}

function propertiesMustAct(fields: Fields, type: Tendon['type'], key: string): void {
  // A stated 0 asks for nothing, so it is no mistake.
  const asking = (...keys: string[]): string[] => keys.filter((name) => fields.optionalNumber(name));
  forbidBoth(fields, 'wobble', 'unintended_angle');
  if (type !== 'pretensioned') fields.forbid(asking('transfer_length'), 'on a post-tensioned tendon');
  if (type === 'pretensioned' || type === 'external') fields.forbid(asking('duct'), `on a tendon of type \`${type}\``);
  const reason =
    type === 'pretensioned'
      ? 'on a pretensioned strand, whose stress is that in the bed just before release'
      : key.startsWith('effective')
        ? `beside \`${key}\`, which is what the immediate losses leave. To have them worked out, write \`${key.replace('effective', 'jacking')}\``
        : undefined;
  if (!reason) return;
  fields.forbid(asking(...LOSSES), reason);
  fields.forbid(['jack', ...LOSSES], reason, 'warning');
}

function layoutOf(fields: Fields): NonNullable<Tendon['layout']> {
  const direction = fields.word<Direction>('direction');
  const listed = fields.list<number>('offset');
  const offsets = listed.map((offset, index) => onMember(fields, 'offset', offset, across(direction), index));
  if (listed.length > 1) fields.forbid(['count', 'spacing'], 'beside a list of offsets');
  if (fields.has('spacing') && !fields.has('count')) refuseMissing(fields, ['count']);
  const count = fields.optionalNumber('count') ?? 1;
  if (count === 1) return { direction, offsets };
  if (!fields.has('spacing')) refuseMissing(fields, ['spacing']);
  const place = (_: unknown, index: number): number =>
    onMember(fields, 'count', listed[0] + index * fields.number('spacing'), across(direction));
  return { direction, offsets: Array.from({ length: count }, place) };
}

function stressMustBeBearable(fields: Fields, { stress, stated, strand }: Tendon): void {
  const key = STATEMENTS.find((candidate) => fields.has(candidate))!;
  const { describe } = fields.context.display;
  const told = `The ${stated} stress, ${describe(stress, 'stress')}, is`;
  const ratio = stress / strand.fpu;
  if (ratio > 1 + 1e-9) {
    const message = `${told} above the strength of ${quote(strand.name)}: fpu = ${describe(strand.fpu, 'stress')}.`;
    fields.refuse(key, 'tendon/above-fpu', message);
  }
  if (ratio > 0.8 + 1e-9) {
    fields.warn(
      key,
      'tendon/high-stress',
      `${told} above 0.8 fpu = ${describe(0.8 * strand.fpu, 'stress')}, the usual limit.`,
    );
  }
  if (ratio < 0.01)
    fields.warn(
      key,
      'value/implausible',
      `${told} implausible: under 1 % of fpu. Check its unit, and that of \`area\`.`,
    );
}

function tendonMustHaveItsPlace(fields: Fields, { name, type, profile, layout }: Tendon): void {
  const { context } = fields;
  if (type === 'external') {
    if (profile.every(({ curvature }) => curvature === 0)) return;
    const message =
      'An external tendon runs straight from one deviator to the next. Write its profile as a `polyline`.';
    fields.refuse('profile', 'tendon/curved-external', message);
  }
  const member = context.builtMember();
  const { describe } = context.display;
  const mustStayIn = (along: Stretch, solid: Stretch[], line = '', advice = ''): void => {
    const [x, z] = strayPoint(profile, along, solid) ?? [];
    if (x === undefined || z === undefined) return;
    const place = `${layout?.direction ?? 'x'} = ${describe(x, 'position')}${line}`;
    const message = `Tendon ${quote(name)} is outside the concrete at ${place}, where it has z = ${describe(z, 'length')} and the concrete runs ${describeHeights(context, solid)}.`;
    fields.refuse('profile', 'tendon/outside-concrete', message + advice);
  };
  if (member?.kind === 'beam') for (const zone of member.zones) mustStayIn(zone, solidHeights(zone.section.parts));
  if (member?.kind !== 'slab' || !layout) return;
  for (const offset of layout.offsets) {
    const solid = slabHeights(member, layout.direction, offset);
    const advice =
      solid.from > 0
        ? ' Between ribs there is only the flange: write an `offset` on a rib, or a higher profile.'
        : ' Write a profile within these heights.';
    mustStayIn(
      extentAlong(profile),
      [solid],
      `, ${across(layout.direction)} = ${describe(offset, 'position')}`,
      advice,
    );
  }
}

function transferMustFit(fields: Fields, { profile, transferLength }: Tendon): void {
  const { from, to } = extentAlong(profile);
  if (2 * transferLength <= to - from || !fields.context.member) return;
  const message = 'The transfer lengths of the two ends overlap, so this strand nowhere reaches its full force.';
  fields.warn('transfer_length', 'tendon/short', message);
}
