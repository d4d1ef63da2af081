import { expect, test } from 'vitest';
import { BEAM, edit, MAIN } from './client.js';

async function rename(marked, newName) {
  const editor = await edit(marked);
  return editor.apply((await editor.ask('rename', { newName })).changes[MAIN]);
}

const lines = (locations) => locations.map(({ range }) => range.start.line + 1);

test('goes to a definition, and finds the references, while the text is broken', async () => {
  const editor = await edit(`${BEAM}load P { point { x = ‸L / , force = `);
  expect(lines(await editor.ask('definition'))).toEqual([1]);
  const references = await editor.ask('references', { context: { includeDeclaration: false } });
  expect(lines(references)).toEqual([3, 3, 11, 13, 19, 21]);
});

test.each([
  [
    'not a unit or a key',
    'let ‸d = 1 m\nsupport S { x = d }\nstage A at 3 d {}',
    'let n = 1 m\nsupport S { x = n }\nstage A at 3 d {}',
  ],
  [
    'not a choice',
    'let ‸x = 1 m\nslab S { bars { direction = x, z = x } }',
    'let n = 1 m\nslab S { bars { direction = x, z = n } }',
  ],
  ['not a query', 'let ‸area = 1\nreport r = area * area(S)', 'let n = 1\nreport r = n * area(S)'],
  [
    'a stage that `at` names, and not a load of that name',
    'load A {}\nstage ‸A { apply A }\nstage B { report r = at(A, applied_load(A)) }',
    'load A {}\nstage n { apply A }\nstage B { report r = at(n, applied_load(A)) }',
  ],
  ['not a stage', 'load ‸A {}\nstage A { apply A }', 'load n {}\nstage A { apply n }'],
  [
    'one `for` alone',
    'for ‸i in 1..2 { report a[i] = i }\nfor i in 1..2 { report b[i] = i }',
    'for n in 1..2 { report a[n] = n }\nfor i in 1..2 { report b[i] = i }',
  ],
  [
    'parts that share a name',
    'section A { tee ‸D {} }\nsection B { tee D {} }',
    'section A { tee n {} }\nsection B { tee n {} }',
  ],
])('renames a name and %s', async (_, marked, expected) => {
  expect(await rename(marked, 'n')).toBe(expected);
});

test.each([
  ['w', /already used/],
  ['2L', /letters, digits/],
  ['self_weight', /built in/],
  ['m', /error|another meaning/],
])('refuses to rename to %s', async (newName, reason) => {
  await expect(rename(`let ‸k = 2\nreport r = k * 0.002/m\n${BEAM}`, newName)).rejects.toThrow(reason);
});

test('renames in the imported file, and in closed files that import it', async () => {
  const files = {
    'office.pbm': 'let cover = 30 mm',
    'jobs/other.pbm': 'import "../office.pbm"\nreport twice = 2 * cover',
    'stranger.pbm': '// No import.\nlet cover = 1',
  };
  const editor = await edit('import "office.pbm"\nreport r = co‸ver', { files });
  const { changes } = await editor.ask('rename', { newName: 'c' });
  expect(Object.keys(changes).sort()).toEqual(
    ['jobs/other', 'main', 'office'].map((name) => `file:///project/${name}.pbm`),
  );
});

test("renames in an imported file's own checks only the names that they can see", async () => {
  const files = { 'office.pbm': 'let cover = 30 mm\nreport gap = cover\ncheck gap > 0' };
  const renamedIn = async (marked) => {
    const { changes } = await (await edit(`import "office.pbm"\n${marked}`, { files })).ask('rename', { newName: 'c' });
    return lines(changes['file:///project/office.pbm'] ?? []);
  };
  expect(await renamedIn('let gap = co‸ver')).toEqual([1, 2]);
  expect(await renamedIn('let g‸ap = cover')).toEqual([]);
});

test('goes from an import to its file', async () => {
  const editor = await edit('import "off‸ice.pbm"', { files: { 'office.pbm': 'let a = 1' } });
  expect(await editor.ask('definition')).toMatchObject([{ uri: 'file:///project/office.pbm' }]);
});
