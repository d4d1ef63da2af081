import type { SourceDiagnostic } from '../text/diagnostics.js';
import { lineOf, type SourceText } from '../text/source.js';
import { unclosedBrackets } from './brackets.js';
import { groupedNumbers } from './number-marks.js';
import type { Scan } from './scanner.js';
import { is, type Token } from './tokens.js';
import { explainUnexpected } from './unexpected.js';

/**
 * One error for each mistake. `unexpected` holds the offsets at which the parser stumbled, NaN being the end of
 * the text. After its first stumble in a declaration it is only guessing, so the rest are left out.
 */
export function syntaxDiagnostics(
  source: SourceText,
  { tokens, diagnostics }: Scan,
  unexpected: number[],
): SourceDiagnostic[] {
  if (diagnostics.length === 0 && unexpected.length === 0) return [];
  const plain = firstOfEachLine([...groupedNumbers(source, tokens), ...diagnostics]);
  if (diagnostics.length > 0) return plain;
  const unclosed = unclosedBrackets(source, tokens);
  if (plain.length + unclosed.length > 0) return firstOfEachLine([...plain, ...unclosed]);
  const indices = new Map(tokens.map((token, index) => [token.startOffset, index]));
  const explained: SourceDiagnostic[] = [];
  let trustedFrom = 0;
  for (const offset of unexpected) {
    const index = indices.get(offset) ?? tokens.length;
    if (index < trustedFrom || (trustedFrom > 0 && (index === tokens.length || is(tokens[index], '}')))) continue;
    explained.push(explainUnexpected(source, tokens, index));
    trustedFrom = nextDeclaration(tokens, index) + 1;
  }
  return firstOfEachLine(explained);
}

function nextDeclaration(tokens: Token[], from: number): number {
  let index = from + 1;
  const opens = (token: Token, next: Token | undefined): boolean =>
    token.startColumn === 1 && (is(token, 'let', 'stage', 'history') || (is(token, 'KEY') && is(next, 'ID')));
  while (index < tokens.length && !opens(tokens[index], tokens[index + 1])) index++;
  return index;
}

function firstOfEachLine(diagnostics: SourceDiagnostic[]): SourceDiagnostic[] {
  const lines = new Set<number>();
  return diagnostics.filter(({ span }) => !lines.has(lineOf(span)) && lines.add(lineOf(span)));
}
