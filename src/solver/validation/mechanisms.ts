import type { Describe, Diagnostic } from '../diagnostics/diagnostic.js';
import { SAME_PLACE } from '../math/rounding.js';
import { holdsAlong, isOn, openHinges, piecesOf, type Piece } from '../model/beam/pieces.js';
import {
  afterActivation,
  afterRemoval,
  initialConfiguration,
  isPresent,
  type Configuration,
} from '../model/configuration.js';
import type { Beam, Model, Point, Slab, Stage, Support } from '../model/index.js';
import { isBeamModel } from '../model/member.js';
import { edgeEnds } from '../model/slab/geometry.js';

/** The first stage that leaves the member free to move, with the motion that is free. */
export function findMechanism(model: Model, describe: Describe): Diagnostic[] {
  let configuration = initialConfiguration(model);
  for (const stage of model.timeline.filter((period) => period.kind === 'stage')) {
    const activated = afterActivation(configuration, stage);
    configuration = afterRemoval(activated, stage, model);
    for (const each of [activated, configuration]) {
      const motion = isBeamModel(model)
        ? beamMotion(model, each, stage, describe)
        : slabMotion(
            model.member as Slab,
            model.supports.filter((support) => isPresent(each, support)),
            describe,
          );
      if (!motion) continue;
      const message = `Stage \`${stage.name}\` leaves a mechanism: ${motion}`;
      return [
        { severity: 'error', code: 'structure/mechanism', message, subject: { kind: 'period', name: stage.name } },
      ];
    }
  }
  return [];
}

function beamMotion(
  model: Model<Beam>,
  configuration: Configuration,
  stage: Stage,
  describe: Describe,
): string | undefined {
  const pieces = piecesOf(model, configuration);
  if (pieces.length === 0) return 'no part of the beam is active yet. Activate one in this stage.';
  for (const piece of pieces) {
    const motion =
      freeTurn(model, piece, openHinges(model, configuration, piece), describe) ?? freeSlide(model, piece, stage);
    if (motion) return motion;
  }
  return undefined;
}

/** A link between hinges is held by two things: supports at different places, a clamp, or a hinge on a link that is held. */
function freeTurn({ member }: Model<Beam>, piece: Piece, hinges: number[], describe: Describe): string | undefined {
  const ends = [piece.from, ...hinges, piece.to];
  const links = ends.slice(1).map((to, index) => {
    const supports = piece.supports.filter(({ x }) => isOn({ from: ends[index], to }, x));
    return {
      from: ends[index],
      to,
      pivots: supports.map(({ x }) => x),
      held: supports.some(({ type }) => type === 'fixed'),
    };
  });
  for (let pass = 0; pass <= links.length; pass++) {
    links.forEach((link, index) => {
      if (links[index - 1]?.held) link.pivots.push(link.from);
      if (links[index + 1]?.held) link.pivots.push(link.to);
      link.held ||= link.pivots.some((x) => Math.abs(x - link.pivots[0]) > SAME_PLACE);
    });
  }
  const loose = links.find(({ held }) => !held);
  if (!loose) return undefined;
  const at = (x: number): string => describe(x, 'position');
  const whole = loose.from < SAME_PLACE && loose.to > member.length - SAME_PLACE;
  const subject = whole ? 'the beam' : `the part from x = ${at(loose.from)} to ${at(loose.to)}`;
  const remedy = hinges.length > 0 ? 'Add a support, or lock a hinge.' : 'Add a support, or make one `fixed`.';
  if (loose.pivots.length === 0)
    return `${subject} has no support, and is free to move vertically and to rotate. ${remedy}`;
  return `${subject} is free to rotate about x = ${at(loose.pivots[0])}. ${remedy}`;
}

/** On rollers alone, a beam stays put only while the axial loads cancel. */
function freeSlide({ loads, timeline }: Model<Beam>, piece: Piece, stage: Stage): string | undefined {
  if (piece.supports.some(holdsAlong)) return undefined;
  const factors = new Map<string, number>();
  for (const period of timeline.slice(0, timeline.indexOf(stage) + 1).filter((each) => each.kind === 'stage')) {
    for (const { name, factor } of period.remove)
      factors.set(name, factor === undefined ? 0 : (factors.get(name) ?? 0) - factor);
    for (const { load, factor } of period.apply) factors.set(load, (factors.get(load) ?? 0) + factor);
  }
  const thrustsOf = (name: string, factor: number): number[] =>
    (loads.find((load) => load.name === name)?.items ?? []).map((item) =>
      item.kind === 'axial' && isOn(piece, item.x) ? factor * item.force : 0,
    );
  const sets = [
    [...factors].flatMap(([name, factor]) => thrustsOf(name, factor)),
    ...stage.pushes.map(({ load }) => thrustsOf(load, 1)),
  ];
  const cancels = (thrusts: number[]): boolean =>
    Math.abs(thrusts.reduce((sum, each) => sum + each, 0)) <= 1e-9 * Math.max(0, ...thrusts.map(Math.abs));
  return sets.every(cancels)
    ? undefined
    : 'the beam is free to slide along x under its axial load. Make one support a `pin`.';
}

function slabMotion(slab: Slab, supports: Support[], describe: Describe): string | undefined {
  const { length, width } = slab;
  const points = supports.flatMap(({ place }) =>
    place.on === 'edges'
      ? place.edges.flatMap((edge) => edgeEnds(slab, edge))
      : place.on === 'points'
        ? place.points
        : [],
  );
  if (points.length === 0)
    return 'the slab has no support, and is free to fall. Add supports along its edges or at three points or more.';
  if (supports.some(({ type }) => type === 'fixed')) return undefined;
  const [first] = points;
  const distance = ([x, y]: Point): number => Math.hypot(x - first[0], y - first[1]);
  const far = points.reduce((best, point) => (distance(point) > distance(best) ? point : best));
  const offLine = ([x, y]: Point): number =>
    Math.abs((far[0] - first[0]) * (y - first[1]) - (far[1] - first[1]) * (x - first[0]));
  if (points.some((point) => offLine(point) > 1e-6 * length * width)) return undefined;
  const at = ([x, y]: Point): string => `(${describe(x, 'position')}, ${describe(y, 'position')})`;
  const axis = distance(far) > SAME_PLACE ? `the line through ${at(first)} and ${at(far)}` : at(first);
  return `the slab is free to rotate about ${axis}. Add a support away from there, or write \`type = fixed\`.`;
}
