import { worker } from 'workerpool';
import { load } from '../measure.mjs';

const { outcomeOf, driftOf } = load('test/members/survey.ts');

/** Every fourth member has a single point load. */
async function survey(seed, refine) {
  const choices = { pointLoad: seed % 4 === 3 };
  const outcome = await outcomeOf(seed, choices);
  return { outcome, drift: refine && outcome.finished ? await driftOf(outcome, choices) : undefined };
}

worker({ survey });
