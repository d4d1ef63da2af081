// Calls that give a number: functions and queries.
import { quote } from '../text/diagnostics.js';
import type { Call } from '../grammar/generated/ast.js';
import { signatureOf } from '../schema/describe.js';
import { AT, entryNamed, FUNCTIONS, QUERIES, type QuerySchema } from '../schema/index.js';
import { suggestion } from '../text/spelling.js';
import { partSpan, spanOf } from '../syntax/nodes.js';
import { raised } from '../units/dimensions.js';
import { dimensionOf } from '../units/measures.js';
import type { Site } from './answer.js';
import { readArguments } from './arguments.js';
import { letsOf, refuseRoot } from './arithmetic.js';
import { ABANDONED, type Context } from './context.js';
import { earlierValue } from './earlier.js';
import { evaluate } from './evaluate.js';
import type { Values } from './values.js';
import type { Placed, Quantity, Scope } from './items.js';
import { requireAlike } from './mismatch.js';
import { follow } from './resolve.js';
import { nounOfCall } from './vocabulary.js';

export function callValue(context: Context, node: Call, scope: Scope): Quantity {
  const query = entryNamed(QUERIES, node.callee);
  if (query) return queryValue(context, query, node, scope);
  const name = entryNamed(FUNCTIONS, node.callee)?.name;
  if (name === AT.name) return earlierValue(context, node, scope);
  if (name) return functionValue(context, name, node, scope);
  const noun = nounOfCall(node.callee);
  if (noun)
    context.refuse(spanOf(node), 'value/kind', `${quote(node.callee)} is ${noun}, but a number is needed here.`);
  const span = partSpan(node, 'callee');
  if (context.names.has(node.callee)) {
    const fix = { title: 'Add `*`', edits: [{ start: span.end, end: span.end, text: ' * ' }] };
    const message = `A word before \`(\` is always built in, and ${quote(node.callee)} is not. A product needs its \`*\`.`;
    context.refuse(span, 'call/unknown', message, [fix]);
  }
  const [advice, fixes] = suggestion(
    span,
    node.callee,
    [...QUERIES, ...FUNCTIONS].map((known) => known.name),
  );
  context.refuse(span, 'call/unknown', `There is no query or function called ${quote(node.callee)}.${advice}`, fixes);
}

function functionValue(context: Context, name: string, node: Call, scope: Scope): Quantity {
  const takesMany = name === 'min' || name === 'max';
  const places = node.arguments.flatMap(({ value }): Placed[] => {
    const list = takesMany && follow(context, { node: value, scope });
    return list && list.node.$type === 'List'
      ? list.node.items.map((item) => ({ ...list, node: item }))
      : [{ node: value, scope }];
  });
  if (places.length === 0 || (!takesMany && places.length > 1) || node.arguments.some(({ key }) => key)) {
    context.refuse(
      spanOf(node),
      'call/arguments',
      `\`${name}\` takes ${takesMany ? 'one or more values' : 'one value'}, without names.`,
    );
  }
  const values = context.each(places, (at) => evaluate(context, at));
  const [first] = values;
  if (name === 'abs') return { ...first, value: Math.abs(first.value) };
  if (name === 'sqrt') {
    if (first.value < 0) refuseRoot(context, places[0].node);
    return {
      value: Math.sqrt(first.value),
      dimension: raised(first.dimension, 0.5),
      free: first.free,
      lets: first.lets,
    };
  }
  return values.reduce((best, next, index) => ({
    ...requireAlike(context, 'compared', [places[index - 1].node, best], [places[index].node, next], scope),
    value: name === 'min' ? Math.min(best.value, next.value) : Math.max(best.value, next.value),
    lets: letsOf(best, next),
  }));
}

function queryValue(context: Context, query: QuerySchema, node: Call, scope: Scope): Quantity {
  queryMustHaveItsPlace(context, query, node, scope);
  const given = readArguments(context, query, node, scope);
  const { output } = scope;
  const answers = output?.running === true || (query.needs === 'nothing' && given.isKnown);
  if (!answers && given.isKnown) context.asked.push({ query, given, period: output?.period });
  const value = answers ? answerOf(query, given, output) : NaN;
  return { value, dimension: dimensionOf(query.result), measure: query.result === 'number' ? undefined : query.result };
}

function answerOf(query: QuerySchema, given: Values, output: Scope['output']): number {
  const site = siteOf(given.context, output);
  const answer = given.context.readers.answers[query.name];
  const value = given.refusing(() => (answer.check?.(given, site), answer.value(given, site)));
  for (const { severity, code, message } of output?.queries?.takeDiagnostics() ?? [])
    given.context.add({ severity, code, message, span: given.span(), fixes: [] });
  if (!Number.isFinite(value))
    given.refuse(undefined, 'query/no-value', `\`${query.name}\` has no value for these arguments.`);
  return value;
}

export function siteOf(context: Context, output: Pick<NonNullable<Scope['output']>, 'period' | 'queries'> = {}): Site {
  return {
    model: context.model!,
    period: output.period!,
    queries: output.queries!,
    get environment() {
      return context.environment();
    },
  };
}

function queryMustHaveItsPlace(context: Context, query: QuerySchema, node: Call, { output }: Scope): void {
  const span = partSpan(node, 'callee');
  const { name, needs, only } = query;
  const member = context.memberKind;
  if (needs === 'solve' && output?.period === undefined) {
    const message = `\`${name}\` asks for a result, so it belongs in a report or check inside a stage or a history.`;
    context.refuse(span, 'query/outside-timeline', message);
  }
  if (needs === 'model' && !output) {
    context.refuse(
      span,
      'query/outside-timeline',
      `\`${name}\` asks for a result, so it belongs in a report or check.`,
    );
  }
  if (only && member && only !== member) {
    const message = `\`${signatureOf(query, only)}\` is for a ${only}, and this model is a ${member}. ${query.instead ?? ''}`;
    context.refuse(span, 'query/other-member', message.trimEnd());
  }
  if (needs === 'solve' && !member) throw ABANDONED;
  if (needs === 'model' && !member) context.refuse(span, 'model/no-member', `\`${name}\` needs a beam or a slab.`);
}
