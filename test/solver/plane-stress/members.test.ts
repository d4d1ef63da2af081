import { describe, expect, test } from 'vitest';
import { runText, validateText } from '../../../src/language/run/run.js';
import { beam, passing, reportsOf, SIMPLE } from '../models.js';
import { caseText } from './cases.js';

const LINEAR = 'theory = plane_stress, materials = linear, geometry = linear';
const mesh = (settings = {}) => `${beam({ analysis: LINEAR, ...settings })}\nlet GA = 5 / 6 * EA / 2.4\n`;

describe('an elastic mesh', () => {
  test("bends as Timoshenko's cantilever does", async () => {
    await passing(`${mesh()}
      support Wall { type = fixed, x = 0 }
      load Tip { point { x = L, force = 10 kN } }
      stage Loaded {
        apply Tip
        check deflection(L) == 10 kN * (L^3 / (3 * EI) + L / GA) +- 0.1 %
        check rotation(L / 2) == 10 kN * (3 * L^2 / (8 * EI) + 1 / GA) +- 0.2 %
        check moment(0) == -100 kNm +- 0.01 %
        check shear(3 m) == 10 kN +- 0.01 %
        check concrete_stress(3.3 m, 520 mm) == 67 kNm * 220 mm * 30 GPa / EI +- 0.1 %
        check concrete_strain(3.3 m, 0) == -67 kNm * 300 mm / EI +- 0.1 %
      }`);
  });

  test('takes couples, axial loads and springs', async () => {
    await passing(`${mesh()}
      support Left { type = pin, x = 0 }
      support Right { type = spring, x = L, stiffness = 5 kN/mm }
      load Turn { couple { x = 4 m, moment = 50 kNm } }
      load Thrust { axial { x = L, force = -900 kN, z = 200 mm } }
      stage Turned {
        apply Turn
        check deflection(L) == 1 mm +- 0.1 %
        check concrete_stress(7 m, 0) == 15 kNm * 300 mm * 30 GPa / EI +- 0.1 %
      }
      stage Pressed {
        remove Turn
        apply Thrust
        check concrete_stress(L / 2, 0) == -7.5 MPa +- 0.1 %
      }`);
  });

  test('magnifies a deflection under thrust, with nonlinear geometry', async () => {
    await passing(`${mesh({ analysis: 'theory = plane_stress, materials = linear' })} ${SIMPLE}
      let P = 4000 kN
      let critical = 1 / (L^2 / (pi^2 * EI) + 1 / GA)
      load Even { distributed { force = 10 kN/m } }
      load Thrust { axial { x = L, force = -P } }
      stage Bent { apply Even; report plain = deflection(L / 2) }
      stage Pressed { apply Thrust; check deflection(L / 2) == plain / (1 - P / critical) +- 0.5 % }`);
  });

  test('gives bars the stress of the net transformed section', async () => {
    await passing(`${mesh({ bars: 'bars Bottom { material = B500, area = 3000 mm2, z = 50 mm }' })} ${SIMPLE}
      let added = 170 GPa * 3000 mm2
      let lever = 250 mm * EA / (EA + added)
      load Even { distributed { force = 10 kN/m } }
      stage Bent {
        apply Even
        check bar_stress(Bottom, 4 m) == 200 GPa * 120 kNm * lever / (EI + added * lever * 250 mm) +- 0.5 %
      }`);
  });

  test.each(['', ', z = 0'])('is free to warm on its supports%s', async (height) => {
    await passing(`${mesh()}
      support Left { type = pin, x = 0${height} }
      support Right { type = roller, x = L${height} }
      load Sun { temperature { profile = [(0, 0), (600 mm, 12 K)] } }
      stage Warm {
        apply Sun
        check deflection(L / 2) - deflection(0) == -12e-5 / 600 mm * L^2 / 8 +- 0.1 %
        check concrete_stress(200 mm, 0) == 0 +- 0.001 MPa
      }`);
  });

  test('follows a width that comes to a point', async () => {
    const triangle = 'polygon { material = C, points = [(0, 0), (300 mm, 600 mm), (-300 mm, 600 mm)] }';
    await passing(`${mesh().replace(/rectangle \{.*?\}/, triangle)} ${SIMPLE}
      stage Loaded {
        apply self_weight
        check concrete_stress(4 m, 0) == 54 kNm * 400 mm / (600 mm * (600 mm)^3 / 36) +- 1 %
      }`);
  });

  test('has the elements and layers that are asked for, and draws them', async () => {
    const text = `${mesh({ analysis: `${LINEAR}, elements = 10, layers = 3` })} ${SIMPLE}
      stage Loaded { apply self_weight; report soffit = concrete_stress(L / 2, 0); report sag = deflection(L / 2) }`;
    const result = await passing(text, { record: true });
    const { statistics, recording } = result.solution;
    expect(statistics.unknowns).toBe(2 * 21 * 7);
    expect(recording.mesh.cells).toHaveLength(30);
    const { fields } = recording.pictures.at(-1).field;
    const greatest = (name) => Math.max(...fields.find((field) => field.name === name).values);
    expect(greatest('Stress along x') / reportsOf(result).soffit).toBeCloseTo(1, 2);
    expect(greatest('Deflection') / reportsOf(result).sag).toBeCloseTo(1, 2);
  });
});

