import {
  createDefaultCoreModule,
  createDefaultSharedCoreModule,
  createLangiumParser,
  DefaultValueConverter,
  EmptyFileSystem,
  inject,
  type CstNode,
  type GrammarAST,
  type LangiumCoreServices,
  type LangiumParser,
  type Lexer,
  type LexerResult,
  type Module,
  type ValueType,
} from 'langium';
import { PbmGeneratedModule, PbmGeneratedSharedModule } from '../grammar/generated/module.js';
import { PlainCstBuilder } from './cst-builder.js';
import { TOKEN_TYPES, type Token } from './tokens.js';

/** Hands Langium's parser the tokens of our own scanner, which has seen the text first. */
export class ScannedTokens implements Lexer {
  readonly definition = TOKEN_TYPES;
  tokens: Token[] = [];

  tokenize(): LexerResult {
    return { tokens: this.tokens, hidden: [], errors: [] };
  }
}

class PbmValueConverter extends DefaultValueConverter {
  protected override runConverter(rule: GrammarAST.AbstractRule, input: string, node: CstNode): ValueType {
    // A backslash is no escape, so that a Windows path reads as typed.
    if (rule.name === 'STRING') return input.slice(1, -1);
    // An accent may be saved joined to its letter or apart from it.
    if (rule.name === 'ID') return input.normalize();
    return rule.name === 'KEY' ? input.toLowerCase() : super.runConverter(rule, input, node);
  }
}

/** Langium has no service for its tree builder, so the parser's own is replaced. A test compares the two trees. */
function quickParser(services: LangiumCoreServices): LangiumParser {
  const parser = createLangiumParser(services);
  Object.assign(parser, { nodeBuilder: new PlainCstBuilder() });
  return parser;
}

interface PbmParts {
  parser: { Lexer: ScannedTokens };
}

export type PbmServices = LangiumCoreServices & PbmParts;

const PbmModule: Module<PbmServices, PbmParts & { parser: Partial<LangiumCoreServices['parser']> }> = {
  parser: {
    Lexer: () => new ScannedTokens(),
    LangiumParser: quickParser,
    ValueConverter: () => new PbmValueConverter(),
    // Two tokens decide everything, and such a parser is quicker to build than the adaptive one.
    ParserConfig: () => ({ maxLookahead: 2 }),
  },
};

/** Langium's core services, of which the parser is used. Names are resolved in `meaning`, as `for` makes new ones. */
export function createPbmServices(): PbmServices {
  const shared = inject(createDefaultSharedCoreModule(EmptyFileSystem), PbmGeneratedSharedModule);
  return inject(createDefaultCoreModule({ shared }), PbmGeneratedModule, PbmModule);
}
