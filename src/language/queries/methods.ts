// The queries of the design methods.
import { pierServiceMoment, spanServiceMoment } from '../../solver/design/pca/service-rules.js';
import { betweenPiers } from '../../solver/design/pca/spans.js';
import type { Answers } from '../evaluation/answer.js';
import { restraintMethodOf, serviceMomentsOf } from '../lowering/methods.js';
import { placeMustBeOnMember } from './validation.js';

export const METHOD_ANSWERS: Answers = {
  restraint_moment: {
    check: placeMustBeOnMember,
    value(given, { model }): number {
      const method = restraintMethodOf(given.block('method'), model);
      return betweenPiers(method.bridge.spans, method.momentsAt(given.number('time')), given.number('x'));
    },
  },
  service_moment: {
    check: placeMustBeOnMember,
    value: (given, { model }) => serviceMomentsOf(given.block('method'), model).momentAt(given.number('x')),
  },
  span_service_moment: {
    value(given): number {
      const piers = given.list<number>('piers');
      if (piers.length > 2) given.refuse('piers', 'method/bad-input', 'A span has one pier or two.', 2);
      const [simple, continuous, cracking] = ['simple', 'continuous', 'cracking'].map((key) => given.number(key));
      return spanServiceMoment({ simple, continuous, piers, cracking }).moment;
    },
  },
  pier_service_moment: {
    value: (given) => pierServiceMoment(given.number('restraint'), given.number('superimposed'), given.number('live')),
  },
};
