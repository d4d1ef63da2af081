// What the site needs in order to stress the tendons.
import type { Tendon } from '../../solver/model/index.js';
import type { TendonRecord } from '../../solver/results/solution.js';
import { plain, type Run } from './run.js';
import { isStage } from './configuration.js';
import type { Cell, Row, Table } from './types.js';

/** How far the force found from the elongation may differ from the gauge's: ACI 318, 26.10.2. */
const TOLERANCE = { postTensioned: 0.07, pretensioned: 0.05 };

const NOTE = [
  'Forces are for one tendon at the jack, before any loss. Tendons of the same order are stressed together.',
  'The elongation is the steel’s stretch at full jack force, before the wedges set; a strand in a bed has that of its own length.',
  'The range is ±7 % for post-tensioning and ±5 % for pretensioning, after ACI 318, 26.10.2; your specification may differ.',
].join(' ');

export function scheduleTable(run: Run): Table {
  const { units, model } = run;
  const stages = model.timeline.filter(isStage).filter(({ stress }) => stress.length > 0);
  const rows = stages.flatMap((stage, order) =>
    stage.stress.flatMap((name): Row[] => {
      const tendon = model.tendons.find((candidate) => candidate.name === name);
      const record = run.tendons.find((candidate) => candidate.name === name);
      if (!tendon || !record) return [];
      const which = [
        name,
        order + 1,
        stage.name,
        units.show(stage.time, 'time'),
        record.count,
        units.show(tendon.area, 'area'),
      ];
      return jackings(run, tendon, record).map((cells) => ({ cells: [...which, ...cells], declaration: { name } }));
    }),
  );
  const effective = model.tendons.some(({ stated }) => stated === 'effective');
  return {
    id: 'stressing-schedule',
    title: 'Stressing schedule',
    note: effective ? `${NOTE} A tendon stated by its effective stress has no known jack force.` : NOTE,
    columns: [
      plain('Tendon'),
      plain('Order'),
      plain('Stage'),
      units.heading('Time', 'time'),
      plain('Count'),
      units.heading('Area, one tendon', 'area'),
      plain('End'),
      units.heading('Jack force, one tendon, before losses', 'force'),
      units.heading('Jack stress', 'stress'),
      units.heading('Elongation', 'length'),
      units.heading('Accept from', 'length'),
      units.heading('Accept to', 'length'),
      units.heading('Anchor set', 'length'),
      units.heading('Reach of the set', 'position'),
    ],
    rows: model.tendons.some(({ stated }) => stated === 'jacking') ? rows : [],
  };
}

/** One row for each jacked end, and one for their total. */
function jackings({ units }: Run, tendon: Tendon, { jack, ends }: TendonRecord): Cell[][] {
  if (tendon.stated === 'effective') return [['not stated', ...Array<Cell>(7).fill(null)]];
  const inBed = tendon.type === 'pretensioned';
  const tolerance = inBed ? TOLERANCE.pretensioned : TOLERANCE.postTensioned;
  const row = (end: string, elongation: number | null, setLength: number | null): Cell[] => [
    end,
    units.show(jack * tendon.area, 'force'),
    units.show(jack, 'stress'),
    ...[1, 1 - tolerance, 1 + tolerance].map((share) => units.show(elongation && elongation * share, 'length')),
    setLength === null ? null : units.show(tendon.anchorSet, 'length'),
    units.show(setLength, 'position'),
  ];
  const total = ends.reduce((sum, { elongation }) => sum + elongation, 0);
  if (inBed) return [row('bed', total || null, null)];
  const rows = ends.map(({ end, elongation, setLength }) => row(endName(tendon, end), elongation, setLength));
  return ends.length > 1 ? [...rows, row('both', total, null)] : rows;
}

function endName({ layout }: Tendon, end: 'left' | 'right'): string {
  if (layout?.direction !== 'y') return end;
  return end === 'left' ? 'front' : 'back';
}
