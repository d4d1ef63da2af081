import { error, insertAt, quote, replaceWith, type SourceDiagnostic } from '../text/diagnostics.js';
import type { SourceText } from '../text/source.js';
import { is, type Token } from './tokens.js';

const MEANT: Record<string, string> = { ':': '=', '÷': '/', '—': '-', '²': '^2', '³': '^3', '⁴': '^4' };
const REST_OF_LINE = /[^\n\r]*/y;

/** Explains the text at `offset`, where no token starts. Scanning goes on after the finding's span. */
export function strayCharacter(source: SourceText, offset: number, previous: Token | undefined): SourceDiagnostic {
  const { text } = source;
  const character = String.fromCodePoint(text.codePointAt(offset)!);
  const span = source.span(offset, offset + character.length);
  const touches = previous?.endOffset === offset - 1;
  if (character === '/') {
    return error(source.span(offset, offset + 2), 'syntax/open-comment', 'This comment is never closed with `*/`.');
  }
  if (/["“”„'‘’]/.test(character) && is(previous, 'model', 'import', 'ID') && !touches) {
    REST_OF_LINE.lastIndex = offset;
    const end = offset + REST_OF_LINE.exec(text)![0].trimEnd().length;
    const fixes = character === '"' ? [insertAt(end, '"')] : [];
    return error(source.span(offset, end), 'syntax/open-quote', 'This text has no closing quote on its line.', fixes);
  }
  if (/["”'’′″]/.test(character) && touches && is(previous, 'NUMBER')) {
    const unit = /["”″]/.test(character) ? ' in' : ' ft';
    return error(span, 'syntax/character', 'Feet and inches are written `ft` and `in`.', [replaceWith(span, unit)]);
  }
  const meant = character === '.' && touches && is(previous, 'UNIT') ? '*' : MEANT[character];
  const endsSentence = character === '.' && !/\p{L}/u.test(text[offset + 1] ?? '');
  if (meant && !endsSentence) {
    const fix = replaceWith(span, meant === '=' && touches ? ' =' : meant);
    return error(span, 'syntax/character', `Write ${quote(meant)} in place of ${quote(character)}.`, [fix]);
  }
  const code = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
  const shown = /[\p{C}\ufffd]/u.test(character) ? `U+${code}` : quote(character);
  const fix = { title: 'Remove it', edits: [{ start: span.start, end: span.end, text: '' }] };
  return error(span, 'syntax/character', `The character ${shown} has no meaning here.`, [fix]);
}
