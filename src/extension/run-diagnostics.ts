import type { CheckResult, LineDiagnostic, RunResult } from '../language/run/result.js';
import { comparisonOf } from './inline-text.js';

/** The failed checks of a run, and its diagnostics that are not among those `known` without one. */
export function diagnosticsOf(result: RunResult, known: LineDiagnostic[], text: string): LineDiagnostic[] {
  const keys = new Set(known.map(keyOf));
  const lines = text.split(/\r\n?|\n/);
  return [
    ...result.diagnostics.filter((diagnostic) => !keys.has(keyOf(diagnostic))),
    ...result.checks.filter(({ passed }) => !passed).map((check) => failure(check, lines)),
  ];
}

function keyOf({ file, line, column, code }: LineDiagnostic): string {
  return JSON.stringify([file, line, column, code]);
}

function failure(check: CheckResult, lines: string[]): LineDiagnostic {
  const { line, text, period } = check;
  const written = lines[line - 1] ?? '';
  const found = written.indexOf(text);
  const [start, end] = found >= 0 ? [found, found + text.length] : [written.search(/\S|$/), written.length];
  const message = `This check fails${period === undefined ? '' : ` in ${period}`}: ${comparisonOf(check)}.`;
  return {
    severity: 'error',
    code: 'check/failed',
    message,
    line,
    column: start + 1,
    endLine: line,
    endColumn: end + 1,
  };
}
