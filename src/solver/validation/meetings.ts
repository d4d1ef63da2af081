// Rigid supports that repeat each other, or nearly do.
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { SAME_PLACE } from '../math/rounding.js';
import { configurationsOf } from '../model/configuration.js';
import type { Edge, Model, Patch, Slab, Support } from '../model/index.js';
import { depthOf, supportActs } from '../model/member.js';
import { edgesOf, footprintsOf } from '../model/slab/footprints.js';
import { AXES, centreOf, edgeEnds } from '../model/slab/geometry.js';

/** Two rigid supports that act at one time. Of a column and a wall, the column is the first. */
export interface Meeting {
  supports: [Support, Support];
  kind: 'same' | 'in-wall' | 'resized' | 'corner' | 'near';
}

/** Bearings that are nearer than this share of the member's depth act as one clamp. */
const NEAR = 0.25;

export function meetingsOf(model: Model): Meeting[] {
  const { member } = model;
  const configurations = configurationsOf(model);
  const rigid = model.supports.filter(({ type }) => type !== 'spring');
  const reach = NEAR * depthOf(member);
  const patches = new Map(rigid.map((support) => [support, patchesOf(model, support)]));
  return rigid.flatMap((first, index) =>
    rigid.slice(index + 1).flatMap((second): Meeting[] => {
      const supports: Meeting['supports'] = first.place.on === 'edges' ? [second, first] : [first, second];
      const [own, other] = supports.map((support) => patches.get(support) ?? []);
      const touching = own.flatMap((a) => other.filter((b) => gapBetween(a, b) < reach).map((b) => [a, b]));
      if (touching.length === 0) return [];
      if (!configurations.some((configuration) => supports.every((each) => supportActs(model, configuration, each))))
        return [];
      return [{ supports, kind: kindOf(model, supports, touching) }];
    }),
  );
}

function kindOf(model: Model, [first, second]: Support[], touching: Patch[][]): Meeting['kind'] {
  if (first.place.on === 'edges')
    return edgesOf(first).some((edge) => edgesOf(second).includes(edge)) ? 'same' : 'corner';
  if (second.place.on === 'edges')
    return touching.some(([a, b]) => gapBetween(a, b) <= SAME_PLACE) ? 'in-wall' : 'near';
  const offset = ([a, b]: Patch[]): number => Math.hypot(...AXES.map((axis) => centreOf(a)[axis] - centreOf(b)[axis]));
  if (touching.every((pair) => offset(pair) >= 1e-3)) return 'near';
  const { member } = model;
  const isResized = (support: Support): boolean =>
    member.kind === 'slab' && footprintsOf({ ...model, member }, support).some(({ sizedAs }) => sizedAs);
  return isResized(first) || isResized(second) ? 'resized' : 'same';
}

function patchesOf(model: Model, support: Support): Patch[] {
  const { member } = model;
  const { place } = support;
  if (place.on === 'beam') return [{ from: [place.x, 0], to: [place.x, 0] }];
  if (member.kind === 'beam') return [];
  if (place.on === 'edges') return place.edges.map((edge) => patchAlong(member, edge));
  return footprintsOf({ ...model, member }, support).map(({ patch }) => patch);
}

function patchAlong(slab: Slab, edge: Edge): Patch {
  const [from, to] = edgeEnds(slab, edge);
  return { from, to };
}

function gapBetween(a: Patch, b: Patch): number {
  return Math.hypot(...AXES.map((axis) => Math.max(0, a.from[axis] - b.to[axis], b.from[axis] - a.to[axis])));
}

export function meetingShouldBeMeant({ supports: [first, second], kind }: Meeting): Diagnostic[] {
  const both = `\`${first.name}\` and \`${second.name}\``;
  const warning = (code: string, message: string): Diagnostic[] => [
    { severity: 'warning', code, message, subject: { kind: 'declaration', name: first.name } },
  ];
  if (kind === 'in-wall') {
    const message = `\`${first.name}\` stands in the wall \`${second.name}\`, so it is taken to bear on the slab's edge. While both act, only the sum of their reactions has a meaning.`;
    return warning('support/in-wall', message);
  }
  if (kind === 'resized') {
    const message = `${both} stand at one point with different sizes. Both are given the size of the one that stays longer, or else the larger.`;
    return warning('support/same-point', message);
  }
  if (kind !== 'near' || (first.liftOff && second.liftOff)) return [];
  const message = `${both} are so close together that they clamp the member, with large reactions of opposite sign. Write them as one support, or let both lift off.`;
  return warning('support/too-close', message);
}
