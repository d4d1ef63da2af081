import type { LineDiagnostic } from '../../language/run/result.js';
import type { Source } from '../source.js';
import { type Line, print, styled } from './output.js';

const STYLES = { error: 'red', warning: 'yellow', information: 'blue' } as const;
/** Of a long source line, only so much around the diagnostic is shown. */
const SHOWN_COLUMNS = 160;
const SHOWN_BEFORE = 60;

/** As `file:line:column: severity: message`, which terminals and CI systems turn into links, over the source line. */
export function printDiagnostics(diagnostics: LineDiagnostic[], source: Source, stream: NodeJS.WriteStream): void {
  const split = new Map<string | undefined, string[] | undefined>();
  const lines = diagnostics.flatMap((diagnostic): Line[] => {
    if (!split.has(diagnostic.file)) split.set(diagnostic.file, source.textOf(diagnostic.file)?.split(/\r\n|\r|\n/));
    const isOfWholeFile = diagnostic.endLine === 1 && diagnostic.endColumn === 1;
    const text = isOfWholeFile ? undefined : split.get(diagnostic.file)?.[diagnostic.line - 1];
    return [
      styled(STYLES[diagnostic.severity], diagnosticText(diagnostic, source.path)),
      ...(text ? excerpt(text, diagnostic) : []),
    ];
  });
  print(lines, stream);
}

export function diagnosticText({ file, line, column, severity, message }: LineDiagnostic, path: string): string {
  return `${file ?? path}:${line}:${column}: ${severity}: ${message}`;
}

function excerpt(text: string, { line, column, endLine, endColumn }: LineDiagnostic): string[] {
  const start = text.length > SHOWN_COLUMNS ? Math.max(0, column - 1 - SHOWN_BEFORE) : 0;
  const shown = text.slice(start, start + SHOWN_COLUMNS);
  const from = column - 1 - start;
  const to = endLine === line ? Math.min(endColumn - 1 - start, shown.length) : shown.length;
  const gutter = String(line).padStart(5);
  return [
    `${gutter} | ${shown}`,
    `${' '.repeat(gutter.length)} | ${' '.repeat(from)}${'^'.repeat(Math.max(1, to - from))}`,
  ];
}
