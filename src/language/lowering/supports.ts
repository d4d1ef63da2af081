import type { Edge, Joint, Point, Support, SupportPlace } from '../../solver/model/index.js';
import { quote } from '../text/diagnostics.js';
import type { Fields } from '../evaluation/fields.js';
import { fits } from '../evaluation/mismatch.js';
import { forbidBoth, refuseMissing } from '../evaluation/read-block.js';
import { dimensionOf } from '../units/measures.js';
import { flangeOf, heightsAt, inConcrete } from './heights.js';
import { planOf, planPoint, positionOf, ROUNDING } from './places.js';

const EDGES: Edge[] = ['left', 'right', 'front', 'back'];

export function buildSupport(fields: Fields): Support {
  const type = fields.word<Support['type']>('type');
  if (type !== 'spring') fields.forbid(['stiffness'], `on a \`${type}\` support. Write \`type = spring\``);
  else if (!fields.has('stiffness')) refuseMissing(fields, ['stiffness']);
  const place = placeOf(fields);
  const stiffness = fields.stated.get('stiffness')?.quantity;
  if (stiffness && !fits(stiffness, dimensionOf(place.on === 'edges' ? 'stress' : 'stiffness'))) {
    const rule =
      place.on === 'edges'
        ? 'Along an edge, `stiffness` is per length, as in `kN/m2`.'
        : 'At a point, `stiffness` is a force per length, as in `kN/mm`.';
    fields.refuse('stiffness', 'unit/mismatch', rule);
  }
  return { name: fields.label, type, stiffness: stiffness?.value, liftOff: fields.word('lift_off') === 'true', place };
}

function placeOf(fields: Fields): SupportPlace {
  const { memberKind } = fields.context;
  const isOnBeam = memberKind ? memberKind === 'beam' : !['y', 'points', 'edges'].some((key) => fields.has(key));
  if (isOnBeam) {
    if (!fields.has('x')) refuseMissing(fields, ['x']);
    const x = positionOf(fields, 'x');
    return { on: 'beam', x, z: heightOf(fields, x) };
  }
  forbidBoth(fields, fields.has('x') ? 'x' : 'y', 'points', 'edges');
  if (fields.has('edges')) {
    fields.forbid(['size'], 'along an edge');
    const words = fields.list<string>('edges');
    return {
      on: 'edges',
      edges: EDGES.filter((edge) => words.includes(edge) || words.includes('all')),
      z: heightOf(fields, 0),
    };
  }
  return { on: 'points', points: pointsOf(fields), size: fields.optionalNumber('size'), z: heightOf(fields, 0) };
}

function pointsOf(fields: Fields): Point[] {
  if (!fields.has('points')) {
    const missing = ['x', 'y'].filter((key) => !fields.has(key));
    if (missing.length === 2) refuseMissing(fields, [], [['x', 'y'], ['points'], ['edges']]);
    refuseMissing(fields, missing);
    return [[positionOf(fields, 'x'), positionOf(fields, 'y', 'y')]];
  }
  const points = fields.list<Point>('points').map((point, index) => planPoint(fields, 'points', point, index));
  const seen = new Set<string>();
  const repeat = points.findIndex((point) => seen.size === seen.add(point.join()).size);
  if (repeat >= 0) fields.refuse('points', 'place/twice', 'This point is in the list twice.', repeat);
  return points;
}

function heightOf(fields: Fields, x: number): number | undefined {
  const z = fields.optionalNumber('z');
  const member = z === undefined ? undefined : fields.context.builtMember();
  if (z === undefined || !member) return z;
  const solid = member.kind === 'beam' ? heightsAt(member, x, 0) : [{ ...flangeOf(member), from: 0 }];
  return inConcrete(fields, 'z', z, solid, 'This support holds the member');
}

export function buildJoint(fields: Fields): Joint {
  const { context } = fields;
  const length = planOf(context).x;
  const positions = fields.list<number>('x');
  const outside = positions.findIndex((x) => x <= ROUNDING || x >= length - ROUNDING);
  if (outside >= 0) {
    const { describe } = context.display;
    const ends = context.member ? `, at 0 and ${describe(length, 'position')}` : '';
    const message = `Joint ${quote(fields.label)} at x = ${describe(positions[outside], 'position')} is outside the member. A joint lies between its ends${ends}.`;
    fields.refuse('x', 'place/off-member', message, outside);
  }
  return { name: fields.label, type: fields.word('type'), positions: positions.toSorted((a, b) => a - b) };
}
