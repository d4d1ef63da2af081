// The proof of equilibrium that follows every period. It reads the loads and the reactions, and no internal force.
import { dot } from '../math/forms.js';
import { AnalysisStopped } from '../diagnostics/stopped.js';
import type { Run } from './run.js';

/** Loads and reactions must balance to this share of the loads. */
const BALANCE = 1e-3;
/** Rigid supports round their forces off by less than this share of all that acts. */
const ROUNDING = 1e-5;

export function requireBalance(run: Run): void {
  const { structure, host, loading, model, describe, periodName } = run;
  const { committed, restraints } = structure;
  const loads = loading.committedVector();
  const reactions = new Float64Array(loads.length);
  restraints.addReactions(reactions);
  const deforms = model.analysis.geometry === 'nonlinear';
  const applied = loads.reduce((sum, load, index) => sum + Math.abs(load) * host.residualScale[index], 0);
  const acting = structure.tolerance() / host.tolerance;
  const forceTolerance =
    BALANCE * applied + Math.max(3 * host.tolerance, ROUNDING) * acting + structure.roundingNoise();
  // The elements' moderate rotations and the tendons' exact chords agree only to first order in the movements.
  const secondOrder = deforms ? structure.prestress() * structure.largestMovement(committed) : 0;
  const lever =
    model.member.kind === 'slab' ? Math.hypot(model.member.length, model.member.width) : model.member.length;
  for (const { measure, movement } of host.rigidMotions(deforms ? committed : new Float64Array(loads.length))) {
    const excess = Math.abs(dot(movement, loads) - dot(movement, reactions));
    if (excess <= (measure === 'force' ? forceTolerance : forceTolerance * lever + secondOrder)) continue;
    throw new AnalysisStopped(
      'solver/out-of-balance',
      `At the end of \`${periodName}\` the reactions miss the loads by a ${measure} of ${describe(excess, measure)}, ` +
        `so that state cannot be trusted.${run.suspicion()}`,
    );
  }
}
