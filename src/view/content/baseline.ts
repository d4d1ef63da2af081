import type { Cell, ChartSpec, Row, Table } from './types.js';

export interface Pair<Item> {
  /** The current one, or the earlier if it has gone. */
  item: Item;
  now?: Item;
  old?: Item;
}

/** Each item with the earlier one of the same key, in order where keys repeat; then the earlier ones that have gone. */
export function paired<Item>(current: Item[], earlier: Item[], keyOf: (item: Item) => unknown[]): Pair<Item>[] {
  const left = earlier.map((old) => ({ old, key: JSON.stringify(keyOf(old)) }));
  const pairs = current.map((now): Pair<Item> => {
    const wanted = JSON.stringify(keyOf(now));
    const at = left.findIndex(({ key }) => key === wanted);
    return { item: now, now, old: at < 0 ? undefined : left.splice(at, 1)[0].old };
  });
  return [...pairs, ...left.map(({ old }) => ({ item: old, old }))];
}

/** Adds the columns of the earlier table. The rows are matched by the columns that `keys` names. */
export function withEarlierColumns(table: Table, earlier: Table, label: string, keys: string[]): Table {
  const isKey = table.columns.map((column) => keys.includes(column.label));
  const keyOf = ({ cells }: Row): Cell[] => cells.filter((_, column) => isKey[column]);
  const others = <Item>(items: Item[]): Item[] => items.filter((_, column) => !isKey[column]);
  const added = others(earlier.columns).map((column) => ({ ...column, label: `${column.label} (${label})` }));
  const rows = paired(table.rows, earlier.rows, keyOf).map(({ item, now, old }) => {
    const cells = now?.cells ?? item.cells.map((cell, column) => (isKey[column] ? cell : null));
    return { cells: [...cells, ...(old ? others(old.cells) : added.map(() => null))] };
  });
  return { ...table, columns: [...table.columns, ...added], rows };
}

/** Adds to each chart the earlier one of the same id. A series keeps the colour of its namesake. */
export function withBaseline(charts: ChartSpec[], earlier: ChartSpec[], label: string): ChartSpec[] {
  return charts.map((chart) => {
    const old = earlier.find(({ id }) => id === chart.id);
    if (!old) return { ...chart, note: [chart.note, `${label} has no such results.`].filter(Boolean).join(' ') };
    const series = old.series.map((line, index) => {
      const twin = chart.series.findIndex((current) => current.label === line.label);
      const colour = twin < 0 ? chart.series.length + index : (chart.series[twin].colour ?? twin);
      return { ...line, colour, baseline: label };
    });
    return {
      ...chart,
      when: old.when === chart.when ? chart.when : `${chart.when} (${label}: ${old.when})`,
      // A figure between two lines could be taken for either.
      extremes: false,
      series: [...chart.series, ...series],
      marks: [...(chart.marks ?? []), ...(old.marks ?? []).map((mark) => ({ ...mark, baseline: label }))],
    };
  });
}
