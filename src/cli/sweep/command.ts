import { availableParallelism } from 'node:os';
import { csvText } from '../../view/content/csv-text.js';
import { sweepHtml } from '../../view/export/html.js';
import type { Settings, Shard } from '../arguments.js';
import { pageAssets, writeOutput } from '../files.js';
import { printJson, diagnosticsJson } from '../json.js';
import { Source } from '../source.js';
import { CallError, failureOf, Status, worst } from '../status.js';
import { print, printError, printNote } from '../terminal/output.js';
import { printDiagnostics } from '../terminal/diagnostics.js';
import { ProgressLine } from '../terminal/progress.js';
import { type Combination, combinations, readParameter } from './parameters.js';
import { solveRows } from './pool.js';
import { preview } from './preview.js';
import type { RowOutcome } from './row.js';
import { csvRows, sweepLines, type SweepTable, sweepTable } from './table.js';

export interface SweepOptions {
  vary: Settings;
  set?: Settings;
  jobs?: number;
  shard?: Shard;
  json?: boolean;
  /** `true`: to standard output. */
  csv?: string | true;
  html?: string;
}

export async function sweep(file: string, options: SweepOptions): Promise<Status> {
  const { vary, set = {} } = options;
  const both = Object.keys(vary).find((name) => Object.hasOwn(set, name));
  if (both) throw new CallError(`${both} is both set and varied.`);
  if (options.json && options.csv === true) throw new CallError('With --json, give --csv a file to write.');
  const source = await Source.open(file);
  const parameters = Object.entries(vary).map(([name, text]) => readParameter(name, text));
  const rows = combinations(parameters, options.shard);

  const { errors, reports } = await preview(source, parameters, set);
  if (errors.length > 0) {
    if (options.json) printJson(diagnosticsJson(Status.wrongInput, errors, file));
    else printDiagnostics(errors, source, process.stderr);
    return Status.wrongInput;
  }
  const table = sweepTable({ parameters, reports }, rows, await solveAll(source, rows, options));
  if (options.csv === true) process.stdout.write(csvText(csvRows(table)));
  else if (!options.json) print(sweepLines(table));
  // The rows may have taken hours, so they are printed even if a file cannot be written.
  const failure = await save(table, source, options).catch(failureOf);
  if (failure) printError(failure.diagnostic.message);
  const status = worst([...table.rows.map((row) => row.status), failure?.status ?? Status.ok]);
  if (options.json) printJson({ format: 1, file, status, ...table });
  return status;
}

async function solveAll(source: Source, rows: Combination[], { set, jobs }: SweepOptions): Promise<RowOutcome[]> {
  const { path, text, importedTexts: imports } = source;
  const tasks = rows.map((row) => ({ path, text, imports, set: { ...set, ...row.set } }));
  const line = new ProgressLine();
  let done = 0;
  const redraw = setInterval(() => line.show(done / rows.length, `${done} of ${rows.length} rows`), 200);
  try {
    return await solveRows(tasks, jobs ?? availableParallelism(), () => done++);
  } finally {
    clearInterval(redraw);
    line.clear();
  }
}

async function save(table: SweepTable, source: Source, { csv, html, set }: SweepOptions): Promise<undefined> {
  if (typeof csv === 'string') {
    await writeOutput(csv, csvText(csvRows(table)));
    printNote(`The table is ${csv}`);
  }
  if (html !== undefined) {
    await writeOutput(html, await sweepHtml(table, await pageAssets(), await source.origin(set)));
    printNote(`The charts are in ${html}`);
  }
}
