import type { AstNode } from 'langium';
import type { Position, Range } from 'vscode-languageserver-types';
import type { Context } from '../evaluation/context.js';
import type { MemberKind } from '../schema/index.js';
import type { UnitSystem } from '../units/measures.js';
import { Analysis } from '../run/analysis.js';
import { loadImports, type Imports, type ReadFile } from '../names/imports.js';
import { Overrides } from '../evaluation/overrides.js';
import { SourceText, type Span } from '../text/source.js';
import { parse, type ParsedFile } from '../syntax/parse.js';
import type { Token } from '../syntax/tokens.js';
import { mentionsIn, namesIn, type Mention, type Name } from './mentions.js';

/** One version of a document, with all that is known of it. */
export class OpenModel {
  private cachedAnalysis: Analysis | undefined;
  private cachedNames: Map<AstNode, Name> | undefined;
  private cachedMentions: Mention[] | undefined;

  constructor(
    readonly file: ParsedFile,
    readonly imports: Imports,
  ) {}

  static async read(text: string, path: string | undefined, readFile?: ReadFile): Promise<OpenModel> {
    const file = parse(new SourceText(text, path));
    return new OpenModel(file, await loadImports(file, readFile));
  }

  get analysis(): Analysis {
    return (this.cachedAnalysis ??= new Analysis(this.file, this.imports, new Overrides()));
  }

  get context(): Context {
    return this.analysis.interpretation.context;
  }

  get member(): MemberKind {
    return this.context.memberKind ?? 'beam';
  }

  get units(): UnitSystem {
    return this.context.display.system;
  }

  /** The model's own file is first. */
  get files(): ParsedFile[] {
    return [...new Set([this.file, ...this.imports.files.values()])];
  }

  get declared(): Map<AstNode, Name> {
    return (this.cachedNames ??= namesIn(this));
  }

  get names(): Name[] {
    return [...this.declared.values()];
  }

  get mentions(): Mention[] {
    return (this.cachedMentions ??= mentionsIn(this));
  }

  /** The name that the cursor is in, or touches. */
  mentionAt(offset: number): Mention | undefined {
    return this.mentions.find(({ span }) => !span.source.imported && span.start <= offset && offset <= span.end);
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
