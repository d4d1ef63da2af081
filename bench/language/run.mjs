// Times the diagnostics of a 500-line model once warm, and the refusal of texts that pass a limit.
// Needs `npm run build`. Usage: node bench/language/run.mjs [RUNS]
import { validate } from '../../dist/index.js';
import { bridge } from './bridge.mjs';

const runs = Number(process.argv[2] ?? 41);
const model = bridge();
const manyLets = Array.from({ length: 200_000 }, (_, index) => `let a${index} = 1 m + 2 m\n`).join('');

/** Each is a name, a text, the code of its first diagnostic, how often it is run, and the most that it may take. */
const TEXTS = [
  [`${model.split('\n').length} lines, sound`, model, undefined, runs, 80],
  ['the same, with a wrong unit', model.replace('6 mm', '6 kN'), 'unit/mismatch', runs, 80],
  ['the same, with a brace missing', model.replace('x = 0 }', 'x = 0'), 'syntax/unclosed', runs, 80],
  ['6 MB of text', 'x'.repeat(6e6), 'limit/size', 3, 1000],
  ['nesting past the limit, after 4.7 MB', `${manyLets}let z = ${'('.repeat(60)}`, 'limit/nesting', 3, 1000],
  ['a billion elements', `${model}analysis { elements = 1e9 }`, 'limit/unknowns', 3, 1000],
];

for (let run = 0; run < 20; run++) await validate(model);
for (const [name, text, code, count, most] of TEXTS) {
  const times = [];
  for (let run = 0; run < count; run++) {
    const start = performance.now();
    const [first] = await validate(text);
    times.push(performance.now() - start);
    if (first?.code !== code) throw new Error(`${name}: expected ${code}, got ${first?.message}`);
  }
  const median = times.sort((a, b) => a - b)[count >> 1];
  console.log(`${name.padEnd(40)}${median.toFixed(1).padStart(8)} ms, of at most ${most}`);
  if (median > most) process.exitCode = 1;
}
