import { groups } from 'd3-array';
import { withUnit } from './numbers.js';
import { plain } from './run.js';
import type { ChartSpec, Heading, Sample, Table } from './types.js';

/** Reports over parameters. Numbers are in the unit of their column. */
export interface Sweep {
  title: string;
  version: string;
  /** What a reader must know about the reports. */
  note?: string;
  parameters: { name: string; unit: string }[];
  reports: { name: string; unit: string }[];
  /** A report that a row did not reach is null, and `trouble` says why. */
  rows: { parameters: (number | string)[]; reports: (number | null)[]; trouble?: string }[];
}

const headingOf = ({ name, unit }: Sweep['reports'][number]): Heading => ({ label: name, unit });

/** Each report against the first parameter that is a number, with a line for each value of the others. */
export function sweepCharts({ parameters, reports, rows }: Sweep): ChartSpec[] {
  const along = parameters.findIndex((_, index) => rows.every((row) => typeof row.parameters[index] === 'number'));
  const others = (row: Sweep['rows'][number]): string =>
    row.parameters
      .flatMap((value, index) => {
        const { name, unit } = parameters[index];
        if (along < 0 || index === along) return [];
        return [`${name} = ${typeof value === 'number' ? withUnit(value, unit) : value}`];
      })
      .join(', ');
  const x = along < 0 ? plain('Row') : headingOf(parameters[along]);
  return reports.map((report, column) => ({
    id: `sweep-${report.name}`,
    title: `${report.name} against ${x.label}`,
    x,
    y: headingOf(report),
    series: groups(rows, others).map(([label, line]) => ({
      label: label || report.name,
      style: 'dotted',
      points: line
        .map((row, index): Sample => [
          along < 0 ? index + 1 : Number(row.parameters[along]),
          row.reports[column] ?? null,
        ])
        .sort((a, b) => a[0] - b[0]),
    })),
  }));
}

export function sweepTable({ parameters, reports, rows }: Sweep): Table {
  const troubled = rows.some(({ trouble }) => trouble);
  return {
    id: 'sweep',
    title: 'All rows',
    columns: [...[...parameters, ...reports].map(headingOf), ...(troubled ? [plain('Trouble')] : [])],
    rows: rows.map((row) => ({
      cells: [...row.parameters, ...row.reports, ...(troubled ? [row.trouble ?? null] : [])],
    })),
  };
}
