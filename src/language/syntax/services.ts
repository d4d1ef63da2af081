import {
  DefaultValueConverter,
  type CstNode,
  type GrammarAST,
  type LangiumCoreServices,
  type Lexer,
  type LexingReport,
  type Module,
  type PartialLangiumCoreServices,
  type ValueType,
} from 'langium';
import { SourceText } from '../text/source.js';
import { scan, type Scan } from './scanner.js';
import { TOKEN_TYPES } from './tokens.js';

export interface ScanReport extends LexingReport {
  scan: Scan;
}

/** Comments stay out of the tree: nothing looks for them there, and a long run of them overflows Langium's builder. */
const lexer: Lexer = {
  definition: TOKEN_TYPES,
  tokenize(text) {
    const report: ScanReport = { diagnostics: [], scan: scan(new SourceText(text)) };
    return { tokens: report.scan.tokens, hidden: [], errors: [], report };
  },
};

class PbmValueConverter extends DefaultValueConverter {
  protected override runConverter(rule: GrammarAST.AbstractRule, input: string, node: CstNode): ValueType {
    // A backslash is no escape, so that a Windows path reads as typed.
    if (rule.name === 'STRING') return input.slice(1, -1);
    // An accent may be saved joined to its letter or apart from it.
    if (rule.name === 'ID') return input.normalize();
    return rule.name === 'KEY' ? input.toLowerCase() : super.runConverter(rule, input, node);
  }
}

/** The parser's services, for the command and the language server alike. */
export const SyntaxModule: Module<LangiumCoreServices, PartialLangiumCoreServices> = {
  parser: {
    Lexer: () => lexer,
    ValueConverter: () => new PbmValueConverter(),
    // Two tokens decide everything, and such a parser is quicker to build than the adaptive one.
    ParserConfig: () => ({ maxLookahead: 2 }),
  },
};
