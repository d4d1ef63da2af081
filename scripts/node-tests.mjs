// Runs the files of a folder that have a given ending with `node --test`, which by itself passes if it finds none.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';

const [folder, ending] = process.argv.slice(2);
const files = readdirSync(folder)
  .filter((name) => name.endsWith(ending))
  .map((name) => join(folder, name));
if (files.length === 0) {
  console.error(`No file in ${folder} ends in ${ending}.`);
  process.exit(1);
}
const { status } = spawnSync(process.execPath, ['--test', '--test-concurrency=1', ...files], { stdio: 'inherit' });
process.exit(status ?? 1);
