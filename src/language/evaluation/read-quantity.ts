// A number for a property: its dimension, its range, and whether it is plausible.
import { capitalised, quote, replaceWith, warning, type Fix } from '../text/diagnostics.js';
import type { Expression, Literal } from '../grammar/generated/ast.js';
import { describeRange, describeType } from '../schema/describe.js';
import type { QuantityType } from '../schema/index.js';
import { textAt } from '../text/source.js';
import { partSpan, spanOf, textOf } from '../syntax/nodes.js';
import { likelyUnits } from '../units/likely-units.js';
import { amount, inCelsius, parseUnit } from '../units/units.js';
import type { Context } from './context.js';
import { evaluate } from './evaluate.js';
import type { Placed, Quantity } from './items.js';
import { requireMeasure } from './mismatch.js';
import { follow } from './resolve.js';

/** Outside these, in N, mm and days, nothing is physical and sums lose their digits. */
const [SMALLEST, LARGEST] = [1e-18, 1e18];

/** `subject` opens a message, as in "`fck`". */
export function readQuantity(context: Context, type: QuantityType, at: Placed, subject: string): Quantity {
  const quantity = evaluate(context, at);
  requireMeasure(context, at, quantity, type, subject);
  const reading = type.measure === 'temperature' ? inCelsius(quantity.value, quantity.unit) : quantity.value;
  const isRounded = type.whole ? Math.abs(reading - Math.round(reading)) < 1e-9 : Math.abs(reading) < SMALLEST;
  const value = isRounded ? Math.round(reading) + 0 : reading;
  if (context.values.get(at.node) === quantity && !type.or) {
    context.values.set(at.node, { ...quantity, value, measure: type.measure });
  }
  if (Math.abs(value) > LARGEST) context.refuse(spanOf(at.node), 'value/overflow', 'This number is too large.');
  if (!Number.isNaN(value) && !isUsual(type, value)) complain(context, type, at, value, subject);
  return { ...quantity, value };
}

function isLegal({ above, min, max, below, whole }: QuantityType, value: number): boolean {
  return (
    (above === undefined || value > amount(above)) &&
    (min === undefined || value >= amount(min)) &&
    (max === undefined || value <= amount(max) * (1 + 1e-12)) &&
    (below === undefined || value < amount(below)) &&
    (!whole || Number.isInteger(value))
  );
}

function isUsual(type: QuantityType, value: number): boolean {
  const { usual } = type;
  return isLegal(type, value) && (!usual || value === 0 || (value >= amount(usual[0]) && value <= amount(usual[1])));
}

function literalOf(node: Expression): Literal | undefined {
  return node.$type === 'Literal' ? node : node.$type === 'Unary' ? literalOf(node.operand) : undefined;
}

/** A number that a `let` names is wrong where it is written, not at each of its uses. */
function complain(context: Context, type: QuantityType, at: Placed, value: number, subject: string): void {
  const origin = follow(context, at).node;
  const node = literalOf(origin) ? origin : at.node;
  const shown = literalOf(node) ? quote(textOf(node)) : context.display.describe(value, type.measure);
  const fixes = node.$type === 'Literal' ? otherUnits(context, type, node) : [];
  const advice = fixes.length > 0 ? ` Did you mean ${quote(fixes[0].edits[0].text)}?` : '';
  if (isLegal(type, value)) {
    const message = `${shown} is implausible for ${subject}, which is usually from ${type.usual!.join(' to ')}.${advice}`;
    context.implausible.push(spanOf(at.node));
    return context.add(warning(spanOf(node), 'value/implausible', message, fixes));
  }
  const rule = type.whole ? describeType(type) : describeRange(type);
  context.refuse(
    spanOf(node),
    'value/range',
    `${capitalised(subject)} must be ${rule}, but it is ${shown}.${advice}`,
    fixes,
  );
}

/** The same number in each unit that would make it a usual value. */
function otherUnits(context: Context, type: QuantityType, node: Literal): Fix[] {
  if (node.value === 0 || type.measure === 'temperature' || type.measure === 'number') return [];
  const symbols = likelyUnits(node.value, type.measure, context.display.system, (value) => isUsual(type, value));
  const number = textAt(partSpan(node, 'value'));
  return symbols
    .filter((symbol) => isUsual(type, node.value * parseUnit(symbol)!.size))
    .slice(0, 2)
    .map((symbol) => replaceWith(spanOf(node), `${number} ${symbol}`));
}
