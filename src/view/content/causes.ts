// Deflection split by its causes.
import type { DeflectionCause } from '../../solver/results/solution.js';
import { lastInService } from './history.js';
import { stepLabel } from './instant.js';
import { largestSize, valueAt } from './numbers.js';
import { deflectionAxis, periodName, plain, pointText, positionAxis, type Run } from './run.js';
import type { ChartSpec, Series, Table } from './types.js';

const CAUSES: Record<DeflectionCause, string> = {
  loads: 'Loads',
  prestress: 'Prestress',
  creep: 'Creep',
  shrinkage: 'Shrinkage',
  relaxation: 'Relaxation',
};

function causesOf({ periods }: Run): DeflectionCause[] {
  return (Object.keys(CAUSES) as DeflectionCause[]).filter((cause) =>
    periods.some(({ deflectionByCause }) => deflectionByCause && largestSize(deflectionByCause[cause]) > 1e-9),
  );
}

function causePlace(run: Run, x: number): string {
  const { member } = run.model;
  return pointText(run, x, member.kind === 'slab' ? member.width / 2 : undefined);
}

export function deflectionCauseTable(run: Run, x: number): Table {
  const { units } = run;
  const causes = causesOf(run);
  return {
    id: 'deflection-by-cause',
    where: causePlace(run, x),
    sumsAcross: true,
    title: `Deflection by cause at ${causePlace(run, x)}`,
    note: 'Downward positive, at the end of each stage or history. The parts add up to the total.',
    columns: [
      plain('Stage'),
      units.heading('Time', 'time'),
      ...[...causes.map((cause) => CAUSES[cause]), 'Total'].map((label) => units.heading(label, 'length')),
    ],
    rows: run.periods.flatMap((record) => {
      const { deflectionByCause } = record;
      if (!deflectionByCause) return [];
      const parts = causes.map((cause) =>
        units.show(valueAt(run.stations, deflectionByCause[cause], x) ?? 0, 'length'),
      );
      const name = periodName(run, record);
      const cells = [name, units.show(run.steps[record.step].time, 'time'), ...parts, parts.reduce((a, b) => a + b, 0)];
      return [{ cells, declaration: { name, period: true } }];
    }),
  };
}

/** Along the member, at the end of its service. */
export function deflectionCauseCharts(run: Run): ChartSpec[] {
  const last = lastInService(run);
  const record = run.periods.findLast(({ step, deflectionByCause }) => step <= last && deflectionByCause);
  const parts = record?.deflectionByCause;
  if (!record || !parts) return [];
  const causes = causesOf(run);
  const line = (label: string, values: number[]): Series => ({
    label,
    points: run.units.along(run.stations, values, 'length'),
  });
  const total = run.stations.map((_, at) => causes.reduce((sum, cause) => sum + parts[cause][at], 0));
  return [
    {
      id: 'deflection-by-cause-along',
      title: 'Deflection by cause',
      when: stepLabel(run, record.step),
      period: periodName(run, record),
      note: run.model.member.kind === 'slab' ? 'Along the middle of the slab.' : undefined,
      x: positionAxis(run),
      y: deflectionAxis(run),
      series: [
        { ...line('Total', total), style: 'filled' },
        ...causes.map((cause) => line(CAUSES[cause], parts[cause])),
      ],
    },
  ];
}
