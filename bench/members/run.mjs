// Takes random members to failure, and again on a mesh four times finer, on every core.
// Usage: npm run bench:members -- [COUNT] [COUNT_TO_REFINE] [FIRST_SEED]
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { pool } from 'workerpool';
import { judge, median } from '../measure.mjs';

const [count = 1000, refined = count, first = 0] = process.argv.slice(2).map(Number);
const BOUNDS = { peak: 0.02, gain: 0.1 };
const workers = pool(join(import.meta.dirname, 'worker.mjs'), { maxWorkers: availableParallelism() });

async function survey(index) {
  const { outcome, drift } = await workers.exec('survey', [first + index, index < refined]);
  const pair = (key) => `${outcome[key].toFixed(1)} and ${drift.fine[key]?.toFixed(1)}`;
  if (!outcome.finished) console.log(`Member ${outcome.seed}: ${outcome.ending}`);
  else if (drift && !(drift.fine.finished && drift.peak < BOUNDS.peak && drift.gain < BOUNDS.gain))
    console.log(`Member ${outcome.seed}: peak ${pair('peak')} kN, gain ${pair('gain')} MPa; ${drift.fine.ending}`);
  return { outcome, drift };
}

const members = await Promise.all(Array.from({ length: count }, (_, index) => survey(index)));
await workers.terminate();

const endings = members.map(({ outcome }) => (outcome.finished ? outcome.ending : `Exit status ${outcome.status}`));
for (const ending of new Set(endings))
  console.log(`${String(endings.filter((each) => each === ending).length).padStart(5)}  ${ending}`);
const unfinished = members.filter(({ outcome }) => !outcome.finished).map(({ outcome }) => outcome.status);
judge('Members that stop short, in a thousand', (1000 * unfinished.filter((status) => status === 3).length) / count, 5);
judge('Members that end in any other way', unfinished.filter((status) => status !== 3).length, 0);

const drifts = members.flatMap(({ drift }) => drift ?? []);
const compared = drifts.filter(({ fine }) => fine.finished);
judge(`Of ${drifts.length} refined, those that then stop short`, drifts.length - compared.length, 0);
for (const [key, label] of Object.entries({ peak: 'peak load', gain: 'gain in tendon stress' })) {
  // A member without a tendon has no gain.
  const moved = compared.filter((drift) => drift[key] !== 0 || drift.fine[key] !== 0).sort((a, b) => b[key] - a[key]);
  if (moved.length === 0) continue;
  const [worst, usual] = [moved[0], median(moved.map((drift) => drift[key]))];
  const percent = (share) => `${(100 * share).toFixed(2)} %`;
  console.log(`The ${label} of ${moved.length} members moves by a median ${percent(usual)}`);
  console.log(`  and by the most, ${percent(worst[key])}, in member ${worst.seed}`);
  judge(`  Those that reach ${100 * BOUNDS[key]} %`, moved.filter((drift) => !(drift[key] < BOUNDS[key])).length, 0);
}
