import { isBeamModel } from '../model/member.js';
import type { Model } from '../model/index.js';
import type { Describe, Diagnostic } from '../diagnostics/diagnostic.js';
import { checkPlaneStress } from '../elements/plane-stress/validation.js';
import { checkTimeLaws } from './time-laws.js';
import { frameShouldNotBeCoarse } from '../elements/frame/validation.js';
import { checkSides } from './hinges.js';
import { checkCurves } from './materials.js';
import { findMechanism } from './mechanisms.js';
import { meetingShouldBeMeant, meetingsOf } from './meetings.js';
import { checkSettlements } from './settlements.js';
import { checkSize } from './size.js';
import { checkTendons } from './tendons.js';
import { checkWeights } from './weights.js';

/** What can be said of a model without solving it. A model with an error here must not be solved. */
export function checkModel(model: Model, describe: Describe): Diagnostic[] {
  const tooLarge = checkSize(model);
  if (tooLarge.length > 0) return tooLarge;
  const meetings = meetingsOf(model);
  return [
    ...checkCurves(model),
    ...frameShouldNotBeCoarse(model),
    ...(isBeamModel(model) && model.analysis.theory === 'plane_stress' ? checkPlaneStress(model) : []),
    ...checkTendons(model, describe),
    ...findMechanism(model, describe),
    ...meetings.flatMap(meetingShouldBeMeant),
    ...checkSettlements(model, meetings, describe),
    ...checkSides(model, describe),
    ...checkWeights(model, describe),
    ...(model.timeline.length > 0 ? checkTimeLaws(model, describe) : []),
  ];
}
