// The queries that ask the solved structure.
import type { Queries } from '../../solver/results/queries.js';
import { downwardForceOf } from '../../solver/model/forces.js';
import type { Answer, Answers, Site } from '../evaluation/answer.js';
import type { Values } from '../evaluation/values.js';
import {
  barsMustBeThere,
  jointMustBeThere,
  loadMustHaveActed,
  loadOf,
  loadShouldActDownward,
  placeMustBeOnMember,
  tendonMustBeJacked,
  tendonMustBeThere,
  tendonOf,
} from './validation.js';

const x = (given: Values): number => given.number('x');
const y = (given: Values): number => given.optionalNumber('y') ?? 0;

function asking(
  ask: (queries: Queries, given: Values) => number,
  check: Answer['check'] = placeMustBeOnMember,
): Answer {
  return { check, value: (given, { queries }) => ask(queries, given) };
}

function tendonStress(given: Values, { queries }: Site): number {
  return queries.tendonStress(given.name('tendon'), given.optionalNumber('x'));
}

/** The downward force of a load, from the query for its multiple. */
function forceBy(factor: Answer, name: string): Answer {
  return {
    check: (given, site) => (factor.check?.(given, site), loadShouldActDownward(given, site, name)),
    value: (given, site) => factor.value(given, site) * downwardForceOf(loadOf(given, site.model)),
  };
}

const APPLIED = asking((queries, given) => queries.appliedFactor(given.name('load')));
const PEAK = asking((queries, given) => queries.peakFactor(given.name('load')), loadMustHaveActed);
const CRACKING = asking((queries, given) => queries.crackingFactor(given.name('load')), loadMustHaveActed);

export const STRUCTURE_ANSWERS: Answers = {
  deflection: asking((queries, given) => queries.deflection(x(given), y(given))),
  rotation: asking((queries, given) => queries.rotation(x(given))),
  moment: asking((queries, given) => queries.moment(x(given))),
  shear: asking((queries, given) => queries.shear(x(given))),
  secondary_moment: asking((queries, given) => queries.secondaryMoment(x(given))),
  reaction: asking((queries, given) => queries.reaction(given.name('support'))),
  moment_x: asking((queries, given) => queries.slabMoment('x', x(given), y(given))),
  moment_y: asking((queries, given) => queries.slabMoment('y', x(given), y(given))),
  concrete_stress: asking((queries, given) => queries.concreteStress(x(given), y(given), given.number('z'))),
  uncracked_stress: asking((queries, given) => queries.uncrackedStress(x(given), y(given), given.number('z'))),
  concrete_strain: asking((queries, given) => queries.concreteStrain(x(given), y(given), given.number('z'))),
  bar_stress: asking((queries, given) => queries.barStress(given.name('bars'), x(given), y(given)), barsMustBeThere),
  tendon_stress: { check: tendonMustBeThere, value: tendonStress },
  tendon_force: {
    check: tendonMustBeThere,
    value: (given, site) => tendonStress(given, site) * tendonOf(given, site.model).area,
  },
  elongation: asking((queries, given) => queries.elongation(given.name('tendon')), tendonMustBeJacked),
  set_length: asking((queries, given) => queries.setLength(given.name('tendon')), tendonMustBeJacked),
  applied_load: forceBy(APPLIED, 'applied_factor'),
  applied_factor: APPLIED,
  peak_load: forceBy(PEAK, 'peak_factor'),
  peak_factor: PEAK,
  cracking_load: forceBy(CRACKING, 'cracking_factor'),
  cracking_factor: CRACKING,
  joint_opening: asking((queries, given) => queries.jointOpening(x(given)), jointMustBeThere),
  max_moment: asking((queries, given) => queries.vehicleMoment(given.name('vehicle'), x(given)).max),
  min_moment: asking((queries, given) => queries.vehicleMoment(given.name('vehicle'), x(given)).min),
};
