import { availableParallelism } from 'node:os';
import { type CsvForm, csvText } from '../../view/content/csv-text.js';
import { gridOf } from '../../view/export/grid.js';
import { sweepHtml } from '../../view/export/html.js';
import type { Settings, Shard } from '../arguments.js';
import { pageAssets, writeOutput, writeWorkbook } from '../files.js';
import { printJson, diagnosticsJson } from '../json.js';
import { Source } from '../source.js';
import { CallError, failureOf, Status, worst } from '../status.js';
import { print, printError, printNote } from '../terminal/output.js';
import { printDiagnostics } from '../terminal/diagnostics.js';
import { ProgressLine } from '../terminal/progress.js';
import { Checkpoint } from './checkpoint.js';
import { catchInterruption } from './interruption.js';
import { type Combination, combinations, readParameter } from './parameters.js';
import { solveRows } from './pool.js';
import { preview } from './preview.js';
import type { RowOutcome } from './row.js';
import { exportedTable, type SweepColumns, sweepLines, type SweepTable, sweepTable } from './table.js';

export interface SweepOptions extends CsvForm {
  vary: Settings;
  set?: Settings;
  jobs?: number;
  shard?: Shard;
  json?: boolean;
  /** `true`: to standard output. */
  csv?: string | true;
  xlsx?: string;
  html?: string;
}

export async function sweep(file: string, options: SweepOptions): Promise<Status> {
  const { vary, set = {} } = options;
  const both = Object.keys(vary).find((name) => Object.hasOwn(set, name));
  if (both) throw new CallError(`${both} is both set and varied.`);
  if (options.json && options.csv === true) throw new CallError('With --json, give --csv a file to write.');
  if (options.decimalComma && !options.csv) throw new CallError('--decimal-comma is a form of CSV. Give --csv too.');
  const source = await Source.open(file);
  const parameters = Object.entries(vary).map(([name, text]) => readParameter(name, text));
  const rows = combinations(parameters, options.shard);

  const { errors, reports } = await preview(source, parameters, set);
  if (errors.length > 0) {
    if (options.json) printJson(diagnosticsJson(Status.wrongInput, errors, file));
    else printDiagnostics(errors, source, process.stderr);
    return Status.wrongInput;
  }
  const table = await solveAll(source, rows, { parameters, reports }, options);
  const interrupted = table.rows.length < rows.length;
  if (options.csv === true) process.stdout.write(sweepCsv(table, options));
  else if (!options.json) print(sweepLines(table));
  if (interrupted && (options.json || options.csv === true)) printNote('The sweep was interrupted.');
  // The rows may have taken hours, so they are printed even if a file cannot be written.
  const failure =
    interrupted && table.rows.length === 0 ? undefined : await save(source, table, options).catch(failureOf);
  if (failure) printError(failure.diagnostic.message);
  const ending = interrupted ? Status.unfinished : Status.ok;
  const status = worst([...table.rows.map((row) => row.status), ending, failure?.status ?? Status.ok]);
  if (options.json) printJson({ format: 1, file, status, ...table });
  return status;
}

/** If it is interrupted, the table has the rows that had finished. */
async function solveAll(
  source: Source,
  rows: Combination[],
  columns: SweepColumns,
  options: SweepOptions,
): Promise<SweepTable> {
  const { set, csv, jobs = availableParallelism() } = options;
  const { path, text, importedTexts: imports } = source;
  const tasks = rows.map((row) => ({ path, text, imports, set: { ...set, ...row.set } }));
  const outcomes = rows.map((): RowOutcome | undefined => undefined);
  const table = (): SweepTable => sweepTable(columns, rows, outcomes);
  const checkpoint = typeof csv === 'string' ? new Checkpoint(csv, () => sweepCsv(table(), options)) : undefined;
  const line = new ProgressLine();
  let done = 0;
  const tick = setInterval(() => {
    line.show(done / rows.length, `${done} of ${rows.length} rows`);
    checkpoint?.update(done);
  }, 200);
  try {
    await solveRows(tasks, jobs, catchInterruption(), (index, outcome) => {
      outcomes[index] = outcome;
      done++;
    });
    return table();
  } finally {
    clearInterval(tick);
    line.clear();
    await checkpoint?.settled();
  }
}

function sweepCsv(table: SweepTable, form: CsvForm): string {
  return csvText(gridOf(exportedTable(table)), form);
}

async function save(source: Source, table: SweepTable, options: SweepOptions): Promise<undefined> {
  const { set, csv, xlsx, html } = options;
  if (typeof csv === 'string') {
    await writeOutput(csv, sweepCsv(table, options));
    printNote(`The table is ${csv}`);
  }
  if (xlsx !== undefined) {
    await writeWorkbook(xlsx, [exportedTable(table)]);
    printNote(`The workbook is ${xlsx}`);
  }
  if (html !== undefined) {
    await writeOutput(html, await sweepHtml(table, await pageAssets(), await source.origin(set)));
    printNote(`The charts are in ${html}`);
  }
}
