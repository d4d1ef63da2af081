// Design codes limit stresses as if nothing cracked. The twin is the model as they see it.
import { ModelError, type Describe } from '../diagnostics/diagnostic.js';
import type { Model, Period } from '../model/index.js';
import type { Run } from '../timeline/run.js';
import { SideRun } from '../timeline/side-run.js';

export class LinearTwin {
  /** Absent if the model is its own twin. */
  private readonly side?: SideRun;

  constructor(model: Model, describe: Describe) {
    const { analysis, joints, timeline } = model;
    const isItself =
      analysis.materials === 'linear' &&
      analysis.geometry === 'linear' &&
      joints.every(({ type }) => type === 'hinge') &&
      timeline.every((period) => period.kind === 'history' || period.pushes.length === 0);
    if (!isItself) this.side = new SideRun(linearised(model), describe);
  }

  /** At the end of the period that `run` has reached. */
  beside(run: Run): Run {
    const twin = this.side ? this.side.at(run.period) : run;
    if (twin) return twin;
    const message = `The uncracked, linear twin of this model does not reach \`${run.periodName}\`. ${this.side?.obstacle?.message}`;
    throw new ModelError('twin/stopped', message);
  }
}

function linearised(model: Model): Model {
  const pushed = new Set<string>();
  const withoutPushes = (period: Period): Period => {
    if (period.kind === 'history') return period;
    // A share of a pushed load may be more than the twin has, so only its whole removal counts.
    const remove = period.remove.filter(({ name, factor }) => factor === undefined || !pushed.has(name));
    for (const { name, factor } of remove) if (factor === undefined) pushed.delete(name);
    for (const { load } of period.pushes) pushed.add(load);
    return { ...period, remove, pushes: [] };
  };
  return {
    ...model,
    analysis: { ...model.analysis, materials: 'linear', geometry: 'linear' },
    joints: model.joints.map((joint) => ({ ...joint, staysClosed: true })),
    timeline: model.timeline.map(withoutPushes),
  };
}
