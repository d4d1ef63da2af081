// Restraint moments, the design methods' workings, and the envelopes of vehicles.
import type { MethodResult, WorkingTable } from '../../solver/results/method.js';
import type { Envelope, PeriodRecord } from '../../solver/results/solution.js';
import { diagramAt, momentSupports, pictureSeries, timeFrame } from './history.js';
import { largestSize } from './numbers.js';
import { momentAxis, periodName, plain, positionAxis, type Run, supportRules, timePasses } from './run.js';
import { isStage } from './configuration.js';
import type { ChartSpec, Series, Table } from './types.js';
import type { Units } from './units.js';

export function isStaged({ model }: Run): boolean {
  const isSupport = ({ name }: { name: string }): boolean => model.supports.some((support) => support.name === name);
  return model.timeline
    .filter(isStage)
    .some(({ activate, lock, remove }) => activate.length + lock.length > 0 || remove.some(isSupport));
}

/** The part of a pier's moment that builds up while time passes, which is what the design methods estimate. */
function engineRestraint(run: Run, x: number): Series {
  const momentOf = diagramAt(run, 'moment', x);
  let [previous, restraint] = [0, 0];
  return pictureSeries(run, 'Finite elements', 'moment', (picture) => {
    const moment = momentOf(picture) ?? 0;
    if (run.steps[picture.step].phase === 'time') restraint += moment - previous;
    previous = moment;
    return restraint;
  });
}

export function restraintCharts(run: Run, log: boolean): ChartSpec[] {
  return momentSupports(run).flatMap(({ name, x }) => {
    const methods = run.methods.flatMap((method) =>
      method.restraintMoments
        .filter(({ support }) => support === name)
        .map(({ points }): Series => {
          const label = methodLabel(method);
          return { label, style: 'dashed', points: run.units.points(points, 'time', 'moment') };
        }),
    );
    const series = [...(timePasses(run) ? [engineRestraint(run, x)] : []), ...methods];
    const note = 'Only what builds up while time passes, and not what loads cause at once.';
    const chart = { id: `restraint-${name}`, title: `Restraint moment at ${name}`, note, y: momentAxis(run), series };
    // A support that statics alone decides has no restraint to show.
    const builds = series.some(({ points }) => largestSize(points.map(([, moment]) => moment)) > 1e-3);
    return builds ? [{ ...chart, where: name, ...timeFrame(run, log) }] : [];
  });
}

export function methodLabel({ name, title }: MethodResult): string {
  return name && name !== title ? `${title} (${name})` : title;
}

export function workingTables(units: Units, method: MethodResult): Table[] {
  return method.working.map(({ title, columns, rows }) => ({
    id: `method-${method.name}-${title}`,
    title,
    columns: columns.map(({ label, measure }) => (hasUnit(measure) ? units.heading(label, measure) : plain(label))),
    rows: rows.map((row) => ({
      cells: row.map((cell, index) => {
        const { measure } = columns[index];
        return typeof cell === 'number' && hasUnit(measure) ? units.show(cell, measure) : cell;
      }),
    })),
  }));
}

type Measure = WorkingTable['columns'][number]['measure'];

function hasUnit(measure: Measure): measure is Exclude<Measure, 'text' | 'number'> {
  return measure !== 'text' && measure !== 'number';
}

/** One for each form that the structure takes. */
export function envelopeRecords({ periods }: Run): PeriodRecord[] {
  return periods.filter(({ envelopes }) => envelopes?.length);
}

export function envelopeCharts(run: Run, record: PeriodRecord | undefined): ChartSpec[] {
  const { units, stations } = run;
  if (!record) return [];
  const common = {
    when: `As it stands from ${periodName(run, record)}`,
    x: positionAxis(run),
    rules: supportRules(run),
    extremes: true,
  };
  const pair = (most: number[], least: number[], quantity: 'moment' | 'force'): Series[] => [
    { label: 'Greatest', style: 'filled', points: units.along(stations, most, quantity) },
    { label: 'Least', style: 'filled', points: units.along(stations, least, quantity) },
  ];
  return (record.envelopes ?? []).flatMap(({ vehicle, maxMoment, minMoment, maxShear, minShear }) => [
    {
      ...common,
      id: `envelope-moment-${vehicle}`,
      title: `Moment envelope of ${vehicle}`,
      y: momentAxis(run),
      series: pair(maxMoment, minMoment, 'moment'),
    },
    {
      ...common,
      id: `envelope-shear-${vehicle}`,
      title: `Shear envelope of ${vehicle}`,
      y: units.heading('Shear', 'force'),
      series: pair(maxShear, minShear, 'force'),
    },
  ]);
}

export function envelopeReactionTable(run: Run, record: PeriodRecord): Table {
  const { model, units } = run;
  const { absent, envelopes = [] } = record;
  const rowsOf = ({ vehicle, maxReaction, minReaction }: Envelope): Table['rows'] =>
    model.supports.flatMap(({ name }, index) => {
      const cells = [name, vehicle, units.show(maxReaction[index], 'force'), units.show(minReaction[index], 'force')];
      return absent.includes(name) ? [] : [{ cells, declaration: { name } }];
    });
  return {
    id: 'envelope-reactions',
    title: 'Reaction envelopes',
    period: periodName(run, record),
    note: 'Of the vehicle alone, upward positive.',
    columns: [plain('Support'), plain('Vehicle'), units.heading('Greatest', 'force'), units.heading('Least', 'force')],
    rows: envelopes.flatMap(rowsOf),
  };
}
