// The PCA method (Freyermuth, 1969), as in Andrade (1994), equations iii.1 to iii.15.
import { Compliance } from '../../materials/time/compliance.js';
import { creepCoefficient, shrinkageAt } from '../../materials/time/laws.js';
import { relaxationLoss } from '../../materials/time/relaxation.js';
import { SAME_TIME } from '../../model/calendar.js';
import type { Model } from '../../model/index.js';
import { workingRow, workingTable, type MethodResult, type WorkingTable } from '../../results/method.js';
import { readBridge, type Bridge } from './bridge.js';
import { deckLever, sectionsOf, sectionsTable, type Sections } from './composite.js';
import { badInput } from './coverage.js';
import { simpleSpanLoads } from './dead-loads.js';
import { bySpan, compression, lossesBeforeContinuity, lossesTable, type LossStep } from './losses.js';
import {
  restraintSeries,
  scheduleOf,
  timesAfterContinuity,
  type RestraintMethod,
  type Schedule,
  type Timing,
} from './schedule.js';
import {
  lengthOf,
  loadRotations,
  meanMoment,
  middleOf,
  pierMoments,
  simpleMoment,
  uniformRotations,
  type EndRotations,
  type SpanLoad,
} from './spans.js';
import { prestressRotations, readPrestress, type Prestress, type SpanStrands } from './strands.js';

/** What is left out comes from the model's laws. */
export interface PcaOptions extends Timing {
  /** At continuity. */
  strandStress?: number;
  /** These two run from continuity to `until`. */
  creep?: number;
  differentialShrinkage?: number;
}

interface SpanWorking {
  losses?: LossStep[];
  stress: number;
  prestress: EndRotations;
  dead: EndRotations;
}

/** The moments are those of the piers, and only `moments` has the factors for creep. */
interface Estimate {
  creep: number;
  shrinkage: number;
  deckModulus: number;
  shrinkageMoment: number;
  ofShrinkage: number[];
  moments: number[];
}

/** iii.5: the share of its moment in a continuous beam that a load on the simple spans builds up. */
export function sustainedShare(creep: number): number {
  return -Math.expm1(-creep);
}

/** iii.14: the share of its elastic moment that is left of a strain that grows with creep. */
export function gradualShare(creep: number): number {
  return creep > 0 ? sustainedShare(creep) / creep : 1;
}

export class Pca implements RestraintMethod {
  readonly bridge: Bridge;
  private readonly prestress: Prestress;
  private readonly schedule: Schedule;
  private readonly sections: Sections;
  private readonly loads: SpanLoad[];
  private readonly spans: SpanWorking[];
  private readonly ofPrestress: number[];
  private readonly ofDeadLoad: number[];

  constructor(
    model: Model,
    private readonly options: PcaOptions,
  ) {
    const bridge = (this.bridge = readBridge(model));
    this.prestress = readPrestress(bridge);
    this.schedule = scheduleOf(bridge, this.prestress.releaseTime, options);
    this.sections = sectionsOf(bridge);
    this.loads = simpleSpanLoads(bridge);
    this.spans = this.prestress.spans.map((strands) => this.workSpan(strands));
    this.ofPrestress = pierMoments(
      bridge.spans,
      this.spans.map(({ prestress }) => prestress),
    );
    this.ofDeadLoad = pierMoments(
      bridge.spans,
      this.spans.map(({ dead }) => dead),
    );
  }

  momentsAt(time: number): number[] {
    const days = time - this.prestress.releaseTime;
    if (days <= this.schedule.continuity + SAME_TIME) return this.bridge.piers.map(() => 0);
    if (this.isForOneTime && Math.abs(days - this.schedule.until) > SAME_TIME) {
      throw badInput(
        'until',
        'A stated `creep` or `differential_shrinkage` holds for the time `until` alone, so the method has no moment at another.',
      );
    }
    return this.estimate(days).moments;
  }

  result(name: string): MethodResult {
    const { schedule } = this;
    const days = this.isForOneTime
      ? [schedule.until]
      : [schedule.continuity, ...timesAfterContinuity(schedule, schedule.until)];
    const states = days
      .map((day) => day + this.prestress.releaseTime)
      .map((time) => ({ time, moments: this.momentsAt(time) }));
    return {
      name,
      title: 'PCA method',
      working: this.working(),
      restraintMoments: restraintSeries(this.bridge, states),
    };
  }

  private get isForOneTime(): boolean {
    return this.options.creep !== undefined || this.options.differentialShrinkage !== undefined;
  }

  private workSpan(strands: SpanStrands): SpanWorking {
    const stated = this.options.strandStress;
    const losses = stated === undefined ? this.losses(strands) : [];
    const stress = stated ?? losses[losses.length - 1].stress;
    const [left, right] = prestressRotations(strands, this.sections.composite.centroid);
    const dead = loadRotations(strands.span, this.loads);
    return {
      losses: stated === undefined ? losses : undefined,
      stress,
      prestress: [stress * left, stress * right],
      dead,
    };
  }

