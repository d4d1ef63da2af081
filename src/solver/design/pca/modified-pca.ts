// The modified PCA method (Oesterle, Glikin and Larson, 1989), as in Andrade (1994), equations iii.16 to iii.38.
import { SAME_TIME } from '../../model/calendar.js';
import type { Model } from '../../model/index.js';
import { workingRow, workingTable, type Column, type MethodResult, type WorkingTable } from '../../results/method.js';
import { readBridge, type Bridge } from './bridge.js';
import { sectionsOf, sectionsTable } from './composite.js';
import { badInput, notCovered } from './coverage.js';
import { simpleSpanLoads, superimposedLoads } from './dead-loads.js';
import { bySpan, lossesBeforeContinuity, lossesTable, type LossInputs, type LossStep } from './losses.js';
import {
  effectiveShare,
  lossLawsOf,
  materialsOf,
  STRAND_MODULUS,
  type MaterialOptions,
  type Materials,
} from './modified-materials.js';
import { restraintSeries, scheduleOf, type RestraintMethod, type Schedule, type Timing } from './schedule.js';
import {
  lengthOf,
  loadRotations,
  meanMoment,
  middleOf,
  simpleMoment,
  type EndRotations,
  type SpanLoad,
} from './spans.js';
import { prestressRotations, readPrestress, type SpanStrands } from './strands.js';
import { stepsOf, type SpanStep, type TypicalSpan } from './typical-span.js';

/** The method counts no loss in the first day after release. */
const FIRST_LOSS_DAY = 1;
/** How far a bridge may be from the method's row of equal, symmetric spans. */
const MOST_SPAN_RATIO = 1.25;
const MOST_ASYMMETRY = 0.02;

export interface ModifiedPcaOptions extends Timing, MaterialOptions {
  /** Between the two bearings on a pier. */
  bearingGap: number;
  /** Loads that are counted as if the simple spans carried them. */
  superimposed: string[];
}

type Span = TypicalSpan & { earlyLosses: LossStep[] };

export class ModifiedPca implements RestraintMethod {
  readonly bridge: Bridge;
  private readonly releaseTime: number;
  private readonly schedule: Schedule;
  private readonly materials: Materials;
  private readonly spans: Span[];

  constructor(
    model: Model,
    private readonly options: ModifiedPcaOptions,
  ) {
    const bridge = (this.bridge = readBridge(model));
    const prestress = readPrestress(bridge);
    requireSimilarSpans(bridge, options.bearingGap);
    this.releaseTime = prestress.releaseTime;
    this.schedule = scheduleOf(bridge, this.releaseTime, options);
    this.materials = materialsOf(bridge, prestress, options);
    const loads = [...simpleSpanLoads(bridge), ...superimposedLoads(bridge, options.superimposed)];
    this.spans = prestress.spans.map((strands, index) => this.typicalSpan(strands, index, loads));
  }

  momentsAt(time: number): number[] {
    const days = time - this.releaseTime;
    if (days <= this.schedule.continuity + SAME_TIME) return this.bridge.piers.map(() => 0);
    return atPiers(
      this.spans.map((span) => stepsOf(span, this.schedule, days)).map((steps) => steps[steps.length - 1]),
    );
  }

  result(name: string): MethodResult {
    const { bridge, schedule, materials } = this;
    const runs = this.spans.map((span) => stepsOf(span, schedule, schedule.until));
    const states = runs[0].map(({ time }, step) => ({
      time: time + this.releaseTime,
      moments: atPiers(runs.map((run) => run[step])),
    }));
    const working = [
      workingRow('Materials', [
        ['Ultimate creep', 'number', materials.ultimateCreep],
        ['Ultimate shrinkage of the girder', 'strain', materials.girderShrinkage],
        ['Of the deck', 'strain', materials.deckShrinkage],
        ['E of the girder at release', 'stress', materials.releaseModulus],
        ['At 28 days', 'stress', materials.girderModulus],
        ['E of the deck', 'stress', materials.deckModulus],
        ['E of the strands', 'stress', STRAND_MODULUS],
      ]),
      ...bySpan(this.spans.map((span, index) => spanTables(span, runs[index]))),
      workingTable('Restraint moments over the piers', states, [
        ['Time', 'time', ({ time }) => time],
        ...bridge.piers.map(({ support }, pier): Column<(typeof states)[number]> => [
          support,
          'moment',
          ({ moments }) => moments[pier],
        ]),
      ]),
    ];
    return { name, title: 'Modified PCA method', working, restraintMoments: restraintSeries(bridge, states) };
  }

