import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as library from '../../src/index.js';
import { runText } from '../../src/language/run/run.js';

// P·L³/(3·E·I) = 10 kN × (3 m)³ / (3 × 30 GPa × 0.0054 m⁴) = 5/9 mm.
const CANTILEVER = `let L = 3 m
analysis { materials = linear, geometry = linear }
concrete C { fck = 30 MPa, E = 30 GPa }
section S { rectangle { material = C, width = 300 mm, height = 600 mm } }
beam B { length = L, section = S }
support Wall { type = fixed, x = 0 }
load P { point { x = L, force = 10 kN } }
report depth = 2 * centroid(S)
stage Once { report tip = deflection(L); apply P }
stage Twice {
  apply P
  report ratio = deflection(L) / tip
}
check tip < depth / 1000
`;

test('reports are answered at the end of their stage, and may be used below', async () => {
  const { status, diagnostics, reports, checks } = await runText(CANTILEVER);
  expect({ status, diagnostics }).toEqual({ status: 0, diagnostics: [] });
  expect(reports).toEqual([
    { name: 'depth', value: expect.closeTo(600, 9), unit: 'mm', line: 8 },
    { name: 'tip', value: expect.closeTo(5 / 9, 3), unit: 'mm', line: 9, period: 'Once' },
    { name: 'ratio', value: expect.closeTo(2, 6), unit: '', line: 12, period: 'Twice' },
  ]);
  expect(checks).toMatchObject([{ line: 14, passed: true }]);
});

test.each([
  ['cracking_load(P)', expect.any(String)],
  ['1 / (tip - tip)', 'value/division-by-zero'],
  ['deflection(L + 1e4 * tip)', 'place/off-member'],
])('`%s`, which has no value, is one error and leaves the other results', async (expression, code) => {
  const text = CANTILEVER.replace('report ratio', `report bad = ${expression}\n report worse = bad\n report ratio`);
  const { status, diagnostics, reports } = await runText(text);
  expect({ status, diagnostics }).toMatchObject({ status: 2, diagnostics: [{ line: 12, code }] });
  expect(reports.map(({ name }) => name)).toEqual(['depth', 'tip', 'ratio']);
});

test('the library exports two functions, and gives plain data', async () => {
  expect(Object.keys(library).sort()).toEqual(['run', 'validate']);
  const result = await library.run(CANTILEVER, { set: { L: '6 m' } });
  const { version } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));
  expect(result).toMatchObject({
    format: 1,
    version,
    status: 1,
    reports: { tip: { value: expect.closeTo(40 / 9, 2), unit: 'mm' } },
  });
  expect(JSON.parse(JSON.stringify(result))).toEqual(result);
  expect(await library.validate('let a = b')).toMatchObject([{ severity: 'error', line: 1, column: 9 }]);
});

test.each(['run', 'validate'])('`%s` of the library says that it needs a string, when given bytes', async (name) => {
  await expect(library[name](Buffer.from(CANTILEVER))).rejects.toThrow('Give the model as a string');
});
