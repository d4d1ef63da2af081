// What tendons do over a timeline, against closed forms.
import { describe, expect, test } from 'vitest';
import { runText } from '../../../src/language/run/run.js';
import { beam, codesOf, errorsOf, passing, SIMPLE, TWO_SPANS } from '../models.js';

const tendon = (name, properties) => `tendon ${name} { material = Y, area = 600 mm2, ${properties} }\n`;
const level = (type, more = 'effective_stress = 1000 MPa') =>
  tendon('T', `type = ${type}, profile = straight(200 mm), ${more}`);

describe('bond', () => {
  test('grouting alone changes no stress, and refills the duct', () =>
    passing(`${beam()} ${SIMPLE} ${tendon('T', 'type = bonded, profile = straight(300 mm), effective_stress = 1000 MPa, duct = 100 mm')}
      load N { axial { x = L, force = -500 kN } }
      stage Stressed {
        stress T
        report open = concrete_stress(L/2, 0)
        check open == -600 kN / (area(Main) - pi * (50 mm)^2) +- 0.001 %
      }
      stage Grouted { grout T }
      stage Later {
        check concrete_stress(L/2, 0) == open +- 0.0001 %
        check tendon_stress(T, 2 m) == 1000 MPa +- 0.0001 %
      }
      stage Loaded {
        apply N
        check concrete_stress(L/2, 0) - open == -500 kN / (area(Main) + (195 / 30 - 1) * 600 mm2) +- 0.001 %
      }`));

  test('a strand builds up its force over the transfer length, and a shorter one is debonded', () =>
    passing(`${beam({ analysis: 'materials = linear, geometry = linear, concrete_area = gross' })} ${SIMPLE}
      ${tendon('T', 'type = pretensioned, profile = polyline((2 m, 300 mm), (8 m, 300 mm)), jacking_stress = 1400 MPa, transfer_length = 1 m')}
      let full = 1400 MPa / (1 + 195 GPa * 600 mm2 / EA)
      stage Released {
        release T
        check tendon_stress(T, L/2) == full +- 0.001 %
        check tendon_stress(T, 2.5 m) == full / 2 +- 1.1 %
        check tendon_stress(T, 2 m) == 0 +- 0.001 MPa
        check concrete_stress(1.9 m, 0) == 0 +- 0.001 MPa
      }`));

  test('a strand has its effective stress after release, and is bonded from then on', () =>
    passing(`${beam({ analysis: 'materials = linear, geometry = linear, concrete_area = gross' })} ${SIMPLE}
      ${tendon('T', 'type = pretensioned, profile = straight(300 mm), effective_stress = 1200 MPa')}
      load N { axial { x = L/2, force = -500 kN } }
      stage Released { release T, check tendon_stress(T, 2 m) == 1200 MPa +- 0.0001 % }
      stage Loaded {
        apply N
        check 1200 MPa - tendon_stress(T, 2 m) == 195 GPa * 500 kN / (EA + 195 GPa * 600 mm2) +- 0.001 %
        check tendon_stress(T, 8 m) == 1200 MPa +- 0.0001 %
      }`));

  test('a tendon may not be bonded across an open hinge', async () => {
    const result = await runText(
      `${beam({ length: '2 * L' })} ${TWO_SPANS} ${level('bonded')} joint H { type = hinge, x = L }\nstage S { stress T }`,
    );
    expect(errorsOf(result).map(({ code }) => code)).toEqual(['tendon/bonded-across-hinge']);
  });

  test('a sliding tendon through a hinge leaves no moment about it', () =>
    passing(`${beam({ length: '2 * L' })} ${TWO_SPANS} ${level('unbonded')} joint H { type = hinge, x = L }
      stage S { stress T, check moment(L) == 600 kN * 100 mm +- 0.001 % }`));

  test('a push before grouting draws a warning', async () => {
    const result = await runText(`${beam()} ${SIMPLE} ${level('bonded')} load P { point { x = L/2, force = 1 kN } }
      stage S { stress T, push P { x = L/2, by = 1 mm } }`);
    expect(codesOf(result)).toContain('push/before-grouting');
  });
});

