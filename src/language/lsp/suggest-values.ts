// What may stand in a value: names of the right kind, the words of a choice, laws, profiles and queries.
import { CompletionItemKind } from 'vscode-languageserver-types';
import { signatureOf } from '../schema/describe.js';
import { entryNamed, FUNCTIONS, LAWS, HISTORY, PROFILES, QUERIES, STAGE } from '../schema/index.js';
import type { CallSchema, NameKind, QuantityType, ValueType } from '../schema/index.js';
import { is } from '../syntax/tokens.js';
import { sameDimension } from '../units/dimensions.js';
import { dimensionOf } from '../units/measures.js';
import { guessDimension } from './dimension-guess.js';
import { callHelp } from './help.js';
import { SELF_WEIGHT, type Place } from './place.js';
import type { Name, Scope } from './scope.js';
import { callSnippet } from './snippets.js';
import { extentOf } from './statements.js';
import { ofProperty, type Suggestion } from './suggest-statements.js';

export function suggestValues(place: Place, scope: Scope): Suggestion[] {
  const { call, isArgument, value } = place;
  const unstated = call?.parameters.filter((each) => !call.stated.includes(each) && !each.repeats) ?? [];
  const isLaw = call !== undefined && LAWS.includes(call.schema);
  const isLong = isLaw || (call?.parameters.length ?? 0) > 2;
  const named = isArgument && value.length === 0 ? unstated.filter(({ required }) => isLong || !required) : [];
  // The parameters of a law are many, and are best given by name.
  if (isLaw && named.length > 0) return named.map(ofProperty);
  return [...ofType(place.type, place, scope), ...named.map(ofProperty)];
}

function ofType(type: ValueType | undefined, place: Place, scope: Scope): Suggestion[] {
  const calls = (schemas: readonly CallSchema[], isLaw = false): Suggestion[] => [
    ...schemas.map((schema) => ofCall(schema, scope, isLaw)),
    ...lets(place, scope, (first) => entryNamed(schemas, first) !== undefined),
  ];
  switch (type?.kind) {
    case 'choice':
      return type.words.map((label) => ({ label, kind: CompletionItemKind.EnumMember }));
    case 'name':
      return [...declared(type.of, place, scope), ...(takesWeight(place) ? [ofCall(SELF_WEIGHT, scope, true)] : [])];
    case 'law':
      return calls(type.laws, true);
    case 'profile':
      return calls(PROFILES);
    case 'point':
      return lets(place, scope, (first) => first === '(');
    case 'list':
      return [...(type.orOne ? ofType(type.of, place, scope) : []), ...lets(place, scope, (first) => first === '[')];
    default:
      return [...quantities(type, place, scope), ...(isWholeLet(place) ? calls(PROFILES) : [])];
  }
}

function takesWeight({ before, call }: Place): boolean {
  return is(before[0], 'apply') && !call;
}

function isWholeLet({ before }: Place): boolean {
  return is(before[0], 'let') && is(before.at(-1), '=');
}

function quantities(type: QuantityType | undefined, place: Place, scope: Scope): Suggestion[] {
  const isResult = is(place.before[0], 'report', 'check');
  const inTimeline = place.schema === STAGE || place.schema === HISTORY;
  const needs = ['nothing', ...(isResult ? ['model'] : []), ...(isResult && inTimeline ? ['solve'] : [])];
  const queries = QUERIES.filter(
    (query) => needs.includes(query.needs) && (query.only ?? scope.member) === scope.member,
  );
  const fits = ({ label }: Suggestion): boolean => {
    const dimension = guessDimension(scope.definitionOf(label) ?? [], scope);
    return type !== undefined && dimension !== undefined && sameDimension(dimension, dimensionOf(type.measure));
  };
  const isNumeric = (first: string): boolean =>
    entryNamed(QUERIES, first) !== undefined || entryNamed([...PROFILES, ...LAWS], first) === undefined;
  return [
    ...declared(isResult ? ['for', 'report'] : ['for'], place, scope),
    // A value of another dimension may still be a factor.
    ...lets(place, scope, isNumeric).sort((a, b) => Number(fits(b)) - Number(fits(a))),
    ...[...(type ? [] : queries), ...FUNCTIONS, ...(type ? queries : [])].map((call) => ofCall(call, scope, false)),
    { label: 'pi', kind: CompletionItemKind.Constant },
  ];
}

/** Those whose value starts with a token that is `wanted`. */
function lets(place: Place, scope: Scope, wanted: (first: string) => boolean): Suggestion[] {
  return declared(['let'], place, scope).filter(({ label }) => wanted(scope.definitionOf(label)?.at(0)?.image ?? ''));
}

function declared(kinds: readonly NameKind[], place: Place, scope: Scope): Suggestion[] {
  return scope.names
    .filter((name) => kinds.includes(name.kind) && isInSight(name, place))
    .map(({ word, kind }) => ({
      label: word,
      kind: ['let', 'report', 'for'].includes(kind) ? CompletionItemKind.Variable : CompletionItemKind.Reference,
      detail: kind,
    }));
}

function isInSight({ kind, statement, span }: Name, { before }: Place): boolean {
  if (span.source.imported) return kind !== 'for';
  const [here, { start, end }] = [before[0].startOffset, extentOf(statement)];
  if (kind === 'for') return start < here && here < end;
  return kind === 'report' ? start < here : start !== here;
}

function ofCall(call: CallSchema, scope: Scope, isLaw: boolean): Suggestion {
  return {
    label: call.name,
    kind: isLaw ? CompletionItemKind.EnumMember : CompletionItemKind.Function,
    snippet: callSnippet(call, scope, isLaw),
    detail: signatureOf(call, scope.member),
    help: callHelp(call, scope.member),
  };
}
