import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from './cli/pbm.js';

const pagesIn = (folder) =>
  readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .map((name) => join(folder, name));

const proseOf = (file) => readFileSync(file, 'utf8').replace(/^```[^]*?^```/gm, '');
const withoutLinks = (text) => text.replace(/\[([^\]]*)\]\([^)]*\)/g, '$1');

/** GitHub and VS Code make an anchor from each heading in this way. */
function anchorsOf(file) {
  return [...proseOf(file).matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
    withoutLinks(heading)
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  );
}

function relativeLinksOf(file) {
  const links = proseOf(file)
    .replace(/`[^`\n]*`/g, '')
    .matchAll(/(?<!\\)\]\(([^)\s]+)\)/g);
  return [...links].map(([, link]) => link).filter((link) => !/^[a-z]+:/.test(link));
}

function resolves(link, from) {
  const [path, anchor] = link.split('#');
  const file = path ? join(dirname(from), path) : from;
  return existsSync(file) && (!anchor || anchorsOf(file).includes(anchor));
}

test.each(['README.md', ...pagesIn('docs'), ...pagesIn('test/cases')])('every link in %s resolves', (page) => {
  const file = join(root, page);
  expect(relativeLinksOf(file).filter((link) => !resolves(link, file))).toEqual([]);
});

test('the README links every page of the manual', () => {
  const linked = relativeLinksOf(join(root, 'README.md')).map((link) => join(link));
  expect(linked).toEqual(expect.arrayContaining(pagesIn('docs')));
});
