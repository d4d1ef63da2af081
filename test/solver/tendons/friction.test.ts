import { describe, expect, test } from 'vitest';
import { StressDiagram } from '../../../src/solver/elements/tendons/friction.js';
import { parabola, polyline, straight } from '../../../src/solver/model/profile.js';
import reference from '../../reference/friction_anchor_set.json';
import { strandWith } from '../materials.js';

const diagramOf = (changes) =>
  new StressDiagram({
    strand: strandWith(),
    stress: 1400,
    jack: 'left',
    friction: 0,
    wobble: 0,
    anchorSet: 0,
    transferLength: 0,
    ...changes,
  });

const expectNear = (actual, expected, share) => expect(Math.abs(actual / expected - 1)).toBeLessThan(share);

describe('published values', () => {
  test.each(reference.cases.filter(({ inputs }) => inputs.profile))(
    '$name',
    ({ inputs, expected, derived, rel_tolerance }) => {
      const span = 1000 * inputs.span_m;
      const diagram = diagramOf({
        profile: parabola([0, 0], [span / 2, -1000 * inputs.sag_m], [span, 0]),
        stress: inputs.jacking_MPa,
        friction: inputs.mu,
        wobble: inputs.wobble_K_per_m / 1000,
        anchorSet: inputs.draw_in_mm,
      });
      inputs.x_m.forEach((x, index) => {
        const afterSet =
          expected.after_draw_in_MPa?.[index] ?? (1000 * expected.after_draw_in_kN[index]) / inputs.area_mm2;
        expectNear(diagram.afterSet(1000 * x), afterSet, rel_tolerance);
        if (expected.after_friction_MPa)
          expectNear(diagram.afterFriction(1000 * x), expected.after_friction_MPa[index], rel_tolerance);
      });
      if (!derived) return;
      expectNear(diagram.ends[0].elongation, derived.elongation_before_seating_mm, rel_tolerance);
      expectNear(diagram.ends[0].setLength, 1000 * expected.draw_in_length_m, rel_tolerance);
    },
  );

  test('a single section past a given change of angle', () => {
    const { inputs, expected, rel_tolerance } = reference.cases.find((each) => !each.inputs.profile);
    // Two straight runs, 15 m along the tendon in all, that meet at that angle.
    const [run, rise] = [Math.cos, Math.sin].map((part) => 7500 * part(inputs.angle_change_rad / 2));
    const profile = polyline([
      [0, rise],
      [run, 0],
      [2 * run, rise],
    ]);
    const diagram = diagramOf({
      profile,
      stress: inputs.jacking_MPa,
      friction: inputs.mu,
      wobble: inputs.wobble_K_per_m / 1000,
    });
    expectNear(diagram.afterFriction(2 * run), expected.after_friction_MPa, rel_tolerance);
  });
});

describe('both ends jacked', () => {
  test('without friction, each set costs set × Ep / L', () => {
    const diagram = diagramOf({ profile: straight(0, 10_000), jack: 'both', anchorSet: 6 });
    for (const x of [0, 3000, 10_000]) expect(diagram.afterSet(x)).toBeCloseTo(1400 - (12 * 195_000) / 10_000, 3);
    expect(diagram.ends.map(({ elongation }) => elongation.toFixed(2))).toEqual(['35.90', '35.90']);
  });

  test.each([12_000, 80_000])('a symmetric tendon %d mm long is two of half the length', (length) => {
    const inputs = { wobble: 3e-6, anchorSet: 6 };
    const whole = diagramOf({ ...inputs, profile: straight(0, length), jack: 'both' });
    const half = diagramOf({ ...inputs, profile: straight(0, length / 2) });
    for (const x of [0, 0.2 * length, 0.5 * length]) {
      expect(whole.afterSet(x)).toBeCloseTo(half.afterSet(x), 2);
      expect(whole.afterSet(length - x)).toBeCloseTo(half.afterSet(x), 2);
    }
    expect(whole.ends[1].setLength / half.ends[0].setLength).toBeCloseTo(1, 3);
  });

  test.each([4, 9, 25])(
    'on an unsymmetric tendon, the area lost to two sets of %d mm is their sum times Ep',
    (anchorSet) => {
      const profile = polyline([
        [0, 900],
        [4000, 150],
        [16_000, 150],
        [24_000, 400],
      ]);
      const diagram = diagramOf({ profile, jack: 'both', friction: 0.25, wobble: 2e-6, anchorSet });
      let area = 0;
      for (const { from, to, slope } of profile) {
        for (let x = from + 1; x < to; x += 2)
          area += 2 * Math.hypot(1, slope) * (diagram.afterFriction(x) - diagram.afterSet(x));
      }
      expectNear(area, 2 * anchorSet * 195_000, 2e-3);
    },
  );
});
