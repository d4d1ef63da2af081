import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BrokenText, formatText } from '../../../src/language/syntax/format/index.js';
import { validateText } from '../../../src/language/run/run.js';
import { SourceText } from '../../../src/language/text/source.js';
import { parse } from '../../../src/language/syntax/parse.js';
import { CASES, mutated, untidy } from './texts.js';

test.each([
  ['signs and commas', 'let a=[ 1,2 ,-3+ - 4 ]', 'let a = [1, 2, -3 + -4]'],
  ['a unit', 'let a =10kN/m', 'let a = 10 kN/m'],
  ['products as they were grouped', 'let a = 2  *  L/3 +b *c', 'let a = 2 * L/3 + b * c'],
  ['a space that ends a unit', 'let a = 10 kN /L', 'let a = 10 kN / L'],
  ['two signs', 'let a = + -1', 'let a = + -1'],
  ['calls and indices', 'report r [ i ]=max ( a,b )->mm', 'report r[i] = max(a, b) -> mm'],
  ['a check', 'check(a)==b+-1%', 'check (a) == b +- 1 %'],
  ['braces', 'load A{point{x=0;force=1 kN}}\nload B{ }', 'load A { point { x = 0; force = 1 kN } }\nload B {}'],
  ['indents', 'load A {\npoint {\n\tx = 0\n      }\n }', 'load A {\n  point {\n    x = 0\n  }\n}'],
  ['a list over lines', 'let a = f([\n1,\n2\n])', 'let a = f([\n  1,\n  2\n])'],
  ['a continued line', 'let a = 1 +\n2\n- 3\nlet b = 1', 'let a = 1 +\n  2\n  - 3\nlet b = 1'],
  ['blank lines', '\n\nlet a = 1\n\n\n\nload A {\n\n  point {}\n\n}\n\n', 'let a = 1\n\nload A {\n  point {}\n}'],
  [
    'comments',
    'load A {// one  \n# two\n point {/*3*/}    // four\n}',
    'load A { // one\n  # two\n  point { /*3*/ }    // four\n}',
  ],
  ['nothing but blanks', '\ufeffLET\u00a0a\t= −.07 × b', '\ufeffLET a = −.07 × b'],
])('formats %s', (_, typed, tidy) => {
  expect(formatText(typed)).toBe(`${tidy}\n`);
});

test('keeps each line end', () => {
  expect(formatText('let a=1 // x\r\n\r\nlet b=2')).toBe('let a = 1 // x\r\n\r\nlet b = 2\r\n');
  expect(formatText('let a=1\rlet b=2\nlet c=3\r\n')).toBe('let a = 1\rlet b = 2\nlet c = 3\r\n');
});

test('refuses broken text, and says where', () => {
  expect(() => formatText('let a = 1\nload A {')).toThrow(/^Line 2: .*never closed/);
});

test('leaves the cases and the templates as they are', () => {
  expect(CASES.filter((text) => formatText(text) !== text)).toEqual([]);
});

function meaningOf(text) {
  const { root, comments } = parse(new SourceText(text));
  const tree = JSON.stringify(root, (key, value) => (key.startsWith('$') && key !== '$type' ? undefined : value));
  return { tree, comments: comments.map(({ image }) => image.trimEnd()) };
}

test.each([
  ['untidy', untidy, 40],
  ['mutated', mutated, 20],
])(
  'keeps the meaning and the comments of %s text, and settles in one pass',
  async (_, texts, leastFormatted) => {
    const codes = async (text) => (await validateText(text)).map(({ code }) => code);
    let formatted = 0;
    const property = fc.asyncProperty(texts, async (text) => {
      if (parse(new SourceText(text)).diagnostics.length > 0)
        return void expect(() => formatText(text)).toThrow(BrokenText);
      const tidy = formatText(text);
      expect(meaningOf(tidy)).toEqual(meaningOf(text));
      expect(formatText(tidy)).toBe(tidy);
      if (formatted++ < leastFormatted) expect(await codes(tidy)).toEqual(await codes(text));
    });
    await fc.assert(property, { seed: 1, numRuns: 300 });
    expect(formatted).toBeGreaterThan(leastFormatted);
  },
  60_000,
);
