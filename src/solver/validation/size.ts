import { asDiagnostic, type Diagnostic } from '../diagnostics/diagnostic.js';
import type { Family } from '../fem/discretisation.js';
import { MOST_DOFS, tooManyDofs } from '../fem/dof-limit.js';
import { settingsOf } from '../model/calendar.js';
import type { Model } from '../model/index.js';

const MOST_STEPS = 1e6;

export function checkSize(model: Model, family: Family): Diagnostic[] {
  if (family.leastDofs > MOST_DOFS) {
    const property = model.analysis.elements === undefined ? 'layers' : 'elements';
    return [{ ...asDiagnostic(tooManyDofs()), subject: { kind: 'analysis', property } }];
  }
  const refused = family.checkSize();
  if (refused.length > 0) return refused;
  let steps = 0;
  for (const [index, period] of model.timeline.entries()) {
    const passing = period.time - (model.timeline[index - 1]?.time ?? period.time);
    if (passing > 0) steps += (settingsOf(period, model).stepsPerDecade ?? 0) * Math.max(1, Math.log10(passing) + 1);
    if (period.kind === 'stage') for (const push of period.pushes) steps += push.steps ?? 0;
    if (steps <= MOST_STEPS) continue;
    const message = `By the end of \`${period.name}\` the timeline is past the limit of a million steps. Ask for fewer.`;
    return [{ severity: 'error', code: 'limit/steps', message, subject: { kind: 'period', name: period.name } }];
  }
  return [];
}
