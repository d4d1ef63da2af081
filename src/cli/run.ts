import { join, parse } from 'node:path';
import type { RunResult } from '../language/run/result.js';
import { summaryOf } from '../language/run/summary.js';
import type { Settings } from './arguments.js';
import { eachFile } from './each-file.js';
import { pageAssets, writeOutput } from './files.js';
import { printJson } from './json.js';
import { solve } from './solve.js';
import { Source } from './source.js';
import { CallError, failureOf, Status, worst } from './status.js';
import { summaryLines } from './summary.js';
import { print, printError, printNote } from './terminal/output.js';
import { printDiagnostics } from './terminal/diagnostics.js';

export interface RunOptions {
  set?: Settings;
  json?: boolean;
  csv?: string;
  html?: string;
}

type Outputs = Pick<RunOptions, 'csv' | 'html' | 'set'>;

export function run(files: string[], options: RunOptions): Promise<Status> {
  if (options.html && files.length > 1) throw new CallError('--html writes the page of one model. Give one file.');
  const folders = csvFolders(files, options.csv);
  const record = options.csv !== undefined || options.html !== undefined;
  return eachFile(files, options, async (file, index) => {
    const source = await Source.open(file);
    const result = await solve(source, { set: options.set, record });
    if (!options.json) {
      if (index > 0) print(['']);
      printDiagnostics(result.diagnostics, source, process.stderr);
      print(summaryLines(result, file));
    }
    const failure = await save(result, source, { ...options, csv: folders[index] }).catch(failureOf);
    if (failure && !options.json) printError(failure.diagnostic.message);
    const status = worst([result.status, failure?.status ?? Status.ok]);
    const diagnostics = failure ? [...result.diagnostics, failure.diagnostic] : result.diagnostics;
    if (options.json) printJson(summaryOf({ ...result, status, diagnostics }, file));
    return status;
  });
}

/** Several models each get a folder of their own name. */
function csvFolders(files: string[], folder: string | undefined): (string | undefined)[] {
  if (folder === undefined || files.length === 1) return [folder];
  const names = files.map((file) => parse(file).name);
  const twice = names.find(
    (name, index) => names.findIndex((other) => other.toLowerCase() === name.toLowerCase()) < index,
  );
  if (twice)
    throw new CallError(`Two models are called ${twice}, so their tables would share a folder. Run them apart.`);
  return names.map((name) => join(folder, name));
}

async function save(result: RunResult, source: Source, { csv, html, set }: Outputs): Promise<undefined> {
  if (csv === undefined && html === undefined) return;
  if (result.status === Status.wrongInput) {
    printNote('Nothing was written, since the model has errors.');
    return;
  }
  if (csv !== undefined) {
    const tables = (await import('../view/export/csv-files.js')).csvFiles(result);
    for (const { name, text } of tables) await writeOutput(join(csv, name), text);
    printNote(`The tables are in ${csv}`);
  }
  if (html !== undefined) {
    const { reportHtml } = await import('../view/export/html.js');
    await writeOutput(html, await reportHtml(result, await pageAssets(), undefined, await source.origin(set)));
    printNote(`The results page is ${html}`);
  }
}
