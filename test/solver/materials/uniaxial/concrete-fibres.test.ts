// For speed, `ConcreteFibres` has its own copy of the compression curve and of creep within a step.
import { describe, expect, test } from 'vitest';
import { ConcreteFibres } from '../../../../src/solver/elements/frame/concrete-fibres.js';
import { RESULTANTS } from '../../../../src/solver/elements/frame/elements.js';
import { ConcreteCurve } from '../../../../src/solver/materials/uniaxial/concrete.js';
import { COMPRESSION_LAWS, concreteWith, INSTANT } from '../../materials.js';

const STRAINS = [-9e-3, -4e-3, -2.6e-3, -1.9e-3, -1.1e-3, -7e-4, -1e-5, 0, 5e-5, 3e-4, 2e-3];

/** The stress and the tangent of one fibre of unit area on the axis, which has been shortened to `least` before. */
function fibreAt(curve, strain, least, step) {
  const [level, area, thickness] = [0, 1, 1].map((value) => Float64Array.of(value));
  const fibres = new ConcreteFibres(curve, { first: 0, end: 1 }, level, area, thickness, true);
  fibres.least[0] = least;
  fibres.beginStep(step, false);
  const resultants = new Float64Array(RESULTANTS);
  fibres.evaluate(Float64Array.of(strain, 0), resultants);
  return { stress: resultants[0], tangent: resultants[2] };
}

describe.each(COMPRESSION_LAWS)('a fibre answers as `ConcreteCurve` does with %j', (compression) => {
  // With creep each stops at `CREEP_PRECISION`, which leaves its square in the stress and itself in the tangent.
  test.each([
    { compliance: 0, inStress: 1e-12, inTangent: 1e-9 },
    { compliance: 3e-5, inStress: 1e-7, inTangent: 1 },
  ])('at a creep compliance of $compliance', ({ compliance, inStress, inTangent }) => {
    const step = { ...INSTANT, modulusRatio: 1.1, strengthRatio: 1.2, compliance };
    const curve = new ConcreteCurve(concreteWith({ compression }), false);
    curve.age(step);
    for (const least of [0, -5e-4, -1.5e-3, -3e-3]) {
      for (const strain of STRAINS) {
        const { stress, tangent } = fibreAt(curve, strain, least, step);
        curve.respondCreeping(strain, least, 0, compliance);
        expect(Math.abs(stress - curve.stress), `stress at ${strain} after ${least}`).toBeLessThan(inStress);
        expect(Math.abs(tangent - curve.tangent), `tangent at ${strain} after ${least}`).toBeLessThan(inTangent);
      }
    }
  });
});
