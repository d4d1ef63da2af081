// Tables as one Excel workbook.
import writeExcelFile, { type Cell as SheetCell, type Sheet } from 'write-excel-file/universal';
import type { Cell } from '../content/types.js';
import { gridOf } from './grid.js';
import type { ResultTable } from './result-table.js';

/** Excel's limits, in characters. */
const LONGEST_SHEET_NAME = 31;
const LONGEST_TEXT = 32_767;
const COLUMN_WIDTH = { least: 12, most: 60 };

/** A sheet of contents, and then a sheet for each table. */
export async function workbook(tables: ResultTable[]): Promise<Uint8Array> {
  const names = sheetNames(tables);
  const contents = [
    ['Sheet', 'Title', 'Stage', 'Rows', 'Table', 'Note'],
    ...tables.map(({ id, title, period, rows, note = null }, at) => [names[at], title, period, rows.length, id, note]),
  ];
  const sheets = [sheet('Contents', contents), ...tables.map((table, at) => sheet(names[at], gridOf(table)))];
  const blob = await writeExcelFile(sheets).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}

/** An id has only characters that Excel allows, but may be too long. */
function sheetNames(tables: ResultTable[]): string[] {
  return tables.map(({ id }, at) => {
    const number = `~${at + 1}`;
    return id.length <= LONGEST_SHEET_NAME ? id : id.slice(0, LONGEST_SHEET_NAME - number.length) + number;
  });
}

function sheet(name: string, grid: Cell[][]): Sheet<Blob> {
  const widthOf = (column: number): number =>
    grid.reduce(
      (width, { [column]: cell }) => Math.max(width, typeof cell === 'string' ? cell.length + 2 : 0),
      COLUMN_WIDTH.least,
    );
  return {
    sheet: name,
    data: grid.map((row, at) => row.map((cell) => sheetCell(cell, at === 0))),
    columns: grid[0].map((_, column) => ({ width: Math.min(widthOf(column), COLUMN_WIDTH.most) })),
    stickyRowsCount: 1,
  };
}

function sheetCell(cell: Cell, isHeading: boolean): SheetCell {
  if (typeof cell !== 'string') return Number.isFinite(cell) ? cell : null;
  // The library looks texts up in a plain object, where it would find `constructor`. It drops the NUL as it writes.
  const value = cell in Object.prototype ? `${cell}\0` : cell.slice(0, LONGEST_TEXT);
  // The format for text keeps `=1+1` from becoming a formula even when the cell is edited.
  return { value, type: String, format: '@', ...(isHeading && { fontWeight: 'bold' }) };
}
