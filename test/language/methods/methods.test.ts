import { describe, expect, test } from 'vitest';
import { runText, validateText } from '../../../src/language/run/run.js';
import { smallBridge } from '../../solver/pca/bridges.js';

const BRIDGE = smallBridge([20, 20]);
const PCA = 'pca M {}';
const MODIFIED = 'modified_pca M { bearing_gap = 0.5 m }';
const LOAD = 'load Rails { distributed { force = 2 kN/m } }';

async function errorsOf(text: string) {
  const errors = (await validateText(text)).filter(({ severity }) => severity === 'error');
  return errors.map((error) => ({ ...error, text: text.split('\n')[error.line - 1].slice(error.column - 1) }));
}

test('the queries work in and out of the timeline, and each block gives its working', async () => {
  const { status, reports, methods } = await runText(`${BRIDGE}
    pca Shrunk { creep = 0, differential_shrinkage = 100e-6 }
    vehicle Crowd { axles = [], lane = 16 kN/m }
    service_moments Design { restraint = Shrunk, vehicles = Crowd }
    report half = restraint_moment(Shrunk, 10 m, 7502 d)
    stage Last { report pier = service_moment(Design, 20 m) }
  `);
  expect(status).toBe(0);
  expect(reports.map(({ value }) => value)).toEqual([expect.closeTo(-270, 6), expect.closeTo(-1340, 6)]);
  expect(methods.map(({ name, working }) => [name, working.length > 3])).toEqual([
    ['Shrunk', true],
    ['Design', true],
  ]);
});

test('service moments from stated components need no model', async () => {
  const { reports } = await runText(`
    report span = span_service_moment(340 kNm + 1839 kNm, 3104 kNm, piers = [1242 kNm, 603 kNm], cracking = 1402 kNm)
    report end = span_service_moment(2500 kNm, 1900 kNm, piers = -1450 kNm, cracking = 1000 kNm)
    report pier = pier_service_moment(restraint = -1127 kNm, superimposed = -194 kNm, live = -1201 kNm)
  `);
  expect(reports.map(({ value }) => value)).toEqual([2179, 2000, -2522]);
});

describe('a model that a method does not cover gets one error on the method, which says why', () => {
  const changed = (from: string, to: string, text = BRIDGE) => {
    expect(text).toContain(from);
    return text.replace(from, to);
  };
  test.each([
    ['`S0` is `fixed`', changed('type = pin', 'type = fixed'), PCA],
    ['an overhang', changed('length = 40 m', 'length = 42 m'), PCA],
    ['no hinge over `Extra`', `${BRIDGE} support Extra { type = roller, x = 5 m }`, PCA],
    ['`Piers` is locked later or never', changed('; lock Piers', ''), PCA],
    [
      'a named part that a later stage activates',
      changed('cast = 23 d,', '', changed('activate Deck; ', '', changed('apply self_weight(Deck)', ''))),
      PCA,
    ],
    [
      'Write `apply self_weight(Deck)`',
      changed('lock Piers', 'lock Piers; apply self_weight', changed('apply self_weight(Deck)', '')),
      PCA,
    ],
    ['`T[1]` is `bonded`', changed('release T;', 'stress T[1]; release T[2];', changed('pretensioned', 'bonded')), PCA],
    [
      '`T[2]` is not',
      changed(
        'release T;',
        'release T[1];',
        changed('apply self_weight(Deck)', 'apply self_weight(Deck); release T[2]'),
      ),
      PCA,
    ],
    [
      '`Twist` holds another kind',
      `${changed('release T;', 'release T; apply Twist;')} load Twist { couple { x = 5 m, moment = 9 kNm } }`,
      PCA,
    ],
    ['differ by more than 25 %', smallBridge([15, 25]), MODIFIED],
    ['span 1 are not', changed('(0 m, 200 mm)', '(0 m, 700 mm)'), MODIFIED],
  ])('%s', async (reason, model, method) => {
    expect(await errorsOf(`${model}\n${method}\nreport r = restraint_moment(M, 20 m, 100 d)`)).toMatchObject([
      { code: 'method/not-covered', message: expect.stringContaining(reason), line: model.split('\n').length + 1 },
    ]);
  });

  test.each([PCA, MODIFIED])('and the bridge itself is covered by %s', async (method) => {
    expect(await errorsOf(`${BRIDGE}${method}`)).toEqual([]);
  });
});

describe('a bad input is an error on its value', () => {
  const service = (properties: string) =>
    `${PCA} ${LOAD} vehicle V { standard = hs20_truck } service_moments S { restraint = M, vehicles = V, ${properties} }`;
  test.each([
    ['20 d', `${BRIDGE} pca M { until = 20 d }`, 'later than continuity'],
    ['1 d', `${BRIDGE} pca M { continuity = 1 d }`, 'before the strands are released'],
    ['6 m', `${BRIDGE} modified_pca M { bearing_gap = 6 m }`, 'a quarter of a span'],
    ['Rails', BRIDGE + service('temperature = Rails'), 'only `temperature`'],
    [
      'Rails',
      BRIDGE.replace('self_weight(Deck)', 'self_weight(Deck), Rails') + service('superimposed = Rails'),
      'count twice',
    ],
  ])('%s', async (value, text, message) => {
    expect(await errorsOf(text)).toMatchObject([
      { code: 'method/bad-input', message: expect.stringContaining(message), text: expect.stringMatching(`^${value}`) },
    ]);
  });

  test('the modified method asks for the ultimate values of laws other than ACI’s', async () => {
    const model = smallBridge([20, 20], 'creep = exponential(2, 100 d), shrinkage = none');
    expect(await errorsOf(model + MODIFIED)).toMatchObject([
      { message: expect.stringContaining('State `ultimate_creep`') },
    ]);
  });
});
