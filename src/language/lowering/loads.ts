import type { Load, LoadItem, Point, Vehicle } from '../../solver/model/index.js';
import { standardVehicle } from '../../solver/twin/vehicles/standard.js';
import { quote } from '../text/diagnostics.js';
import type { Fields } from '../evaluation/fields.js';
import { heightsAt } from './heights.js';
import { holds, patchOf, positionOf, stretchOf } from './places.js';

export function buildLoad(fields: Fields): Load {
  if (fields.children.length === 0) {
    const example = fields.context.memberKind === 'slab' ? 'pressure' : 'distributed';
    fields.refuse(
      undefined,
      'load/empty',
      `Load ${quote(fields.label)} is empty. Add a block such as \`point\` or \`${example}\`.`,
    );
  }
  return { name: fields.label, items: fields.context.each(fields.children, buildItem) };
}

function buildItem(fields: Fields): LoadItem {
  const kind = fields.keyword as LoadItem['kind'];
  switch (kind) {
    case 'point': {
      if (fields.context.memberKind === 'beam') {
        fields.forbid(['size'], 'on a beam. To spread the force, write `distributed` with `from` and `to`', 'warning');
      }
      const y = fields.has('y') ? positionOf(fields, 'y', 'y') : undefined;
      return {
        kind,
        x: positionOf(fields, 'x'),
        y,
        force: fields.number('force'),
        size: fields.optionalNumber('size'),
      };
    }
    case 'distributed':
      return { kind, force: fields.number('force'), ...stretchOf(fields) };
    case 'couple':
      return { kind, x: positionOf(fields, 'x'), moment: fields.number('moment') };
    case 'axial':
      return { kind, x: positionOf(fields, 'x'), force: fields.number('force'), z: lineOfAction(fields) };
    case 'pressure':
      return { kind, value: fields.number('value'), ...patchOf(fields) };
    case 'temperature':
      return { kind, profile: fields.has('change') ? [[0, fields.number('change')]] : temperatureProfile(fields) };
    case 'settlement':
      return { kind, support: fields.name('support'), by: fields.number('by') };
  }
}

function lineOfAction(fields: Fields): number | undefined {
  const z = fields.optionalNumber('z');
  const member = z === undefined ? undefined : fields.context.builtMember();
  if (z !== undefined && member && !heightsAt(member, fields.number('x'), 0).some((solid) => holds(solid, z))) {
    fields.warn('z', 'place/outside-concrete', 'This force acts outside the concrete, as if through a rigid bracket.');
  }
  return z;
}

/** The height, in mm, over which a jump in temperature is spread. */
const JUMP = 1e-3;

/** The points may be listed from the top down, and two at one height make a jump. */
function temperatureProfile(fields: Fields): Point[] {
  const points = fields.list<Point>('profile');
  const way = points.at(-1)![0] < points[0][0] ? -1 : 1;
  const rise = (index: number, back: number): number =>
    index < back ? 1 : way * (points[index][0] - points[index - back][0]);
  const wrong = points.findIndex((_, index) => rise(index, 1) < 0 || rise(index, 2) <= 2 * JUMP);
  if (wrong >= 0)
    fields.refuse('profile', 'load/profile-order', 'The points of a temperature profile must be in order of z.', wrong);
  const rising = way > 0 ? points : points.toReversed();
  return rising.map(([z, change], index) => [rising[index + 1]?.[0] === z ? z - JUMP : z, change]);
}

export function buildVehicle(fields: Fields): Vehicle {
  const [name, factor] = [fields.label, fields.number('factor')];
  if (fields.has('standard')) {
    fields.forbid(['lane'], 'beside `standard`. Write the `axles` out, or declare a second vehicle');
    return { name, factor, ...standardVehicle(fields.word('standard')) };
  }
  const axles = fields.list<Point>('axles').map(([distance, force]) => ({ distance, force }));
  const lane = fields.number('lane');
  if (axles.length === 0 && lane === 0)
    fields.refuse('axles', 'load/empty', 'A vehicle needs an axle or a `lane` load.');
  const wrong = axles.findIndex(({ distance }, index) => index > 0 && distance <= axles[index - 1].distance);
  if (wrong >= 0) {
    const message = 'Each distance is measured from the first axle, not from the one before, so they must rise.';
    fields.refuse('axles', 'vehicle/axle-order', message, wrong);
  }
  return { name, axles, lane, factor };
}
