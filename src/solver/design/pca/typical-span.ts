// One span's steps in the modified PCA method, which treats the bridge as if every span were that one.
// Equations are those of Andrade (1994). Times are in days after release, and moments are positive when they sag.
import { SAME_TIME } from '../../model/calendar.js';
import { deckLever, type Sections } from './composite.js';
import { lossStep, type LossInputs, type LossStep } from './losses.js';
import { creepBetween, deckModulusAt, shrinkageBetween, STRAND_MODULUS, type Materials } from './modified-materials.js';
import { gradualShare, sustainedShare } from './pca.js';
import { timesAfterContinuity, type Schedule } from './schedule.js';

/** rp of iii.24. */
const DECK_REINFORCEMENT = 0.03;
/** The deck's ages from which the girder gives way to its shrinkage, and from which its bars hold it back. */
const GIRDER_YIELDS_AFTER = 28;
const BARS_RESTRAIN_FROM = 30;

export interface TypicalSpan {
  spanCount: number;
  length: number;
  bearingGap: number;
  sections: Sections;
  materials: Materials;
  losses: LossInputs;
  /** The last step before continuity. */
  atContinuity: LossStep;
  /** Mean moments along the simple span; that of the prestress is for 1 MPa in the strands. */
  deadMoment: number;
  prestressMoment: number;
}

/** MREX at the first pier in the end span; MRIL and MRIR at both ends of the next span; MRII between inner spans. */
export interface Restraints {
  exterior: number;
  interiorLeft: number;
  interiorRight: number;
  interior: number;
}

export interface SpanStep extends Restraints {
  time: number;
  /** With the factor for the age at loading. */
  creep: number;
  shrinkage: number;
  /** fp. */
  barFactor: number;
  shrinkageMoment: number;
  endStrands: LossStep;
  innerStrands: LossStep;
  /** ΔME and ΔMI: the growth of the fixed-end moments. */
  endChange: number;
  innerChange: number;
  lifted: boolean;
}

/** The first is the state at continuity. */
export function stepsOf(span: TypicalSpan, schedule: Schedule, end: number): SpanStep[] {
  const restraints = { exterior: 0, interiorLeft: 0, interiorRight: 0, interior: 0 };
  const changes = {
    creep: 0,
    shrinkage: 0,
    barFactor: 1,
    shrinkageMoment: 0,
    endChange: 0,
    innerChange: 0,
    lifted: false,
  };
  const strands = { endStrands: span.atContinuity, innerStrands: span.atContinuity };
  const steps: SpanStep[] = [{ time: schedule.continuity, ...restraints, ...changes, ...strands }];
  for (const time of timesAfterContinuity(schedule, end))
    steps.push(nextStep(span, schedule, steps[steps.length - 1], time));
  return steps;
}

function nextStep(span: TypicalSpan, schedule: Schedule, before: SpanStep, time: number): SpanStep {
  const { losses, sections } = span;
  // iii.17. Here it is not capped at 1.
  const creep = creepBetween(span.materials, before.time, time) * 1.13 * ((before.time + time) / 2) ** -0.094;
  const deck = differentialShrinkage(span, schedule, before, time);
  const strandsUnder = (restraint: number, strands: LossStep): LossStep =>
    lossStep(losses, sections.composite, losses.moment.withDeck + restraint, strands, time);
  const endStrands = strandsUnder(before.exterior / 2, before.endStrands);
  const innerStrands = strandsUnder(before.interior, before.innerStrands);
  // iii.16, iii.19 and iii.25, with the strands' mean stress over the step.
  const fixedEnd = (first: LossStep, last: LossStep): number =>
    -(span.deadMoment + (span.prestressMoment * (first.stress + last.stress)) / 2) * sustainedShare(creep) -
    deck.shrinkageMoment * gradualShare(creep);
  const endChange = 1.5 * fixedEnd(before.endStrands, endStrands);
  const innerChange = fixedEnd(before.innerStrands, innerStrands);
  const lifted = span.spanCount > 2 && liftsOff(span, before);
  const growth = (lifted ? onOneBearing : onBothBearings)(span, endChange, innerChange);
  return {
    ...{ time, creep, ...deck, endStrands, innerStrands, endChange, innerChange, lifted },
    exterior: before.exterior + growth.exterior,
    interiorLeft: before.interiorLeft + growth.interiorLeft,
    interiorRight: before.interiorRight + growth.interiorRight,
    interior: before.interior + growth.interior,
  };
}