  private typicalSpan(strands: SpanStrands, index: number, loads: SpanLoad[]): Span {
    const { bridge, materials, schedule } = this;
    const { span } = strands;
    const modularRatio = Math.sqrt(bridge.deck.concrete.fck / bridge.girder.concrete.fck);
    const sections = sectionsOf(bridge, modularRatio * effectiveShare(bridge, lengthOf(span)));
    const momentOf = (own: SpanLoad[]): number => simpleMoment(span, own, middleOf(span));
    const losses: LossInputs = {
      strands,
      girder: sections.girder,
      carrier: sections.composite,
      modularRatio: {
        atRelease: STRAND_MODULUS / materials.releaseModulus,
        atDeck: STRAND_MODULUS / materials.girderModulus,
      },
      moment: { atRelease: momentOf(simpleSpanLoads(bridge, this.releaseTime)), withDeck: momentOf(loads) },
      start: FIRST_LOSS_DAY,
      laws: lossLawsOf(materials, bridge.girder, schedule.deck),
    };
    const [dead, prestress] = [loadRotations(span, loads), prestressRotations(strands, sections.composite.centroid)];
    if (![dead, prestress].every(isSymmetric)) {
      throw notCovered(
        `its spans are symmetric, and the strands or the dead load of span ${index + 1} are not. The \`pca\` method covers that.`,
      );
    }
    const earlyLosses = lossesBeforeContinuity(losses, schedule);
    return {
      ...{ sections, materials, losses, earlyLosses },
      spanCount: bridge.spans.length,
      length: lengthOf(span),
      bearingGap: this.options.bearingGap,
      atContinuity: earlyLosses[earlyLosses.length - 1],
      deadMoment: meanMoment(span, dead),
      prestressMoment: meanMoment(span, prestress),
    };
  }
}

function isSymmetric([left, right]: EndRotations): boolean {
  return Math.abs(left - right) <= MOST_ASYMMETRY * Math.abs(left + right);
}

function requireSimilarSpans({ spans, piers }: Bridge, bearingGap: number): void {
  const lengths = spans.map(lengthOf);
  const uneven = piers.find(
    (_, pier) =>
      Math.max(lengths[pier] / lengths[pier + 1], lengths[pier + 1] / lengths[pier]) > MOST_SPAN_RATIO * (1 + 1e-9),
  );
  if (uneven) {
    throw notCovered(
      `it is for nearly equal spans, and those beside \`${uneven.support}\` differ by more than 25 %. The \`pca\` method covers that.`,
    );
  }
  if (bearingGap > Math.min(...lengths) / 4) {
    throw badInput('bearing_gap', 'The gap between the two bearings on a pier is more than a quarter of a span.');
  }
}

/** The first and last piers take MREX of their end span, and the others the mean of MRII of the spans beside them. */
function atPiers(steps: SpanStep[]): number[] {
  const last = steps.length - 1;
  if (last === 1) return [(steps[0].exterior + steps[1].exterior) / 2];
  return steps.slice(1).map((right, pier) => {
    if (pier === 0) return steps[0].exterior;
    return pier === last - 1 ? right.exterior : (steps[pier].interior + right.interior) / 2;
  });
}

function spanTables(span: Span, steps: SpanStep[]): WorkingTable[] {
  const withInner = (least: number, columns: Column<SpanStep>[]): Column<SpanStep>[] =>
    span.spanCount >= least ? columns : [];
  return [
    { ...sectionsTable(span.sections), title: 'sections, with the effective width of the deck' },
    workingRow('the simple span', [
      ['Length', 'position', span.length],
      ['Strands', 'area', span.losses.strands.area],
      ['Stress in the bed', 'stress', span.losses.strands.bedStress],
      ['Dead load at mid-span, at release', 'moment', span.losses.moment.atRelease],
      ['With the deck', 'moment', span.losses.moment.withDeck],
      ['Fixed-end moment of the dead load, MD', 'moment', -span.deadMoment],
      ['Of the prestress at continuity, MP', 'moment', -span.prestressMoment * span.atContinuity.stress],
    ]),
    lossesTable(span.earlyLosses),
    workingTable('growth of the fixed-end moments in each step', steps.slice(1), [
      ['After release', 'time', ({ time }) => time],
      ['φ·Cf', 'number', ({ creep }) => creep],
      ['Deck bars, fp', 'number', ({ barFactor }) => barFactor],
      ['Differential shrinkage', 'strain', ({ shrinkage }) => shrinkage],
      ['Its moment, ΔMs', 'moment', ({ shrinkageMoment }) => shrinkageMoment],
      ['Strands of an end span', 'stress', ({ endStrands }) => endStrands.stress],
      ['ΔME', 'moment', ({ endChange }) => endChange],
      ...withInner(3, [
        ['Strands of an inner span', 'stress', ({ innerStrands }) => innerStrands.stress],
        ['ΔMI', 'moment', ({ innerChange }) => innerChange],
      ]),
    ]),
    workingTable('restraint moments', steps, [
      ['After release', 'time', ({ time }) => time],
      ['End span, MREX', 'moment', ({ exterior }) => exterior],
      ...withInner(3, [
        ['Next span, MRIL', 'moment', ({ interiorLeft }) => interiorLeft],
        ['Its far end, MRIR', 'moment', ({ interiorRight }) => interiorRight],
        ['Inner spans, MRII', 'moment', ({ interior }) => interior],
        ['A bearing has lifted', 'text', ({ lifted }) => (lifted ? 'yes' : 'no')],
      ]),
    ]),
  ];
}
