// The peak and the cracking factor of a load, with what a reader must know of them.
import { ModelError, type Diagnostic } from '../diagnostics/diagnostic.js';
import { downwardForceOf, loadNamed } from '../model/forces.js';
import type { Model, Stage } from '../model/index.js';
import type { Run } from '../timeline/run.js';
import { SideRun } from '../timeline/side-run.js';

type Tell = (diagnostic: Diagnostic) => void;

export function peakFactor(run: Run, load: string, tell: Tell): number {
  const { peak, pushPeak } = run.loadRecords.of(load);
  if (peak && pushPeak !== undefined && Math.abs(pushPeak - peak.factor) > 1e-3 * Math.abs(peak.factor)) {
    const message =
      `This is the earlier peak of \`${load}\`, from stage \`${run.model.timeline[peak.period].name}\`. Its last push ` +
      `reached only ${amountOf(run, load, pushPeak)}. To get the peak of this push alone, declare a second load and push that.`;
    tell({ severity: 'warning', code: 'query/earlier-peak', message });
  }
  return peak?.factor ?? 0;
}

/** The actions of a stage rise together. The cracking load is the one with all the others on, so they are put first. */
export function crackingFactor(run: Run, load: string, tell: Tell): number {
  const { model } = run;
  const { factor, period, phase } = run.loadRecords.of(load).cracking ?? refuseCrackingLoad(model, load);
  const stage = model.timeline[period];
  if (stage.kind !== 'stage' || phase !== 'actions' || !doesMoreThanApply(stage, load)) return factor;
  const side = new SideRun(
    { ...model, timeline: model.timeline.toSpliced(period, 1, ...split(stage, load)) },
    run.describe,
  );
  side.at(period + 1);
  const apart = side.run?.loadRecords.of(load).cracking;
  const together = `Stage \`${stage.name}\` raises \`${load}\` together with its other actions, and cracks part of the way, at ${amountOf(run, load, factor)}.`;
  if (apart?.period === period + 1) {
    const message = `${together} This value is the one with those actions fully on.`;
    tell({ severity: 'information', code: 'query/cracking-apart', message });
    return apart.factor;
  }
  const message = `${together} With those actions fully on, this load causes no first crack, so the value holds only for that proportion.`;
  tell({ severity: 'warning', code: 'query/cracking-together', message });
  return factor;
}

/** As a force, if the load has one. */
export function amountOf({ model, describe }: Run, name: string, factor: number): string {
  const force = downwardForceOf(loadNamed(model, name));
  return force === 0 ? `a factor of ${Number(factor.toPrecision(4))}` : describe(factor * force, 'force');
}

function doesMoreThanApply({ apply, weigh, remove, stress }: Stage, load: string): boolean {
  return weigh.length + remove.length + stress.length > 0 || apply.some((item) => item.load !== load);
}

function split(stage: Stage, load: string): Stage[] {
  const [others, own] = [false, true].map((wanted) => stage.apply.filter((item) => (item.load === load) === wanted));
  return [
    { ...stage, apply: others, pushes: [], grout: [] },
    { ...stage, apply: own, pushes: [], activate: [], lock: [], weigh: [], remove: [], stress: [] },
  ];
}

function refuseCrackingLoad({ analysis }: Model, load: string): never {
  throw new ModelError(
    'query/no-crack',
    analysis.materials === 'linear'
      ? 'Nothing cracks with `materials = linear`, so there is no cracking load.'
      : `So far no uncracked face has cracked while \`${load}\` rose. Raise it further, or see whether an earlier stage cracked the member.`,
  );
}
