// Limit states against hand calculations.
import { describe, expect, test } from 'vitest';
import { runText, validateText } from '../../../src/language/run/run.js';
import { beam, codesOf, errorsOf, GROSS, passing, POINT, reportsOf, SIMPLE, TWO_SPANS } from '../models.js';

const bottom = (area, steel = 'B500') => `bars Bottom { material = ${steel}, area = ${area} mm2, z = 50 mm }`;
const titlesOf = ({ solution }) => solution.events.map(({ title }) => title);

/** The moment at which 1500 mm² of bars yield under a linear block, and at which a parabola-rectangle block crushes. */
const ratio = ((200 / 30) * 1500) / (300 * 550);
const yieldMoment = 750 * 0.55 * (1 - (Math.sqrt(2 * ratio + ratio ** 2) - ratio) / 3);

describe('events', () => {
  test('crack, yield and crushing are found where and when a linear block puts them', async () => {
    const concrete = 'compression = linear, tension = brittle, fct = 3 MPa';
    const result = await passing(`${beam({ concrete, bars: bottom(1500), analysis: GROSS })} ${SIMPLE} ${POINT}
      stage S { push P { x = L/2 }, check concrete_strain(L/2, 600 mm) == -3.5 permille +- 0.1 % }`);
    const { events, steps } = result.solution;
    expect(titlesOf(result)).toEqual(['First crack', 'First yield', 'Peak load', 'Failure: concrete crushes']);
    expect(events.map(({ where }) => where)).toEqual([
      'soffit at x = 5 m',
      'bars Bottom at x = 5 m',
      'load P',
      'top face at x = 5 m',
    ]);
    const moments = events.map(({ step }) => (steps[step].push.force * 2.5) / 1000);
    const [added, gross] = [(200 / 30) * 1500, 300 * 600];
    const centroid = (gross * 300 + added * 50) / (gross + added);
    const inertia = (300 * 600 ** 3) / 12 + gross * (300 - centroid) ** 2 + added * (centroid - 50) ** 2;
    expect(moments[0] / ((3 * inertia) / centroid / 1e6)).toBeCloseTo(1, 3);
    expect(moments[1] / yieldMoment).toBeCloseTo(1, 2);
    expect(moments[3] / (750 * (0.55 - 750e3 / (0.5 * 105 * 300) / 3000))).toBeCloseTo(1, 2);
  });

  test('bars of little ductility rupture first', async () => {
    const result =
      await passing(`${beam({ concrete: 'tension = none', bars: bottom(600, 'Brittle'), analysis: GROSS })} ${SIMPLE} ${POINT}
      steel Brittle { fy = 500 MPa, hardening = 4 GPa, eps_u = 1 % }
      stage S { push P { x = L/2 }, check bar_stress(Bottom, L/2) == 530 MPa +- 0.05 % }`);
    expect(titlesOf(result).at(-1)).toBe('Failure: steel ruptures');
  });

  test('a plain beam fails as it cracks', async () => {
    const result =
      await passing(`${beam({ concrete: 'compression = linear, tension = brittle, fct = 3 MPa', analysis: GROSS })} ${SIMPLE} ${POINT}
      stage S {
        push P { x = L/2 }
        check cracking_load(P) == 21.6 kN +- 0.1 %
        check peak_load(P) == 21.6 kN +- 5 %
      }`);
    expect(titlesOf(result).at(-1)).toMatch(/^Failure/);
  });

  test('a dip at cracking is no failure if the bars then carry more', async () => {
    const short = beam({
      length: '2 m',
      concrete: 'compression = linear, tension = brittle, fct = 5 MPa',
      bars: bottom(450),
      analysis: GROSS,
    });
    const result = await passing(`${short} ${SIMPLE.replace('x = L', 'x = 2 m')} ${POINT.replace('L/2', '1 m')}
      stage S { push P { x = 1 m }, check peak_load(P) == 4 * 225 kN * 545 mm / (2 m) +- 1.5 % }`);
    expect(codesOf(result)).toContain('push/recovers');
    expect(titlesOf(result).filter((title) => title.startsWith('Failure'))).toHaveLength(1);
  });

  test('a load that does not recover ends the push at 80 % of its peak', async () => {
    const result =
      await passing(`${beam({ concrete: 'fct = 3 MPa', bars: bottom(80), analysis: GROSS })} ${SIMPLE} ${POINT}
      stage First { apply P, report first = applied_load(P) }
      stage S { push P { x = L/2 }, check applied_load(P) == 0.8 * peak_load(P) +- 0.1 % }`);
    expect(titlesOf(result).at(-1)).toBe('Failure: load falls to 80 % of its peak suddenly');
    expect(result.reports).toHaveLength(1);
  });

  test('two spans reach their plastic load', () =>
    passing(`${beam({ length: '2 * L', concrete: 'tension = none, compression = linear', bars: `${bottom(600)}\nbars { material = B500, area = 600 mm2, depth = 50 mm }`, analysis: GROSS })}
      ${TWO_SPANS}
      load P { point { x = L/2, force = 0.5 kN }, point { x = 1.5 * L, force = 0.5 kN } }
      stage S {
        push P { x = L/2, by = 60 mm }
        check moment(L) / moment(L/2) == -1 +- 3 %
        check applied_load(P) == 12 * 300 kN * 550 mm / L +- 3 %
      }`));
});

