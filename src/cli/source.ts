import { basename } from 'node:path';
import { commitOf } from '../node/commit.js';
import { readText } from '../node/files.js';
import type { Origin } from '../view/ui/protocol.js';
import { readModel } from './files.js';

/** A model's text, and the way to its imports. It remembers what was read, so that messages can quote it. */
export class Source {
  private readonly imports = new Map<string, string>();

  constructor(
    readonly path: string,
    readonly text: string,
    private readonly readImport: (path: string) => Promise<string> = readText,
  ) {}

  static async open(path: string): Promise<Source> {
    return new Source(path, await readModel(path));
  }

  /** For `runText` and `validateText`. */
  get options(): { path: string; readFile: (path: string) => Promise<string> } {
    return { path: this.path, readFile: (path) => this.readFile(path) };
  }

  get importedTexts(): ReadonlyMap<string, string> {
    return this.imports;
  }

  /** Of an import, or without `file` of the model itself. */
  textOf(file = this.path): string | undefined {
    return file === this.path ? this.text : this.imports.get(file);
  }

  /** For a report, once the imports have been read. */
  async origin(set: Origin['set']): Promise<Origin> {
    const commit = await commitOf(this.path, new Map([[this.path, this.text], ...this.imports]));
    return { file: basename(this.path), commit, set };
  }

  private async readFile(path: string): Promise<string> {
    const text = this.imports.get(path) ?? (await this.readImport(path));
    this.imports.set(path, text);
    return text;
  }
}
