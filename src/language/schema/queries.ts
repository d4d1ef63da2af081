// What each query takes and gives. Their answers are in `queries/`.
import type { Measure } from '../units/measures.js';
import {
  HEIGHT,
  nameOf,
  notNegative,
  oneOrListOf,
  onSlab,
  optional,
  POSITION,
  positive,
  quantity,
  required,
} from './define.js';
import { RESTRAINT_METHOD } from './methods.js';
import type { PropertySchema, QuerySchema } from './types.js';

const X = required('x', POSITION, 'Position along the member.');
const Y = onSlab(required('y', POSITION, 'Position across the slab.'));
const Z = required('z', HEIGHT, 'Height above the soffit.');
const TENDON = required('tendon', nameOf('tendon'), 'A tendon.');
const ALONG = optional('x', POSITION, 'Position along the tendon. Without it, the result is the mean over its length.');
const LOAD = required('load', nameOf('load'), 'A load.');
const VEHICLE = required('vehicle', nameOf('vehicle'), 'A vehicle.');
const SECTION = required('section', nameOf('section'), 'A section.');
const CONCRETE = required('concrete', nameOf('concrete'), 'A concrete.');
const AGE = required('t', notNegative('time'), 'Its age.');
const MOMENT = quantity('moment');

function needing(
  needs: QuerySchema['needs'],
): <Name extends string, Parameters extends PropertySchema[]>(
  name: Name,
  result: Measure,
  help: string,
  ...parameters: Parameters
) => QuerySchema<Name, Parameters[number]> {
  return (name, result, help, ...parameters) => ({ name, result, help, parameters, needs });
}

const [ofInput, ofModel, ofSolve] = [needing('nothing'), needing('model'), needing('solve')];

function ofBeam<Query extends QuerySchema>(instead: string, query: Query): Query {
  return { ...query, only: 'beam', instead };
}

function ofSlab<Query extends QuerySchema>(instead: string, query: Query): Query {
  return { ...query, only: 'slab', instead };
}

const SLAB_MOMENTS = 'Write `moment_x(x, y)` or `moment_y(x, y)`.';
const APPLY_PRESSURE = 'Apply a `pressure` or `point` load, and write `moment_x(x, y)`.';
const METHODS_NEED_BEAM = 'The design methods are for a `beam`.';
const AT_PEAK = 'at its largest so far. As a capacity it is a best estimate on mean strengths, not a design resistance';
const AT_CRACKING = 'at first cracking, with the other actions of its stage fully applied';

const slabMomentHelp = (direction: string): string =>
  `Moment per width that stresses the fibres along ${direction}, without the primary prestress moment. Sagging is positive.`;

export const STRUCTURE_QUERIES = [
  ofSolve('deflection', 'length', 'Total since the first stage, positive downward.', X, Y),
  ofBeam(
    'Compare `deflection(x, y)` at two points.',
    ofSolve('rotation', 'angle', 'The slope of the deflection along x.', X),
  ),
  ofBeam(
    SLAB_MOMENTS,
    ofSolve(
      'moment',
      'moment',
      'The moment of the loads and reactions about the gross centroid. It includes secondary effects, but not the primary prestress moment. Sagging is positive.',
      X,
    ),
  ),
  ofBeam(
    'Write `reaction(S)` for the force at a support.',
    ofSolve('shear', 'force', 'dM/dx, from loads and reactions.', X),
  ),
  ofBeam(
    SLAB_MOMENTS,
    ofSolve('secondary_moment', 'moment', 'The part of `moment` that the tendons cause through the supports.', X),
  ),
  ofSolve(
    'reaction',
    'force',
    "The support's total, positive upward.",
    required('support', nameOf('support'), 'A support.'),
  ),
  ofSlab('Write `moment(x)`.', ofSolve('moment_x', 'momentPerWidth', slabMomentHelp('x'), X, Y)),
  ofSlab('Write `moment(x)`.', ofSolve('moment_y', 'momentPerWidth', slabMomentHelp('y'), X, Y)),
  ofSolve(
    'concrete_stress',
    'stress',
    'Along x, positive in tension. It falls to nothing as the concrete cracks, so limit tension by `uncracked_stress`.',
    X,
    Y,
    Z,
  ),
  ofSolve(
    'uncracked_stress',
    'stress',
    'The stress along x that design codes limit: in the same model with linear materials and geometry, closed joints and no pushes.',
    X,
    Y,
    Z,
  ),
  ofSolve('concrete_strain', 'number', 'The total along x, positive in tension.', X, Y, Z),
  ofSolve(
    'bar_stress',
    'stress',
    'Positive in tension.',
    required('bars', nameOf('bars'), 'A named layer of bars.'),
    X,
    Y,
  ),
  ofSolve('tendon_stress', 'stress', 'After all losses so far; for a group, the mean of its tendons.', TENDON, ALONG),
  ofSolve(
    'tendon_force',
    'force',
    'The force in one tendon, after all losses so far. For a group, it is the mean of its tendons.',
    TENDON,
    ALONG,
  ),
  ofSolve('elongation', 'length', "The steel's stretch at full jack force, before the anchor set.", TENDON),
  ofSolve('set_length', 'length', 'How far the anchor set reaches.', TENDON),
  ofSolve('applied_load', 'force', 'Total downward force of that load now.', LOAD),
  ofSolve('applied_factor', 'number', 'The multiple of that load now.', LOAD),
  ofSolve('peak_load', 'force', `Total downward force of that load ${AT_PEAK}.`, LOAD),
  ofSolve('peak_factor', 'number', `The multiple of that load ${AT_PEAK}.`, LOAD),
  ofSolve('cracking_load', 'force', `Total downward force of that load ${AT_CRACKING}.`, LOAD),
  ofSolve('cracking_factor', 'number', `The multiple of that load ${AT_CRACKING}.`, LOAD),
  ofBeam(
    'Write `concrete_strain(x, y, z)`.',
    ofSolve('joint_opening', 'length', 'The opening of a dry or epoxy joint, at its widest.', X),
  ),
  ofBeam(
    APPLY_PRESSURE,
    ofSolve(
      'max_moment',
      'moment',
      'The largest moment that the vehicle alone causes at x, by linear analysis of the structure at this stage.',
      VEHICLE,
      X,
    ),
  ),
  ofBeam(
    APPLY_PRESSURE,
    ofSolve(
      'min_moment',
      'moment',
      'The smallest moment that the vehicle alone causes at x, by linear analysis of the structure at this stage.',
      VEHICLE,
      X,
    ),
  ),
];

