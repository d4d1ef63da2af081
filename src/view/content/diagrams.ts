// Diagrams along a beam at one instant.
import type { DisplayQuantity } from '../../language/run/result.js';
import type { Diagrams, PeriodRecord } from '../../solver/results/solution.js';
import { type Instant, periodEnds, stepLabel } from './instant.js';
import {
  deflectionAxis,
  momentAxis,
  periodName,
  plain,
  pointText,
  positionAxis,
  type Run,
  supportRules,
} from './run.js';
import { isPresent, configurationAt } from './configuration.js';
import type { ChartSpec, Series, Table } from './types.js';

const DIAGRAMS = {
  deflection: ['Deflection', 'length'],
  moment: ['Total moment', 'moment'],
  secondaryMoment: ['Secondary moment', 'moment'],
  primaryMoment: ['Primary moment', 'moment'],
  shear: ['Shear', 'force'],
  topStress: ['Top face', 'stress'],
  bottomStress: ['Bottom face', 'stress'],
} satisfies Partial<Record<keyof Diagrams, [string, DisplayQuantity]>>;

type Key = keyof typeof DIAGRAMS;

function seriesOf({ units, stations }: Run, diagrams: Diagrams, key: Key, style?: Series['style']): Series {
  const [label, quantity] = DIAGRAMS[key];
  return { label, style, points: units.along(stations, diagrams[key], quantity) };
}

export function diagramCharts(run: Run, instant: Instant | undefined): ChartSpec[] {
  if (!instant?.diagrams) return [];
  const { units } = run;
  const { diagrams } = instant;
  const series = (key: Key, style?: Series['style']): Series => seriesOf(run, diagrams, key, style);
  const bands = crackedZones(run, diagrams).map(({ from, to, edge }) => {
    return { from: units.show(from, 'position'), to: units.show(to, 'position'), edge };
  });
  const common = { when: instant.label, x: positionAxis(run), rules: supportRules(run), bands, extremes: true };
  const prestressed = run.model.tendons.length > 0;
  return [
    {
      ...common,
      id: 'deflected-shape',
      title: 'Deflected shape',
      y: deflectionAxis(run),
      series: [series('deflection')],
    },
    {
      ...common,
      id: 'moment',
      title: 'Moment',
      note: prestressed
        ? 'The total is that of loads and reactions: it holds the secondary moment, and not the primary moment P·e.'
        : undefined,
      y: momentAxis(run),
      series: [series('moment', 'filled'), ...(prestressed ? [series('secondaryMoment')] : [])],
    },
    {
      ...common,
      id: 'shear',
      bands: [],
      title: 'Shear',
      y: { ...units.heading('Shear', 'force'), fromZero: true },
      series: [series('shear', 'filled')],
    },
    {
      ...common,
      id: 'face-stresses',
      title: 'Concrete stress at the faces',
      y: { ...units.heading('Stress, tension positive', 'stress'), fromZero: true },
      series: [series('topStress'), series('bottomStress')],
    },
  ];
}

export function prestressMomentCharts(run: Run, record: PeriodRecord | undefined): ChartSpec[] {
  const diagrams = run.pictures.find(({ step }) => step === record?.step)?.diagrams;
  if (!record || !diagrams) return [];
  return [
    {
      id: 'prestress-moments',
      extremes: true,
      title: 'Primary and secondary moments',
      when: stepLabel(run, record.step),
      note: 'Of all tendons together, after all losses so far. The primary moment is P·e about the gross centroid; the secondary one comes through the supports.',
      x: positionAxis(run),
      y: momentAxis(run),
      rules: supportRules(run),
      series: [
        seriesOf(run, diagrams, 'primaryMoment', 'filled'),
        seriesOf(run, diagrams, 'secondaryMoment', 'filled'),
      ],
    },
  ];
}

export interface CrackedZone {
  from: number;
  to: number;
  edge: 'top' | 'bottom';
}