describe('changes to the prestress', () => {
  test.each(['unbonded', 'bonded', 'external'])('cutting a tendon (%s) undoes its camber', (type) =>
    passing(`${beam()} ${SIMPLE} ${level(type)}
      stage Stressed { stress T, check deflection(L/2) == -600 kN * 100 mm * L^2 / (8 * EI) +- 0.001 % }
      stage Cut {
        remove T
        check deflection(L/2) == 0 +- 1e-5 mm
        check tendon_stress(T) == 0 +- 1e-9 MPa
      }`),
  );

  test('stressing closes the cracks of a reinforced beam', () =>
    passing(`${beam({ concrete: 'compression = linear, tension = none', bars: 'bars { material = B500, area = 900 mm2, z = 50 mm }\nbars { material = B500, area = 900 mm2, depth = 50 mm }', analysis: 'geometry = linear, concrete_area = gross' })}
      ${SIMPLE} ${tendon('T', 'type = unbonded, profile = parabola((0, 300 mm), (L/2, 206.25 mm), (L, 300 mm)), effective_stress = 1000 MPa')}
      stage Cracked { apply self_weight, check deflection(L/2) > 10 mm }
      // The tendon lifts just the self weight.
      stage Strengthened {
        stress T
        check deflection(L/2) == 0 +- 0.01 mm
        check concrete_stress(L/2, 0) == -600 kN / (area(Main) + 200 / 30 * 1800 mm2) +- 0.1 %
      }`));

  test('friction at the deviators of an external tendon steps its force', () =>
    passing(`${beam()} ${SIMPLE}
      ${tendon('T', 'type = external, profile = polyline((0, 400 mm), (4 m, 0), (6 m, 0), (L, 400 mm)), jacking_stress = 1400 MPa, friction = 0.25')}
      stage S {
        stress T
        check tendon_stress(T, 3.9 m) == 1400 MPa +- 0.0001 %
        check tendon_stress(T, 4 m) == ${1400 * Math.exp(-0.25 * Math.atan(0.1))} MPa +- 0.0001 %
        check tendon_stress(T, L) == ${1400 * Math.exp(-0.5 * Math.atan(0.1))} MPa +- 0.0001 %
      }`));

  test('a set that takes the whole force is an error on the set', async () => {
    const text = `${beam()} ${SIMPLE} ${level('unbonded', 'jacking_stress = 100 MPa\nanchor_set = 6 mm')} stage S { stress T }`;
    const [error] = errorsOf(await runText(text));
    expect(error.code).toBe('tendon/set-takes-all');
    expect(text.split('\n')[error.line - 1]).toContain('anchor_set');
  });
});

describe('secondary moments', () => {
  test('are the tendons’ own, whatever else is on the beam', () =>
    passing(`${beam({ length: '2 * L' })} ${TWO_SPANS} ${level('bonded')}
      stage S {
        stress T
        apply self_weight
        check secondary_moment(L) == 1.5 * 60 kNm +- 0.001 %
        check moment(L) == 90 kNm - 4.5 kN/m * L^2 / 8 +- 0.001 %
      }`));

  test('grow by creep in spans that are made continuous', () =>
    passing(`${beam({ length: '2 * L', concrete: 'creep = dischinger(ultimate = 2, time_constant = 100 d)' })} ${TWO_SPANS}
      strand Soft { fpu = 1860 MPa, E = 195 GPa / 1000, curve = linear, relaxation = none }
      ${tendon('A', 'type = unbonded, profile = polyline((0, 200 mm), (L, 200 mm)), effective_stress = 1000 MPa').replace('Y', 'Soft')}
      ${tendon('B', 'type = unbonded, profile = polyline((L, 200 mm), (2 * L, 200 mm)), effective_stress = 1000 MPa').replace('Y', 'Soft')}
      joint H { type = hinge, x = L }
      stage Stressed { stress A, B, apply self_weight }
      stage Joined { lock H, check secondary_moment(L) == 0 +- 0.001 kNm }
      history Years until 10 yr { check secondary_moment(L) == 90 kNm * ${1 - Math.exp(-2 * Math.exp(-0.28))} +- 0.5 % }`));
});

