import { VERSION } from '../../language/run/version.js';
import { BEST_ESTIMATE } from '../../view/content/estimate.js';
import { columnFormat } from '../../view/content/numbers.js';
import type { Sweep } from '../../view/content/sweep.js';
import type { ResultTable } from '../../view/export/result-table.js';
import { Status } from '../status.js';
import { counted } from '../terminal/numbers.js';
import { type Line, styled } from '../terminal/output.js';
import { tableLines } from '../terminal/table.js';
import type { Combination } from './parameters.js';
import type { RowOutcome } from './row.js';

export type SweepColumns = Pick<Sweep, 'parameters' | 'reports'>;

export interface SweepTable extends Sweep {
  rows: (Sweep['rows'][number] & { row: number; status: Status; warnings: string[] })[];
}

/** A row without an outcome has not finished, and is left out. */
export function sweepTable(
  { parameters, reports: declared }: SweepColumns,
  rows: Combination[],
  byRow: (RowOutcome | undefined)[],
): SweepTable {
  const outcomes = rows.flatMap((row, i) => (byRow[i] ? [{ ...row, ...byRow[i] }] : []));
  const notes = [
    ...(outcomes.some(({ holdsPeak }) => holdsPeak) ? [BEST_ESTIMATE] : []),
    ...(outcomes.length < rows.length
      ? [`The sweep was interrupted after ${outcomes.length} of ${counted(rows.length, 'row')}.`]
      : []),
  ];
  const key = ({ name, unit }: { name: string; unit: string }): string => `${name} ${unit}`;
  // A parameter may add reports, as the count of a `for` does.
  const columns = new Map(
    [...declared, ...outcomes.flatMap(({ reports }) => reports)].map((report) => [key(report), report]),
  );
  return {
    title: outcomes.find(({ title }) => title)?.title ?? '',
    version: VERSION,
    ...(notes.length > 0 && { note: notes.join(' ') }),
    parameters: parameters.map(({ name, unit }) => ({ name, unit })),
    reports: [...columns.values()].map(({ name, unit }) => ({ name, unit })),
    rows: outcomes.map(({ row, values, status, reports, trouble, warnings }) => ({
      row,
      status,
      parameters: values,
      reports: [...columns.keys()].map((column) => reports.find((report) => key(report) === column)?.value ?? null),
      trouble,
      warnings,
    })),
  };
}

/** The row's number and status let a script merge shards and filter without reading the notes. */
export function exportedTable(table: SweepTable): ResultTable {
  const plain = (name: string): ResultTable['columns'][number] => ({ name, unit: '' });
  return {
    id: 'sweep',
    title: table.title || 'Sweep',
    period: null,
    note: table.note,
    columns: [plain('row'), ...table.parameters, ...table.reports, plain('status'), plain('note')],
    rows: table.rows.map((row) => [row.row, ...row.parameters, ...row.reports, row.status, noteOf(row)]),
  };
}

export function sweepLines(table: SweepTable): Line[] {
  const heading = headings(table);
  const formats = table.reports.map((_, i) => columnFormat(table.rows.map((row) => row.reports[i])));
  const rows = table.rows.map((row) => [
    ...row.parameters.map(String),
    ...row.reports.map((value, i) => (value === null ? '-' : formats[i](value).replaceAll('−', '-'))),
    noteOf(row),
  ]);
  const rightAligned = heading.map(() => true);
  const [top, ...lines] = tableLines([heading, ...rows], '', '  ', rightAligned);
  const failed = table.rows.filter(({ status }) => status !== Status.ok).length;
  return [
    styled('bold', top),
    ...lines.map((line, i) => (table.rows[i].status === Status.ok ? line : styled('red', line))),
    ...(table.note ? ['', table.note] : []),
    ...(failed > 0 ? ['', `${failed} of ${counted(rows.length, 'row')} failed.`] : []),
  ];
}

function headings({ parameters, reports }: SweepTable): string[] {
  return [...parameters, ...reports].map(({ name, unit }) => (unit ? `${name} (${unit})` : name));
}

function noteOf({ trouble, warnings }: SweepTable['rows'][number]): string {
  return [...(trouble ? [trouble] : []), ...warnings.map((warning) => `warning: ${warning}`)].join('; ');
}
