// The queries that ask the solved structure.
import type { Queries } from '../../solver/results/queries.js';
import { downwardForceOf } from '../../solver/timeline/loading.js';
import type { Fields } from '../evaluation/fields.js';
import { HEIGHT, nameOf, onSlab, optional, POSITION, required } from '../schema/define.js';
import type { QuerySchema, Site } from '../schema/query-types.js';
import type { PropertySchema } from '../schema/types.js';
import type { Measure } from '../units/measures.js';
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

const X = required('x', POSITION, 'Position along the member.');
const Y = onSlab(required('y', POSITION, 'Position across the slab.'));
const Z = required('z', HEIGHT, 'Height above the soffit.');
const TENDON = required('tendon', nameOf('tendon'), 'A tendon.');
const ALONG = optional('x', POSITION, 'Position along the tendon. Left out, the mean.');
const LOAD = required('load', nameOf('load'), 'A load.');
const VEHICLE = required('vehicle', nameOf('vehicle'), 'A vehicle.');

function query(
  name: string,
  result: Measure,
  help: string,
  parameters: PropertySchema[],
  answer: QuerySchema['answer'],
  review = placeMustBeOnMember,
): QuerySchema {
  return { name, result, help, parameters, needs: 'solve', answer, review };
}

function ofBeam(instead: string, schema: QuerySchema): QuerySchema {
  return { ...schema, only: 'beam', instead };
}

const x = (given: Fields): number => given.number('x');
const y = (given: Fields): number => given.optionalNumber('y') ?? 0;
const SLAB_MOMENTS = 'Write `moment_x(x, y)` or `moment_y(x, y)`.';
const APPLY_PRESSURE = 'Apply a `pressure` or `point` load, and write `moment_x(x, y)`.';

function slabMoment(direction: 'x' | 'y'): QuerySchema {
  const help = `Moment per width that stresses the fibres along ${direction}, without the primary prestress moment. Sagging is positive.`;
  const answer: QuerySchema['answer'] = (given, { queries }) => queries.slabMoment(direction, x(given), y(given));
  return {
    ...query(`moment_${direction}`, 'momentPerWidth', help, [X, Y], answer),
    only: 'slab',
    instead: 'Write `moment(x)`.',
  };
}

function tendonStress(given: Fields, { queries }: Site): number {
  return queries.tendonStress(given.name('tendon'), given.optionalNumber('x'));
}

function tendonForce(given: Fields, site: Site): number {
  return tendonStress(given, site) * tendonOf(given, site.model).area;
}

/** `peak_load` and `peak_factor`, and their kin. */
function loadQueries(kind: string, when: string, factorOf: (queries: Queries, load: string) => number): QuerySchema[] {
  const factor: QuerySchema['answer'] = (given, { queries }) => factorOf(queries, given.name('load'));
  const reviewFactor = (given: Fields, site: Site): void => {
    if (kind !== 'applied') loadMustHaveActed(given, site);
  };
  return [
    query(
      `${kind}_load`,
      'force',
      `Total downward force of that load ${when}.`,
      [LOAD],
      (given, site) => factor(given, site) * downwardForceOf(loadOf(given, site.model)),
      (given, site) => (reviewFactor(given, site), loadShouldActDownward(given, site, `${kind}_factor`)),
    ),
    query(`${kind}_factor`, 'number', `The multiple of that load ${when}.`, [LOAD], factor, reviewFactor),
  ];
}