/** iii.20 to iii.24. */
function differentialShrinkage(
  { materials, sections, spanCount }: TypicalSpan,
  schedule: Schedule,
  before: SpanStep,
  time: number,
): Pick<SpanStep, 'shrinkage' | 'barFactor' | 'shrinkageMoment'> {
  const [firstAge, lastAge] = [before.time - schedule.deck, time - schedule.deck];
  const modulus = deckModulusAt(materials, (firstAge + lastAge) / 2);
  // The bars act only while the pier hogs. Two spans have no inner one to judge by.
  const hogs = (spanCount > 2 ? before.interior : before.exterior) <= 0;
  const barFactor = hogs && firstAge >= BARS_RESTRAIN_FROM - SAME_TIME ? deckBarFactor(materials, modulus) : 1;
  const shrinkage =
    barFactor * shrinkageBetween(materials, 'deck', firstAge, lastAge) -
    shrinkageBetween(materials, 'girder', before.time, time);
  const stiffness = modulus * sections.deck.area;
  const give =
    firstAge > GIRDER_YIELDS_AFTER + SAME_TIME ? stiffness / (materials.girderModulus * sections.girder.area) : 0;
  return { shrinkage, barFactor, shrinkageMoment: ((shrinkage * stiffness) / (1 + give)) * deckLever(sections) };
}

/** iii.24. */
function deckBarFactor({ ultimateCreep, deckModulus }: Materials, modulusNow: number): number {
  const restraint = 1 + (DECK_REINFORCEMENT * STRAND_MODULUS) / modulusNow;
  return gradualShare((ultimateCreep * DECK_REINFORCEMENT * STRAND_MODULUS) / deckModulus / restraint) / restraint;
}

/** Whether the unequal moments on the two sides of the first pier outweigh the dead load on one of its bearings. */
function liftsOff({ length, bearingGap, losses }: TypicalSpan, { exterior, interiorLeft }: Restraints): boolean {
  const deadReaction = (4 * losses.moment.withDeck) / length;
  return (Math.abs(exterior) - Math.abs(interiorLeft)) / bearingGap + Math.max(0, exterior) / length >= deadReaction;
}

/** iii.27 to iii.33, for a diaphragm as stiff as the girder. */
function onBothBearings(
  { length, bearingGap, spanCount }: TypicalSpan,
  endChange: number,
  innerChange: number,
): Restraints {
  const gap = bearingGap / length;
  const interior = (3 * innerChange) / (3 + 2 * gap);
  const exterior = endChange / (1 + (spanCount === 2 ? 1.5 : 1) * gap);
  return { exterior, interiorLeft: interior, interiorRight: interior, interior };
}

/** iii.34 to iii.38. The source prints ΔME + ΔMI for three spans, which is about twice what equilibrium allows. */
function onOneBearing(span: TypicalSpan, endChange: number, innerChange: number): Restraints {
  const gap = span.bearingGap / span.length;
  const atPier =
    span.spanCount === 3
      ? (2 * endChange + 3 * innerChange) / 5
      : (4 * (1 + gap) * endChange + 3 * (1 + 2 * gap) * innerChange) / (7 + 8 * gap);
  const interiorRight = 2 * endChange + 3 * innerChange - 4 * atPier;
  return { ...onBothBearings(span, endChange, innerChange), exterior: atPier, interiorLeft: atPier, interiorRight };
}
