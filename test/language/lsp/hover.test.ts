import { expect, test } from 'vitest';
import { scan } from '../../../src/language/syntax/scanner.js';
import { SourceText } from '../../../src/language/text/source.js';
import { BEAM, edit } from './client.js';

const at = (marked, text = BEAM) => text.replace(marked.replace('‸', ''), marked);
const hover = async (text) => (await (await edit(text)).ask('hover'))?.contents.value;

test.each([
  ['f‸ck', /Characteristic cylinder strength.*= \*\*40 MPa\*\*/s],
  ['con‸crete', /Needs: `fck` or `fcm`/],
  // 21500 * 4.8^(1/3) = 36267.6
  ['material = C‸40', /\| E\S* \| 36\.2[67]\d* GPa.*Model Code 2010/],
  // b h = 210000, and b h^3 / 12 = 8.575e9
  ['section = Ma‸in', /210000 mm.*8\.575e9 mm/s],
  ['(L‸/2', /= \*\*(6 m|6000 mm)\*\*/],
  ['x = ‸L', /let L = 12 m/],
  ['para‸bola', /through three points/],
  ['defl‸ection', /deflection\(x\)/],
  ['self‸_weight', /not yet weighed/],
  ['ro‸ller', /only vertically/],
  ['  str‸ess T1', /post-tensioned/],
  ['500 M‸Pa', /a stress/],
])('explains %s', async (marked, expected) => {
  expect(await hover(at(marked))).toMatch(expected);
});

test('a value is in the display units', async () => {
  expect(await hover('output { units = us }\nlet dep‸th = 2 * 254 mm')).toMatch(/= \*\*20 in\*\*/);
});

test("a law's parameter has its default and source", async () => {
  const text = 'concrete C { fck = 30 MPa, tension = softening(fac‸tor = 0.5) }';
  expect(await hover(text)).toMatch(/Default: `0.6` \(.+\)/);
});

test('every word and number of a model has a hover', async () => {
  const editor = await edit(BEAM);
  const silent = [];
  for (const { image, startLine, startColumn } of scan(new SourceText(BEAM)).tokens) {
    const position = { line: startLine - 1, character: startColumn - 1 };
    if (/^\w/.test(image) && !(await editor.ask('hover', { position }))) silent.push(`${image} on ${startLine}`);
  }
  expect(silent).toEqual([]);
});

test.each([
  ['stage S { check concrete_stress(L/2, ‸', 'concrete_stress(x, z)', 'z'],
  [
    'concrete C { tension = softening(eps_end = ‸',
    'softening(factor = 0.6, eps_end = 1 permille)',
    'eps_end = 1 permille',
  ],
  ['tendon T { profile = draped((0, 0), (L, ‸', 'draped(points…, inflection = 0.1)', 'points…'],
])('signature help in %j', async (typed, label, parameter) => {
  const { signatures, activeParameter } = await (await edit(BEAM + typed)).ask('signatureHelp');
  expect(signatures[0].label).toBe(label);
  expect(label.slice(...signatures[0].parameters[activeParameter].label)).toBe(parameter);
});
