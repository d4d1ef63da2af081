import { describe, expect, test } from 'vitest';
import { evaluateQuantity } from '../../src/language/run/constant.js';
import { runText, validateText } from '../../src/language/run/run.js';
import { BEAM } from './diagnostics/models.js';
import { beamWith, modelOf, RECTANGLE, reportsOf, valueOf } from './helpers.js';

describe('units', () => {
  // The US factors are those of NIST Special Publication 811, to its seven figures.
  test.each([
    ['1 in -> mm', 25.4],
    ['1 ft -> m', 0.3048],
    ['1 lbf -> N', 4.448222],
    ['1 kip -> kN', 4.448222],
    ['1 psi -> kPa', 6.894757],
    ['1 ksi -> MPa', 6.894757],
    ['1 psf -> Pa', 47.88026],
    ['1 ksf -> kPa', 47.88026],
    ['1 plf -> N/m', 14.5939],
    ['1 klf -> kN/m', 14.5939],
    ['1 pcf -> N/m3', 157.0875],
    ['1 kgf -> N', 9.80665],
    ['1 tfm -> kN*m', 9.80665],
    ['1 kipft -> kNm', 1.355818],
    ['1 kN/cm2 -> MPa', 10],
    ['1 GPa -> MN/m^2', 1000],
    ['1 yr -> h', 8760],
    ['9 degF -> K', 5],
    ['1 °C -> degC', 1],
    ['180 deg -> rad', Math.PI],
    ['1 % -> permille', 10],
    ['1‰ -> %', 0.1],
    ['140 mm² -> cm^2', 1.4],
    ['300 kN·m -> kNm', 300],
    ['0.002 m⁻¹ -> mm^-1', 2e-6],
    ['0.002/m -> 1/mm', 2e-6],
    ['1 kN*m/m -> kN', 1],
    ['2400 kg/m3 * 1 m3 -> kg', 2400],
  ])('%s', async (expression, expected) => expect((await valueOf(expression)) / expected).toBeCloseTo(1, 6));

  test('a report takes the display unit of its dimension, or the unit that it asks for as written', async () => {
    const text = 'report a = 1 ft\nreport b = 1 kip * 1 ft\nreport c = 1 ksi\nreport d = 48 h\nreport e = 50 %\n';
    const unitsOf = async (more) => Object.values(await reportsOf(text + more)).map(({ unit }) => unit);
    expect(await unitsOf('report f = 1 kNm -> N·m')).toEqual(['mm', 'kN·m', 'MPa', 'd', '', 'N·m']);
    expect(await unitsOf('output { units = us }')).toEqual(['in', 'kip·ft', 'ksi', 'd', '']);
  });

  test.each([
    ['68 degF', 20],
    ['303.15 K', 30],
    ['-5 degC', -5],
    ['warm', 35],
  ])('in `environment`, %s is a reading of the thermometer', async (text, celsius) => {
    const model = await modelOf(beamWith(RECTANGLE, `let warm = 95 degF\nenvironment { temperature = ${text} }`));
    expect(model.environment.temperature).toBeCloseTo(celsius, 10);
  });

  test('a constant is evaluated on its own', () => {
    expect(evaluateQuantity('2 * 5 m')).toMatchObject({ value: 10_000, unit: { symbol: 'm', size: 1000 } });
    expect(() => evaluateQuantity('1 m + 1 kN')).toThrow('cannot be added');
    expect(() => evaluateQuantity('1 m; let b = 2')).toThrow('One value');
  });
});

describe('expressions', () => {
  test.each([
    ['-2^2', -4],
    ['2^3^2', 512],
    ['2^-1', 0.5],
    ['5-3', 2],
    ['8 / 4 / 2', 1],
    ['.07 + 1.', 1.07],
    ['3 − 2 × 2', -1],
    ['1 +\n2\n* 3', 7],
    ['50 mm/2', 25],
    ['2 m^2 -> m2', 2],
    ['(2 m)^2 -> m2', 4],
    ['sqrt(9 m2) -> m', 3],
    ['0.3 * (27 MPa)^(2/3) * (1 MPa)^(1/3)', 2.7],
    ['abs(-2 m) + 0 -> m', 2],
    ['MAX(0, 1 m, 20 cm,) -> m', 1],
    ['min([3, 1, 2])', 1],
    ['max(1,5)', 5],
    ['1 / 500 m -> m^-1', 0.002],
    ['2 m*sqrt(4) -> m', 4],
    ['pi', Math.PI],
  ])('%j', async (expression, expected) => expect(await valueOf(expression)).toBeCloseTo(expected, 12));

  test('the word after a number is a unit, and elsewhere the name wins', async () => {
    const lets = 'let d = 250 mm\nlet m = 4\nlet pi = 3\nlet min = 7';
    expect(await reportsOf(`${lets}\nreport a = 2 d\nreport b = 2/m\nreport c = pi * min(min, 9) * d`)).toEqual({
      a: { value: 2, unit: 'd' },
      b: { value: 0.5, unit: '' },
      c: { value: 5250, unit: 'mm' },
    });
  });

  test.each('E x length let stage at until in for check report model import push concrete stress Betão σ_c'.split(' '))(
    '`%s` is free as a name',
    async (name) => {
      const text = `let ${name} = 2 d
        ${beamWith(RECTANGLE)}
        stage ${name} at ${name} { report twice = 2 * ${name} }
        for ${name}2 in [${name}] { report same = ${name}2 }`;
      expect((await modelOf(text)).timeline).toMatchObject([{ name, time: 2 }]);
    },
  );

  test('a `let` names a value of any kind, and a choice or law keeps its own words', async () => {
    const model = await modelOf(`
      let steam = aci209(2, curing = steam); let none = 1; let pin = roller; let mix = C; let corner = (0.2 m, 0)
      let outline = [(0, 0), corner, (0, 1 m)]; let factored = 1.5 * Dead; let both = [factored, self_weight]
      concrete C { fck = 30 MPa, creep = steam, shrinkage = none }
      section S { polygon { material = mix, points = outline } }
      beam B { length = 10 m, section = S }
      let other = pin
      support Left { type = pin, x = 0 }
      support Right { type = other, x = 10 m }
      load Dead { point { x = 1 m, force = 1 kN } }
      stage One { apply both }`);
    const [part] = model.member.zones[0].section.parts;
    expect(part.concrete).toMatchObject({ creep: { ultimate: 2, curing: 'steam' }, shrinkage: { law: 'none' } });
    expect(part.outline[1]).toEqual([200, 0]);
    expect(model.supports[0].type).toBe('pin');
    expect(model.timeline[0]).toMatchObject({ apply: [{ load: 'Dead', factor: 1.5 }], weigh: [{ factor: undefined }] });
  });
});

