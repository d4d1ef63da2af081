// The time laws through the finite elements, where the cases do not take them.
import { expect, test } from 'vitest';
import { beam, passing, reportsOf, SIMPLE } from '../../models.js';

const LOADED = `${SIMPLE} environment { humidity = 55 %, temperature = 28 degC }
  stage Loading at 10 d { apply self_weight; report elastic = deflection(L/2) }`;

test.each([
  ['nbr6118', 1],
  ['nbr7197(slump = 12 cm)', 1],
  ['mc90', 1],
  ['ec2', 1.05],
  ['aci209(curing = steam, slump = 100 mm)', 1],
])('a plain beam creeps by %s', (law, tangent) =>
  passing(`${beam({ concrete: `creep = ${law}` })} ${LOADED}
    history Hour until 10 d + 1 h { check deflection(L/2) / elastic == 1 + creep_coefficient(C, 10 d + 1 h, 10 d) / ${tangent} +- 0.1 % }
    history Life until 80 yr { check deflection(L/2) / elastic == 1 + creep_coefficient(C, 80 yr, 10 d) / ${tangent} +- 0.1 % }
  `),
);

test.each(['aaem', 'effective_modulus'])('by %s, more histories change nothing', async (method) => {
  const member = beam({
    concrete: 'ageing = mc2010, creep = mc2010, shrinkage = mc2010',
    bars: 'bars { material = B500, area = 3000 mm2, z = 50 mm }',
    analysis: `materials = linear, geometry = linear, time_method = ${method}`,
  });
  const sag = async (earlier: string) =>
    reportsOf(await passing(`${member} ${LOADED} ${earlier} history Life until 50 yr { report sag = deflection(L/2) }`))
      .sag;
  expect(await sag('history Early until 33 d { steps_per_decade = 1 } history Later until 2 yr {}')).toBeCloseTo(
    await sag(''),
    5,
  );
});
