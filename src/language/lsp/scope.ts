import type { MemberKind, NameKind } from '../schema/index.js';
import type { Span } from '../text/source.js';
import type { ParsedFile } from '../syntax/parse.js';
import { is, tokenSpan, type Token } from '../syntax/tokens.js';
import type { UnitSystem } from '../units/measures.js';
import { allStatements, headOf, nameOf, schemaOf, statementsOf, type Statement } from './statements.js';

export interface Name {
  word: string;
  kind: NameKind;
  span: Span;
  statement: Statement;
  file: ParsedFile;
}

/** What a model declares, with its imports, as far as its tokens tell. */
export class Scope {
  /** Each file as a statement that holds the rest; the model's own is first. */
  readonly files: { parsed: ParsedFile; root: Statement }[];
  readonly root: Statement;
  readonly names: Name[];
  readonly member: MemberKind;
  readonly units: UnitSystem;
  private readonly heads: Set<string>;
  private readonly byWord = new Map<string, Name[]>();

  constructor(own: ParsedFile, imports: Iterable<ParsedFile>) {
    this.files = [...new Set([own, ...imports])].map((parsed) => ({ parsed, root: statementsOf(parsed.tokens) }));
    this.root = this.files[0].root;
    this.names = this.files.flatMap(({ parsed, root }) =>
      allStatements(root).flatMap((each) => declared(each, parsed)),
    );
    for (const name of this.names) this.byWord.set(name.word, [...this.named(name.word), name]);
    const topLevel = this.files.flatMap(({ root }) => root.body);
    this.heads = new Set(topLevel.map(headOf));
    this.member = this.has('slab') ? 'slab' : 'beam';
    const output = topLevel.find((each) => headOf(each) === 'output');
    this.units = output?.body[0]?.tokens.at(2)?.image.toLowerCase() === 'us' ? 'us' : 'si';
  }

  /** Whether a statement at the top level starts with this word. */
  has(keyword: string): boolean {
    return this.heads.has(keyword);
  }

  named(word: string): Name[] {
    return this.byWord.get(word.normalize()) ?? [];
  }

  /** What a `let` or a report stands for. */
  definitionOf(word: string): Token[] | undefined {
    const tokens = this.named(word).find(({ kind }) => kind === 'let' || kind === 'report')?.statement.tokens;
    return tokens?.slice(tokens.findIndex((token) => is(token, '=')) + 1);
  }
}

function declared(statement: Statement, file: ParsedFile): Name[] {
  const token = nameOf(statement);
  if (!token) return [];
  const kind = schemaOf(statement)?.declares ?? headOf(statement);
  return [{ word: token.image.normalize(), kind, span: tokenSpan(file.source, token), statement, file }];
}