describe('the record of losses', () => {
  const text = (
    type,
  ) => `${beam({ length: '2 * L', concrete: 'ageing = mc2010, creep = mc2010, shrinkage = mc2010', analysis: '' })} ${TWO_SPANS}
    environment { humidity = 60 % }
    strand Relaxing { fpu = 1860 MPa }
    let drape = draped((0, 300 mm), (4 m, 150 mm), (L, 480 mm), (16 m, 150 mm), (2 * L, 300 mm))
    tendon T { type = ${type}, material = Relaxing, area = 500 mm2, profile = drape, jacking_stress = 1400 MPa, friction = 0.2, anchor_set = 6 mm }
    ${tendon('Later', 'type = unbonded, profile = straight(300 mm), effective_stress = 900 MPa')}
    load Live { distributed { force = 6 kN/m } }
    stage First { stress T, apply self_weight }
    stage Second at 60 d { stress Later }
    stage Use at 100 d { apply Live }
    history Life until 50 yr {
      report stress = tendon_stress(T, 4 m) -> MPa
      report sag = deflection(5 m) -> mm
    }`;

  test.each(['bonded', 'unbonded'])(
    'adds up to the stress of a tendon (%s), as the causes do to the deflection',
    async (type) => {
      const { solution, reports } = await passing(text(type), { record: true });
      const { periods, tendons, stations } = solution.recording;
      const { stress, ...rows } = periods.at(-1).tendons[0].losses;
      stress.forEach((left, at) =>
        expect(Object.values(rows).reduce((sum, row) => sum - row[at], 1400)).toBeCloseTo(left, 6),
      );
      const at = tendons[0].stations.lastIndexOf(4000);
      expect(stress[at]).toBeCloseTo(reports[0].value, 6);
      for (const cause of ['friction', 'anchorSet', 'elasticShortening', 'creep', 'shrinkage', 'relaxation'])
        expect(rows[cause][at]).toBeGreaterThan(5);
      expect(rows.loads[at]).toBeLessThan(0);
      const parts = Object.values(periods.at(-1).deflectionByCause).map((part) => part[stations.indexOf(5000)]);
      expect(parts.reduce((sum, part) => sum + part)).toBeCloseTo(reports[1].value, 6);
    },
  );

  test('puts nothing down to creep in a concrete that does not creep', async () => {
    const { solution } = await passing(
      `${beam({ concrete: 'shrinkage = measured([(28 d, 0), (128 d, 400e-6)])' })} ${SIMPLE}
      ${tendon('T', 'type = unbonded, profile = straight(300 mm), effective_stress = 1000 MPa')}
      stage S { stress T }
      history H until 200 d { report stress = tendon_stress(T) }`,
      { record: true },
    );
    const { creep, shrinkage } = solution.recording.periods[1].tendons[0].losses;
    expect(creep[10]).toBeCloseTo(0, 5);
    expect(shrinkage[10]).toBeCloseTo(78 / (1 + (195 * 600) / (30 * 180_000)), 4);
  });

  test('shows loads on the concrete that balance each other', async () => {
    const profile = 'parabola((0, 300 mm), (L/2, 100 mm), (L, 300 mm))';
    const { solution } = await passing(
      `${beam()} ${SIMPLE} ${tendon('T', `type = unbonded, profile = ${profile}, effective_stress = 1000 MPa`)}
      stage S { stress T, report camber = deflection(L/2) }`,
      { record: true },
    );
    const { points, distributed } = solution.recording.periods[0].tendons[0].loads;
    expect(distributed[30][1]).toBeCloseTo((-8 * 600e3 * 200) / 1e8, 6);
    expect(points.map(({ downward }) => Math.round(downward / 1000))).toEqual([48, 48]);
    expect(points.map(({ along }) => Math.round(along / 1000))).toEqual([598, -598]);
  });
});
