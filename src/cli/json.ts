// What `--json` prints when nothing was run. It has the fields of a run, so that scripts need no second case.
import type { LineDiagnostic } from '../language/run/result.js';
import type { Summary } from '../language/run/summary.js';
import { VERSION } from '../language/run/version.js';
import type { Failure, Status } from './status.js';

export function printJson(value: object): void {
  process.stdout.write(`${JSON.stringify(value)}\n`);
}

export function diagnosticsJson(status: Status, diagnostics: LineDiagnostic[], file?: string): Summary {
  const solver = { unknowns: 0, iterations: 0, milliseconds: 0 };
  return { format: 1, version: VERSION, file, status, reports: {}, checks: [], events: [], diagnostics, solver };
}

export function failureJson({ status, diagnostic }: Failure, file?: string): Summary {
  return diagnosticsJson(status, [diagnostic], file);
}
