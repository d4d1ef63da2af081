// Times the frame solver beside a special-purpose C++ program, in alternating runs, and shows how it grows.
// Needs `npm run build` and g++. Usage: node --expose-gc bench/frame/run.mjs [RUNS]
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { judge, load, median } from '../measure.mjs';

const ELEMENTS = 960;
const STEPS = 400;

const runs = Number(process.argv[2] ?? 9);
const { runText } = load('src/language/run/run.ts');
const plain = readFileSync(join(import.meta.dirname, '../fibre-beam.pbm'), 'utf8');
const prestressed = `${plain.replace(/ *check .*\n/, '').replace('stage Test', 'stage Prestress { stress T }\nstage Test')}
  strand Wire { fpu = 1860 MPa }
  tendon T { type = unbonded, material = Wire, area = 100 mm2, profile = straight(100 mm), effective_stress = 1000 MPa }`;

async function solve(text, elements, progress) {
  const { status, diagnostics, solution } = await runText(text, { set: { n: String(elements) }, progress });
  if (status !== 0) throw new Error(`The model ended with status ${status}: ${JSON.stringify(diagnostics)}`);
  return solution.statistics;
}

/** The bytes that the solver holds half way through. */
async function memoryOf(text, elements) {
  const used = () => {
    for (let pass = 0; pass < 2; pass++) globalThis.gc();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  };
  const before = used();
  let during;
  await solve(text, elements, ({ fraction }) => (during ??= fraction > 0.9 ? used() : undefined));
  return during - before;
}

async function compareWithNative(program) {
  const pairs = [];
  for (let run = -2; run < runs; run++) {
    const native = JSON.parse(execFileSync(program, [ELEMENTS, STEPS, 1].map(String), { encoding: 'utf8' }));
    const ours = await solve(plain, ELEMENTS);
    if (run >= 0) pairs.push({ native, ours });
  }
  for (const side of ['native', 'ours']) {
    const time = median(pairs.map((pair) => pair[side].milliseconds));
    console.log(`${side === 'ours' ? 'PBM' : 'C++'}: ${time.toFixed(0)} ms, ${pairs[0][side].iterations} iterations`);
  }
  judge(
    `PBM over C++ at ${ELEMENTS} elements`,
    median(pairs.map(({ native, ours }) => ours.milliseconds / native.milliseconds)),
    1.4,
  );
}

async function showGrowth(label, text) {
  const ratios = [];
  for (let run = -1; run < runs; run++) {
    const [few, many] = [await solve(text, ELEMENTS / 10), await solve(text, ELEMENTS)];
    if (run >= 0) ratios.push(many.milliseconds / few.milliseconds);
  }
  judge(`Time for ten times the elements, ${label}`, median(ratios), 12);
  judge(
    `Memory for ten times the elements, ${label}`,
    (await memoryOf(text, ELEMENTS)) / (await memoryOf(text, ELEMENTS / 10)),
    12,
  );
}

const folder = mkdtempSync(join(tmpdir(), 'pbm-native-'));
try {
  const program = join(folder, 'native-beam');
  execFileSync('g++', ['-O2', '-std=c++17', '-o', program, join(import.meta.dirname, '../native-beam.cpp')]);
  await compareWithNative(program);
} finally {
  rmSync(folder, { recursive: true });
}
await showGrowth('plain', plain);
await showGrowth('with a sliding tendon', prestressed);
