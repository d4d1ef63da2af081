// Inside brackets a comma between two digits is a separator, unless that reading is what makes the model wrong.
import { isError, type SourceDiagnostic } from '../text/diagnostics.js';
import { lineOf, SourceText, textAt, type Span } from '../text/source.js';
import { commaInNumber } from './number-marks.js';
import type { ParsedFile } from './parse.js';
import { is } from './tokens.js';

/** Each trial reads the whole text again, so there are few, and fewer for a long text. */
const MOST_CHARACTERS_READ = 300_000;
const MOST_TRIALS = 24;

/** Replaces the errors that go away when such a comma is read as a point. `findingsOf` checks a trial text. */
export function blameCommas(
  file: ParsedFile,
  diagnostics: SourceDiagnostic[],
  diagnosticsOf: (source: SourceText) => SourceDiagnostic[],
): SourceDiagnostic[] {
  const { source } = file;
  const numbers = diagnostics.some(isError) ? numbersWithCommas(file) : [];
  let trials = Math.min(MOST_TRIALS, Math.floor(MOST_CHARACTERS_READ / source.text.length));
  let result = diagnostics;
  for (const diagnostic of numbers.length > 0 ? diagnostics.filter(isError) : []) {
    if (!result.includes(diagnostic) || diagnostic.span.source !== source) continue;
    const lines = linesOf(diagnostic.span);
    const near = numbers.filter((number) => lineOf(number) >= lines.first && lineOf(number) <= lines.last);
    for (const suspects of groupsOf(near, diagnostic.span)) {
      if (trials-- <= 0) return result;
      const left = diagnosticsOf(withPoints(source, suspects)).filter(isError);
      const isLeft = ({ code, span }: SourceDiagnostic): boolean =>
        left.some((other) => other.code === code && other.span.start === span.start);
      const isNew = ({ code, span }: SourceDiagnostic): boolean =>
        !diagnostics.some((old) => old.code === code && old.span.start === span.start);
      const isHere = ({ span }: SourceDiagnostic): boolean =>
        !span.source.imported && lineOf(span) >= lines.first && lineOf(span) <= lines.last;
      if (isLeft(diagnostic) || left.some((other) => isHere(other) && isNew(other) && isAboutReading(other))) continue;
      result = [
        ...result.filter((old) => !isError(old) || isLeft(old) || !isHere(old)),
        ...suspects.map(commaInNumber),
      ];
      break;
    }
  }
  return result;
}

/** A number read with the wrong mark may well be out of range; it is the form that a trial must get right. */
function isAboutReading({ code }: SourceDiagnostic): boolean {
  return /^(syntax|number|unit|call|list|action)\/|^value\/kind/.test(code);
}

function linesOf(span: Span): { first: number; last: number } {
  return { first: lineOf(span), last: span.source.positionAt(span.end).line };
}

function numbersWithCommas({ tokens, source }: ParsedFile): Span[] {
  return tokens.flatMap((token, index) => {
    const [before, after] = [tokens[index - 1], tokens[index + 1]];
    if (!is(token, ',') || !is(before, 'NUMBER') || !is(after, 'NUMBER')) return [];
    const span = source.span(before.startOffset, after.endOffset + 1);
    return /^\d+,\d+$/.test(textAt(span)) ? [span] : [];
  });
}

/** Those that touch the error: each alone, and then all together. */
function groupsOf(numbers: Span[], { start, end }: Span): Span[][] {
  const touching = numbers.filter((number) => number.start <= end && number.end >= start);
  const suspects = touching.length > 0 ? touching : numbers;
  return [
    ...suspects
      .slice(0, 4)
      .toReversed()
      .map((number) => [number]),
    ...(suspects.length > 1 ? [suspects] : []),
  ];
}

function withPoints(source: SourceText, numbers: Span[]): SourceText {
  let { text } = source;
  for (const number of numbers)
    text = text.slice(0, number.start) + textAt(number).replace(',', '.') + text.slice(number.end);
  return new SourceText(text, source.path);
}
