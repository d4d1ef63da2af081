// Gathers from a model the components of its service moments: Andrade (1994), equations iii.53 to iii.57.
import { SAME_PLACE } from '../../math/rounding.js';
import type { Model, Stretch, Vehicle } from '../../model/index.js';
import { workingRow, workingTable, type MethodResult, type WorkingTable } from '../../results/method.js';
import { readBridge, type Bridge } from './bridge.js';
import { sectionsOf, sectionsTable, thermalMoment, type Sections } from './composite.js';
import { badInput } from './coverage.js';
import { itemsOf, simpleSpanLoads, superimposedLoads } from './dead-loads.js';
import { liveHogging, liveSagging, saggingPlaces } from './live-moments.js';
import type { RestraintMethod } from './schedule.js';
import { pierServiceMoment, spanServiceMoment, type SpanService } from './service-rules.js';
import {
  betweenPiers,
  loadRotations,
  middleOf,
  pierMoments,
  simpleMoment,
  uniformRotations,
  type SpanLoad,
} from './spans.js';

/** α of iv.2, for an I or a tee: NBR 7197. */
const CRACKING_SHAPE_FACTOR = 1.2;

export interface ServiceOptions {
  /** Its last moments are used in the spans. */
  sagging: RestraintMethod;
  /** Its least moments are used over the piers. */
  hogging: RestraintMethod;
  superimposed: string[];
  vehicles: string[];
  temperature?: string;
  crackingMoment?: number;
}

interface Pier {
  support: string;
  superimposed: number;
  thermal: number;
  lastRestraint: number;
  leastRestraint: number;
  live: number;
  moment: number;
}

interface Span extends SpanService {
  girderAlone: number;
  simple: { superimposed: number; live: number };
  continuous: { superimposed: number; live: number; restraint: number; thermal: number };
  /** Its one or two piers, with the live moment that goes with the span's largest. */
  ends: { pier: Pier; live: number; continuity: number }[];
}

export class ServiceMoments {
  private readonly bridge: Bridge;
  private readonly sections: Sections;
  private readonly superimposed: SpanLoad[];
  private readonly vehicles: Vehicle[];
  private readonly thermalMoment: number;
  private readonly cracking: number;
  private readonly piers: Pier[];
  private readonly spans: Span[];

  constructor(model: Model, options: ServiceOptions) {
    const bridge = (this.bridge = readBridge(model));
    const { composite } = (this.sections = sectionsOf(bridge));
    const sectionModulus = composite.inertia / (composite.top - composite.centroid);
    this.cracking = options.crackingMoment ?? CRACKING_SHAPE_FACTOR * bridge.deck.concrete.fct * sectionModulus;
    this.superimposed = superimposedLoads(bridge, options.superimposed);
    this.vehicles = model.vehicles.filter(({ name }) => options.vehicles.includes(name));
    this.thermalMoment = options.temperature === undefined ? 0 : this.freeThermalMoment(options.temperature);
    this.piers = this.workPiers(options);
    this.spans = bridge.spans.map((span, index) => this.workSpan(span, index));
  }

  /** On the composite section: that of the pier at x, or of the span that holds x. At an abutment, 0. */
  momentAt(x: number): number {
    const pier = this.bridge.piers.findIndex((each) => Math.abs(each.x - x) <= SAME_PLACE);
    if (pier >= 0) return this.piers[pier].moment;
    return (
      this.spans[this.bridge.spans.findIndex(({ from, to }) => x > from + SAME_PLACE && x < to - SAME_PLACE)]?.moment ??
      0
    );
  }

  result(name: string): MethodResult {
    return {
      name,
      title: 'Service moments',
      working: [...this.sectionTables(), ...this.spanTables(), this.pierTable()],
      restraintMoments: [],
    };
  }

  private freeThermalMoment(load: string): number {
    return itemsOf(this.bridge.model, load).reduce((sum, item) => {
      if (item.kind === 'temperature') return sum + thermalMoment(this.bridge, this.sections, item.profile);
      throw badInput('temperature', `\`${load}\` must hold only \`temperature\`, and it holds \`${item.kind}\`.`);
    }, 0);
  }

  private workPiers({ sagging, hogging }: ServiceOptions): Pier[] {
    const { spans, piers } = this.bridge;
    const historyOf = (method: RestraintMethod): number[][] =>
      method.result('').restraintMoments.map(({ points }) => points.map(([, moment]) => moment));
    const [late, early] = [historyOf(sagging), historyOf(hogging)];
    const superimposed = pierMoments(
      spans,
      spans.map((span) => loadRotations(span, this.superimposed)),
    );
    const thermal = pierMoments(
      spans,
      spans.map((span) => uniformRotations(span, this.thermalMoment)),
    );
    const live = liveHogging(spans, this.vehicles);
    return piers.map(({ support }, pier) => {
      const leastRestraint = Math.min(0, ...early[pier]);
      return {
        ...{ support, superimposed: superimposed[pier], thermal: thermal[pier], live: live[pier], leastRestraint },
        lastRestraint: late[pier][late[pier].length - 1],
        moment: pierServiceMoment(leastRestraint, superimposed[pier], live[pier]),
      };
    });
  }

