import type { Increment } from '../fem/discretisation.js';
import { concretesOf } from '../model/member.js';
import type { Concrete, Period } from '../model/index.js';
import { actingStages, settingsOf } from '../model/calendar.js';
import { timeSteps } from '../materials/time/steps.js';
import { AnalysisStopped } from '../diagnostics/stopped.js';
import { ITERATION_LIMIT, type Run } from './run.js';
import { activeParts } from '../model/configuration.js';

/** Above this share of fcm, creep is no longer in proportion to the stress (fib Model Code 2010, 5.1.9.4.3). */
const LINEAR_CREEP_LIMIT = 0.4;

/** Lets time pass up to a stage, or to the end of a history. */
export function passTime(run: Run, period: Period): void {
  const { model, structure } = run;
  const settings = settingsOf(period, model);
  const lastStage = actingStages(model.timeline.slice(0, run.period)).at(-1);
  const ends = timeSteps(model, run.time, period.time, lastStage?.time ?? run.time, settings);
  if (ends.length === 0) return;
  run.secondary.catchUp(run.conditions.at(run.time));
  run.readLimits(run.conditions.at(run.time));
  warnOfHighStress(run);
  ends.forEach((end, index) => {
    const smallest = (end - run.time) / 1000;
    while (run.time < end) {
      let conditions: Increment;
      const reach = (size: number): number => (run.time + size > end - smallest / 2 ? end : run.time + size);
      const attempt = (size: number): boolean => {
        conditions = size > 0 ? run.conditions.over(run.time, reach(size), settings) : run.conditions.at(run.time);
        structure.beginStep(conditions, run.time, size > 0 ? reach(size) : run.time);
        return run.newton.solve(ITERATION_LIMIT);
      };
      const trialStep = run.stepper.find({ attempt }, end - run.time, smallest);
      if (!trialStep) {
        const message = `No equilibrium was found after ${run.describe(run.time, 'time')}, under the loads that stay on.`;
        throw new AnalysisStopped('solver/no-equilibrium', message + run.suspicion());
      }
      run.recorder?.attributeTime();
      run.commit(trialStep, 'time', 'creep', () => {
        run.time = reach(trialStep.size);
        run.secondary.follow(conditions);
      });
      run.requireSound(trialStep, `at ${run.describe(run.time, 'time')}, under the loads that stay on`);
    }
    run.progress(((period.kind === 'history' ? 1 : 0.5) * (index + 1)) / ends.length);
  });
  warnOfHighStress(run);
}

function warnOfHighStress(run: Run): void {
  const { describe, time } = run;
  for (const concrete of standingConcretes(run).filter(({ creep }) => creep.law !== 'none')) {
    const code = 'creep/nonlinear';
    if (run.diagnostics.some((diagnostic) => diagnostic.code === code && diagnostic.subject?.name === concrete.name))
      continue;
    const strength = concrete.fcm * run.conditions.at(time).concrete(concrete).strengthRatio;
    const { stress, place } = run.host.peakCompression(concrete);
    if (stress <= LINEAR_CREEP_LIMIT * strength) continue;
    run.warn(
      code,
      `At ${describe(time, 'time')}, \`${concrete.name}\` carries a sustained compression of ${describe(stress, 'stress')} ` +
        `at x = ${describe(place.x, 'position')}, which is ${(stress / strength).toFixed(2)} fcm at that age. Above 0.4 fcm ` +
        `creep is no longer linear, so the real creep is greater than computed.`,
      { kind: 'declaration', name: concrete.name },
    );
  }
}

function standingConcretes({ model: { member }, configuration }: Run): Concrete[] {
  if (member.kind === 'slab') return concretesOf(member);
  return [...new Set(member.zones.flatMap((zone) => activeParts(configuration, zone).map((part) => part.concrete)))];
}
