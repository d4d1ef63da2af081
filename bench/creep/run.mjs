// Times a century of a three-span beam once warm, and shows how its time and state grow with the time steps.
// Needs `npm run build`. Usage: node --expose-gc bench/creep/run.mjs [RUNS]
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { load } from '../measure.mjs';

const MOST_MILLISECONDS = 200;
const MOST_TIME_RATIO = 12;
/** For the scatter of the measurement. */
const MOST_STATE_RATIO = 1.02;

const runs = Number(process.argv[2] ?? 9);
const { runText } = load('src/language/run/run.ts');

const beam = readFileSync(join(import.meta.dirname, 'three-spans.pbm'), 'utf8');
const models = {
  default: beam,
  '10 a decade': `${beam}analysis { steps_per_decade = 10 }`,
  '100 a decade': `${beam}analysis { steps_per_decade = 100 }`,
};

/** The time is the CPU's, from the text to the reports. */
async function run(text, progress) {
  const before = process.cpuUsage();
  const { status, diagnostics, solution, reports } = await runText(text, { record: false, progress });
  const { user, system } = process.cpuUsage(before);
  if (status !== 0) throw new Error(diagnostics.map(({ message }) => message).join('\n'));
  const steps = solution.steps.filter(({ phase }) => phase === 'time').length;
  return { steps, milliseconds: (user + system) / 1000, sag: reports[0].value };
}

/** The second collection waits for the buffers that the first has let go. */
function liveArrayBytes() {
  globalThis.gc();
  globalThis.gc();
  return process.memoryUsage().arrayBuffers;
}

/** The solver keeps its state in typed arrays. This is their size at the last step. */
async function stateBytes(text) {
  const before = liveArrayBytes();
  let atEnd = NaN;
  await run(text, ({ fraction }) => {
    if (fraction === 1) atEnd = liveArrayBytes();
  });
  return atEnd - before;
}

for (let warming = 0; warming < 5; warming++) await run(beam);
const samples = Object.values(models).map(() => []);
for (let round = 0; round < runs; round++) {
  for (const [index, text] of Object.values(models).entries()) samples[index].push(await run(text));
}

const rows = {};
for (const [index, [name, text]] of Object.entries(models).entries()) {
  const { steps, milliseconds, sag } = samples[index].sort((a, b) => a.milliseconds - b.milliseconds)[runs >> 1];
  const kB = Math.round((await stateBytes(text)) / 1000);
  rows[name] = { steps, ms: +milliseconds.toFixed(1), kB, 'deflection, mm': +sag.toFixed(4) };
}
console.table(rows);

const [steps, time, state] = ['steps', 'ms', 'kB'].map(
  (column) => rows['100 a decade'][column] / rows['10 a decade'][column],
);
console.log(
  `${steps.toFixed(1)} times the steps take ${time.toFixed(1)} times the time and ${state.toFixed(2)} times the state ` +
    `(median of ${runs}).`,
);
const passes = rows.default.ms < MOST_MILLISECONDS && time <= MOST_TIME_RATIO && state <= MOST_STATE_RATIO;
if (!passes) process.exitCode = 1;
