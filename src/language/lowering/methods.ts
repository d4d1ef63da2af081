// From a method's block to the method itself.
import { ModifiedPca } from '../../solver/design/pca/modified-pca.js';
import { Pca } from '../../solver/design/pca/pca.js';
import type { RestraintMethod, Timing } from '../../solver/design/pca/schedule.js';
import { ServiceMoments } from '../../solver/design/pca/service.js';
import type { Model } from '../../solver/model/index.js';
import type { MethodResult } from '../../solver/results/method.js';
import type { Context } from '../evaluation/context.js';
import type { Values } from '../evaluation/values.js';
import { METHOD_BLOCKS } from '../schema/methods.js';

/** A block is read by its check, by its run and by every query that names it. Its faults are placed on the block. */
function once<Method>(lower: (values: Values, model: Model) => Method): (values: Values, model: Model) => Method {
  const known = new WeakMap<Values, { model: Model; method: Method }>();
  return (values, model) => {
    const entry = known.get(values);
    if (entry?.model === model) return entry.method;
    const method = values.refusing(() => lower(values, model));
    known.set(values, { model, method });
    return method;
  };
}

function timingOf(values: Values): Timing {
  return { continuity: values.optionalNumber('continuity'), until: values.optionalNumber('until') };
}

function pca(values: Values, model: Model): Pca {
  return new Pca(model, {
    ...timingOf(values),
    strandStress: values.optionalNumber('strand_stress'),
    creep: values.optionalNumber('creep'),
    differentialShrinkage: values.optionalNumber('differential_shrinkage'),
  });
}

function modifiedPca(values: Values, model: Model): ModifiedPca {
  return new ModifiedPca(model, {
    ...timingOf(values),
    bearingGap: values.number('bearing_gap'),
    superimposed: values.names('superimposed'),
    ultimateCreep: values.optionalNumber('ultimate_creep'),
    girderShrinkage: values.optionalNumber('girder_shrinkage'),
    deckShrinkage: values.optionalNumber('deck_shrinkage'),
    releaseStrength: values.optionalNumber('release_strength'),
    relaxation: values.has('relaxation') ? values.word<'normal' | 'low'>('relaxation') : undefined,
    timeInBed: values.number('time_in_bed'),
  });
}

export const restraintMethodOf = once((values, model): RestraintMethod =>
  (values.keyword === 'pca' ? pca : modifiedPca)(values, model),
);

export const serviceMomentsOf = once((values, model): ServiceMoments => {
  const methodIn = (key: string): RestraintMethod => restraintMethodOf(values.block(key), model);
  return new ServiceMoments(model, {
    sagging: methodIn('restraint'),
    hogging: methodIn(values.has('hogging_restraint') ? 'hogging_restraint' : 'restraint'),
    superimposed: values.names('superimposed'),
    vehicles: values.names('vehicles'),
    temperature: values.has('temperature') ? values.name('temperature') : undefined,
    crackingMoment: values.optionalNumber('cracking_moment'),
  });
});

export function methodsOf(context: Context): Values[] {
  return context.items
    .filter(({ schema }) => METHOD_BLOCKS.some((method) => method === schema))
    .map((item) => context.valuesOf(item));
}

export function runMethod(values: Values, model: Model): MethodResult {
  const methodOf = values.keyword === 'service_moments' ? serviceMomentsOf : restraintMethodOf;
  return values.refusing(() => methodOf(values, model).result(values.label));
}

/** Runs while typing, so it leaves out the vehicles' envelopes that service moments need. */
export function checkMethod(values: Values, model: Model): void {
  if (values.keyword === 'service_moments') serviceMomentsOf(values, model);
  else runMethod(values, model);
}
