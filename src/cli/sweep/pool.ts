import { join } from 'node:path';
import { pool } from 'workerpool';
import { failureOf } from '../status.js';
import type { RowOutcome, RowTask } from './row.js';

/** Outcomes come in the order of the tasks. A worker that dies costs its own row only: the pool starts another. */
export async function solveRows(tasks: RowTask[], jobs: number, rowDone: () => void): Promise<RowOutcome[]> {
  const workers = pool(join(import.meta.dirname, 'sweep-worker.cjs'), { maxWorkers: jobs, workerType: 'thread' });
  const solve = async (task: RowTask): Promise<RowOutcome> => {
    try {
      return await workers.exec<(task: RowTask) => RowOutcome>('solveRow', [task]);
    } catch (error) {
      const { status, diagnostic } = failureOf(error);
      return { status, title: '', reports: [], trouble: diagnostic.message, warnings: [] };
    } finally {
      rowDone();
    }
  };
  try {
    return await Promise.all(tasks.map(solve));
  } finally {
    await workers.terminate();
  }
}
