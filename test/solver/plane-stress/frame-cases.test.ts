// The cases of the frame, run as meshes. Their expected values leave out shear deformation.
import { expect, test } from 'vitest';
import { runText } from '../../../src/language/run/run.js';
import { checksIn } from '../../cases.js';
import { errorsOf, passing, reportsOf } from '../models.js';
import { caseText, inPlaneStress, withStirrups } from './cases.js';

test.each([
  'losses/friction-parabola',
  'losses/pretensioned-release',
  'losses/sequential-stressing',
  'long-term/shrinkage-curvature',
  'long-term/settlement-exponential',
  'long-term/tendon-relaxation',
  'staged/temperature-profile',
])('%s passes its own checks', async (name) => {
  await passing(inPlaneStress(caseText(name)));
});

test.each([
  ['short-term/two-span-draped', 0.03],
  ['long-term/tendon-loss-bonded', 0.01],
  ['staged/composite-unpropped', 0.02],
  ['staged/differential-shrinkage', 0.02],
  ['staged/prop-removed', 0.02],
  ['staged/spans-locked-dischinger', 0.02],
  // Its first zone is a stocky cantilever, which shear deflects by a twelfth more.
  ['staged/cantilever-in-zones', 0.1],
])('%s misses no check by more than %d of its value', async (name, share) => {
  const result = await runText(inPlaneStress(caseText(name)));
  expect(errorsOf(result).filter(({ code }) => !code.startsWith('check/'))).toEqual([]);
  expect(result.checks).toHaveLength(checksIn(caseText(name)));
  const isNear = ({ passed, actual, expected }) => passed || Math.abs(actual / expected - 1) <= share;
  expect(result.checks.filter((check) => !isNear(check))).toEqual([]);
});

test("Tao and Du's beam A-1 fails within 5 % of the frame's load", { timeout: 120_000 }, async () => {
  const text = caseText('short-term/tao-du-a1').replace('check peak_load', 'report peak = peak_load(Test)\n$&');
  const frame = await runText(text);
  const mesh = await runText(inPlaneStress(withStirrups(text)));
  expect(Math.abs(reportsOf(mesh).peak / reportsOf(frame).peak - 1)).toBeLessThan(0.05);
  expect(mesh.solution.events.at(-1).title).toMatch(/concrete crushes/);
  expect(mesh.solution.events.at(-1).where).toMatch(/^top face/);
});
