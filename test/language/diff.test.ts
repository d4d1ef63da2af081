import { describe, expect, test } from 'vitest';
import { changesBetween } from '../../src/language/studies/diff/index.js';
import { runText } from '../../src/language/run/run.js';
import { beam, sag } from '../cli/models.js';

function edit(text, ...edits: [string, string][]) {
  for (const [from] of edits) expect(text).toContain(from);
  return edits.reduce((edited, [from, to]) => edited.replace(from, to), text);
}

async function changes(before, after) {
  const results = [await runText(before), await runText(after)];
  for (const { diagnostics, status } of results) expect(status, JSON.stringify(diagnostics)).toBeLessThan(2);
  return changesBetween(results[0], results[1]);
}

const near = '  point { x = 1 m, force = 5 kN }\n';
const far = '  point { x = 4 m, force = 8 kN }\n';
const plant = `load Plant {\n${near}${far}}\n`;
const busy = edit(beam, ['stage Service', `${plant}stage Service`], ['apply Live', 'apply Live, Plant']);

describe('no change', () => {
  test.each<[string, ...[string, string][]]>([
    ['layout and comments', ['let L = 6 m', '// The span.\nlet   L=6m'], ['sag < 10 mm', 'sag<10mm']],
    ['another unit', ['6 m', '600 cm'], ['240 mm', '0.24 m'], ['10 kN/m', '0.1 kN/cm'], ['< 10 mm', '< 1 cm']],
    ['another unit for a report', ['-> mm', '-> in']],
    ['other display units', ['let L', 'output { units = us }\nlet L']],
    ['an expression of the same value', ['240 mm', '2 * 120 mm'], ['x = L', 'x = 6 m']],
    ['declarations in another order', [plant, ''], ['let L', `${plant}let L`]],
    ['properties in another order', ['type = pin, x = 0', 'x = 0, type = pin']],
    ['unnamed blocks in another order', [near + far, far + near]],
    ['actions in another order', ['apply Live, Plant', 'apply Plant\n  apply Live']],
    [
      'a default written out',
      ['E = 30 GPa', 'E = 30 GPa, poisson = 0.2, creep = mc2010'],
      ['Service', 'Service at 28 d'],
    ],
  ])('%s', async (_, ...edits) => {
    expect(await changes(busy, edit(busy, ...edits))).toEqual({ inputs: [], reports: [], checks: [] });
  });
});

test('a parameter shows with what follows from it, in per cent', async () => {
  const { inputs, reports, checks } = await changes(beam, edit(beam, ['500 mm', '30 cm']));
  expect(inputs.slice(0, 1)).toMatchObject([{ block: 'let h', percent: -40 }]);
  expect(inputs).toContainEqual({
    block: 'section Main / rectangle',
    property: 'height',
    before: '500 mm',
    after: '300 mm',
    percent: -40,
  });
  const percent = expect.closeTo(100 * (sag(6, 300) / sag(6) - 1), 1);
  expect(reports).toMatchObject([{ after: { name: 'sag' }, percent }]);
  expect(checks).toMatchObject([{ before: { passed: true }, after: { passed: false }, percent }]);
});

test('a change too small for the display still shows', async () => {
  const { inputs } = await changes(beam, edit(beam, ['10 kN/m', '10.0000001 kN/m']));
  expect(inputs).toMatchObject([{ property: 'force', percent: expect.closeTo(1e-6, 9) }]);
});

test('an unnamed block pairs with the one that it is most like', async () => {
  const { inputs } = await changes(busy, edit(busy, [near + far, far.replace('8', '9') + near.replace('5', '6')]));
  expect(inputs.map(({ property, percent }) => [property, percent])).toEqual([
    ['force', 12.5],
    ['force', 20],
  ]);
});

test('added and removed things are named', async () => {
  expect((await changes(beam, busy)).inputs[0]).toMatchObject({ block: 'load Plant', before: undefined });
  const { reports, checks } = await changes(
    beam,
    edit(beam, ['report midspan', 'report middle'], ['check sag < 10 mm', '']),
  );
  expect(reports.map(({ before, after }) => [before?.name, after?.name])).toEqual([
    [undefined, 'middle'],
    ['midspan', undefined],
  ]);
  expect(checks).toMatchObject([{ after: undefined }]);
});

test("a check's new limit is a change of that check", async () => {
  const { checks } = await changes(beam, edit(beam, ['< 10 mm', '< 12 mm']));
  expect(checks).toMatchObject([{ before: { expected: 10 }, after: { expected: 12 }, percent: undefined }]);
});

test('the factor on a load is an input', async () => {
  const { inputs } = await changes(beam, edit(beam, ['apply Live', 'apply 1.5 * Live']));
  expect(inputs).toMatchObject([{ block: 'stage Service' }]);
});

test('the order of stages is an input', async () => {
  const [first, second] = ['stage A { apply Live }\n', 'stage B { apply self_weight }\n'];
  const { inputs } = await changes(beam + first + second, beam + second + first);
  expect(inputs).toEqual([{ block: 'order of stages', before: 'Service, A, B', after: 'Service, B, A' }]);
});
