import { rangeOf, type SourceRange, type Span } from './source.js';

export interface LineDiagnostic extends SourceRange {
  severity: 'error' | 'warning' | 'information';
  /** Stable, as `topic/problem`. */
  code: string;
  message: string;
}

export interface Fix {
  title: string;
  /** In the file of the finding. */
  edits: { start: number; end: number; text: string }[];
}

/** The end of a message, with the fixes that it proposes. */
export interface Remedy {
  advice: string;
  fixes: Fix[];
}

/** A problem as the editor needs it: by offsets, and with its quick fixes. */
export interface SourceDiagnostic {
  severity: LineDiagnostic['severity'];
  /** Stable, as `topic/problem`. */
  code: string;
  message: string;
  span: Span;
  fixes: Fix[];
  /** The twin of something that is stated twice. */
  related?: Span;
}

export function error(span: Span, code: string, message: string, fixes: Fix[] = []): SourceDiagnostic {
  return { severity: 'error', code, message, span, fixes };
}

export function warning(span: Span, code: string, message: string, fixes: Fix[] = []): SourceDiagnostic {
  return { severity: 'warning', code, message, span, fixes };
}

export function isError({ severity }: { severity: LineDiagnostic['severity'] }): boolean {
  return severity === 'error';
}

export function replaceWith({ start, end }: Span, text: string): Fix {
  return { title: `Write ${quote(text)}`, edits: [{ start, end, text }] };
}

/** The blanks before it go too. */
export function removal({ source, start, end }: Span): Fix {
  const from = source.text.slice(0, start).trimEnd().length;
  return { title: `Remove ${quote(source.text.slice(start, end))}`, edits: [{ start: from, end, text: '' }] };
}

export function insertAt(offset: number, text: string): Fix {
  return { title: `Add ${quote(text.trim())}`, edits: [{ start: offset, end: offset, text }] };
}

export function toLineDiagnostic({ severity, code, message, span }: SourceDiagnostic): LineDiagnostic {
  return { severity, code, message, ...rangeOf(span) };
}

const LONGEST_QUOTE = 60;

/** The user's text for a message: on one line, and cut short if it is long. */
export function quote(text: string): string {
  const start = text.slice(0, 4 * LONGEST_QUOTE);
  const line = start.replace(/[\s\p{Cc}]+/gu, ' ');
  return `\`${line.length > LONGEST_QUOTE || start !== text ? `${line.slice(0, LONGEST_QUOTE)}…` : line}\``;
}

/** "a, b or c". */
export function listed(items: readonly string[], conjunction: 'and' | 'or' = 'or'): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

export function quotedList(words: readonly string[], conjunction: 'and' | 'or' = 'or'): string {
  return listed(words.map(quote), conjunction);
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function withArticle(noun: string): string {
  return `${/^`?[aeiou]/.test(noun) ? 'an' : 'a'} ${noun}`;
}
