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
import type { Values } from '../evaluation/values.js';
import { forbidBoth, refuseMissing } from '../evaluation/read-block.js';
import { inConcrete, solidHeights } from './heights.js';
import { inOrder } from './places.js';

/** Bars and stirrups run on without end here; the beam cuts them to its length. */
export function lowerSection(values: Values): Section {
  const { context } = values;
  const partValues = values.children.filter(({ item }) => item?.schema?.declares === 'part');
  if (partValues.length === 0) {
    const message = `Section ${quote(values.label)} has no concrete. Add a part, such as \`rectangle { … }\`.`;
    values.refuse(undefined, 'section/empty', message);
  }
  const parts = context.each(partValues, lowerPart);
  partsShouldFitTogether(partValues, parts);
  const solid = solidHeights(parts);
  const bars = context.each(values.blocks('bars'), (layer) => lowerBars(layer, solid, openStretch(layer)));
  const { area } = grossProperties(parts);
  const tooHeavy = values.blocks('bars').find((_, index) => bars[index].area >= area);
  tooHeavy?.refuse('area', 'section/too-much-steel', 'These bars have more area than the whole section.');
  return { name: values.label, parts, bars, stirrups: context.each(values.blocks('stirrups'), lowerStirrups) };
}

function lowerPart(values: Values): Part {
  const shape = values.keyword === 'polygon' ? polygonOf(values) : raisedBy(namedShape(values), values.number('z'));
  return { name: values.item?.name, concrete: values.lowered('material', 'concrete'), ...shape };
}

function namedShape(values: Values): Shape {
  if (values.keyword === 'aashto') return aashto(values.word('type'));
  const height = values.number('height');
  if (values.keyword === 'rectangle') return rectangle(values.number('width'), height);
  const flangeAt = (face: string): Flange => ({
    width: values.number(`${face}_width`),
    thickness: values.number(`${face}_thickness`),
  });
  const [web, top, bottom] = [
    values.number('web'),
    flangeAt('top'),
    values.keyword === 'tee' ? undefined : flangeAt('bottom'),
  ];
  const { describe } = values.context.display;
  if (top.thickness + (bottom?.thickness ?? 0) >= height) {
    const message = `The ${bottom ? 'flanges leave' : 'flange leaves'} no room for a web: \`height\`, ${describe(height, 'length')}, is the overall height.`;
    values.refuse(
      top.thickness >= (bottom?.thickness ?? 0) ? 'top_thickness' : 'bottom_thickness',
      'section/shape',
      message,
    );
  }
  const narrowest = Math.min(top.width, bottom?.width ?? Infinity);
  if (values.keyword === 'box' ? 2 * web >= narrowest : web > narrowest) {
    const fault = values.keyword === 'box' ? 'The two webs leave no cell within' : 'The web is wider than';
    values.refuse('web', 'section/shape', `${fault} a flange of ${describe(narrowest, 'length')}.`);
  }
  return values.keyword === 'box' ? box(height, web, top, bottom!) : flanged(height, web, top, bottom);
}

function polygonOf(values: Values): Shape {
  const soundRing = (points: Point[], key: string, index?: number): Point[] => {
    const ring = withoutRepeats(points);
    const { least, most } = coverOf([{ outline: ring, holes: [] }]);
    if (least < 0 || most > 1) {
      values.refuse(
        key,
        'section/outline',
        'Two sides of this outline cross. List its corners in order, one way round.',
        index,
      );
    }
    if (most === 0 || Math.abs(signedArea(ring)) < 1e-6)
      values.refuse(key, 'section/outline', 'This outline encloses no area.', index);
    return ring;
  };
  const outline = soundRing(values.list<Point>('points'), 'points');
  const holes = values.list<Point[]>('holes').map((hole, index) => soundRing(hole, 'holes', index));
  if (holes.length === 0) return { outline, holes };
  const { least, most } = coverOf([{ outline, holes }]);
  if (least < 0 || most === 0)
    values.refuse('holes', 'section/hole', 'Each hole must lie inside the outline, and clear of the other holes.');
  return { outline, holes };
}

function partsShouldFitTogether(values: Values[], parts: Part[]): void {
  if (parts.length < 2) return;
  const solid = solidHeights(parts);
  if (coverOf(parts).most > 1) {
    const index = parts.findIndex((_, last) => coverOf(parts.slice(0, last + 1)).most > 1);
    const message = 'This part overlaps another, and the overlap counts twice. `z` is the height of its underside.';
    values[index].warn('z', 'section/overlap', message);
  } else if (solid.length > 1) {
    const index = parts.findIndex((part) => solidHeights([part])[0].from === solid[1].from);
    const gap = values[index].context.display.describe(solid[1].from - solid[0].to, 'length');
    values[index].warn('z', 'section/gap', `There is a gap of ${gap} under this part. It still acts with the rest.`);
  }
}

function openStretch(values: Values): Stretch {
  return inOrder(values, { from: values.number('from'), to: values.optionalNumber('to') ?? Infinity });
}

export function barArea(values: Values): number {
  return (Math.PI * values.number('diameter') ** 2) / 4;
}

export function lowerBars(values: Values, solid: Stretch[], stretch: Stretch): Bars {
  forbidBoth(values, 'z', 'depth');
  if (!values.has('z') && !values.has('depth')) refuseMissing(values, [], [['z'], ['depth']]);
  const key = values.has('z') ? 'z' : 'depth';
  const height = key === 'z' ? values.number('z') : solid.at(-1)!.to - values.number('depth');
  return {
    name: values.item?.name,
    z: inConcrete(values, key, height, solid, 'These bars lie'),
    steel: values.lowered('material', 'steel'),
    area: values.optionalNumber('area') ?? values.number('count') * barArea(values),
    ...stretch,
  };
}

function lowerStirrups(values: Values): Stirrups {
  return {
    steel: values.lowered('material', 'steel'),
    area: values.number('area'),
    spacing: values.number('spacing'),
    ...openStretch(values),
  };
}