  private workSpan(span: Stretch, index: number): Span {
    const { spans } = this.bridge;
    const live = liveSagging(spans, index, this.vehicles);
    const fromPiers = (part: 'superimposed' | 'thermal' | 'lastRestraint', x: number): number =>
      betweenPiers(
        spans,
        this.piers.map((pier) => pier[part]),
        x,
      );
    const largest = (momentAt: (x: number) => number): number => Math.max(...saggingPlaces(span).map(momentAt));
    const simple = { superimposed: largest((x) => simpleMoment(span, this.superimposed, x)), live: live.simple };
    const continuous = {
      superimposed: largest((x) => simpleMoment(span, this.superimposed, x) + fromPiers('superimposed', x)),
      live: live.continuous,
      restraint: fromPiers('lastRestraint', middleOf(span)),
      thermal: fromPiers('thermal', middleOf(span)),
    };
    const ends = live.ends.flatMap((moment, side) => {
      const pier = this.piers[index - 1 + side];
      return pier
        ? [{ pier, live: moment, continuity: pier.lastRestraint + pier.superimposed + moment + pier.thermal }]
        : [];
    });
    const service = spanServiceMoment({
      simple: simple.superimposed + simple.live,
      continuous: continuous.superimposed + continuous.live + continuous.restraint + continuous.thermal,
      piers: ends.map(({ continuity }) => continuity),
      cracking: this.cracking,
    });
    return {
      ...service,
      simple,
      continuous,
      ends,
      girderAlone: simpleMoment(span, simpleSpanLoads(this.bridge), middleOf(span)),
    };
  }

  private sectionTables(): WorkingTable[] {
    return [
      sectionsTable(this.sections),
      workingRow('Cracking and temperature', [
        ['Hogging moment that cracks the deck, Mr', 'moment', this.cracking],
        ['125 % of it', 'moment', 1.25 * this.cracking],
        ['Fixed-end moment of the temperature', 'moment', -this.thermalMoment],
      ]),
    ];
  }

  private spanTables(): WorkingTable[] {
    const ends = this.spans.flatMap((span, index) => span.ends.map((end) => ({ ...end, span: `${index + 1}` })));
    return [
      workingTable('Continuity moments, with each span loaded for sagging', ends, [
        ['Span', 'text', ({ span }) => span],
        ['Pier', 'text', ({ pier }) => pier.support],
        ['Restraint, MR', 'moment', ({ pier }) => pier.lastRestraint],
        ['Superimposed, Mg3', 'moment', ({ pier }) => pier.superimposed],
        ['Live, Mq', 'moment', ({ live }) => live],
        ['Temperature, MT', 'moment', ({ pier }) => pier.thermal],
        ['Sum, MC', 'moment', ({ continuity }) => continuity],
      ]),
      workingTable('Sagging in each span, if simple and if continuous', this.spans, [
        ['Span', 'text', (_, index) => `${index + 1}`],
        ['Simple: superimposed', 'moment', ({ simple }) => simple.superimposed],
        ['Simple: live', 'moment', ({ simple }) => simple.live],
        ['Continuous: superimposed', 'moment', ({ continuous }) => continuous.superimposed],
        ['Continuous: live', 'moment', ({ continuous }) => continuous.live],
        ['Restraint', 'moment', ({ continuous }) => continuous.restraint],
        ['Temperature', 'moment', ({ continuous }) => continuous.thermal],
      ]),
      workingTable('Service moments in the spans', this.spans, [
        ['Span', 'text', (_, index) => `${index + 1}`],
        ['Branch', 'text', ({ branch }) => branch],
        ['Redistributed', 'moment', ({ redistributed }) => redistributed],
        ['On the composite section', 'moment', ({ moment }) => moment],
        ['On the girder alone', 'moment', ({ girderAlone }) => girderAlone],
        ['Total', 'moment', ({ moment, girderAlone }) => moment + girderAlone],
      ]),
    ];
  }

  private pierTable(): WorkingTable {
    return workingTable('Service moments over the piers', this.piers, [
      ['Pier', 'text', ({ support }) => support],
      ['Least restraint, MR', 'moment', ({ leastRestraint }) => leastRestraint],
      ['Superimposed, Mg3', 'moment', ({ superimposed }) => superimposed],
      ['Live, Mq', 'moment', ({ live }) => live],
      ['Service moment', 'moment', ({ moment }) => moment],
    ]);
  }
}
