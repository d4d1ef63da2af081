// Charts and tables as CSV.
import { csvText } from './csv-text.js';
import { headingText } from './numbers.js';
import type { Cell, ChartSpec, Series, Table } from './types.js';

export function tableCsv({ columns, rows }: Table): string {
  return csvText([columns.map(headingText), ...rows.map(({ cells }) => cells)]);
}

export function seriesName({ label, baseline }: Pick<Series, 'label' | 'baseline'>): string {
  return baseline ? `${label} (${baseline})` : label;
}

/** A column for each series if they share their x, and otherwise one series below the other. */
export function chartCsv({ x, y, series, marks = [] }: ChartSpec): string {
  const [{ points: first }] = series;
  const shareX = series.every(
    ({ points }) => points.length === first.length && points.every(([at], i) => at === first[i][0]),
  );
  if (series.length > 1 && shareX && marks.length === 0) {
    const headings = series.map((line) => headingText({ label: `${y.label}: ${seriesName(line)}`, unit: y.unit }));
    const rows = first.map(([at], index) => [at, ...series.map(({ points }) => points[index][1])]);
    return csvText([[headingText(x), ...headings], ...rows]);
  }
  const named = series.length > 1;
  const rows = series.flatMap((line) =>
    line.points.flatMap(([at, value]): Cell[][] => {
      const mark = marks.find((one) => one.x === at && one.y === value && one.baseline === line.baseline);
      const event = marks.length > 0 ? [mark?.label ?? null] : [];
      return value === null ? [] : [[...(named ? [seriesName(line)] : []), at, value, ...event]];
    }),
  );
  const headings = [
    ...(named ? ['Series'] : []),
    headingText(x),
    headingText(y),
    ...(marks.length > 0 ? ['Event'] : []),
  ];
  return csvText([headings, ...rows]);
}
