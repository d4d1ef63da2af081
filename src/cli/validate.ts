import { analyse } from '../language/run/analysis.js';
import { isError, toLineDiagnostic } from '../language/text/diagnostics.js';
import { eachFile } from './each-file.js';
import { printJson, diagnosticsJson } from './json.js';
import { Source } from './source.js';
import { Status } from './status.js';
import { print } from './terminal/output.js';
import { printDiagnostics } from './terminal/diagnostics.js';

export interface ValidateOptions {
  json?: boolean;
}

export function validate(files: string[], options: ValidateOptions): Promise<Status> {
  return eachFile(files, options, async (file) => {
    const source = await Source.open(file);
    const analysis = await analyse(source.text, source.options);
    const diagnostics = analysis.diagnostics.map(toLineDiagnostic);
    const status = diagnostics.some(isError) ? Status.wrongInput : Status.ok;
    if (options.json)
      printJson({ ...diagnosticsJson(status, diagnostics, file), title: analysis.interpretation.title });
    else if (diagnostics.length > 0) printDiagnostics(diagnostics, source, process.stdout);
    else if (process.stdout.isTTY) print([`${file}: no problems`]);
    return status;
  });
}
