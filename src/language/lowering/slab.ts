import type { Direction, Ribs, Slab, SlabBars, Stretch } from '../../solver/model/index.js';
import type { Fields } from '../evaluation/fields.js';
import { refuseMissing } from '../evaluation/read-block.js';
import { flangeOf, inConcrete } from './heights.js';
import { patchOf, planOf, ROUNDING, stretchOf } from './places.js';
import { barArea, buildBars } from './sections.js';

export const across = (direction: Direction): Direction => (direction === 'x' ? 'y' : 'x');

export function buildSlab(fields: Fields): Slab {
  const { context } = fields;
  const [length, width, thickness] = ['length', 'width', 'thickness'].map((key) => fields.number(key));
  const ribFields = fields.blocks('ribs');
  const ribs = context.each(ribFields, buildRibs);
  ribs.forEach((group, index) => ribsMustStandClear(ribFields[index], group, ribs.slice(0, index)));
  const flange = flangeOf({ thickness, ribs });
  context.each(ribs, (group, index) => {
    const solid = [{ ...flange, from: flange.from - group.height }];
    group.bars = context.each(ribFields[index].blocks('bars'), (layer) =>
      buildBars(layer, solid, stretchOf(layer, group.direction)),
    );
  });
  const bars = context.each(fields.blocks('bars'), (layer) => buildLayer(layer, flange));
  return {
    kind: 'slab',
    name: fields.label,
    length,
    width,
    thickness,
    concrete: fields.built('material', 'concrete'),
    bars,
    ribs,
  };
}

function buildRibs(fields: Fields): Ribs {
  const direction = fields.word<Direction>('direction');
  const [count, width, height] = ['count', 'width', 'height'].map((key) => fields.number(key));
  if (count > 1 && !fields.has('spacing')) refuseMissing(fields, ['spacing']);
  const spacing = fields.optionalNumber('spacing') ?? 0;
  const { describe } = fields.context.display;
  if (count > 1 && spacing < width - ROUNDING) {
    const message = `These ribs overlap. \`spacing\` is between their centres: write more than their width, ${describe(width, 'length')}.`;
    fields.refuse('spacing', 'ribs/overlap', message);
  }
  const room = planOf(fields.context)[across(direction)];
  const reach = (count - 1) * spacing + width;
  if (reach > room + 2 * ROUNDING) {
    const most = Math.floor((room - width) / spacing) + 1;
    const remedy =
      most >= 1 ? `Write \`count = ${most}\` or less, or a smaller \`spacing\`.` : 'Write a smaller `width`.';
    const message = `These ribs take up ${describe(reach, 'position')}, and do not fit the slab's ${describe(room, 'position')}. ${remedy}`;
    fields.refuse(most >= 1 ? 'count' : 'width', 'ribs/outside', message);
  }
  const first = fields.numberOr('first', (room - reach + width) / 2);
  const [least, most] = [width / 2, room - reach + width / 2];
  if (first < least - ROUNDING || first > most + ROUNDING) {
    const message = `These ribs do not fit the slab. \`first\` is the centre of a rib: write from ${describe(least, 'length')} to ${describe(most, 'length')}.`;
    fields.refuse('first', 'ribs/outside', message);
  }
  return {
    direction,
    centres: Array.from({ length: count }, (_, index) => first + index * spacing),
    width,
    height,
    bars: [],
  };
}

function ribsMustStandClear(fields: Fields, { direction, centres, width }: Ribs, earlier: Ribs[]): void {
  for (const other of earlier.filter((ribs) => ribs.direction === direction)) {
    const clash = centres.find((centre) =>
      other.centres.some((next) => Math.abs(centre - next) < (width + other.width) / 2 - ROUNDING),
    );
    if (clash === undefined) continue;
    const place = `${across(direction)} = ${fields.context.display.describe(clash, 'position')}`;
    fields.refuse(
      'first',
      'ribs/overlap',
      `The rib at ${place} overlaps one of another \`ribs\` block. Write another \`first\` or \`spacing\`.`,
    );
  }
}

function buildLayer(fields: Fields, flange: Stretch): SlabBars {
  const z = fields.number('z');
  if (z >= 0 && z < flange.from - ROUNDING) {
    const message = `These bars lie below the flange, whose underside is at z = ${fields.context.display.describe(flange.from, 'length')}. Write the bars of a rib inside its \`ribs\` block.`;
    fields.refuse('z', 'place/outside-concrete', message);
  }
  return {
    name: fields.item?.name,
    z: inConcrete(fields, 'z', z, [flange], 'These bars lie'),
    direction: fields.word('direction'),
    areaPerWidth: fields.optionalNumber('area') ?? barArea(fields) / fields.number('spacing'),
    ...patchOf(fields),
    steel: fields.built('material', 'steel'),
  };
}
