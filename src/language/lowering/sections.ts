import type { Bars, Part, Point, Section, Stirrups, Stretch } from '../../solver/model/index.js';
import { grossProperties } from '../../solver/model/section/geometry.js';
import { coverOf, signedArea } from '../../solver/model/section/outlines.js';
import {
  aashto,
  box,
  flanged,
  raisedBy,
  rectangle,
  withoutRepeats,
  type Flange,
  type Shape,
} from '../../solver/model/section/shapes.js';
import { quote } from '../text/diagnostics.js';
import type { Fields } from '../evaluation/fields.js';
import { forbidBoth, refuseMissing } from '../evaluation/read-block.js';
import { inConcrete, solidHeights } from './heights.js';
import { inOrder } from './places.js';

/** Bars and stirrups run on without end here; the beam cuts them to its length. */
export function buildSection(fields: Fields): Section {
  const { context } = fields;
  const partFields = fields.children.filter(({ item }) => item?.schema?.declares === 'part');
  if (partFields.length === 0) {
    const message = `Section ${quote(fields.label)} has no concrete. Add a part, such as \`rectangle { … }\`.`;
    fields.refuse(undefined, 'section/empty', message);
  }
  const parts = context.each(partFields, buildPart);
  partsShouldFitTogether(partFields, parts);
  const solid = solidHeights(parts);
  const bars = context.each(fields.blocks('bars'), (layer) => buildBars(layer, solid, openStretch(layer)));
  const { area } = grossProperties(parts);
  const tooHeavy = fields.blocks('bars').find((_, index) => bars[index].area >= area);
  tooHeavy?.refuse('area', 'section/too-much-steel', 'These bars have more area than the whole section.');
  return { name: fields.label, parts, bars, stirrups: context.each(fields.blocks('stirrups'), buildStirrups) };
}

function buildPart(fields: Fields): Part {
  const shape = fields.keyword === 'polygon' ? polygonOf(fields) : raisedBy(namedShape(fields), fields.number('z'));
  return { name: fields.item?.name, concrete: fields.built('material', 'concrete'), ...shape };
}

function namedShape(fields: Fields): Shape {
  if (fields.keyword === 'aashto') return aashto(fields.word('type'));
  const height = fields.number('height');
  if (fields.keyword === 'rectangle') return rectangle(fields.number('width'), height);
  const flangeAt = (face: string): Flange => ({
    width: fields.number(`${face}_width`),
    thickness: fields.number(`${face}_thickness`),
  });
  const [web, top, bottom] = [
    fields.number('web'),
    flangeAt('top'),
    fields.keyword === 'tee' ? undefined : flangeAt('bottom'),
  ];
  const { describe } = fields.context.display;
  if (top.thickness + (bottom?.thickness ?? 0) >= height) {
    const message = `The ${bottom ? 'flanges leave' : 'flange leaves'} no room for a web: \`height\`, ${describe(height, 'length')}, is the overall height.`;
    fields.refuse(
      top.thickness >= (bottom?.thickness ?? 0) ? 'top_thickness' : 'bottom_thickness',
      'section/shape',
      message,
    );
  }
  const narrowest = Math.min(top.width, bottom?.width ?? Infinity);
  if (fields.keyword === 'box' ? 2 * web >= narrowest : web > narrowest) {
    const fault = fields.keyword === 'box' ? 'The two webs leave no cell within' : 'The web is wider than';
    fields.refuse('web', 'section/shape', `${fault} a flange of ${describe(narrowest, 'length')}.`);
  }
  return fields.keyword === 'box' ? box(height, web, top, bottom!) : flanged(height, web, top, bottom);
}

function polygonOf(fields: Fields): Shape {
  const soundRing = (points: Point[], key: string, index?: number): Point[] => {
    const ring = withoutRepeats(points);
    const { least, most } = coverOf([{ outline: ring, holes: [] }]);
    if (least < 0 || most > 1) {
      fields.refuse(
        key,
        'section/outline',
        'Two sides of this outline cross. List its corners in order, one way round.',
        index,
      );
    }
    if (most === 0 || Math.abs(signedArea(ring)) < 1e-6)
      fields.refuse(key, 'section/outline', 'This outline encloses no area.', index);
    return ring;
  };
  const outline = soundRing(fields.list<Point>('points'), 'points');
  const holes = fields.list<Point[]>('holes').map((hole, index) => soundRing(hole, 'holes', index));
  if (holes.length === 0) return { outline, holes };
  const { least, most } = coverOf([{ outline, holes }]);
  if (least < 0 || most === 0)
    fields.refuse('holes', 'section/hole', 'Each hole must lie inside the outline, and clear of the other holes.');
  return { outline, holes };
}

function partsShouldFitTogether(fields: Fields[], parts: Part[]): void {
  if (parts.length < 2) return;
  const solid = solidHeights(parts);
  if (coverOf(parts).most > 1) {
    const index = parts.findIndex((_, last) => coverOf(parts.slice(0, last + 1)).most > 1);
    const message = 'This part overlaps another, and the overlap counts twice. `z` is the height of its underside.';
    fields[index].warn('z', 'section/overlap', message);
  } else if (solid.length > 1) {
    const index = parts.findIndex((part) => solidHeights([part])[0].from === solid[1].from);
    const gap = fields[index].context.display.describe(solid[1].from - solid[0].to, 'length');
    fields[index].warn('z', 'section/gap', `There is a gap of ${gap} under this part. It still acts with the rest.`);
  }
}

function openStretch(fields: Fields): Stretch {
  return inOrder(fields, { from: fields.number('from'), to: fields.optionalNumber('to') ?? Infinity });
}

export function barArea(fields: Fields): number {
  return (Math.PI * fields.number('diameter') ** 2) / 4;
}

export function buildBars(fields: Fields, solid: Stretch[], stretch: Stretch): Bars {
  forbidBoth(fields, 'z', 'depth');
  if (!fields.has('z') && !fields.has('depth')) refuseMissing(fields, [], [['z'], ['depth']]);
  const key = fields.has('z') ? 'z' : 'depth';
  const height = key === 'z' ? fields.number('z') : solid.at(-1)!.to - fields.number('depth');
  return {
    name: fields.item?.name,
    z: inConcrete(fields, key, height, solid, 'These bars lie'),
    steel: fields.built('material', 'steel'),
    area: fields.optionalNumber('area') ?? fields.number('count') * barArea(fields),
    ...stretch,
  };
}

function buildStirrups(fields: Fields): Stirrups {
  return {
    steel: fields.built('material', 'steel'),
    area: fields.number('area'),
    spacing: fields.number('spacing'),
    ...openStretch(fields),
  };
}
