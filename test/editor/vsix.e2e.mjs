// What the Marketplace is given.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { strFromU8, unzipSync } from 'fflate';
import { testedVersion, vsix } from './code-server.mjs';

const files = unzipSync(fs.readFileSync(vsix));
const text = (name) => strFromU8(files[name]);
const manifest = JSON.parse(text('extension/package.json'));

test('the oldest VS Code that we declare is the one that these tests run', () => {
  assert.equal(manifest.engines.vscode, `^${testedVersion().replace(/\d+$/, '0')}`);
});

test('it has every file that its manifest names', () => {
  const named = JSON.stringify({ ...manifest, files: [] }).match(/(?<="(\.\/)?)(dist|media|syntaxes)\/[^"]+/g);
  assert.ok(named.includes('media/icon.png'));
  for (const name of named) assert.ok(files[`extension/${name}`], name);
});

test('it has an icon, categories, keywords and the notices of the code that it bundles', () => {
  const listing = text('extension.vsixmanifest');
  assert.match(listing, /<Icon>extension\/media\/icon\.png</);
  assert.match(listing, /<Categories>Programming Languages/);
  assert.match(listing, /<Tags>prestressed concrete/);
  for (const name of ['langium', 'chart.js', 'preact', 'vscode-languageclient'])
    assert.match(text('extension/ThirdPartyNotices.txt'), new RegExp(`^${name} \\S+ \\(MIT\\)\n\n.`, 'm'));
});

test('it has nothing of the command, the library or the manual', () => {
  const unused = Object.keys(files).filter((name) =>
    /\/(cli\.cjs|sweep-|index\.js|types\/|docs\/|examples\/)/.test(name),
  );
  assert.deepEqual(unused, []);
});
