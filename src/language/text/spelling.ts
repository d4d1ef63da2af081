import { quotedList, replaceWith, type Fix } from './diagnostics.js';
import type { Span } from './source.js';

/** The candidate that `word` is most likely a slip for. A short word must match but for its case. */
export function closest(word: string, candidates: Iterable<string>): string | undefined {
  const typed = word.toLowerCase();
  let allowed = typed.length < 3 ? 0 : typed.length < 6 ? 1 : 2;
  let best: string | undefined;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - typed.length) > allowed || candidate.length > 60) continue;
    if (typed.length < 4 && typed[0] !== candidate[0].toLowerCase()) continue;
    const slips = editDistance(typed, candidate.toLowerCase());
    if (slips <= allowed) [best, allowed] = [candidate, slips - 1];
  }
  return best;
}

const MOST_GUESSES = 3;

/** The end of a message and its quick fixes: the closest candidate, those that `word` is short for, or `otherwise`. */
export function suggestion(span: Span, word: string, candidates: readonly string[], otherwise = ''): [string, Fix[]] {
  const meant = likelyMeant(word, candidates);
  if (meant.length === 0) return [otherwise && ` ${otherwise}`, []];
  return [` Did you mean ${quotedList(meant)}?`, meant.map((each) => replaceWith(span, each))];
}

function likelyMeant(word: string, candidates: readonly string[]): string[] {
  const typed = word.toLowerCase();
  const slip = closest(word, candidates);
  if (slip?.toLowerCase() === typed) return [slip];
  const longer = typed.length < 2 ? [] : candidates.filter((each) => each.toLowerCase().startsWith(typed));
  return [...new Set([...(slip ? [slip] : []), ...longer])].slice(0, MOST_GUESSES);
}

/** Two letters that changed places count as one slip. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = (rows[i] = [i]);
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      if (swapped) row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
    }
  }
  return rows[a.length][b.length];
}