/** Each cracked station stands for the stretch half-way to its neighbours. */
export function crackedZones({ stations }: Run, diagrams: Diagrams): CrackedZone[] {
  const halfWay = (index: number, other: number): number =>
    (stations[index] + (stations[other] ?? stations[index])) / 2;
  return (['top', 'bottom'] as const).flatMap((edge) => {
    const cracked = diagrams[`${edge}Cracked`];
    const zones: CrackedZone[] = [];
    cracked.forEach((isCracked, index) => {
      if (!isCracked) return;
      if (!cracked[index - 1]) zones.push({ from: halfWay(index, index - 1), to: 0, edge });
      zones[zones.length - 1].to = halfWay(index, index + 1);
    });
    return zones;
  });
}

export function depthCharts(run: Run, record: PeriodRecord | undefined): ChartSpec[] {
  if (!record?.depthProfiles.length) return [];
  const { units } = run;
  return [
    {
      id: 'stress-over-depth',
      title: 'Concrete stress over the depth',
      when: stepLabel(run, record.step),
      x: { ...units.heading('Stress, tension positive', 'stress'), fromZero: true },
      y: { ...units.heading('z', 'length'), tight: true },
      series: record.depthProfiles.map(({ x, points }) => ({
        label: pointText(run, x),
        points: points.map(([z, stress]) => [units.show(stress, 'stress'), units.show(z, 'length')]),
      })),
    },
  ];
}

export function reactionTable(run: Run, { state, label }: Instant): Table {
  const configuration = configurationAt(run, state);
  const rows = run.model.supports.flatMap((support, index) => {
    const cells = [support.name, support.type, run.units.show(state.reactions[index], 'force')];
    return isPresent(configuration, support) ? [{ cells, declaration: { name: support.name } }] : [];
  });
  const total = state.reactions.reduce((sum, reaction) => sum + reaction, 0);
  return {
    id: 'reactions',
    title: 'Reactions',
    when: label,
    note: label,
    columns: [plain('Support'), plain('Type'), run.units.heading('Reaction, upward positive', 'force')],
    rows: [...rows, { cells: ['Total', null, run.units.show(total, 'force')], total: true }],
  };
}

/** Each point of a slab's supports by itself. */
export function columnReactionTable(run: Run, { state, label }: Instant): Table {
  const { units, model } = run;
  const configuration = configurationAt(run, state);
  const rows = model.supports.flatMap(({ name, place }, index) => {
    if (place.on !== 'points' || !isPresent(configuration, { name })) return [];
    return (state.columnReactions?.[index] ?? []).map((reaction, column) => {
      const at = place.points[column].map((position) => units.show(position, 'position'));
      return { cells: [name, ...at, units.show(reaction, 'force')], declaration: { name } };
    });
  });
  const axes = ['x', 'y'].map((axis) => units.heading(axis, 'position'));
  return {
    id: 'column-reactions',
    title: 'Reactions of the columns',
    when: label,
    note: label,
    columns: [plain('Support'), ...axes, units.heading('Reaction, upward positive', 'force')],
    rows,
  };
}

/** Every diagram at the end of every period. */
export function diagramTable(run: Run): Table {
  const { units, stations } = run;
  const keys = Object.keys(DIAGRAMS) as Key[];
  const yesOrNo = (cracked: boolean): string => (cracked ? 'yes' : 'no');
  const rows = periodEnds(run).flatMap(({ diagrams, state }) =>
    diagrams
      ? stations.map((x, at) => ({
          cells: [
            periodName(run, state),
            units.show(x, 'position'),
            ...keys.map((key) => units.show(diagrams[key][at], DIAGRAMS[key][1])),
            yesOrNo(diagrams.topCracked[at]),
            yesOrNo(diagrams.bottomCracked[at]),
          ],
        }))
      : [],
  );
  const values = keys.map((key) => units.heading(DIAGRAMS[key][0], DIAGRAMS[key][1]));
  const columns = [plain('Stage'), positionAxis(run), ...values, plain('Top cracked'), plain('Bottom cracked')];
  return { id: 'diagrams', title: 'Diagrams', columns, rows };
}
