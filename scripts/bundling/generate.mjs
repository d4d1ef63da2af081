// Sources that are made from other sources. Each lands in a `generated` folder, which git ignores.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { runNode } from '../tools.mjs';

const ASSEMBLY_SCRIPT_FLAGS = ['-O3', '--enable', 'simd', '--runtime', 'stub', '--noAssert', '--importMemory'];

export function generateSources() {
  const sources = readdirSync('src', { recursive: true }).map((file) => join('src', file));
  generateParser(sources.filter((file) => file.endsWith('.langium')));
  for (const kernel of sources.filter((file) => file.endsWith('.as.ts'))) compileKernel(kernel);
}

function isFresh(output, inputs) {
  const recipe = fileURLToPath(import.meta.url);
  return existsSync(output) && [recipe, ...inputs].every((input) => statSync(input).mtimeMs < statSync(output).mtimeMs);
}

function generateParser(grammars) {
  const output = 'src/language/grammar/generated/grammar.ts';
  if (grammars.length === 0 || isFresh(output, ['langium-config.json', ...grammars])) return;
  runNode('node_modules/langium-cli/bin/langium.js', ['generate', '--mode=production']);
  utimesSync(output, new Date(), new Date());
}

/** `folder/name.as.ts` becomes `folder/generated/name.ts`, which holds the WebAssembly module as bytes. */
function compileKernel(source) {
  const stem = join(dirname(source), 'generated', basename(source, '.as.ts'));
  if (isFresh(`${stem}.ts`, [source])) return;
  mkdirSync(dirname(stem), { recursive: true });
  runNode('node_modules/assemblyscript/bin/asc.js', [source, ...ASSEMBLY_SCRIPT_FLAGS, '--outFile', `${stem}.wasm`]);
  const bytes = readFileSync(`${stem}.wasm`).join(',');
  rmSync(`${stem}.wasm`);
  writeFileSync(
    `${stem}.ts`,
    `// Compiled from ${basename(source)}. Do not edit.\nexport const wasmBytes = new Uint8Array([${bytes}]);\n`,
  );
}