describe('a joint', () => {
  const segments = caseText('segmental/dry-joint-plane-stress').split('stage Transfer')[0];
  const overloaded = `
    stage Transfer { stress T1; apply self_weight }
    stage Overloaded { apply 2 * Service; report wide = joint_opening(L / 2) }
    stage Eased { remove Service; apply Service, Overload; report eased = joint_opening(L / 2) }`;

  test('of epoxy is dry once it has reached fct', async () => {
    const dry = reportsOf(await passing(segments + overloaded));
    const epoxy = reportsOf(await passing(segments.replace('type = dry', 'type = epoxy') + overloaded));
    expect(epoxy.wide).toBeCloseTo(dry.wide, 4);
    // Unbroken glue would hold this load; the opening is that of the contact mesh in the case.
    expect(epoxy.eased / 0.158).toBeCloseTo(1, 1);
  });

  test('of epoxy cracks at the load of the monolithic beam', { timeout: 60_000 }, async () => {
    await passing(caseText('segmental/epoxy-joint-frame').replace('theory = frame', 'theory = plane_stress'));
  });

  test('is drawn as wide as it is open', async () => {
    const result = await passing(segments + overloaded, { record: true });
    const { mesh: drawn, pictures } = result.solution.recording;
    const { displacements } = pictures.at(-1).field;
    const [left, right] = displacements.filter(
      (_, node) => drawn.nodes[node][0] === 6000 && drawn.nodes[node][1] === 0,
    );
    expect(right[0] - left[0]).toBeCloseTo(reportsOf(result).eased, 3);
    expect(right[1]).toBe(left[1]);
  });

  test('stretches a bonded tendon as a cracked section would', async () => {
    // 1000 mm² at d = 650 mm under 1000 kN·m: the force is the moment over a lever between d − x/3 and d.
    await passing(`${segments.replace('type = external', 'type = bonded')}
      load Heavy { point { x = 4 m, force = 214 kN }, point { x = 8 m, force = 214 kN } }
      stage Transfer { stress T1; apply self_weight }
      stage Open {
        apply Heavy
        check tendon_force(T1, L / 2) > 1000 kNm / 650 mm
        check tendon_force(T1, L / 2) < 1000 kNm / 560 mm
        check tendon_stress(T1, 2 m) < 1230 MPa
      }`);
  });
});

describe('what a mesh cannot model', () => {
  const loaded = `${SIMPLE} stage Loaded { apply self_weight }`;
  const problemsOf = async (text) => (await validateText(text)).filter(({ code }) => /^(plane|limit)/.test(code));

  test('a gap between the parts of a section', async () => {
    const above = (z) =>
      mesh({ bars: `rectangle { material = C, width = 900 mm, height = 100 mm, z = ${z} mm }` }) + loaded;
    expect(await problemsOf(above(700))).toMatchObject([{ code: 'plane/parts-apart', severity: 'error' }]);
    expect(await problemsOf(above(600))).toEqual([]);
  });

  test('zones that do not touch', async () => {
    const text = `${mesh({ inside: 'zone { from = 4 m, to = L, section = High }' })} ${loaded}
      section High { rectangle { material = C, width = 300 mm, height = 600 mm, z = 600 mm } }`;
    expect(await problemsOf(text)).toMatchObject([{ code: 'plane/zones-apart' }]);
  });

  test.each([
    ['layers = 1000', 'limit/layers'],
    ['elements = 100000', 'limit/unknowns'],
  ])('%s', async (setting, code) => {
    const { status, diagnostics } = await runText(mesh({ analysis: `${LINEAR}, ${setting}` }) + loaded);
    expect(status).toBe(2);
    expect(diagnostics.map((diagnostic) => diagnostic.code)).toContain(code);
  });

  test('shear in a concrete with neither tension nor stirrups', async () => {
    const settings = { analysis: 'theory = plane_stress', concrete: 'tension = none' };
    const stirrups = 'stirrups { material = B500, area = 100 mm2, spacing = 100 mm }';
    expect(await problemsOf(mesh(settings) + loaded)).toMatchObject([
      { code: 'plane/no-stirrups', severity: 'warning' },
    ]);
    expect(await problemsOf(mesh({ ...settings, bars: stirrups }) + loaded)).toEqual([]);
  });
});
