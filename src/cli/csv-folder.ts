// A folder of CSV tables. Its index also records what we wrote, so that a later run can clear that and nothing else.
import { createHash } from 'node:crypto';
import { lstat, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { reasonFor } from '../node/files.js';
import { type CsvForm, csvText } from '../view/content/csv-text.js';
import { gridOf } from '../view/export/grid.js';
import type { ResultTable } from '../view/export/result-table.js';
import { writeOutput } from './files.js';
import { CallError } from './status.js';
import { printNote } from './terminal/output.js';

/** The second serves where the first is a file of the user's. */
const INDEX_NAMES = ['index.csv', 'pbm-index.csv'];
const INDEX_HEADINGS = ['File', 'Title', 'Stage', 'Rows', 'Note', 'SHA-256'];
/** In either form of CSV. The name can hold no path. */
const INDEX_ROW = /^([\p{L}\p{N}_-]+\.csv)[,;].*[,;]([0-9a-f]{64})$/gmu;

interface Index {
  path: string;
  /** By the name of the file. */
  checksums: Map<string, string>;
}

export async function writeCsvFolder(folder: string, tables: ResultTable[], form: CsvForm): Promise<void> {
  const files = tables.map((table) => ({ table, name: `${table.id}.csv`, text: csvText(gridOf(table), form) }));
  const earlier = await findIndex(folder);
  for (const [name, checksum] of earlier.checksums) {
    if (!files.some((file) => file.name === name)) await removeStale(join(folder, name), checksum);
  }
  for (const { name, text } of files) await writeOutput(join(folder, name), text);
  const entries = files.map(({ table: { title, period, rows, note = null }, name, text }) => {
    return [name, title, period, rows.length, note, checksumOf(text)];
  });
  await writeOutput(earlier.path, csvText([INDEX_HEADINGS, ...entries], form));
}

async function findIndex(folder: string): Promise<Index> {
  const paths = INDEX_NAMES.map((name) => join(folder, name));
  const texts = await Promise.all(paths.map((path) => readFile(path, 'utf8').catch(() => undefined)));
  const ours = texts.findIndex((text) => text?.trimStart().replaceAll(';', ',').startsWith(INDEX_HEADINGS.join()));
  const path = paths[ours >= 0 ? ours : texts.indexOf(undefined)];
  if (!path) throw new CallError(`Cannot write an index: ${paths.join(' and ')} are not PBM's. Give another folder.`);
  const rows = [...(texts[ours] ?? '').matchAll(INDEX_ROW)];
  return { path, checksums: new Map(rows.map(([, name, checksum]) => [name, checksum])) };
}

async function removeStale(path: string, checksum: string): Promise<void> {
  const found = await lstat(path).catch(() => undefined);
  if (!found) return;
  try {
    if (found.isFile() && checksumOf(await readFile(path)) === checksum) await rm(path);
    else printNote(`${path} is not of this run. It was kept, since it has been changed.`);
  } catch (error) {
    throw new CallError(`Cannot remove ${path}, which is of an earlier run: ${reasonFor(error)}.`);
  }
}

function checksumOf(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}