describe('checks', () => {
  test.each([
    ['101 mm == 100 mm +- 1 %', true],
    ['100 mm == 99 mm +- 1 %', false],
    ['-101 mm == -100 mm ± 1 %', true],
    ['16 % == 15 % +- 1 %', false],
    ['16 % == 15 % +- 0.01', true],
    ['16 % == 15 % +/- 10 permille', true],
    ['1.02 == 1 +- 2 * loose', true],
    ['12 in == 1 ft +- 0', true],
    ['3 * 0.1 m <= 300 mm', true],
    ['3 * 0.1 m ≥ 300 mm', true],
    ['1 ft < 12 in', false],
    ['1 mm > 0', true],
  ])('%s is %s', async (text, passed) => {
    expect(await runText(`let loose = 1 %\ncheck ${text}`)).toMatchObject({
      status: passed ? 0 : 1,
      checks: [{ passed }],
    });
  });

  test('gives its numbers in the unit of a stated limit, and no problem when it fails', async () => {
    const { checks, diagnostics } = await runText('\ncheck 2 m  ==  1 m +- 10 %\ncheck 2 m < 12 m / 250');
    expect(diagnostics).toEqual([]);
    expect(checks).toEqual([
      {
        text: '2 m == 1 m +- 10 %',
        line: 2,
        passed: false,
        operator: '==',
        actual: 2,
        expected: 1,
        tolerance: 0.1,
        unit: 'm',
      },
      { text: '2 m < 12 m / 250', line: 3, passed: false, operator: '<', actual: 2000, expected: 48, unit: 'mm' },
    ]);
  });
});

describe('a file as people save or type it', () => {
  const WORDS =
    /\b(model|let|concrete|fck|stage|at|until|history|apply|self_weight|parabola|type|pin|push|check|deflection|bars)\b/g;
  test.each([
    ['a byte-order mark', (text) => `\ufeff${text}`],
    ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['CR', (text) => text.replaceAll('\n', '\r')],
    ['tabs', (text) => text.replace(/ (?!beam)/g, '\t')],
    ['non-breaking spaces', (text) => text.replace(/ (?!beam)/g, '\u00a0')],
    ['invisible marks', (text) => `${text.replaceAll('\n', '\u200b\n')}\u001a`],
    [
      'typographic signs',
      (text) =>
        text
          .replaceAll('-', '−')
          .replaceAll('*', '×')
          .replace(/"(.*)"/, '“$1”'),
    ],
    ['semicolons', (text) => text.replace(/, (?=\w+ =)/g, '; ').replace(/(MPa|T1)\n/g, '$1;\n')],
    ['trailing commas', (text) => text.replaceAll(' }', ', }').replace('350 mm))', '350 mm,),)')],
    ['no spaces', (text) => text.replace(/ ?([=,{}]) ?/g, '$1').replace(/(?<=\b\d+) (?=mm|MPa|kN|d\b|%)/g, '')],
    ['braces on their own lines', (text) => text.replaceAll(' {', '\n{\n')],
    ['values on the next line', (text) => text.replaceAll(' = ', ' =\n')],
    ['a bare decimal point', (text) => text.replaceAll(' 0.', ' .')],
    ['comments', (text) => text.replaceAll('\n', ' # it\'s "so" {\n').replaceAll('= ', '= /* ( */ ')],
    ['capitals', (text) => text.replace(WORDS, (word) => word.toUpperCase())],
  ])('with %s', async (_, retype) => {
    expect(await validateText(retype(BEAM))).toEqual([]);
    expect(await modelOf(retype(BEAM))).toEqual(await modelOf(BEAM));
  });

  test.each(['\n', '\r\n', '\r'])('lines that end in %j are counted', async (end) => {
    const diagnostics = await validateText(`\ufefflet a = b${end}/* ${end} */${end}  let c = 1 +* 2`);
    expect(diagnostics).toMatchObject([{ line: 4, column: 13, endLine: 4, endColumn: 14 }]);
  });

  test('an accent is one name however it is saved', async () => {
    expect(await valueOf('Beta\u0303o', 'let Betão = 2')).toBe(2);
  });

  test('declarations may come in any order', async () => {
    const [declarations, timeline] = BEAM.split(/(?=stage Transfer)/);
    const [forward, backward] = [
      await modelOf(BEAM),
      await modelOf(
        timeline +
          declarations
            .split(/^(?=\w)/m)
            .reverse()
            .join(''),
      ),
    ];
    expect({ ...backward, supports: backward.supports.reverse(), loads: backward.loads.reverse() }).toEqual(forward);
  });
});
