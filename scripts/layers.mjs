// Fails if the folders break the layers of layers/layers.json. It checks the project in the working folder.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { violationsOf } from './layers/rules.mjs';

const IS_OURS = /^(?!\.|node_modules$|dist$|out$)/;

const filesIn = (path) =>
  statSync(path).isDirectory() ? readdirSync(path).flatMap((name) => filesIn(`${path}/${name}`)) : [path];

const paths = readdirSync('.')
  .filter((name) => IS_OURS.test(name))
  .flatMap(filesIn);
const trees = JSON.parse(readFileSync(new URL('layers/layers.json', import.meta.url), 'utf8'));
const violations = violationsOf(trees, paths, (path) => readFileSync(path, 'utf8'));
for (const violation of violations) console.error(violation);
if (violations.length > 0) process.exitCode = 1;
