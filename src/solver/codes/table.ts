import type { Table } from '../model/index.js';

/** Linear between the rows, and level beyond them. */
export function interpolate(table: Table, at: number): number {
  let [low, high] = [0, table.length - 1];
  if (at >= table[high][0]) return table[high][1];
  if (at <= table[low][0]) return table[low][1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (table[middle][0] <= at) low = middle;
    else high = middle;
  }
  const [[from, first], [to, second]] = [table[low], table[high]];
  return first + ((second - first) * (at - from)) / (to - from);
}

/** A measured curve whose first row comes after time 0 rises to that row from nothing. */
export function measuredAt(table: Table, time: number): number {
  const [firstTime, firstValue] = table[0];
  return time < firstTime ? (firstValue * time) / firstTime : interpolate(table, time);
}
