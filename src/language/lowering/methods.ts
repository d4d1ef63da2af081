// From a method's block to the method itself.
import { ModifiedPca } from '../../solver/design/pca/modified-pca.js';
import { Pca } from '../../solver/design/pca/pca.js';
import type { RestraintMethod, Timing } from '../../solver/design/pca/schedule.js';
import { ServiceMoments } from '../../solver/design/pca/service.js';
import type { Model } from '../../solver/model/index.js';
import type { MethodResult } from '../../solver/results/method.js';
import type { Context } from '../evaluation/context.js';
import type { Values, ValuesOf } from '../evaluation/values.js';
import type { Declaration } from '../evaluation/items.js';
import { METHOD_BLOCKS, MODIFIED_PCA, PCA, SERVICE_MOMENTS } from '../schema/methods.js';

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

const namesOf = (declarations: Declaration[] = []): string[] => declarations.map(({ name }) => name);

function timingOf(values: ValuesOf<typeof PCA | typeof MODIFIED_PCA>): Timing {
  return { continuity: values.get('continuity'), until: values.get('until') };
}

function pca(values: ValuesOf<typeof PCA>, model: Model): Pca {
  return new Pca(model, {
    ...timingOf(values),
    strandStress: values.get('strand_stress'),
    creep: values.get('creep'),
    differentialShrinkage: values.get('differential_shrinkage'),
  });
}

function modifiedPca(values: ValuesOf<typeof MODIFIED_PCA>, model: Model): ModifiedPca {
  return new ModifiedPca(model, {
    ...timingOf(values),
    bearingGap: values.get('bearing_gap'),
    superimposed: namesOf(values.get('superimposed')),
    ultimateCreep: values.get('ultimate_creep'),
    girderShrinkage: values.get('girder_shrinkage'),
    deckShrinkage: values.get('deck_shrinkage'),
    releaseStrength: values.get('release_strength'),
    relaxation: values.get('relaxation'),
    timeInBed: values.get('time_in_bed'),
  });
}

export const restraintMethodOf = once((block, model): RestraintMethod => {
  const values = block.as(PCA, MODIFIED_PCA);
  return values.keyword === 'pca' ? pca(values, model) : modifiedPca(values, model);
});

export const serviceMomentsOf = once((block, model): ServiceMoments => {
  const values = block.as(SERVICE_MOMENTS);
  const methodIn = ({ item }: Declaration): RestraintMethod => restraintMethodOf(values.context.valuesOf(item), model);
  return new ServiceMoments(model, {
    sagging: methodIn(values.get('restraint')),
    hogging: methodIn(values.has('hogging_restraint') ? values.get('hogging_restraint') : values.get('restraint')),
    superimposed: namesOf(values.get('superimposed')),
    vehicles: namesOf(values.get('vehicles')),
    temperature: values.get('temperature')?.name,
    crackingMoment: values.get('cracking_moment'),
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
