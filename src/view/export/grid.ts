import { headingText } from '../content/numbers.js';
import type { Cell } from '../content/types.js';
import type { ResultTable } from './result-table.js';

/** The cells of a CSV file or a sheet: a row of headings with their units, and then the values. */
export function gridOf({ columns, rows }: ResultTable): Cell[][] {
  return [columns.map(({ name, unit }) => headingText({ label: name, unit })), ...rows];
}
