import type { Problem } from '../../language/run/result.js';
import type { Source } from '../source.js';
import { type Line, print, styled } from './output.js';

const STYLES = { error: 'red', warning: 'yellow', information: 'blue' } as const;
/** Of a long source line, only so much around the problem is shown. */
const SHOWN_COLUMNS = 160;
const SHOWN_BEFORE = 60;

/** As `file:line:column: severity: message`, which terminals and CI systems turn into links, over the source line. */
export function printProblems(problems: Problem[], source: Source, stream: NodeJS.WriteStream): void {
  const split = new Map<string | undefined, string[] | undefined>();
  const lines = problems.flatMap((problem): Line[] => {
    if (!split.has(problem.file)) split.set(problem.file, source.textOf(problem.file)?.split(/\r\n|\r|\n/));
    const isOfWholeFile = problem.endLine === 1 && problem.endColumn === 1;
    const text = isOfWholeFile ? undefined : split.get(problem.file)?.[problem.line - 1];
    return [
      styled(STYLES[problem.severity], problemText(problem, source.path)),
      ...(text ? excerpt(text, problem) : []),
    ];
  });
  print(lines, stream);
}

export function problemText({ file, line, column, severity, message }: Problem, path: string): string {
  return `${file ?? path}:${line}:${column}: ${severity}: ${message}`;
}

function excerpt(text: string, { line, column, endLine, endColumn }: Problem): string[] {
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
