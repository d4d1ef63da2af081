import { failureJson, printJson } from './json.js';
import { failureOf, type Status, worst } from './status.js';
import { printError } from './terminal/output.js';

/** Does a command's work on each file in turn. Trouble with one does not keep the others from theirs. */
export async function eachFile(
  files: string[],
  { json }: { json?: boolean },
  work: (file: string, index: number) => Promise<Status>,
): Promise<Status> {
  const statuses: Status[] = [];
  for (const [index, file] of files.entries()) {
    try {
      statuses.push(await work(file, index));
    } catch (error) {
      const failure = failureOf(error);
      if (json) printJson(failureJson(failure, file));
      else printError(failure.diagnostic.message);
      statuses.push(failure.status);
    }
  }
  return worst(statuses);
}
