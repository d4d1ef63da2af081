import { describe, expect, test } from 'vitest';
import { validateText } from '../../../src/language/run/run.js';
import { BEAM, edit } from './client.js';

async function labels(marked, more) {
  const items = await (await edit(marked)).ask('completion', more);
  return items.map(({ label }) => label);
}

async function accept(marked, label, options) {
  const editor = await edit(marked, options);
  const items = await editor.ask('completion');
  return editor.apply([items.find((item) => item.label === label).textEdit]);
}

describe('offers exactly', () => {
  test.each([
    ['steel S { fy = 500 MPa, ‸ }', 'E hardening eps_u'],
    ['steel S {\n  e = 200 GPa\n  ha‸\n  eps_u = 5 %\n}', 'fy hardening'],
    ['steel S {\n  ‸', 'fy E hardening eps_u'],
    ['support S { type = ‸ }', 'pin roller fixed spring'],
    ['section S { rectangle { material = ‸ } }', 'C40'],
    ['section S { bars { material = B‸', 'B500'],
    ['tendon T { profile = ‸ }', 'straight polyline parabola draped chain drape'],
    ['tendon T { profile = chain(straight(0), ‸) }', 'straight polyline parabola draped chain drape'],
    ['strand S { curve = ‸ }', 'menegotto_pinto bilinear linear'],
    ['concrete C { tension = softening(factor = 0.5, ‸) }', 'eps_end'],
    ['concrete C { tension = softening(\n  ‸\n) }', 'factor eps_end'],
    ['load P { settlement { support = ‸ } }', 'Left Right'],
    ['stage S { apply ‸ }', 'Snow self_weight'],
    ['stage S { apply Snow, 1.5 * ‸ }', 'Snow self_weight'],
    ['stage S { apply self_weight(‸) }', 'Web part'],
    ['stage S { activate ‸ }', 'Web Left Right'],
    ['stage S { push ‸ }', 'Snow'],
    ['stage S { push Snow { x = L/2, ‸ } }', 'by steps'],
    ['stage S { report r = reaction(‸) }', 'Left Right'],
    ['stage S ‸', 'at'],
    ['stage S at 3 ‸', 'd h yr'],
    ['for i in 1..2 { support S[i] { type = ‸ } }', 'pin roller fixed spring'],
    ['concrete ‸', ''],
    ['let na‸', ''],
    ['// a comment ‸', ''],
    ['model "Roof ‸"', ''],
    ['steel S { fy = 500 MPa ‸ }', ''],
    ['section S { bars { count = 4 ‸ } }', ''],
  ])('in %j', async (typed, expected) => {
    expect((await labels(BEAM + typed)).join(' ')).toBe(expected);
  });
});

describe('offers units of the right dimension', () => {
  test.each([
    ['steel S { fy = 500 ‸ }', 'MPa', 'kN'],
    ['steel S { fy = 500M‸ }', 'MPa', 'MN'],
    ['output { units = us }\nsteel S { fy = 60 ‸ }', 'ksi', 'kip'],
    ['tendon T { area = 5 * 140 ‸ }', 'mm2', 'mm'],
    ['tendon T { area = 20 mm * 7 ‸ }', 'mm', 'mm2'],
    ['tendon T { profile = polyline((0, 350 ‸', 'mm', 'MPa'],
    ['load P { point { force = w * 2 ‸ } }', 'mm', 'kN'],
    ['load P { distributed { force = 6 kN/‸ } }', 'kN/m', 'kN'],
    ['vehicle V { axles = [(0, 100 ‸)] }', 'kN', 'm'],
    ['concrete C { creep = measured([(10 ‸', 'd', 'm'],
    ['stage S { check moment(L/2) < 300 ‸ }', 'kN*m', 'kN'],
    ['stage S { check camber == 3 mm +- 1 ‸ }', '%', 'kN'],
    ['stage S { report r = tendon_force(T1) / 2 -> ‸ }', 'kN', 'MPa'],
  ])('in %j', async (typed, first, never) => {
    const units = await labels(BEAM + typed);
    expect(units[0]).toBe(first);
    expect(units).not.toContain(never);
  });
});

