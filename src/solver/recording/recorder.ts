import { jumpsAlong } from '../model/beam/landmarks.js';
import type { LinearForm } from '../fem/discretisation.js';
import { concretesOf, isBeamModel, timePasses } from '../model/member.js';
import type { PeriodRecord, Picture, Recording } from '../results/solution.js';
import type { TendonGroup } from '../elements/tendons/group.js';
import { timeLawCurves } from '../validation/time-laws.js';
import type { Run } from '../timeline/run.js';
import { Influence } from '../twin/vehicles/envelope.js';
import { bondedTendons } from '../twin/vehicles/standing-beams.js';
import { Causes } from './causes.js';
import { BeamDiagrams } from './diagrams.js';
import { stressStrainCurves } from './law-curves.js';
import { memberStations, type Stations } from './stations.js';
import { TendonSheet } from './tendons.js';

/** Every step has its diagrams until there are this many; then every second, every third, and so on. */
const DIAGRAMS_BEFORE_THINNING = 200;
/** Fields are large: one step in this many has them, besides the ends of periods and the events. */
const FIELD_INTERVAL = 4;

/** Keeps what the results page draws, as a run goes. */
export class Recorder {
  private readonly stations: Stations;
  private readonly deflections: LinearForm[];
  private readonly diagrams?: BeamDiagrams;
  private readonly causes?: Causes;
  private readonly sheets: TendonSheet[];
  private readonly pictures: Picture[] = [];
  private readonly periods: PeriodRecord[] = [];
  /** What the last envelopes depended on. */
  private envelopesKey?: string;

  constructor(private readonly run: Run) {
    const { model, host, structure } = run;
    const { member } = model;
    const kinks = structure.tendons.flatMap(({ diagram }) => diagram.kinks());
    this.stations = memberStations(model, kinks, host.field?.mesh());
    this.deflections = this.stations.read.map((x) =>
      host.deflectionAt(x, member.kind === 'slab' ? member.width / 2 : 0),
    );
    if (isBeamModel(model)) this.diagrams = new BeamDiagrams(run, model, this.stations.read, this.deflections);
    if (timePasses(model)) this.causes = new Causes(structure);
    const jumps = isBeamModel(model) ? jumpsAlong(model) : [];
    this.sheets = structure.tendons.map((group) => new TendonSheet(group, jumps));
  }

  configurationChanged(): void {
    this.diagrams?.configurationChanged();
    this.causes?.configurationChanged();
  }

  attributeActions(share: number, stressed: TendonGroup[], cut: TendonGroup[], alone: boolean): void {
    this.causes?.attributeActions(share, stressed, cut, alone);
  }

  attributeTime(): void {
    this.causes?.attributeTime();
  }

  /** A `notable` step always gets its picture. */
  stepEnded(notable: boolean): void {
    const { steps, model, period, time } = this.run;
    const step = steps.length - 1;
    const { phase } = steps[step];
    const endsTime = phase === 'time' && time === model.timeline[period].time;
    const interval = 1 + Math.floor(this.pictures.length / DIAGRAMS_BEFORE_THINNING) ** 2;
    const withField = notable || endsTime || (phase !== 'actions' && step % (FIELD_INTERVAL * interval) === 0);
    if (withField || (this.diagrams && step % interval === 0)) this.takePicture(withField);
  }

  periodEnded(): void {
    const { model, period, steps, configuration, loading } = this.run;
    this.takePicture(true);
    this.periods.push({
      period,
      step: steps.length - 1,
      absent: [...configuration.absent],
      locked: [...configuration.locked],
      loadFactors: model.loads.map(({ name }) => loading.factorOf(name)),
      tendons: this.sheets.map((sheet) => sheet.state()),
      depthProfiles: this.diagrams?.depthProfiles() ?? [],
      ...(this.causes && { deflectionByCause: this.causes.split(this.deflections) }),
      ...this.envelopes(),
    });
  }

  finish(): Recording {
    const { model, host } = this.run;
    return {
      stations: this.stations.listed,
      ...(host.field && { mesh: host.field.mesh() }),
      pictures: this.pictures,
      periods: this.periods,
      tendons: this.sheets.map((sheet) => sheet.record()),
      laws: [...stressStrainCurves(model), ...timeLawCurves(model)],
    };
  }

  private takePicture(withField: boolean): void {
    const { steps, host, secondary, conditions, time } = this.run;
    const step = steps.length - 1;
    if (this.pictures.at(-1)?.step !== step) {
      if (steps[step].phase === 'push') secondary.catchUp(conditions.at(time));
      this.pictures.push({ step, ...(this.diagrams && { diagrams: this.diagrams.draw() }) });
    }
    if (withField && host.field) this.pictures[this.pictures.length - 1].field ??= host.field.picture();
  }

  private envelopes(): Pick<PeriodRecord, 'envelopes'> {
    const { model, configuration, time, period } = this.run;
    if (!isBeamModel(model) || model.vehicles.length === 0) return {};
    const ages = concretesOf(model.member).some(({ ageing }) => ageing.law !== 'none');
    const bonded = bondedTendons(model, period).map(({ name }) => name);
    const key = JSON.stringify([[...configuration.absent], [...configuration.locked], bonded, ages && time]);
    if (key === this.envelopesKey) return {};
    this.envelopesKey = key;
    const influence = new Influence(model, configuration, period);
    return { envelopes: model.vehicles.map((vehicle) => influence.envelope(vehicle, this.stations.listed)) };
  }
}