export const STRUCTURE_QUERIES: QuerySchema[] = [
  query('deflection', 'length', 'Total since the first stage, positive downward.', [X, Y], (given, { queries }) =>
    queries.deflection(x(given), y(given)),
  ),
  ofBeam(
    'Compare `deflection(x, y)` at two points.',
    query('rotation', 'angle', 'The slope of the deflection along x.', [X], (given, { queries }) =>
      queries.rotation(x(given)),
    ),
  ),
  ofBeam(
    SLAB_MOMENTS,
    query(
      'moment',
      'moment',
      'From loads and reactions, about the gross centroid: secondary effects included, the primary prestress moment not. Sagging is positive.',
      [X],
      (given, { queries }) => queries.moment(x(given)),
    ),
  ),
  ofBeam(
    'Write `reaction(S)` for the force at a support.',
    query('shear', 'force', 'dM/dx, from loads and reactions.', [X], (given, { queries }) => queries.shear(x(given))),
  ),
  ofBeam(
    SLAB_MOMENTS,
    query(
      'secondary_moment',
      'moment',
      'The part of `moment` that the tendons cause through the supports.',
      [X],
      (given, { queries }) => queries.secondaryMoment(x(given)),
    ),
  ),
  query(
    'reaction',
    'force',
    "The support's total, positive upward.",
    [required('support', nameOf('support'), 'A support.')],
    (given, { queries }) => queries.reaction(given.name('support')),
  ),
  slabMoment('x'),
  slabMoment('y'),
  query(
    'concrete_stress',
    'stress',
    'Along x, positive in tension. It falls to nothing as the concrete cracks, so limit tension by `uncracked_stress`.',
    [X, Y, Z],
    (given, { queries }) => queries.concreteStress(x(given), y(given), given.number('z')),
  ),
  query(
    'uncracked_stress',
    'stress',
    'The stress along x that design codes limit: in the same model with linear materials and geometry, closed joints and no pushes.',
    [X, Y, Z],
    (given, { queries }) => queries.uncrackedStress(x(given), y(given), given.number('z')),
  ),
  query('concrete_strain', 'number', 'The total along x, positive in tension.', [X, Y, Z], (given, { queries }) =>
    queries.concreteStrain(x(given), y(given), given.number('z')),
  ),
  query(
    'bar_stress',
    'stress',
    'Positive in tension.',
    [required('bars', nameOf('bars'), 'A named layer of bars.'), X, Y],
    (given, { queries }) => queries.barStress(given.name('bars'), x(given), y(given)),
    barsMustBeThere,
  ),
  query(
    'tendon_stress',
    'stress',
    'After all losses so far; for a group, the mean of its tendons.',
    [TENDON, ALONG],
    tendonStress,
    tendonMustBeThere,
  ),
  query(
    'tendon_force',
    'force',
    'Of one tendon, after all losses so far; for a group, the mean of its tendons.',
    [TENDON, ALONG],
    tendonForce,
    tendonMustBeThere,
  ),
  query(
    'elongation',
    'length',
    "The steel's stretch at full jack force, before the anchor set.",
    [TENDON],
    (given, { queries }) => queries.elongation(given.name('tendon')),
    tendonMustBeJacked,
  ),
  query(
    'set_length',
    'length',
    'How far the anchor set reaches.',
    [TENDON],
    (given, { queries }) => queries.setLength(given.name('tendon')),
    tendonMustBeJacked,
  ),
  ...loadQueries('applied', 'now', (queries, load) => queries.appliedFactor(load)),
  ...loadQueries(
    'peak',
    'at its largest so far. As a capacity it is a best estimate on mean strengths, not a design resistance',
    (queries, load) => queries.peakFactor(load),
  ),
  ...loadQueries(
    'cracking',
    "when a face first cracked as it rose, with its stage's other actions fully on",
    (queries, load) => queries.crackingFactor(load),
  ),
  ofBeam(
    'Write `concrete_strain(x, y, z)`.',
    query(
      'joint_opening',
      'length',
      'Of a dry or epoxy joint, at its widest.',
      [X],
      (given, { queries }) => queries.jointOpening(x(given)),
      jointMustBeThere,
    ),
  ),
  ofBeam(
    APPLY_PRESSURE,
    query(
      'max_moment',
      'moment',
      "The top of a vehicle's own linear envelope, on the structure as it stands.",
      [VEHICLE, X],
      (given, { queries }) => queries.vehicleMoment(given.name('vehicle'), x(given)).max,
    ),
  ),
  ofBeam(
    APPLY_PRESSURE,
    query(
      'min_moment',
      'moment',
      "The bottom of a vehicle's own linear envelope, on the structure as it stands.",
      [VEHICLE, X],
      (given, { queries }) => queries.vehicleMoment(given.name('vehicle'), x(given)).min,
    ),
  ),
];
