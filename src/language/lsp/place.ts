// Where the cursor is, in the language's terms, and what belongs there.
import { quantity } from '../schema/define.js';
import { ACTIONS, applicable, entryNamed, FUNCTIONS, LAWS, PROFILES, QUERIES } from '../schema/index.js';
import type { BlockSchema, CallSchema, PropertySchema, ValueType } from '../schema/index.js';
import { is, KEYWORDS, type Token } from '../syntax/tokens.js';
import type { Scope } from './scope.js';
import { hasEnded, headOf, nesting, ownerOf, schemaOf, type Statement } from './statements.js';

export interface OpenCall {
  schema: CallSchema;
  parameters: PropertySchema[];
  /** That of the argument at the cursor. */
  active?: PropertySchema;
  /** Those that earlier arguments have stated. */
  stated: PropertySchema[];
}

export interface Place {
  /** The innermost braces, or the file. */
  block: Statement;
  /** Of those braces; absent at the top level, and in a block that the language does not know. */
  schema?: BlockSchema;
  /** The tokens of the statement that are before the place. Empty where a statement may start. */
  before: Token[];
  /** Those of `before` that are in the value under way: since its `=`, bracket or comma. */
  value: Token[];
  /** Absent where any value may stand. */
  type?: ValueType;
  call?: OpenCall;
  /** The innermost bracket is the call's own. */
  isArgument: boolean;
}

interface Bracket {
  /** Index of the opening token, and of the first token of each item. */
  at: number;
  items: number[];
}

export const SELF_WEIGHT: CallSchema = {
  name: 'self_weight',
  help: 'The weight of all that is active and not yet weighed: `unit_weight` times the gross area.',
  parameters: [{ name: 'part', type: { kind: 'name', of: ['part'] }, help: 'Only this part, active or still wet.' }],
};

export function placeAt(scope: Scope, offset: number, line: number, root = scope.root): Place {
  const block = blockAt(root, offset);
  const statement = block.body.findLast(({ tokens }) => tokens.length > 0 && tokens[0].startOffset < offset);
  const isBehind = statement?.open !== undefined && statement.open.startOffset < offset;
  let before = statement && !isBehind ? statement.tokens.filter((token) => token.startOffset < offset) : [];
  const startsHere = block.body.some(
    ({ tokens }) => tokens[0]?.startOffset === offset && is(tokens[0], 'KEY', ...KEYWORDS),
  );
  if (startsHere || (openBrackets(before).length === 0 && hasEnded({ tokens: before }, line))) before = [];

  const schema = schemaOf(ownerOf(block));
  const start = before.findIndex((token, index) => is(token, '=', 'at', 'until', 'in') && depthAt(before, index) === 0);
  const type = statement && before.length > 0 ? typeOf(statement, schema) : undefined;
  let place: Place = { block, schema, before, value: before.slice(Math.max(start, 0) + 1), type, isArgument: false };
  for (const bracket of openBrackets(before)) place = within(place, bracket, scope);
  return place;
}

export function callNamed(word: string, expected: ValueType | undefined): CallSchema | undefined {
  const own = expected?.kind === 'law' ? expected.laws : [];
  return entryNamed([...own, ...PROFILES, ...QUERIES, ...FUNCTIONS, SELF_WEIGHT, ...LAWS], word);
}

/** What a word means where a choice or a law is expected, in which the property's own words win. */
export function ownWord(word: string, expected: ValueType | undefined): CallSchema | string | undefined {
  if (expected?.kind === 'list') return ownWord(word, expected.of);
  if (expected?.kind === 'law') return entryNamed(expected.laws, word);
  return expected?.kind === 'choice'
    ? expected.words.find((own) => own.toLowerCase() === word.toLowerCase())
    : undefined;
}

function blockAt(block: Statement, offset: number): Statement {
  const inner = block.body.findLast(({ open }) => open !== undefined && open.startOffset < offset);
  return inner && (!inner.close || offset <= inner.close.startOffset) ? blockAt(inner, offset) : block;
}

function typeOf(statement: Statement, schema: BlockSchema | undefined): ValueType | undefined {
  const [head, word] = [statement.tokens[0], headOf(statement)];
  if (is(head, 'KEY')) return entryNamed(schema?.properties ?? [], word)?.type;
  if (is(head, 'stage', 'history')) return quantity('time');
  const takes = is(head, 'push') ? ['load'] : ACTIONS.find(({ verb }) => verb === word)?.takes;
  return takes && { kind: 'name', of: takes };
}

function depthAt(tokens: Token[], index: number): number {
  return tokens.slice(0, index).reduce((depth, token) => depth + nesting(token), 0);
}

function openBrackets(tokens: Token[]): Bracket[] {
  const open: Bracket[] = [];
  tokens.forEach((token, index) => {
    if (nesting(token) > 0) open.push({ at: index, items: [index + 1] });
    else if (nesting(token) < 0) open.pop();
    else if (is(token, ',')) open.at(-1)?.items.push(index + 1);
  });
  return open;
}

function within(outer: Place, { at, items }: Bracket, scope: Scope): Place {
  const { before, type } = outer;
  const inner = { ...outer, value: before.slice(items.at(-1)), isArgument: false };
  const followsWord = is(before[at - 1], 'ID');
  if (is(before[at], '[')) {
    return { ...inner, type: followsWord ? quantity('number') : type?.kind === 'list' ? type.of : undefined };
  }
  if (followsWord) return withinCall(inner, callNamed(before[at - 1].image, type), items, scope);
  if (type?.kind === 'point') return { ...inner, type: type.of.at(items.length - 1) };
  // Of a factor in parentheses, the dimension is not known.
  return { ...inner, type: is(before[at - 1], '*', '/', '^') ? undefined : type };
}

function withinCall(place: Place, schema: CallSchema | undefined, items: number[], scope: Scope): Place {
  if (!schema) return { ...place, type: undefined, call: undefined };
  const { before } = place;
  const parameters = applicable(schema.parameters, scope.member);
  const given = items.map((start, position) =>
    is(before[start + 1], '=')
      ? entryNamed(parameters, before[start].image)
      : (parameters.slice(0, position).find(({ repeats }) => repeats) ?? parameters.at(position)),
  );
  const active = given.at(-1);
  const stated = given.slice(0, -1).filter((parameter) => parameter !== undefined);
  const isNamed = is(place.value[1], '=');
  const type = !FUNCTIONS.includes(schema) ? active?.type : schema.name === 'sqrt' ? undefined : place.type;
  const value = isNamed ? place.value.slice(2) : place.value;
  return { ...place, value, type, call: { schema, parameters, active, stated }, isArgument: !isNamed };
}
