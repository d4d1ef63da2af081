import { spanEnds } from '../../model/beam/landmarks.js';
import { isBeamModel } from '../../model/member.js';
import type { Model } from '../../model/index.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';

const LEAST_ELEMENTS_A_SPAN = 12;
const LEAST_LAYERS = 10;

/** A coarse frame is exact while it is elastic, but overstates the strength once it is not. */
export function frameShouldNotBeCoarse(model: Model): Diagnostic[] {
  const { theory, materials, elements = Infinity, layers = Infinity } = model.analysis;
  if (!isBeamModel(model) || theory !== 'frame' || materials === 'linear') return [];
  const least = { elements: LEAST_ELEMENTS_A_SPAN * (spanEnds(model).length - 1), layers: LEAST_LAYERS };
  const given = { elements, layers };
  return (['elements', 'layers'] as const)
    .filter((property) => given[property] < least[property])
    .map((property) => ({
      severity: 'warning',
      code: 'analysis/coarse',
      message: `So few ${property} can overstate the strength. Use ${least[property]} or more, or leave \`${property}\` out.`,
      subject: { kind: 'analysis', property },
    }));
}
