// Where the mesh is cut, from the description alone.
import { MOST_DOFS, tooManyDofs } from '../../fem/dof-limit.js';
import { cosineSampling, countsOf, GradedInterval, linesOf } from '../../fem/grading.js';
import { SAME_PLACE } from '../../math/rounding.js';
import { concentratedLoadPlaces, distinctPlaces, sectionChanges, supportPlaces } from '../../model/beam/landmarks.js';
import type { Beam, Model, Part } from '../../model/index.js';
import { cornersOf, extentAlong } from '../../model/profile.js';
import { bandsOf, extentOf, grossProperties, sectionsOf } from '../../model/section/geometry.js';
import { depthAt, plateLength } from './sizes.js';

/** A place that needs elements of `size`. */
interface Feature {
  at: number;
  size: number;
}

/** An element is longer than a feature asks by this share of its distance from it. */
const GROWTH = 0.7;
const SAMPLING = cosineSampling(64);
const LEAST_COLUMNS = 24;
const MOST_ROWS = 14;

/** The x of the elements' sides, rising. */
export function columnLines(model: Model<Beam>): number[] {
  const { member, analysis, joints, tendons, loads } = model;
  const jointPlaces = joints.flatMap((joint) => joint.positions);
  const bounds = [0, ...member.zones.map((zone) => zone.to), ...jointPlaces];
  const anchorages = tendons.flatMap(({ profile, type }) =>
    type === 'external' ? cornersOf(profile) : Object.values(extentAlong(profile)),
  );
  const forces = [...supportPlaces(model), ...anchorages, ...concentratedLoadPlaces(model)];
  const wished = [
    ...forces,
    ...sectionChanges(model),
    ...model.timeline.flatMap((period) => (period.kind === 'stage' ? period.pushes.map(({ x }) => x) : [])),
    ...loads.flatMap(({ items }) => items.flatMap((item) => (item.kind === 'distributed' ? [item.from, item.to] : []))),
  ].filter((x) => x > 0 && x < member.length);
  const lines = admit(distinctPlaces(bounds, member.length), wished, (x) => plateLength(member, x) / 8);

  const opening = joints.flatMap((joint) => (joint.type === 'hinge' ? [] : joint.positions));
  const features = [
    ...forces.map((at) => ({ at, size: plateLength(member, at) })),
    ...opening.map((at) => ({ at, size: depthAt(member, at) / 20 })),
  ];
  const slenderness = analysis.materials === 'linear' ? 1 : 0.5;
  const longest = (x: number): number => Math.min(member.length / LEAST_COLUMNS, slenderness * depthAt(member, x));
  return divide(lines, (x) => sizeNear(features, x, longest(x)), analysis.elements);
}

/** The heights at which a part starts or stops, or its width jumps. */
export function stepsInDepth(beam: Beam): number[] {
  const parts = sectionsOf(beam).flatMap((section) => section.parts);
  return admit([], parts.flatMap(stepsOf), () => 1e3 * SAME_PLACE);
}

/** The z of the elements' tops and bottoms, rising. */
export function rowLines({ member, analysis, joints, loads }: Model<Beam>): number[] {
  const sections = sectionsOf(member);
  const steps = stepsInDepth(member);
  const depth = steps[steps.length - 1] - steps[0];
  const bars = sections.flatMap((section) => section.bars).sort((a, b) => b.area - a.area);
  const corners = sections.flatMap(({ parts }) => parts.flatMap(bandsOf)).map((band) => band.top);
  const kinks = loads.flatMap(({ items }) =>
    items.flatMap((item) => (item.kind === 'temperature' ? item.profile : [])),
  );
  const wished: [heights: number[], leastGap: number][] = [
    [kinks.map(([z]) => z), depth / 200],
    [bars.map(({ z }) => z), depth / 25],
    [corners, depth / 12],
  ];
  const isInside = (z: number): boolean => z > steps[0] && z < steps[0] + depth;
  const lines = wished.reduce((kept, [heights, gap]) => admit(kept, heights.filter(isInside), () => gap), steps);

  // A wide-open joint and a section near failure bear on a thin strip at one face.
  const thinStrips = analysis.materials === 'nonlinear' || joints.some((joint) => joint.type !== 'hinge');
  const features = sections.flatMap(({ parts }) => {
    const { bottom, top } = grossProperties(parts);
    return thinStrips ? [bottom, top].map((at) => ({ at, size: (top - bottom) / 16 })) : [];
  });
  const tallest = Math.min(depth / 4, Math.max(depth / MOST_ROWS, member.length / LEAST_COLUMNS));
  return divide(lines, (z) => sizeNear(features, z, tallest), analysis.layers);
}

function stepsOf(part: Part): number[] {
  const { bottom, top } = extentOf(part);
  const jumps = bandsOf(part).filter(
    (band, index, bands) => index > 0 && Math.abs(band.bottomWidth / bands[index - 1].topWidth - 1) > 0.05,
  );
  return [bottom, top, ...jumps.map((band) => band.bottom)];
}

/** Adds each wished line, in turn, unless it would leave a sliver. */
function admit(lines: number[], wished: number[], leastGap: (at: number) => number): number[] {
  const kept = [...lines];
  for (const at of wished) {
    const gap = leastGap(at);
    if (kept.every((line) => Math.abs(line - at) >= gap)) kept.push(at);
  }
  return kept.sort((a, b) => a - b);
}

function sizeNear(features: Feature[], place: number, largest: number): number {
  return features.reduce((least, { at, size }) => Math.min(least, size + GROWTH * Math.abs(place - at)), largest);
}

/** Cuts between the lines into pieces of about `sizeAt`, or into `total` pieces that are graded alike. */
function divide(lines: number[], sizeAt: (at: number) => number, total?: number): number[] {
  const intervals = GradedInterval.between(lines, sizeAt, SAMPLING);
  const counts = countsOf(intervals, 0.25, total);
  if (counts.reduce((a, b) => a + b) > MOST_DOFS / 8) throw tooManyDofs();
  return linesOf(intervals, counts);
}
