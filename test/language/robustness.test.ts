import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyse } from '../../src/language/run/analysis.js';
import { validateText } from '../../src/language/run/run.js';
import { BEAM, SLAB, STAGED } from './diagnostics/models.js';

const CASES = new URL('../cases/', import.meta.url);
const cases = readdirSync(CASES, { recursive: true, encoding: 'utf8' })
  .filter((path) => path.endsWith('.pbm'))
  .sort()
  .map((path) => readFileSync(new URL(path, CASES), 'utf8').replace(/\/\/.*\n/g, '\n'));

const PIECES = [
  ...'{ } ( ) [ ] , ; = - * / ^ .. -> +- == < " /* # . % 0 -1 1e308 1e-300 0,5 L m d x for in at let stage'.split(' '),
  ...['\n', 'self_weight', 'report', 'check', 'import', 'toString', '__proto__', '[1]', '()', '[]', '1e9 m', '\ud800'],
];

const edit = fc.record({
  at: fc.nat(),
  from: fc.nat(),
  cut: fc.nat(2),
  piece: fc.option(fc.constantFrom('', ...PIECES), { freq: 3 }),
});

/** Each edit replaces up to two words by a piece, or by a word of the same kind from elsewhere in the text. */
function mutated(text, edits) {
  const words = text.match(/\s*(?:[\w.]+|[^\w\s])/g);
  for (const { at, from, cut, piece } of edits) {
    const index = at % words.length;
    const kindOf = (word) => /\d/.test(word.trim()[0]) * 2 + /\w/.test(word);
    const alike = words.filter((word) => kindOf(word) === kindOf(words[index]));
    words.splice(index, piece === null ? 1 : cut, piece === null ? alike[from % alike.length] : ` ${piece}`);
  }
  return words.join('');
}

test('mutated text gives readable findings, and never a crash', { timeout: 600_000 }, async () => {
  const texts = fc.oneof(fc.constantFrom(BEAM, SLAB, STAGED), fc.constantFrom(...cases));
  const property = fc.asyncProperty(texts, fc.array(edit, { minLength: 1, maxLength: 3 }), async (original, edits) => {
    const text = mutated(original, edits);
    const { diagnostics, inputs } = await analyse(text);
    for (const { message, span, fixes } of diagnostics) {
      expect(message, text).not.toMatch(/undefined|NaN|Infinity|\[object/);
      for (const { start, end } of [span, ...fixes.flatMap((fix) => fix.edits)]) {
        expect(start >= 0 && start <= end && end <= text.length, text).toBe(true);
      }
    }
    if (diagnostics.length === 0) expect(JSON.stringify(inputs), text).not.toMatch(/undefined|NaN|Infinity|null/);
  });
  await fc.assert(property, { seed: 1, numRuns: Number(process.env.MUTATIONS ?? 1000) });
});

test('every beginning of a model can be read', async () => {
  for (let end = 0; end < STAGED.length; end += 7) {
    const { diagnostics } = await analyse(STAGED.slice(0, end));
    expect(diagnostics.map(({ message }) => message).join()).not.toMatch(/undefined|NaN/);
  }
});

const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join('\n');

/** Each waits on the one below it. */
const nestedLets = (wrap) => `${lines(150, (i) => `let a${i} = ${wrap(`a${i + 1}`)}`)}\nlet a150 = 1`;

test('a crash is not hidden by an error of syntax', async () => {
  const { context } = (await analyse('let a = (')).interpretation;
  expect(() => context.attempt(() => JSON.parse('{'))).toThrow(SyntaxError);
});

test.each([
  ['limit/size', '5 MB', () => `// ${'x'.repeat(5.3e6)}`],
  ['limit/size', '5 MB', () => `// ${'é'.repeat(2.7e6)}`],
  ['limit/nesting', '50 levels', () => `let a = ${'('.repeat(4e6)}`],
  ['limit/nesting', '50 levels', () => 'a {'.repeat(1e6)],
  ['limit/operators', '1,000 operators', () => `let a = ${'1+'.repeat(2e6)}1`],
  ['limit/operators', '1,000 operators', () => `let a = ${'(1)+max(1,2)*'.repeat(600)}1`],
  ['limit/nesting', '50 levels', () => `let a = ${'-'.repeat(999)}1`],
  ['limit/nesting', '50 levels', () => `let a = ${'1^'.repeat(999)}1`],
  ['limit/nesting', '1,000 levels', () => nestedLets((inner) => `${'abs('.repeat(40)}${inner}${')'.repeat(40)}`)],
  ['limit/nesting', '1,000 levels', () => nestedLets((inner) => `${'['.repeat(40)}${inner}${']'.repeat(40)}`)],
  ['limit/repeats', '20,000', () => 'for i in 1..999 { for j in 1..999 { for k in 1..999 { } } }'],
  ['limit/evaluation', 'million', () => `let a0 = [1, 1]\n${lines(40, (i) => `let a${i + 1} = [a${i}, a${i}]`)}`],
  ['limit/unknowns', 'two million', () => `${BEAM}analysis { elements = 1e9 }`],
  ['limit/steps', 'million steps', () => BEAM.replace('x = L/2 }', 'x = L/2, by = 1 mm, steps = 1e7 }')],
])('%s is refused by name (%#)', async (code, words, text) => {
  expect(await validateText(text())).toMatchObject([{ code, message: expect.stringContaining(words) }]);
});

test('long lists and long chains of `let`s are within the limits', async () => {
  expect(await validateText(`let a = [${lines(3000, (i) => `(${i} * 1 m, -2 * 1 mm),`)}]`)).toEqual([]);
  expect(
    await validateText(`let a0 = 1\n${lines(3000, (i) => `let a${i + 1} = a${i}${i % 1000 < 500 ? '' : ' + 1'}`)}`),
  ).toEqual([]);
});

test('separate mistakes are all found', async () => {
  const wrong = BEAM.replace('fck = 40 MPa', 'fck = 40')
    .replace('friction', 'fricton')
    .replace('apply Finishes', 'apply Finish');
  expect((await validateText(wrong)).map(({ line }) => line)).toEqual([4, 20, 31]);
  const broken = BEAM.replace('fck = 40 MPa', 'fck 40 MPa').replace('friction = 0.07', 'friction =');
  expect((await validateText(broken)).map(({ line }) => line)).toEqual([4, 20]);
});
