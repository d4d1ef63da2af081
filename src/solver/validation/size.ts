import { longestSpanOf } from '../model/beam/landmarks.js';
import { isBeamModel } from '../model/member.js';
import type { Model } from '../model/index.js';
import { asDiagnostic, type Diagnostic } from '../diagnostics/diagnostic.js';
import { checkSlabMesh } from '../elements/shell/validation.js';
import { settingsOf } from '../model/calendar.js';
import { MOST_DOFS, tooManyDofs } from '../fem/dof-limit.js';

const MOST_STEPS = 1e6;
/** A frame of more fibres than this would not fit in memory. */
const MOST_FIBRES = 5e7;

/** The condition of a frame's matrix grows with the fourth power of this. */
const MOST_ELEMENTS_A_SPAN = 20_000;

export function checkSize(model: Model): Diagnostic[] {
  const excess = (code: string, property: string | undefined, message: string): Diagnostic[] => [
    { severity: 'error', code, message, subject: { kind: 'analysis', property } },
  ];
  const { elements = 100, layers = 40, theory } = model.analysis;
  if (leastDofsOf(model) > MOST_DOFS) {
    const property = model.analysis.elements === undefined ? 'layers' : 'elements';
    return [{ ...asDiagnostic(tooManyDofs()), subject: { kind: 'analysis', property } }];
  }
  if (model.member.kind === 'slab') {
    const refused = checkSlabMesh({ ...model, member: model.member });
    if (refused.length > 0) return refused;
  } else if (theory === 'frame' && 2 * elements * layers > MOST_FIBRES) {
    return excess(
      'limit/fibres',
      'layers',
      'This mesh is past the limit of 50 million fibres. Use fewer `elements` or `layers`.',
    );
  }
  if (
    isBeamModel(model) &&
    theory === 'frame' &&
    elements * longestSpanOf(model) > MOST_ELEMENTS_A_SPAN * model.member.length
  ) {
    const message =
      'This mesh is past the limit of 20,000 frame elements in one span, beyond which rounding errors swamp the answer. A few hundred are plenty.';
    return excess('limit/precision', 'elements', message);
  }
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

/** No more than the mesh will have. */
function leastDofsOf({ member, analysis }: Model): number {
  const { elements = 1, layers = 1, theory } = analysis;
  if (member.kind === 'slab') return 30 * elements;
  return theory === 'frame' ? 4 * elements : 8 * elements * layers;
}
