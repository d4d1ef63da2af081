import type { Family } from '../fem/discretisation.js';
import type { Model } from '../model/index.js';
import { frameFamily } from './frame/family.js';
import { planeStressFamily } from './plane-stress/family.js';
import { shellFamily } from './shell/family.js';

/** The one place that chooses a family of elements. */
export function familyOf(model: Model): Family {
  const { member } = model;
  if (member.kind === 'slab') return shellFamily({ ...model, member });
  return (model.analysis.theory === 'frame' ? frameFamily : planeStressFamily)({ ...model, member });
}
