import { AnalysisStopped, percent } from '../diagnostics/stopped.js';
import type { TendonGroup } from '../elements/tendons/group.js';
import { addScaled } from '../math/forms.js';
import { afterRemoval } from '../model/configuration.js';
import type { Stage } from '../model/index.js';
import type { Run } from './run.js';
import { requireSound, suspicionOf } from './soundness.js';

const SMALLEST_SHARE = 1e-4;

/** The second phase of a stage: loads, removals and stressing, together and in proportion. */
export function runActions(run: Run, stage: Stage): void {
  const { structure, assembler, loading, model } = run;
  const named = (names: string[]): TendonGroup[] =>
    structure.tendons.groups.filter(({ tendon }) => names.includes(tendon.name));
  const [stressed, cut] = [named(stage.stress), named(stage.remove.map(({ name }) => name))];
  const change = loading.changeIn(stage, run.configuration);
  const configuration = afterRemoval(run.configuration, stage, model);
  const removesSupports = configuration.absent.size > run.configuration.absent.size;
  const increment = { ...run.instant(), stressing: stressed.length > 0 };
  if (change.size + stressed.length + cut.length === 0 && !removesSupports) return rest(run);

  run.notify((observer) => observer.phaseBegins?.());
  if (removesSupports) run.setConfiguration(configuration);
  for (const group of stressed) group.beginStressing(run.period, assembler.committed);
  for (const group of cut) group.beginCutting();
  const [start, rise] = [loading.committedVector(), loading.vectorOf(change)];
  const factors = [...change].map(([each, by]) => ({ each, from: each.factor, by }));
  const settlements = loading.settlementsOf(change);
  const warming = loading.warmingOf(change);
  let done = 0;
  const goTo = (share: number): void => {
    assembler.external.set(start);
    addScaled(assembler.external, share, rise);
    for (const group of stressed) group.stressTo(share);
    for (const group of cut) group.cutTo(share);
    structure.restraints.fade(1 - share);
    structure.restraints.settle(settlements.map(([support, by]) => [support, (share - done) * by]));
  };
  const attempt = (size: number): boolean => {
    assembler.beginStep({ ...increment, warming: warming && ((z): number => size * warming(z)) });
    goTo(done + size);
    return run.newton.solve();
  };

  const path = { attempt };

  goTo(0);
  run.readLimits(increment);
  const usual = model.analysis.materials === 'linear' ? 1 : Math.min(1, 15 / structure.strategy.pushSteps);
  for (let size = usual; done < 1;) {
    const trialStep = run.stepper.find(path, Math.min(size, 1 - done), SMALLEST_SHARE);
    if (!trialStep) {
      throw new AnalysisStopped(
        'solver/no-equilibrium',
        `No equilibrium was found beyond ${percent(done)} of what stage \`${stage.name}\` does${loadsReached(run, stage)}. ` +
          `That may be all that the member can carry.${suspicionOf(run)}`,
      );
    }
    const alone = change.size === 0 && !removesSupports;
    run.notify((observer) => observer.actionsFound?.(trialStep.size, stressed, cut, alone));
    run.commit(trialStep, 'actions', () => {
      done = done + trialStep.size > 1 - 1e-12 ? 1 : done + trialStep.size;
      for (const { each, from, by } of factors) each.factor = from + done * by;
    });
    requireSound(run, trialStep, `at ${percent(done)} of what stage \`${stage.name}\` does`);
    size = trialStep.reached.length > 0 ? size : Math.min(usual, 2 * trialStep.size);
  }
  for (const group of stressed) group.endStressing(assembler.committed);
  for (const group of cut) group.endCutting();
  structure.restraints.dropFaded();
  run.notify((observer) => observer.actionsEnded?.());
}

function loadsReached({ loading, describe }: Run, { apply }: Stage): string {
  const forces = [...new Set(apply.map(({ load }) => load))]
    .filter((load) => loading.forceOf(load) !== 0)
    .map((load) => `${describe(loading.forceOf(load), 'force')} of \`${load}\``);
  return forces.length > 0 ? `, with ${forces.join(' and ')}` : '';
}

/** A stage that moves nothing still has a state, at its own age, for its queries. */
function rest(run: Run): void {
  run.readLimits(run.instant());
  run.assembler.commit();
  run.logStep('actions');
}