test.each([
  ['concrete C { fck = 30 MPa, ‸ }', 'E', 'fcm'],
  ['tendon T { jacking_force = 1 MN, ‸ }', 'friction', 'effective_stress'],
  ['tendon T { wobble = 0, ‸ }', 'friction', 'unintended_angle'],
  ['section S { bars { z = 0, ‸ } }', 'count', 'depth'],
  ['load P { distributed { force = 10 ‸ } }', 'N/m', 'kN'],
  ['let q = 10 N‸', 'N/cm2', 'L'],
  ['load P { ‸ }', 'distributed', 'pressure'],
  ['‸', 'tendon', 'beam'],
  ['stage S {\n  apply Snow\n  ‸\n}', 'push', 'Snow'],
  ['history H until 1 yr { ‸ }', 'time_method', 'apply'],
  ['stage S { check ‸ }', 'deflection', 'moment_x'],
  ['stage S { check ‸ }\nreport later = 1', 'camber', 'later'],
  ['report r = ‸', 'inertia', 'deflection'],
  ['support S { x = ‸ }', 'L', 'drape'],
  ['let a = ‸', 'L', 'camber'],
])('in %j offers %s and not %s', async (typed, offered, withheld) => {
  const found = await labels(BEAM + typed);
  expect(found).toContain(offered);
  expect(found).not.toContain(withheld);
});

test('knows the names of an imported file, while the text is broken', async () => {
  const files = { 'office.pbm': 'concrete Office { fck = 30 MPa }' };
  const editor = await edit('import "office.pbm"\nsection S { tee { material = ‸', { files });
  expect(await editor.ask('completion')).toMatchObject([{ label: 'Office' }]);
});

test.each([
  ['section S { rectangle { material = ‸ } }', 'C40'],
  ['section S {\n  rectangle {\n    material = ‸\n    width = 1 m\n  }\n}', 'C40'],
  ['section S {\n  bars { material = ‸', 'B500'],
  ['stage S {\n  check ‸\n}', 'deflection'],
  ['stage S {\n  check ‸\n  apply Snow\n}', 'deflection'],
  ['stage S { report r = ‸ }', 'deflection'],
  ['stage S { report r = reaction(‸) }', 'Left'],
  ['support S { x = ‸ }', undefined],
  ['support S { x = 4 ‸ }', undefined],
  ['let n = 4 ‸', undefined],
  ['stage S { apply Snow, ‸ }', undefined],
  ['concrete C { tension = softening(‸) }', undefined],
])('in %j the list opens by itself with %s', async (typed, offered) => {
  const found = await labels(BEAM + typed, { context: { triggerKind: 2, triggerCharacter: ' ' } });
  expect(found).toEqual(offered ? expect.arrayContaining([offered]) : []);
});

test('a block comes whole, and is valid once its numbers are typed', async () => {
  const snippet = await accept('concrete C30 { fck = 30 MPa }\nsec‸', 'section');
  expect(snippet).toContain('rectangle { material = ${2:C30}, width = ${3:mm}, height = ${4:mm} }');
  const plain = await accept('concrete C30 { fck = 30 MPa }\nsec‸', 'section', { snippets: false });
  const diagnostics = await validateText(plain.replaceAll('= mm', '= 300 mm'));
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
});

test('a law comes with the parameters that it needs', async () => {
  expect(await accept('concrete C { creep = ‸ }', 'exponential')).toContain('(ultimate = $1, time_constant = ${2:d})');
});

test('a word is replaced whole, and what follows it is not written twice', async () => {
  expect(await accept('steel S { ep‸s = 5 % }', 'eps_u')).toBe('steel S { eps_u = 5 % }');
  expect(await accept('steel S { fy = 500‸ }', 'MPa')).toBe('steel S { fy = 500 MPa }');
});

test('`at` is offered only in the timeline, and takes the periods before it', async () => {
  expect(await labels('stage A {}\nhistory H until 1 yr {}\nstage B { report r = at(‸) }\nstage C {}')).toEqual([
    'A',
    'H',
  ]);
  expect(await labels('stage A { report r = ‸ }')).toContain('at');
  expect(await labels('let r = ‸')).not.toContain('at');
});
