// The losses of the strands at mid-span, step by step, after the PCI Committee on Prestress Losses (1975).
import { SAME_TIME } from '../../model/calendar.js';
import type { GrossProperties } from '../../model/section/geometry.js';
import { workingTable, type Column, type WorkingTable } from '../../results/method.js';
import { timesBeforeContinuity, type Schedule } from './schedule.js';
import type { SpanStrands } from './strands.js';

/** Each gives a loss of stress between two times, in days after release. */
export interface LossLaws {
  /** For a unit compression in the concrete beside the strands. */
  creep(from: number, to: number): number;
  shrinkage(from: number, to: number): number;
  relaxation(stress: number, from: number, to: number): number;
}

/** The girder at mid-span. */
export interface LossInputs {
  strands: SpanStrands;
  girder: GrossProperties;
  /** The section that takes up the deck's weight. */
  carrier: GrossProperties;
  /** The strands' modulus over the girder's. */
  modularRatio: { atRelease: number; atDeck: number };
  moment: { atRelease: number; withDeck: number };
  /** When the first step starts. */
  start: number;
  laws: LossLaws;
}

/** One step. `elastic` is the loss at release, or the gain under the deck with its sign turned. */
export interface LossStep {
  time: number;
  elastic: number;
  creep: number;
  shrinkage: number;
  relaxation: number;
  stress: number;
}

/** Beside the strands. */
export function compression(
  { area, height }: SpanStrands,
  section: GrossProperties,
  stress: number,
  moment: number,
): number {
  const eccentricity = section.centroid - height;
  return (area * stress) / section.area + ((area * stress * eccentricity - moment) * eccentricity) / section.inertia;
}

/** The stress is held at its value of the step's start. */
export function lossStep(
  { strands, laws }: LossInputs,
  section: GrossProperties,
  moment: number,
  before: LossStep,
  time: number,
): LossStep {
  const creep = laws.creep(before.time, time) * compression(strands, section, before.stress, moment);
  const shrinkage = laws.shrinkage(before.time, time);
  const relaxation = laws.relaxation(before.stress, before.time, time);
  return { time, elastic: 0, creep, shrinkage, relaxation, stress: before.stress - creep - shrinkage - relaxation };
}

/** From release to continuity. */
export function lossesBeforeContinuity(inputs: LossInputs, schedule: Schedule): LossStep[] {
  const { strands, girder, carrier, modularRatio, moment } = inputs;
  const elastic =
    (modularRatio.atRelease * compression(strands, girder, strands.bedStress, moment.atRelease)) /
    (1 + modularRatio.atRelease * compression(strands, girder, 1, 0));
  const [start, ...ends] = timesBeforeContinuity(inputs.start, schedule);
  const steps = [{ time: 0, elastic, creep: 0, shrinkage: 0, relaxation: 0, stress: strands.bedStress - elastic }];
  let [before, hasDeck] = [{ ...steps[0], time: start }, false];
  for (const time of ends) {
    before = lossStep(inputs, girder, hasDeck ? moment.withDeck : moment.atRelease, before, time);
    if (!hasDeck && time >= schedule.deck - SAME_TIME) {
      before.elastic = modularRatio.atDeck * compression(strands, carrier, 0, moment.withDeck - moment.atRelease);
      before.stress -= before.elastic;
      hasDeck = true;
    }
    steps.push(before);
  }
  return steps;
}

const LOSS_COLUMNS: Column<LossStep>[] = [
  ['After release', 'time', ({ time }) => time],
  ['Elastic', 'stress', ({ elastic }) => elastic],
  ['Creep', 'stress', ({ creep }) => creep],
  ['Shrinkage', 'stress', ({ shrinkage }) => shrinkage],
  ['Relaxation', 'stress', ({ relaxation }) => relaxation],
  ['Stress left', 'stress', ({ stress }) => stress],
];

export function lossesTable(steps: LossStep[]): WorkingTable {
  return workingTable('losses at mid-span before continuity', steps, LOSS_COLUMNS);
}

/** The tables of each span under its number. Spans whose tables are the same share them. */
export function bySpan(tablesOfSpans: WorkingTable[][]): WorkingTable[] {
  const groups = new Map<string, { numbers: number[]; tables: WorkingTable[] }>();
  tablesOfSpans.forEach((tables, index) => {
    const key = JSON.stringify(tables, (_, value: unknown) =>
      typeof value === 'number' ? value.toPrecision(6) : value,
    );
    groups.set(key, { numbers: [...(groups.get(key)?.numbers ?? []), index + 1], tables });
  });
  return [...groups.values()].flatMap(({ numbers, tables }) => {
    const spans =
      numbers.length === tablesOfSpans.length
        ? 'Every span'
        : `Span${numbers.length > 1 ? 's' : ''} ${numbers.join(', ')}`;
    return tables.map((table) => ({ ...table, title: `${spans}: ${table.title}` }));
  });
}