  /** By the model's own laws, less what the strands regain as the concrete springs back. */
  private losses(strands: SpanStrands): LossStep[] {
    const {
      bridge,
      schedule,
      sections: { girder },
      prestress: { strand, releaseTime },
    } = this;
    const compliance = new Compliance(bridge.girder.concrete, bridge.model.environment);
    const creep = compliance.creep(releaseTime);
    const momentOf = (loads: SpanLoad[]): number => simpleMoment(strands.span, loads, middleOf(strands.span));
    const ratioAt = (days: number): number => strand.E * compliance.elastic(releaseTime + days);
    const net = (days: number): number => 1 / (1 + ratioAt(days) * compression(strands, girder, 1, 0));
    return lossesBeforeContinuity(
      {
        strands,
        girder,
        carrier: girder,
        modularRatio: { atRelease: ratioAt(0), atDeck: net(schedule.deck) * ratioAt(schedule.deck) },
        moment: { atRelease: momentOf(simpleSpanLoads(bridge, releaseTime)), withDeck: momentOf(this.loads) },
        start: 0,
        laws: {
          creep: (from, to) => net(to) * strand.E * (creep(to) - creep(from)),
          shrinkage: (from, to) => net(to) * strand.E * this.shrinkageBetween('girder', from, to),
          relaxation: (stress, from, to) =>
            net(to) * stress * (relaxationLoss(strand, stress, to) - relaxationLoss(strand, stress, from)),
        },
      },
      schedule,
    );
  }

  private ageAt(component: 'girder' | 'deck', days: number): number {
    const { bridge, prestress, schedule } = this;
    const time = component === 'girder' ? prestress.releaseTime + days : bridge.deckTime + days - schedule.deck;
    return time - bridge[component].concrete.cast;
  }

  private shrinkageBetween(component: 'girder' | 'deck', from: number, to: number): number {
    const at = (days: number): number =>
      shrinkageAt(this.bridge[component].concrete, this.bridge.model.environment, this.ageAt(component, days));
    return at(to) - at(from);
  }

  private estimate(days: number): Estimate {
    const {
      bridge,
      sections,
      options,
      schedule: { continuity },
    } = this;
    const {
      girder,
      deck,
      model: { environment },
    } = bridge;
    const crept = (to: number): number =>
      creepCoefficient(girder.concrete, environment, this.ageAt('girder', to), this.ageAt('girder', 0));
    const creep = options.creep ?? crept(days) - crept(continuity);
    const shrinkage =
      options.differentialShrinkage ??
      this.shrinkageBetween('deck', continuity, days) - this.shrinkageBetween('girder', continuity, days);
    const deckAge = this.ageAt('deck', days);
    const deckModulus =
      deckAge >= 28
        ? deck.concrete.E
        : 1 / new Compliance(deck.concrete, environment).elastic(deck.concrete.cast + deckAge);
    const shrinkageMoment = shrinkage * deckModulus * sections.deck.area * deckLever(sections);
    const ofShrinkage = pierMoments(
      bridge.spans,
      bridge.spans.map((span) => uniformRotations(span, shrinkageMoment)),
    );
    const moments = ofShrinkage.map(
      (moment, pier) =>
        (this.ofPrestress[pier] + this.ofDeadLoad[pier]) * sustainedShare(creep) + moment * gradualShare(creep),
    );
    return { creep, shrinkage, deckModulus, shrinkageMoment, ofShrinkage, moments };
  }

  private working(): WorkingTable[] {
    const { bridge, schedule, loads } = this;
    const { creep, shrinkage, deckModulus, shrinkageMoment, ofShrinkage, moments } = this.estimate(schedule.until);
    return [
      sectionsTable(this.sections),
      ...bySpan(this.spans.map(({ losses }) => (losses ? [lossesTable(losses)] : []))),
      workingTable('Simple spans at continuity', bridge.spans, [
        ['Span', 'text', (_, index) => `${index + 1}`],
        ['Length', 'position', lengthOf],
        ['Stress in the strands', 'stress', (_, index) => this.spans[index].stress],
        [
          'Mean moment of the prestress, 2·EI·θp/L',
          'moment',
          (span, index) => meanMoment(span, this.spans[index].prestress),
        ],
        ['Dead load at mid-span, Mg', 'moment', (span) => simpleMoment(span, loads, middleOf(span))],
        [
          'Mean moment of the dead load, 2·EI·θg/L',
          'moment',
          (span, index) => meanMoment(span, this.spans[index].dead),
        ],
      ]),
      workingRow('Creep and shrinkage after continuity', [
        ['From, after release', 'time', schedule.continuity],
        ['To', 'time', schedule.until],
        ['φ', 'number', creep],
        ['1 − exp(−φ)', 'number', sustainedShare(creep)],
        ['(1 − exp(−φ))/φ', 'number', gradualShare(creep)],
        ['Differential shrinkage', 'strain', shrinkage],
        ['E of the deck', 'stress', deckModulus],
        ['Its moment, Ms', 'moment', shrinkageMoment],
      ]),
      workingTable('Piers: the elastic moments, and their sum with the factors for creep', bridge.piers, [
        ['Pier', 'text', ({ support }) => support],
        ['Prestress, MP', 'moment', (_, pier) => this.ofPrestress[pier]],
        ['Dead load, MD', 'moment', (_, pier) => this.ofDeadLoad[pier]],
        ['Shrinkage, MRE', 'moment', (_, pier) => ofShrinkage[pier]],
        ['Restraint moment, MR', 'moment', (_, pier) => moments[pier]],
      ]),
    ];
  }
}
