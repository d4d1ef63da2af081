import { join } from 'node:path';
import { expect, test } from 'vitest';
import { violationsOf } from '../../scripts/layers/rules.mjs';
import { execute, folderWith, root } from '../cli/pbm.js';

const TREES = {
  'src/a': {
    entryPoints: ['index.ts'],
    layers: ['low', 'middle', 'high'],
    families: { members: ['middle/one', 'middle/two'], factory: 'middle/factory.ts' },
  },
};

const SOUND = {
  'src/a/index.ts': "export * from './high/top.js';",
  'src/a/low/base.ts': "// import '../high/top.js';\nimport 'a-package';",
  'src/a/low/p/file.ts': "import '../q/file.js';",
  'src/a/low/q/file.ts': "import '../r/file.js';",
  'src/a/low/r/file.ts': "import '../base.js';",
  'src/a/middle/factory.ts': "import './one/element.js'; import './two/element.js';",
  'src/a/middle/one/element.ts': "import '../../low/base.js'; import './shape.js';",
  'src/a/middle/two/element.ts': '',
  'src/a/high/top.ts': "import '../middle/factory.js';",
  'scripts/build.mjs': '',
};

const check = (files, trees = TREES) => violationsOf(trees, Object.keys(files), (path) => files[path]);

test('sound layers pass', () => expect(check(SOUND)).toEqual([]));

test.each([
  ['src/a/low/new.ts', "import { top } from '../high/top.js';", /later layer/],
  ['src/a/low/new.tsx', "import type { Top } from '../high/top.js';", /later layer/],
  ['src/a/low/new.ts', "export type { Top } from '../high/top.js';", /later layer/],
  ['src/a/low/new.ts', "type Top = import('../high/top.js').Top;", /later layer/],
  ['src/a/low/new.ts', "const top = await import('../high/top.js');", /later layer/],
  ['src/a/high/new.ts', "import '../index.js';", /later layer/],
  ['src/a/other/new.ts', '', /other is not listed/],
  ['src/a/loose.ts', '', /loose.ts is not listed/],
  ['test/build/new.ts', '', /called build/],
  ['src/a/high/new.ts', "import '../middle/one/element.js';", /element family/],
  ['src/a/middle/new.ts', "import './one/element.js';", /element family/],
  ['src/a/middle/two/new.ts', "import '../one/element.js';", /element family/],
  ['src/b/new.ts', "import '../a/middle/one/element.js';", /element family/],
])('%s with %j fails', (path, text, message) => {
  expect(check({ ...SOUND, [path]: text })).toEqual([expect.stringMatching(message)]);
});

test('each import of a cycle of subfolders is named, at any depth', () => {
  const inCycle = expect.stringMatching(/cycle/);
  expect(check({ ...SOUND, 'src/a/low/r/new.ts': "import '../p/file.js';" })).toEqual([inCycle, inCycle, inCycle]);
  const deep = { 'src/a/low/p/x/new.ts': "import '../y/new.js';", 'src/a/low/p/y/new.ts': "import '../x/new.js';" };
  expect(check({ ...SOUND, ...deep })).toEqual([inCycle, inCycle]);
});

test('a listed layer must exist', () => {
  const trees = { 'src/a': { ...TREES['src/a'], layers: ['gone', 'low', 'middle', 'high'] } };
  expect(check(SOUND, trees)).toEqual([expect.stringMatching(/gone is listed/)]);
});

test('the script fails on a violation', async () => {
  const project = folderWith({ 'src/view/content/table.ts': "import '../tabs/index.js';" });
  const { status, stderr } = await execute(process.execPath, [join(root, 'scripts/layers.mjs')], project);
  expect(stderr).toContain('src/view/content/table.ts imports src/view/tabs/index.js');
  expect(status).toBe(1);
});
