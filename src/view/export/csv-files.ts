// Everything in a result as CSV files.
import type { RunResult } from '../../language/run/result.js';
import { deflectionCauseTable } from '../content/causes.js';
import { depthCharts, diagramTable } from '../content/diagrams.js';
import { chartTable, tableCsv } from '../content/csv.js';
import { fieldTable } from '../content/fields.js';
import { historyCharts, historyPoint } from '../content/history.js';
import { periodEnds } from '../content/instant.js';
import { lawCharts } from '../content/laws.js';
import { lossesAlong } from '../content/losses.js';
import { eventTable, pushCharts } from '../content/push.js';
import { periodName, type Run, runOf, timePasses } from '../content/run.js';
import { scheduleTable } from '../content/schedule.js';
import {
  envelopeCharts,
  envelopeReactionTable,
  envelopeRecords,
  isStaged,
  restraintCharts,
  workingTables,
} from '../content/staging.js';
import { checkTable, reportTable } from '../content/summary.js';
import {
  stateNamed,
  tendonForceTable,
  tendonLoadCharts,
  tendonStories,
  tendonStressChart,
} from '../content/tendons.js';
import type { ChartSpec, Table } from '../content/types.js';
import { fileStem } from '../content/csv-text.js';

export interface CsvFile {
  name: string;
  text: string;
}

/** `reports.csv` is always there; the others where the model has something for them. */
export function csvFiles(result: RunResult): CsvFile[] {
  const run = runOf(result);
  const others = [checkTable(result), ...(run ? contentsOf(run) : [])];
  const taken = new Set<string>();
  return [reportTable(result), ...others.filter((item) => !('rows' in item) || item.rows.length > 0)].map((item) => {
    const stem = fileStem(item.id);
    let name = `${stem}.csv`;
    for (let copy = 2; taken.has(name); copy++) name = `${stem}-${copy}.csv`;
    taken.add(name);
    return {
      name,
      text: tableCsv({
        ...('rows' in item ? item : chartTable(item)),
        where: undefined,
        when: undefined,
        period: undefined,
      }),
    };
  });
}

function contentsOf(run: Run): (Table | ChartSpec)[] {
  const of = <Item extends { id: string }>(items: Item[], when: { period: number }): Item[] =>
    items.map((item) => ({ ...item, id: `${item.id}-${periodName(run, when)}` }));
  const point = historyPoint(run);
  return [
    eventTable(run),
    ...pushCharts(run),
    diagramTable(run),
    ...periodEnds(run).flatMap((instant) => of([fieldTable(run, instant, 'fields')], instant.state)),
    scheduleTable(run),
    ...tendonStories(run).flatMap((story) => {
      const state = stateNamed(run, story, undefined);
      const loads = [tendonForceTable(run, story, state), ...tendonLoadCharts(run, story, state)];
      return [tendonStressChart(run, story), lossesAlong(run, story), ...of(loads, state.period)];
    }),
    ...(timePasses(run) ? [...historyCharts(run, point, false), deflectionCauseTable(run, point[0])] : []),
    ...(isStaged(run) ? run.periods.flatMap((record) => of(depthCharts(run, record), record)) : []),
    ...(isStaged(run) || run.methods.length > 0 ? restraintCharts(run, false) : []),
    ...run.methods.flatMap((method) => workingTables(run.units, method)),
    ...envelopeRecords(run).flatMap((record) =>
      of([...envelopeCharts(run, record), envelopeReactionTable(run, record)], record),
    ),
    ...lawCharts(run),
  ];
}
