// What the tests ask of each random member.
import { runText } from '../../src/language/run/run.js';
import { memberOf, textOf, type Choices } from './generate.js';

/** `ending` names the limit state, or else gives the exit status and the message. */
export async function outcomeOf(seed, choices: Choices = {}) {
  const member = memberOf(seed, choices);
  const { status, diagnostics, reports, solution } = await runText(textOf(member));
  const failure = solution?.events.find(({ kind }) => kind === 'failure');
  const finished = status === 0 && failure !== undefined;
  const pushed = solution?.steps.filter(({ push }) => push) ?? [];
  const stressOf = (step) => step?.tendonStress.reduce((sum, stress) => sum + stress, 0);
  return {
    seed,
    status,
    finished,
    ending: finished ? failure.title : diagnostics.find(({ severity }) => severity === 'error')?.message,
    peak: reports.find(({ name }) => name === 'peak')?.value,
    /** From the start of the push to failure, in MPa. */
    gain: stressOf(pushed.at(-1)) - stressOf(pushed[0]),
    // A frame has four unknowns for each element, and three more.
    elements: ((solution?.statistics.unknowns ?? 3) - 3) / 4,
    statistics: solution?.statistics,
  };
}

/** How far a mesh four times finer moves the peak load and the gain in tendon stress, as shares. */
export async function driftOf(coarse, choices: Choices = {}) {
  const fine = await outcomeOf(coarse.seed, { ...choices, analysis: `elements = ${4 * coarse.elements}` });
  const drift = (key) => (coarse[key] === fine[key] ? 0 : Math.abs(coarse[key] / fine[key] - 1));
  return { seed: coarse.seed, peak: drift('peak'), gain: drift('gain'), fine };
}
