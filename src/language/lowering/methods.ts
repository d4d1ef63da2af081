// From a method's block to the method itself.
import { ModifiedPca } from '../../solver/design/pca/modified-pca.js';
import { Pca } from '../../solver/design/pca/pca.js';
import type { RestraintMethod, Timing } from '../../solver/design/pca/schedule.js';
import { ServiceMoments } from '../../solver/design/pca/service.js';
import type { Model } from '../../solver/model/index.js';
import type { MethodResult } from '../../solver/results/method.js';
import type { Context } from '../evaluation/context.js';
import type { Fields } from '../evaluation/fields.js';
import { METHOD_BLOCKS } from '../schema/methods.js';

/** A block is read by its review, by its run and by every query that names it. Its faults are placed on the block. */
function once<Method>(build: (fields: Fields, model: Model) => Method): (fields: Fields, model: Model) => Method {
  const known = new WeakMap<Fields, { model: Model; method: Method }>();
  return (fields, model) => {
    const entry = known.get(fields);
    if (entry?.model === model) return entry.method;
    const method = fields.refusing(() => build(fields, model));
    known.set(fields, { model, method });
    return method;
  };
}

function timingOf(fields: Fields): Timing {
  return { continuity: fields.optionalNumber('continuity'), until: fields.optionalNumber('until') };
}

function pca(fields: Fields, model: Model): Pca {
  return new Pca(model, {
    ...timingOf(fields),
    strandStress: fields.optionalNumber('strand_stress'),
    creep: fields.optionalNumber('creep'),
    differentialShrinkage: fields.optionalNumber('differential_shrinkage'),
  });
}

function modifiedPca(fields: Fields, model: Model): ModifiedPca {
  return new ModifiedPca(model, {
    ...timingOf(fields),
    bearingGap: fields.number('bearing_gap'),
    superimposed: fields.names('superimposed'),
    ultimateCreep: fields.optionalNumber('ultimate_creep'),
    girderShrinkage: fields.optionalNumber('girder_shrinkage'),
    deckShrinkage: fields.optionalNumber('deck_shrinkage'),
    releaseStrength: fields.optionalNumber('release_strength'),
    relaxation: fields.has('relaxation') ? fields.word<'normal' | 'low'>('relaxation') : undefined,
    timeInBed: fields.number('time_in_bed'),
  });
}

export const restraintMethodOf = once((fields, model): RestraintMethod =>
  (fields.keyword === 'pca' ? pca : modifiedPca)(fields, model),
);

export const serviceMomentsOf = once((fields, model): ServiceMoments => {
  const methodIn = (key: string): RestraintMethod => restraintMethodOf(fields.block(key), model);
  return new ServiceMoments(model, {
    sagging: methodIn('restraint'),
    hogging: methodIn(fields.has('hogging_restraint') ? 'hogging_restraint' : 'restraint'),
    superimposed: fields.names('superimposed'),
    vehicles: fields.names('vehicles'),
    temperature: fields.has('temperature') ? fields.name('temperature') : undefined,
    crackingMoment: fields.optionalNumber('cracking_moment'),
  });
});

export function methodsOf(context: Context): Fields[] {
  return context.items
    .filter(({ schema }) => METHOD_BLOCKS.some((method) => method === schema))
    .map((item) => context.fieldsOf(item));
}

export function runMethod(fields: Fields, model: Model): MethodResult {
  const methodOf = fields.keyword === 'service_moments' ? serviceMomentsOf : restraintMethodOf;
  return fields.refusing(() => methodOf(fields, model).result(fields.label));
}

/** Runs while typing, so it leaves out the vehicles' envelopes that service moments need. */
export function checkMethod(fields: Fields, model: Model): void {
  if (fields.keyword === 'service_moments') serviceMomentsOf(fields, model);
  else runMethod(fields, model);
}
