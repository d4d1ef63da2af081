import type { Point } from '../model/index.js';

export type WorkingMeasure =
  'text' | 'number' | 'strain' | 'time' | 'length' | 'position' | 'area' | 'force' | 'moment' | 'stress';

/** Values in N, mm and days. */
export interface WorkingTable {
  title: string;
  columns: { label: string; measure: WorkingMeasure }[];
  rows: (number | string)[][];
}

/** A design method's answer, with the intermediate values that a checker needs to follow it. */
export interface MethodResult {
  name: string;
  title: string;
  working: WorkingTable[];
  /** For each pier, (time on the model's clock, moment). */
  restraintMoments: { support: string; x: number; points: Point[] }[];
}

export type Column<Row> = [label: string, measure: WorkingMeasure, cell: (row: Row, index: number) => number | string];

export function workingTable<Row>(title: string, rows: Row[], columns: Column<Row>[]): WorkingTable {
  return {
    title,
    columns: columns.map(([label, measure]) => ({ label, measure })),
    rows: rows.map((row, index) => columns.map(([, , cell]) => cell(row, index))),
  };
}

/** A table of one row. */
export function workingRow(
  title: string,
  cells: [label: string, measure: WorkingMeasure, value: number | string][],
): WorkingTable {
  return {
    title,
    columns: cells.map(([label, measure]) => ({ label, measure })),
    rows: [cells.map(([, , value]) => value)],
  };
}
