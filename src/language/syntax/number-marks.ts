// Numbers typed with a decimal comma or a thousands separator.
import { error, quote, replaceWith, type SourceDiagnostic } from '../text/diagnostics.js';
import { textAt, type SourceText, type Span } from '../text/source.js';
import { is, type Token } from './tokens.js';

const WITH_COMMA = /\d+(\.\d{3})*(,\d+)+(\.\d+)?/y;
const GROUPED = /[1-9]\d{0,2}(([ \u00a0\u202f\u2009'’_]\d{3})+([.,]\d+)?|(\.\d{3}){2,})(?!\d)/y;

const MIXED_FRACTION = /(\d+) (\d+)\/([1-9]\d*)/y;

function matchAt(pattern: RegExp, source: SourceText, token: Token): Span | undefined {
  pattern.lastIndex = token.startOffset;
  return pattern.test(source.text) ? source.span(token.startOffset, pattern.lastIndex) : undefined;
}

/** Those that cannot be read in any other way: a comma inside brackets may be a separator. */
export function groupedNumbers(source: SourceText, tokens: Token[]): SourceDiagnostic[] {
  const diagnostics: SourceDiagnostic[] = [];
  let [depth, inList, end] = [0, false, 0];
  for (const token of tokens) {
    if (is(token, '(', '[')) depth++;
    else if (is(token, ')', ']')) depth = Math.max(depth - 1, 0);
    else if (is(token, '{', '}', 'KEY', 'let', 'report', 'check')) [depth, inList] = [0, false];
    else if (is(token, 'apply', 'remove')) inList = true;
    if (!is(token, 'NUMBER') || token.startOffset < end) continue;
    const grouped = matchAt(GROUPED, source, token);
    const withComma = depth === 0 && !inList ? matchAt(WITH_COMMA, source, token) : undefined;
    const mixed = matchAt(MIXED_FRACTION, source, token);
    if (mixed) diagnostics.push(mixedFraction(mixed));
    else if (grouped) diagnostics.push(thousandsSeparator(grouped));
    else if (withComma) diagnostics.push(commaInNumber(withComma));
    end = (mixed ?? grouped ?? withComma)?.end ?? end;
  }
  return diagnostics;
}

function mixedFraction(span: Span): SourceDiagnostic {
  const [whole, top, bottom] = textAt(span).split(/\D/).map(Number);
  const decimal = String(Number((whole + top / bottom).toPrecision(10)));
  return error(span, 'unit/fraction', `Write this fraction as a decimal: ${quote(decimal)}.`, [
    replaceWith(span, decimal),
  ]);
}

function thousandsSeparator(span: Span): SourceDiagnostic {
  const written = textAt(span);
  const plain = written.replace(/\..*\./.test(written) ? /\./g : /[^\d.,]/g, '').replace(',', '.');
  const message = `A number has no thousands separator, and its decimal mark is a point: write ${quote(plain)}.`;
  return error(span, 'number/thousands-separator', message, [replaceWith(span, plain)]);
}

export function commaInNumber(span: Span): SourceDiagnostic {
  const written = textAt(span);
  const asDecimal = /^[\d.]+,\d+$/.test(written) ? [written.replaceAll('.', '').replace(',', '.')] : [];
  const asThousands = /^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(written) ? [written.replaceAll(',', '')] : [];
  const readings = [...asThousands, ...asDecimal];
  const rule = `The decimal mark is a point${asThousands.length > 0 ? ', and a number has no thousands separator' : ''}`;
  const advice = readings.length > 0 ? `: write ${readings.map(quote).join(' or ')}.` : '.';
  const fixes = readings.map((reading) => replaceWith(span, reading));
  return error(span, 'number/decimal-comma', rule + advice, fixes);
}
