import { lstat } from 'node:fs/promises';
import { replaceFile, writeOutput } from '../files.js';

const LEAST_PAUSE_MS = 1000;
/** A large table is slow to write, so the pause grows to this many times what the last write took. */
const PAUSE_PER_WRITE = 20;

/** Keeps a file up with the finished rows, for a sweep that is killed without notice. */
export class Checkpoint {
  private savedRows = 0;
  private nextWrite = 0;
  private writing: Promise<void> = Promise.resolve();

  constructor(
    private readonly path: string,
    private readonly text: () => string,
  ) {}

  update(finishedRows: number): void {
    if (finishedRows === this.savedRows || performance.now() < this.nextWrite) return;
    this.savedRows = finishedRows;
    this.nextWrite = Infinity;
    // Trouble is reported when the whole table is written.
    this.writing = this.write().catch(() => undefined);
  }

  settled(): Promise<void> {
    return this.writing;
  }

  private async write(): Promise<void> {
    const started = performance.now();
    const found = await lstat(this.path).catch(() => undefined);
    // A pipe or a link such as /dev/stdout must get the table only once.
    if (found?.isFile()) await replaceFile(this.path, this.text());
    else if (!found) await writeOutput(this.path, this.text());
    const now = performance.now();
    this.nextWrite = now + Math.max(LEAST_PAUSE_MS, PAUSE_PER_WRITE * (now - started));
  }
}
