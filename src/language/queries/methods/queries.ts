import { pierServiceMoment, spanServiceMoment } from '../../../solver/design/pca/service-rules.js';
import { betweenPiers } from '../../../solver/design/pca/spans.js';
import { placeMustBeOnMember } from '../validation.js';
import { nameOf, oneOrListOf, POSITION, positive, quantity, required } from '../../schema/define.js';
import type { QuerySchema } from '../../schema/query-types.js';
import { RESTRAINT_METHOD } from './blocks.js';
import { restraintMethodOf, serviceMomentsOf } from './lowering.js';

const MOMENT = quantity('moment');
const OF_A_BRIDGE = {
  result: 'moment',
  needs: 'model',
  only: 'beam',
  instead: 'The design methods are for a `beam`.',
  review: placeMustBeOnMember,
} as const;

export const METHOD_QUERIES: QuerySchema[] = [
  {
    ...OF_A_BRIDGE,
    name: 'restraint_moment',
    help: 'What creep and shrinkage have built up since continuity, by a design method. It is linear from pier to pier.',
    parameters: [
      required('method', RESTRAINT_METHOD, 'A `pca` or `modified_pca` block.'),
      required('x', POSITION, 'Position along the member.'),
      required('time', quantity('time'), 'On the model’s clock.'),
    ],
    answer(given, { model }): number {
      const method = restraintMethodOf(given.block('method'), model);
      return betweenPiers(method.bridge.spans, method.momentsAt(given.number('time')), given.number('x'));
    },
  },
  {
    ...OF_A_BRIDGE,
    name: 'service_moment',
    help: 'On the composite section: the hogging at a pier, or the largest sagging of the span that holds x.',
    parameters: [
      required('method', nameOf('service_moments'), 'A `service_moments` block.'),
      required('x', POSITION, 'At a pier, or anywhere in a span.'),
    ],
    answer: (given, { model }) => serviceMomentsOf(given.block('method'), model).momentAt(given.number('x')),
  },
  {
    name: 'span_service_moment',
    help: 'The service moment on the composite section in a span, from components found elsewhere. Sagging is positive.',
    result: 'moment',
    needs: 'nothing',
    parameters: [
      required('simple', MOMENT, 'Of the superimposed and live loads, if the span is simple.'),
      required('continuous', MOMENT, 'Of those loads, restraint and temperature, if it is continuous.'),
      required(
        'piers',
        oneOrListOf(MOMENT),
        'The sum of the same four over the one pier of an end span, or over each of two.',
      ),
      required('cracking', positive('moment'), 'The hogging moment that cracks the deck, as a magnitude.'),
    ],
    answer(given): number {
      const piers = given.list<number>('piers');
      if (piers.length > 2) given.refuse('piers', 'method/bad-input', 'A span has one pier or two.', 2);
      const [simple, continuous, cracking] = ['simple', 'continuous', 'cracking'].map((key) => given.number(key));
      return spanServiceMoment({ simple, continuous, piers, cracking }).moment;
    },
  },
  {
    name: 'pier_service_moment',
    help: 'The service moment over a pier, from components found elsewhere. Hogging is negative.',
    result: 'moment',
    needs: 'nothing',
    parameters: [
      required('restraint', MOMENT, 'From creep and shrinkage. It is left out if it sags.'),
      required('superimposed', MOMENT, 'Of the dead loads that come after continuity.'),
      required('live', MOMENT, 'The most hogging of the live load with impact.'),
    ],
    answer: (given) => pierServiceMoment(given.number('restraint'), given.number('superimposed'), given.number('live')),
  },
];
