/** Lines and columns count from 1. */
export interface SourceRange {
  /** Absent: the file that was run. */
  file?: string;
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

/** The text of one file. */
export class SourceText {
  private lineStarts?: number[];

  constructor(
    readonly text: string,
    readonly path?: string,
    readonly imported = false,
  ) {}

  span(start: number, end: number): Span {
    return { source: this, start, end };
  }

  /** Both count from 1. */
  positionAt(offset: number): { line: number; column: number } {
    const starts = (this.lineStarts ??= lineStartsOf(this.text));
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - starts[low] + 1 };
  }
}

function lineStartsOf(text: string): number[] {
  const starts = [text.startsWith('\ufeff') ? 1 : 0];
  for (const end of text.matchAll(/\r\n?|\n/g)) starts.push(end.index + end[0].length);
  return starts;
}

/** A stretch of a file, by offsets. */
export interface Span {
  source: SourceText;
  start: number;
  end: number;
}

export function textAt({ source, start, end }: Span): string {
  return source.text.slice(start, end);
}

export function lineOf({ source, start }: Span): number {
  return source.positionAt(start).line;
}

export function rangeOf({ source, start, end }: Span): SourceRange {
  const { line, column } = source.positionAt(start);
  const last = source.positionAt(end);
  const range = { line, column: Math.max(column, 1), endLine: last.line, endColumn: Math.max(last.column, 1) };
  return source.imported ? { file: source.path, ...range } : range;
}
