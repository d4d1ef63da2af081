// Parsers for the values of options.
import { InvalidArgumentError } from 'commander';

/** The text that replaces each named `let`. */
export type Settings = Record<string, string>;

export interface Shard {
  /** Counts from 1. */
  index: number;
  count: number;
}

/** Adds one `NAME=VALUE` to those before it. */
export function addSetting(text: string, earlier: Settings = {}): Settings {
  const [, name, value] = /^\s*([^=\s]+)\s*=\s*(\S.*?)\s*$/s.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError("Write the name of a `let`, = and a value, in quotes: 'L=14 m'.");
  if (Object.hasOwn(earlier, name)) throw new InvalidArgumentError(`${name} is given twice.`);
  return { ...earlier, [name]: value };
}

/** `pbm run --html *.pbm` must not write over the first model. */
export function outputPath(path: string): string {
  if (/\.pbm$/i.test(path)) throw new InvalidArgumentError('That is the name of a model. Say where the output goes.');
  if (path === '' || path.startsWith('-')) throw new InvalidArgumentError('Say where the output goes.');
  return path;
}

/** Adds a list with commas to those before it. A table may be named as its file is. */
export function addTableNames(text: string, earlier: string[] = []): string[] {
  const names = text.split(',').map((name) =>
    name
      .trim()
      .toLowerCase()
      .replace(/\.csv$/, ''),
  );
  if (names.includes('')) throw new InvalidArgumentError('Name the tables, as in reports,losses.');
  return [...earlier, ...names];
}

export function jobCount(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give a whole number, 1 or more.');
  return Number(text);
}

export function shard(text: string): Shard {
  const [, index, count] = (/^(\d+)\/(\d+)$/.exec(text) ?? []).map(Number);
  if (!(index >= 1 && index <= count)) throw new InvalidArgumentError('Write I/N with I from 1 to N, such as 2/4.');
  return { index, count };
}