describe('softening has a physical length', () => {
  test.each([400, 1500])('with %d mm² of bars, four times the elements fail at the same deflection', async (area) => {
    const run = async (elements) =>
      reportsOf(
        await passing(`${beam({ bars: bottom(area), analysis: `elements = ${elements}` })} ${SIMPLE} ${POINT}
          stage S { push P { x = L/2 }\n report peak = peak_load(P)\n report last = deflection(L/2) }`),
      );
    const [coarse, fine] = [await run(48), await run(192)];
    expect(Math.abs(coarse.peak / fine.peak - 1)).toBeLessThan(0.01);
    expect(Math.abs(coarse.last / fine.last - 1)).toBeLessThan(0.1);
  });

  test.each([
    ['elements = 11', 'elements = 12'],
    ['layers = 9', 'layers = 10'],
  ])('%s draws a warning, and %s does not', async (...settings) => {
    const codes = async (analysis) =>
      (await validateText(`${beam({ bars: bottom(900), analysis })} ${SIMPLE}\nstage S { apply self_weight }`)).map(
        ({ code }) => code,
      );
    expect(await codes(settings[0])).toContain('analysis/coarse');
    expect(await codes(settings[1])).not.toContain('analysis/coarse');
  });

  test('cracks close again when a prestressed beam is unloaded', () =>
    passing(`${beam({ concrete: 'compression = linear, tension = brittle', analysis: 'geometry = linear' })} ${SIMPLE} ${POINT}
      tendon T { type = bonded, material = Y, area = 600 mm2, profile = straight(200 mm), effective_stress = 900 MPa }
      stage Stressed { stress T, report camber = deflection(L/2) }
      stage Cracked { push P { x = L/2, by = 20 mm }, check cracking_load(P) < 0.95 * applied_load(P) }
      stage Unloaded { remove P, check deflection(L/2) == camber +- 0.1 mm }`));
});

describe('beyond the strength', () => {
  const member = `${beam({ bars: bottom(1500), analysis: '' })} ${SIMPLE} ${POINT}`;

  test('a load that cannot be carried stops the run, which keeps what it reached', async () => {
    const text = `${member}\nstage Dead { apply self_weight, report sag = deflection(L/2) }\nstage Overload { apply 300 * P }`;
    const result = await runText(text, { record: true });
    expect(result.status).toBe(3);
    expect(errorsOf(result)[0].message).toMatch(/4\d(\.\d)? % of what stage `Overload` does/);
    expect(result.reports).toHaveLength(1);
    const { steps, recording } = result.solution;
    expect(recording.pictures.at(-1).step).toBe(steps.length - 1);
  });

  test('a push with `by` goes past crushing, and says so', async () => {
    const result = await passing(
      `${member}\nstage S { push P { x = L/2, by = 130 mm }, check deflection(L/2) == 130 mm +- 1e-4 mm }`,
    );
    expect(codesOf(result)).toContain('push/past-limit');
  });

  test('a point of control that does not move is refused', async () => {
    const result = await runText(`${member}\nstage S { push P { x = L } }`);
    expect(result.status).toBe(2);
  });
});
