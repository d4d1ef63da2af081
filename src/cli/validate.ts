import { analyse } from '../language/run/analysis.js';
import { isError, toProblem } from '../language/text/diagnostics.js';
import { eachFile } from './each-file.js';
import { printJson, problemsJson } from './json.js';
import { Source } from './source.js';
import { Status } from './status.js';
import { print } from './terminal/output.js';
import { printProblems } from './terminal/problems.js';

export interface ValidateOptions {
  json?: boolean;
}

export function validate(files: string[], options: ValidateOptions): Promise<Status> {
  return eachFile(files, options, async (file) => {
    const source = await Source.open(file);
    const { findings, meaning } = await analyse(source.text, source.options);
    const problems = findings.map(toProblem);
    const status = problems.some(isError) ? Status.wrongInput : Status.ok;
    if (options.json) printJson({ ...problemsJson(status, problems, file), title: meaning.title });
    else if (problems.length > 0) printProblems(problems, source, process.stdout);
    else if (process.stdout.isTTY) print([`${file}: no problems`]);
    return status;
  });
}
