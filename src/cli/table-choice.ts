import type { ResultTable } from '../view/export/result-table.js';
import { CallError } from './status.js';

/** A name is a table's id or its first words, so `losses` chooses `losses-t1` and `losses-t2`. */
export function chosenTables(tables: ResultTable[], names: string[] | undefined): ResultTable[] {
  if (!names) return tables;
  const answersTo = ({ id }: ResultTable, name: string): boolean => `${id}-`.startsWith(`${name}-`);
  const unknown = names.find((name) => !tables.some((table) => answersTo(table, name)));
  if (unknown !== undefined) {
    throw new CallError(`This run has no table ${unknown}. It has ${tables.map(({ id }) => id).join(', ')}.`);
  }
  return tables.filter((table) => names.some((name) => answersTo(table, name)));
}
