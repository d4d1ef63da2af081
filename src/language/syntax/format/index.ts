// The formatter changes only the blanks between tokens, and never joins or splits a line, so no meaning can move.
import { isError } from '../../text/diagnostics.js';
import { lineOf, SourceText } from '../../text/source.js';
import { parse } from '../parse.js';
import type { Token } from '../tokens.js';
import { Indentation } from './indentation.js';
import { isComment, spaceBetween } from './spacing.js';

const LINE_END = /\r\n?|\n/g;
const BYTE_ORDER_MARK = '\ufeff';

/** The text has an error of syntax, so its structure is not known. */
export class BrokenText extends Error {}

export function formatText(text: string): string {
  const { tokens, comments, diagnostics } = parse(new SourceText(text));
  const broken = diagnostics.find(isError);
  if (broken) throw new BrokenText(`Line ${lineOf(broken.span)}: ${broken.message}`);
  const all = [...tokens, ...comments].sort((a, b) => a.startOffset - b.startOffset);
  const mark = text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '';
  if (all.length === 0) return mark;
  const [lastEnd] = text.slice(all.at(-1)!.endOffset + 1).match(LINE_END) ?? text.match(LINE_END) ?? ['\n'];
  return mark + laidOut(text, all, tokens) + lastEnd;
}

/** `all` is the `code` with its comments. */
function laidOut(text: string, all: Token[], code: Token[]): string {
  const indentation = new Indentation();
  let next = 0;
  const pieces = all.map((token, index) => {
    const before = all[index - 1];
    let gap = '';
    if (before && before.endLine !== token.startLine) {
      const indent = isComment(token) ? indentation.ofComment() : indentation.startLine(code[next - 1], token);
      gap = lineBreaks(text, before, token) + indent;
    } else if (before) {
      gap = inlineGap(text, before, token, () => spaceBetween(code, next));
    }
    if (!isComment(token)) indentation.pass(code[next++]);
    return gap + text.slice(token.startOffset, token.endOffset + 1).trimEnd();
  });
  return pieces.join('');
}

/** At most one blank line, and none just inside a bracket. */
function lineBreaks(text: string, before: Token, token: Token): string {
  const ends = text.slice(before.endOffset + 1, token.startOffset).match(LINE_END)!;
  const isAtBracket = /^[{[(]$/.test(before.image) || /^[}\])]$/.test(token.image);
  return ends.slice(0, isAtBracket ? 1 : 2).join('');
}

function inlineGap(text: string, before: Token, token: Token, wantsSpace: () => boolean): string {
  // Comments may have been lined up.
  const written = text.slice(before.endOffset + 1, token.startOffset);
  if (isComment(token)) return /^ +$/.test(written) ? written : ' ';
  return isComment(before) || wantsSpace() ? ' ' : '';
}
