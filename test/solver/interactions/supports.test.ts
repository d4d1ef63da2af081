import { describe, expect, test } from 'vitest';
import { analyse } from '../../../src/language/run/analysis.js';
import { SideRun } from '../../../src/solver/timeline/side-run.js';
import { requireBalance } from '../../../src/solver/timeline/soundness.js';
import { SIMPLE } from '../models.js';
import { linearBeam, refusing, slab, telling, THEORIES } from './members.js';

const UNIFORM = 'load Q { distributed { force = 2 kN/m } }';
const PRESSURE = 'load Q { pressure { value = 10 kPa } }';
const sinking = (support) => `load Sink { settlement { support = ${support}, by = 10 mm } }`;

describe.each(THEORIES)('%s', (theory) => {
  const member = linearBeam(theory);
  const handover = (temporary) => `${member} ${UNIFORM} ${sinking('Temporary')}
    support Left { type = pin, x = 0 }
    support Temporary { type = roller, x = L, ${temporary} }
    support Permanent { type = roller, x = L }
    stage Built { apply Q }
    stage Handover { activate Permanent, apply Sink
      check reaction(Temporary) == 0 +- 1 N
      check reaction(Permanent) == 10 kN +- 0.1 %
    }`;

  test('two rigid bearings at one place cannot settle apart', () => refusing('support/settles-apart', handover('')));

  test('a bearing that may lift off hands its load over as it sinks', () => telling([], handover('lift_off = true')));

  test('two supports side by side are said to clamp', () =>
    telling(
      ['support/too-close'],
      `${member} ${SIMPLE} ${UNIFORM} support Beside { type = roller, x = L - 100 mm }
      stage S { apply Q, check moment(L/2) < 0.6 * 25 kNm }`,
    ));

  const clampAndTwoSpans = `${member}
    support Left { type = fixed, x = 0, lift_off = true }
    support Pier { type = roller, x = 2 m }
    support Right { type = roller, x = L }
    load P { point { x = 6 m, force = 100 kN } }`;

  test('a clamp holds nothing while the beam is off it, and holds again when it is back', () =>
    telling(
      [],
      `${clampAndTwoSpans}
      load Near { distributed { force = 200 kN/m, to = 2 m } }
      stage Down { apply Near, report held = moment(0), check held < -50 kNm }
      stage Up { apply P, remove Near
        check moment(1 m) == 0 +- 0.01 kNm
        check moment(6 m) == 200 kNm +- 0.01 %
      }
      stage Back { remove P, apply Near, check moment(0) == held +- 0.01 % }`,
    ));

  test('a clamp that would pull, but presses once it lets go, only bears', () =>
    telling(
      ['support/rocks'],
      `${clampAndTwoSpans}
      load Near { distributed { force = 66 kN/m, to = 2 m } }
      stage S { apply P, Near
        check moment(0) == 0 +- 0.01 kNm
        check reaction(Left) > 1 kN
      }`,
    ));

  test('a beam that leaves its only pin cannot carry an axial load', () =>
    refusing(
      'solver/out-of-balance',
      `${member}
      support Left { type = pin, x = 0, lift_off = true }
      support Pier { type = roller, x = 2 m }
      support Right { type = roller, x = L }
      load P { point { x = 6 m, force = 100 kN }, axial { x = L, force = 1 kN } }
      stage S { apply P }`,
      3,
    ));

  test('a couple on a hinge is shared by its sides', () =>
    telling(
      ['joint/load-on-hinge'],
      `${member} ${SIMPLE} support Pier { type = roller, x = 4 m }, joint H { type = hinge, x = 4 m }
      load M { couple { x = 4 m, moment = 48 kNm } }
      stage S { apply M
        check reaction(Left) == -24 kNm / 4 m +- 0.1 %
        check reaction(Right) == 24 kNm / 6 m +- 0.1 %
      }`,
    ));

  test('so is the thrust of a bearing under a hinge', () =>
    telling(
      ['joint/pin-under-hinge'],
      `${member} joint H { type = hinge, x = L/2 }
      support Left { type = roller, x = 0 }
      support Pier { type = pin, x = L/2, z = 0 }
      support Right { type = roller, x = L }
      load N { axial { x = 1 m, force = 100 kN } }
      stage S { apply N
        check reaction(Left) == -100 kN * 150 mm / 5 m +- 0.1 %
        check reaction(Right) == 100 kN * 150 mm / 5 m +- 0.1 %
      }`,
    ));
});

describe('a slab', () => {
  const walls = 'support Sides { type = roller, edges = [left, right] }';
  const spansSimply = 'check moment_x(3 m, 2 m) == 45 kNm/m +- 1 %';

  test('a column that only overlaps a wall does not clamp either', () =>
    telling(
      ['support/in-wall'],
      `${slab()} ${walls} ${PRESSURE} support Column { type = roller, x = 100 mm, y = 2 m, size = 400 mm }
      stage S { apply Q, ${spansSimply}, check reaction(Sides) + reaction(Column) == 240 kN +- 0.01 % }`,
    ));

  test('a column cannot settle in its wall', () =>
    refusing(
      'support/settles-apart',
      `${slab()} ${walls} ${sinking('Column')} support Column { type = roller, x = 0, y = 2 m, size = 400 mm }
      stage S { apply Sink }`,
    ));

  test('a prop under a column bears as the column does', async () => {
    const model = (prop) => `${slab()} ${walls} ${PRESSURE} ${prop}
      support Column { type = roller, x = 3 m, y = 2 m, size = 400 mm }
      stage S { apply Q, check abs(reaction(Column)) < 150 kN, check reaction(Column) > 60 kN }`;
    await telling([], model(''));
    await telling(['support/same-point'], model('support Prop { type = roller, x = 3 m, y = 2 m, size = 300 mm }'));
  });

  test('a wall that may lift off sinks away from its corners too', () =>
    telling(
      [],
      `${slab()} ${walls} ${PRESSURE} support Soft { type = roller, edges = front, lift_off = true }
      load Sink { settlement { support = Soft, by = 30 mm } }
      stage S { apply Q, Sink, ${spansSimply}, check reaction(Soft) == 0 +- 1 N }`,
    ));

  test('a clamped edge that lifts off holds no moment', () =>
    telling(
      [],
      `${slab()} support Clamp { type = fixed, edges = left, lift_off = true }
      support Inner { type = roller, points = [(2 m, 0), (2 m, 4 m)] }
      support Right { type = roller, edges = right }
      load Q { pressure { value = 10 kPa, from = (2 m, 0), to = (6 m, 4 m) } }
      load Up { pressure { value = -10 kPa, from = (0, 0), to = (2 m, 4 m) } }
      stage S { apply Q, Up, check reaction(Right) == 80 kN + 80 kN * 1 m / 4 m +- 0.1 % }`,
    ));
});

test.each([
  ...THEORIES.map((theory) => [theory, `${linearBeam(theory)} ${SIMPLE} ${UNIFORM}`]),
  ['slab', `${slab()} support Sides { type = roller, edges = [left, right] } ${PRESSURE}`],
])('%s: reactions that miss the loads by 1 %% stop the run', async (_, text) => {
  const { model } = (await analyse(`${text}\nstage S { apply Q }`)).interpretation;
  const run = new SideRun(model, String).at(0);
  expect(() => requireBalance(run)).not.toThrow();
  run.loading.cases[0].factor *= 1.01;
  expect(() => requireBalance(run)).toThrow(/out of balance by a force/);
});
