// What must hold for any timeline, and how closely.
import type { Dice } from '../dice.js';
import type { Kind } from './readings.js';
import type { Timeline } from './timeline.js';
import * as variants from './variants.js';

/** As a share of the largest reading of that kind in the timeline. */
type Tolerance = (timeline: Timeline, kind: Kind) => number;

export interface Property {
  name: string;
  variant: (timeline: Timeline, dice: Dice) => Timeline | undefined;
  mirrored?: boolean;
  tolerance: Tolerance;
}

/** Equilibrium is then found on a member that has shortened by up to a thousandth, and statics takes it as drawn. */
const shortens = ({ geometry }: Timeline) => geometry === 'nonlinear';
const isCrackingMesh = ({ family, materials }: Timeline) => family !== 'frame' && materials === 'nonlinear';

/** As a share of the loads. Each step may keep a residual, which is far wider in a mesh that cracks. */
export function staticsTolerance(timeline: Timeline) {
  if (isCrackingMesh(timeline) || shortens(timeline)) return 1e-3;
  return timeline.materials === 'linear' ? 1e-5 : 1e-4;
}

/** From the first crack on. The peak of the random members has the same bound when their mesh changes. */
export const CRACKED = 0.02;

/** The same equations, solved another way: ten times what statics may leave over, where that is the solver's residual. */
const same: Tolerance = (timeline) => {
  if (timeline.materials === 'nonlinear') return isCrackingMesh(timeline) ? 0.01 : 1e-3;
  return shortens(timeline) ? 1e-3 : 1e-4;
};

/** Other time steps, each set of which is within 0.5 % of the creep law. */
const restepped: Tolerance = (timeline, kind) =>
  Math.max(timeline.method === 'step_by_step' ? 0.005 : 0, same(timeline, kind));

/** What a stage's loads add to a bonded tendon counts as prestress only if that stage stresses too. */
const restaged: Tolerance = (timeline, kind) => (kind === 'secondary' ? 0.005 : same(timeline, kind));

/**
 * A mesh adds shear, which is 3 % of the bending in a loaded span that is clamped and 20 depths long. Between two near
 * supports that settle apart, it is 12·EI/(GA·l²).
 */
const sheared: Tolerance = ({ supports, height, deck }) => {
  const gaps = supports.flatMap(({ x }) => supports.map((other) => other.x - x)).filter((gap) => gap > 0);
  return Math.max(0.03, 2.88 * ((height + (deck?.height ?? 0)) / Math.min(...gaps)) ** 2);
};

export const PROPERTIES: Property[] = [
  { name: 'mirroring', variant: (timeline) => timeline, mirrored: true, tolerance: same },
  { name: 'splitting the loads', variant: variants.splitLoads, tolerance: same },
  { name: 'splitting a zone', variant: variants.splitZone, tolerance: same },
  { name: 'splitting the stages', variant: variants.splitStages, tolerance: restaged },
  { name: 'a stage that only reports', variant: variants.addIdleStage, tolerance: restepped },
  { name: 'a later stage', variant: variants.appendStage, tolerance: same },
  { name: 'applying and removing', variant: variants.applyAndRemove, tolerance: same },
  { name: 'a mesh as a frame', variant: variants.asFrame, tolerance: sheared },
  { name: 'a strip in plane stress', variant: variants.asPlaneStress, tolerance: sheared },
];
