import {
  createDefaultCoreModule,
  createDefaultSharedCoreModule,
  EmptyFileSystem,
  inject,
  type LangiumParser,
  type ParseResult,
} from 'langium';
import type { Source } from '../grammar/generated/ast.js';
import { PbmGeneratedModule, PbmGeneratedSharedModule } from '../grammar/generated/module.js';
import type { SourceDiagnostic } from '../text/diagnostics.js';
import type { SourceText } from '../text/source.js';
import { rememberSource } from './nodes.js';
import type { Recovered } from './recovered.js';
import { SyntaxModule, type ScanReport } from './services.js';
import { syntaxDiagnostics } from './syntax-errors.js';
import type { Token } from './tokens.js';

export interface ParsedFile {
  source: SourceText;
  root: Recovered<Source>;
  tokens: Token[];
  comments: Token[];
  /** Errors of syntax. */
  diagnostics: SourceDiagnostic[];
}

let parser: LangiumParser | undefined;

export function parse(source: SourceText): ParsedFile {
  return parsedFile(source, (parser ??= createParser()).parse(source.text));
}

/** `result` is what Langium's parser made of the source's text. */
export function parsedFile(source: SourceText, result: ParseResult): ParsedFile {
  const { tokens, comments, diagnostics: stray } = (result.lexerReport as ScanReport).scan;
  const root = result.value as Recovered<Source>;
  rememberSource(root, source);
  // The lexer is given the text without its path.
  const placed = stray.map((diagnostic) => ({ ...diagnostic, span: { ...diagnostic.span, source } }));
  const unexpected = result.parserErrors.map(({ token }) => token.startOffset);
  const diagnostics = syntaxDiagnostics(source, { tokens, comments, diagnostics: placed }, unexpected);
  return { source, root, tokens, comments, diagnostics };
}

function createParser(): LangiumParser {
  const shared = inject(createDefaultSharedCoreModule(EmptyFileSystem), PbmGeneratedSharedModule);
  return inject(createDefaultCoreModule({ shared }), PbmGeneratedModule, SyntaxModule).parser.LangiumParser;
}
