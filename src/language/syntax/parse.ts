import type { AstNode } from 'langium';
import type { SourceDiagnostic } from '../text/diagnostics.js';
import type { Source } from '../grammar/generated/ast.js';
import { createPbmServices, type PbmServices } from './services.js';
import type { SourceText } from '../text/source.js';
import { rememberSource } from './nodes.js';
import { scan } from './scanner.js';
import { syntaxDiagnostics } from './syntax-errors.js';
import type { Token } from './tokens.js';

export interface ParsedFile {
  source: SourceText;
  /** If there are findings, any part of a node may be missing, whatever its type says. */
  root: Source;
  tokens: Token[];
  comments: Token[];
  /** Errors of syntax. */
  diagnostics: SourceDiagnostic[];
}

let services: PbmServices | undefined;

export function parse(source: SourceText): ParsedFile {
  const scanned = scan(source);
  const { parser } = (services ??= createPbmServices());
  parser.Lexer.tokens = scanned.tokens;
  const { value, parserErrors } = parser.LangiumParser.parse<AstNode>(source.text);
  parser.Lexer.tokens = [];
  const root = value as Source;
  rememberSource(root, source);
  const unexpected = parserErrors.map(({ token }) => token.startOffset);
  const diagnostics = syntaxDiagnostics(source, scanned, unexpected);
  return { source, root, tokens: scanned.tokens, comments: scanned.comments, diagnostics };
}
