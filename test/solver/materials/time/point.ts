// One point of concrete beside a spring, σ + stiffness·ε = load, followed through time in two independent ways.
import type { Concrete, Model } from '../../../../src/solver/model/index.js';
import { settingsOf } from '../../../../src/solver/model/calendar.js';
import { ConcreteClock } from '../../../../src/solver/materials/time/clock.js';
import type { ConcreteStep } from '../../../../src/solver/materials/time/concrete-step.js';
import { creepCoefficient, modulusAt, shrinkageAt } from '../../../../src/solver/materials/time/laws.js';
import { timeSteps } from '../../../../src/solver/materials/time/steps.js';
import { AIR } from './fixtures.js';

/** By the clock. `loads` are the changes at the stages; the result has the state at the end of each period. */
export function byClock(material: Concrete, model: Model, stiffness: number, loads: number[]) {
  const clock = new ConcreteClock(material, model);
  const memory = new Float64Array(clock.slots);
  let [stress, free, strain, load, stages] = [0, 0, 0, 0, 0];
  let [time, lastStage] = [model.timeline[0].time, model.timeline[0].time];
  const take = (step: ConcreteStep) => {
    const released = memory.reduce((sum, value, slot) => sum + step.release[slot] * value, 0);
    const known = free + released + (step.stiffening - step.compliance) * stress - step.shrinkage;
    const flexibility = 1 / (material.E * step.modulusRatio) + step.compliance;
    const next = (load - stiffness * known) / (1 + stiffness * flexibility);
    memory.forEach((value, slot) => (memory[slot] = step.decay[slot] * value + step.gain[slot] * (next - stress)));
    [stress, free, strain] = [next, known + step.compliance * next, known + flexibility * next];
  };
  return model.timeline.map((period) => {
    const settings = settingsOf(period, model);
    for (const end of timeSteps(model, time, period.time, lastStage, settings)) {
      take(clock.over(time, end, settings));
      time = end;
    }
    if (period.kind === 'stage') {
      [load, lastStage] = [load + loads[stages++], time];
      take(clock.instant(time));
    }
    return { stress, strain };
  });
}

/** J(t, t₀), with the reference modulus that the language gives each law. */
export function compliance(material: Concrete, age: number, loadingAge: number) {
  const atLoading = modulusAt(material, AIR, loadingAge);
  const { E } = material;
  const modulus = { mc2010: E, mc90: E, nbr6118: E, nbr7197: E, ec2: 1.05 * E }[material.creep.law] ?? atLoading;
  return 1 / atLoading + creepCoefficient(material, AIR, age, loadingAge) / modulus;
}

/** By direct superposition of the whole history, for one load at `start`. Gives the state at each of `ends`. */
export function bySuperposition(material: Concrete, start: number, ends: number[], stiffness: number, load: number) {
  const times = [start, start, ...ends];
  for (let elapsed = 1e-5; start + elapsed < ends.at(-1)!; elapsed *= 10 ** (1 / 24)) times.push(start + elapsed);
  times.sort((a, b) => a - b);
  const changes: number[] = [];
  let stress = 0;
  const states = times.slice(1).map((time, index) => {
    const unit = (step: number) => compliance(material, time, (times[step] + times[step + 1]) / 2);
    const shrunk = shrinkageAt(material, AIR, time) - shrinkageAt(material, AIR, start);
    const known = changes.reduce((sum, change, step) => sum + change * unit(step), -shrunk);
    const change = (load - stress - stiffness * known) / (1 + stiffness * unit(index));
    changes.push(change);
    stress += change;
    return { time, stress, strain: known + change * unit(index) };
  });
  return ends.map((end) => states.find(({ time }) => time === end)!);
}
