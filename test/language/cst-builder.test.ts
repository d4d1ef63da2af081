import { createLangiumParser, CstUtils } from 'langium';
import { expect, test } from 'vitest';
import { createPbmServices } from '../../src/language/syntax/services.js';
import { SourceText } from '../../src/language/text/source.js';
import { scan } from '../../src/language/syntax/scanner.js';
import { BEAM, STAGED } from './diagnostics/models.js';

const services = createPbmServices();

function treeOf(parser, text) {
  services.parser.Lexer.tokens = scan(new SourceText(text)).tokens;
  const nodes = CstUtils.streamCst(parser.parse(text).value.$cstNode).toArray();
  return nodes.map(({ offset, end, range, astNode, container }) => [offset, end, range, astNode.$type, container?.end]);
}

test.each([BEAM, STAGED, 'let a = -1 - 2 * (3 + b[2])^4 / 5', BEAM.replace('= 0.07', '= * ,')])(
  "the tree is the one that Langium's own builder makes (%#)",
  (text) => {
    const ours = treeOf(services.parser.LangiumParser, text);
    expect(ours.length).toBeGreaterThan(20);
    expect(ours).toEqual(treeOf(createLangiumParser(services), text));
  },
);
