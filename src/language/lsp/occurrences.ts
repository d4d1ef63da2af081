// Where each of the user's names is declared and used. It goes by tokens, so a mistake in the text hides none.
import { ALL_BLOCKS } from '../schema/index.js';
import type { Span } from '../text/source.js';
import type { ParsedFile } from '../syntax/parse.js';
import { is, tokenSpan, type Token } from '../syntax/tokens.js';
import { ownWord, placeAt } from './place.js';
import type { Name, Scope } from './scope.js';
import { allStatements, nameOf, type Statement } from './statements.js';

export interface Occurrence {
  span: Span;
  isDeclaration: boolean;
  /** What it stands for. Parts of different sections may share a name, which then means them all. */
  targets: Name[];
}

const PROPERTY_TYPES = ALL_BLOCKS.flatMap(({ properties }) => properties.map(({ type }) => type));

export function occurrencesIn(scope: Scope): Occurrence[] {
  const declarations = scope.names.map((name) => {
    const targets = hasOwnSpace(name) ? [name] : scope.named(name.word).filter((other) => other.kind === name.kind);
    return { span: name.span, isDeclaration: true, targets };
  });
  return [...declarations, ...scope.files.flatMap(({ parsed, root }) => usesIn(parsed, root, scope))];
}

function hasOwnSpace({ kind }: Name): boolean {
  return ['for', 'stage', 'history'].includes(kind);
}

function usesIn({ source }: ParsedFile, root: Statement, scope: Scope): Occurrence[] {
  const isOwnWord = ({ image, startOffset, startLine }: Token): boolean =>
    PROPERTY_TYPES.some((type) => ownWord(image, type)) &&
    ownWord(image, placeAt(scope, startOffset, startLine, root).type) !== undefined;
  return allStatements(root).flatMap((statement) =>
    statement.tokens.flatMap((token, index) => {
      // A word before `(` is built in, and one before `=` names a parameter.
      const isUse =
        index > 0 && is(token, 'ID') && token !== nameOf(statement) && !is(statement.tokens[index + 1], '(', '=');
      const targets = isUse ? meaningOf(token.image, statement, scope) : [];
      return targets.length === 0 || isOwnWord(token)
        ? []
        : [{ span: tokenSpan(source, token), isDeclaration: false, targets }];
    }),
  );
}

function meaningOf(word: string, within: Statement, scope: Scope): Name[] {
  const names = scope.named(word);
  for (let block = within.parent; block; block = block.parent) {
    const variable = names.find(({ kind, statement }) => kind === 'for' && statement === block);
    if (variable) return [variable];
  }
  return names.filter((name) => !hasOwnSpace(name));
}

/** The same in every model that reads the span's file. */
function keyOf({ span }: { span: Span }): string {
  return `${span.source.path}:${span.start}`;
}

function sharesTarget(a: Occurrence, b: Occurrence): boolean {
  return a.targets.some((target) => b.targets.some((other) => keyOf(target) === keyOf(other)));
}

/** All the occurrences of one name, in any of these models. */
export function occurrencesOf(name: Occurrence, models: { occurrences: Occurrence[] }[]): Occurrence[] {
  const all = models.flatMap(({ occurrences }) => occurrences.filter((other) => sharesTarget(name, other)));
  return [...new Map(all.map((occurrence) => [keyOf(occurrence), occurrence])).values()];
}