export const MATERIAL_QUERIES = [
  ofInput('area', 'area', 'The gross concrete area of all parts.', SECTION),
  ofInput(
    'inertia',
    'inertia',
    'Second moment of the gross concrete about its centroid, with no modular ratio.',
    SECTION,
  ),
  ofInput('centroid', 'length', 'Height of the centroid of the gross concrete.', SECTION),
  ofInput(
    'creep_coefficient',
    'number',
    "φ by the concrete's law.",
    CONCRETE,
    AGE,
    required('t0', positive('time'), 'Its age at loading.'),
  ),
  ofInput(
    'shrinkage',
    'number',
    'A positive shortening since casting, or since `t0`.',
    CONCRETE,
    AGE,
    optional('t0', notNegative('time'), 'An earlier age.'),
  ),
  ofInput('modulus', 'stress', "The elastic modulus at that age, by the concrete's ageing law.", CONCRETE, AGE),
  ofInput(
    'relaxation',
    'number',
    'The lost fraction of the stress, at constant length.',
    required('strand', nameOf('strand'), 'A strand.'),
    required('stress', notNegative('stress'), 'Its initial stress.'),
    required('duration', notNegative('time'), 'Time since stressing.'),
  ),
];

export const METHOD_QUERIES = [
  ofBeam(
    METHODS_NEED_BEAM,
    ofModel(
      'restraint_moment',
      'moment',
      'What creep and shrinkage have built up since continuity, by a design method. It is linear from pier to pier.',
      required('method', RESTRAINT_METHOD, 'A `pca` or `modified_pca` block.'),
      X,
      required('time', quantity('time'), 'On the model’s clock.'),
    ),
  ),
  ofBeam(
    METHODS_NEED_BEAM,
    ofModel(
      'service_moment',
      'moment',
      'On the composite section: the hogging at a pier, or the largest sagging of the span that holds x.',
      required('method', nameOf('service_moments'), 'A `service_moments` block.'),
      required('x', POSITION, 'A position at a pier, or anywhere in a span.'),
    ),
  ),
  ofInput(
    'span_service_moment',
    'moment',
    'The service moment on the composite section in a span, from components found elsewhere. Sagging is positive.',
    required('simple', MOMENT, 'The moment of the superimposed and live loads, if the span is simple.'),
    required('continuous', MOMENT, 'The moment of those loads, restraint and temperature, if it is continuous.'),
    required(
      'piers',
      oneOrListOf(MOMENT),
      'The sum of the same four over the one pier of an end span, or over each of two.',
    ),
    required('cracking', positive('moment'), 'The hogging moment that cracks the deck, as a magnitude.'),
  ),
  ofInput(
    'pier_service_moment',
    'moment',
    'The service moment over a pier, from components found elsewhere. Hogging is negative.',
    required('restraint', MOMENT, 'The restraint moment from creep and shrinkage. It is left out if it sags.'),
    required('superimposed', MOMENT, 'The moment of the dead loads that come after continuity.'),
    required('live', MOMENT, 'The most hogging of the live load with impact.'),
  ),
];

export const QUERIES: readonly QuerySchema[] = [...STRUCTURE_QUERIES, ...MATERIAL_QUERIES, ...METHOD_QUERIES];
