import type { Position, Range } from 'vscode-languageserver-types';
import { Analysis } from '../run/analysis.js';
import { loadImports, type Imports, type ReadFile } from '../names/imports.js';
import { Overrides } from '../evaluation/overrides.js';
import { SourceText, type Span } from '../text/source.js';
import { parse, type ParsedFile } from '../syntax/parse.js';
import type { Token } from '../syntax/tokens.js';
import { occurrencesIn, type Occurrence } from './occurrences.js';
import { Scope } from './scope.js';

/** One version of a document, with all that is known of it. */
export class OpenModel {
  private cachedAnalysis: Analysis | undefined;
  private cachedScope: Scope | undefined;
  private cachedOccurrences: Occurrence[] | undefined;

  private constructor(
    readonly file: ParsedFile,
    readonly imports: Imports,
  ) {}

  static async read(text: string, path: string | undefined, readFile?: ReadFile): Promise<OpenModel> {
    const file = parse(new SourceText(text, path));
    return new OpenModel(file, await loadImports(file, readFile));
  }

  /** On demand, so that completion does not wait for every check. */
  get analysis(): Analysis {
    return (this.cachedAnalysis ??= new Analysis(this.file, this.imports, new Overrides()));
  }

  get scope(): Scope {
    return (this.cachedScope ??= new Scope(this.file, this.imports.files.values()));
  }

  get occurrences(): Occurrence[] {
    return (this.cachedOccurrences ??= occurrencesIn(this.scope));
  }

  /** The name that the cursor is in, or touches. */
  occurrenceAt(offset: number): Occurrence | undefined {
    return this.occurrences.find(({ span }) => !span.source.imported && span.start <= offset && offset <= span.end);
  }

  rangeOf(start: number, end: number): Range {
    return toRange(this.file.source.span(start, end));
  }

  rangeOfToken(token: Token): Range {
    return this.rangeOf(token.startOffset, token.endOffset + 1);
  }
}

export function toRange({ source, start, end }: Span): Range {
  const positionAt = (offset: number): Position => {
    const { line, column } = source.positionAt(offset);
    // A message does not count a byte-order mark, but an editor that sends one does.
    const mark = Number(line === 1 && source.text.startsWith('\ufeff'));
    return { line: line - 1, character: column - 1 + mark };
  };
  return { start: positionAt(start), end: positionAt(end) };
}
