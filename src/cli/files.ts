import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { decodeText } from '../language/text/decode.js';
import { readBytes, reasonFor } from '../node/files.js';
import type { Assets } from '../view/export/html.js';
import { CallError } from './status.js';

export async function readModelBytes(path: string): Promise<Uint8Array> {
  try {
    return await readBytes(path);
  } catch (error) {
    throw new CallError(`Cannot read ${path}: ${reasonFor(error)}.`);
  }
}

export async function readModel(path: string): Promise<string> {
  return decodeText(await readModelBytes(path));
}

export async function writeOutput(path: string, text: string): Promise<void> {
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, text);
  } catch (error) {
    throw new CallError(`Cannot write ${path}: ${reasonFor(error)}.`);
  }
}

/** The results page's script and style, which are built beside this program. */
export async function pageAssets(): Promise<Assets> {
  const read = (name: string): Promise<string> => readFile(join(import.meta.dirname, name), 'utf8');
  return { script: await read('view.js'), style: await read('view.css') };
}
