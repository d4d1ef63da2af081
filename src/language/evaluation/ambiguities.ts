// Operators whose text could be read in two ways.
import type { AstNode } from 'langium';
import { quote, replaceWith, warning } from '../text/diagnostics.js';
import type { Binary, Expression, Literal } from '../grammar/generated/ast.js';
import { textAt } from '../text/source.js';
import { partSpan, spanOf, textOf } from '../syntax/nodes.js';
import { raised } from '../units/dimensions.js';
import { parseUnit } from '../units/units.js';
import type { Context } from './context.js';
import type { Quantity, Scope } from './items.js';
import { isValueName } from './literals.js';

export function checkReading(context: Context, node: Binary): void {
  if (node.operator === '^') powerMustBeClear(context, node);
  if (node.operator === '/') fractionMustBeDecimal(context, node);
  if (isInList(node)) listShouldHaveItsCommas(context, node);
}

function powerMustBeClear(context: Context, node: Binary): void {
  const { left, right } = node;
  if (left.$type !== 'Literal' || left.unit === undefined) return;
  const [base, power, span] = [textOf(left), textOf(right), spanOf(node)];
  const [ofAll, ofUnit] = [`(${base})^${power}`, `${base}^${power.replace(/^\((.*)\)$/, '$1')}`];
  const readings = parseUnit(ofUnit.slice(textAt(partSpan(left, 'value')).length).trim()) ? [ofUnit, ofAll] : [ofAll];
  const advice =
    readings.length > 1
      ? `${quote(ofUnit)} for the unit alone, or ${quote(ofAll)} for both`
      : `${quote(ofAll)} for both`;
  const message = `Does this power raise the unit alone, or the number too? Write ${advice}.`;
  context.refuse(
    span,
    'unit/ambiguous-power',
    message,
    readings.map((reading) => replaceWith(span, reading)),
  );
}

/** The bare number that stands just before an operator. */
function numberBefore({ left }: Binary): Literal | undefined {
  const last = left.$type === 'Binary' && left.operator !== '^' ? left.right : left;
  const unsigned = last.$type === 'Unary' ? last.operand : last;
  return unsigned.$type === 'Literal' && unsigned.unit === undefined ? unsigned : undefined;
}

function fractionMustBeDecimal(context: Context, node: Binary): void {
  const { right } = node;
  const top = right.$type === 'Literal' && right.unit !== undefined && right.value !== 0 && numberBefore(node);
  if (!top || spanOf(right).start !== spanOf(top).end + 1) return;
  const span = { ...spanOf(top), end: spanOf(right).end };
  const unit = textAt(partSpan(right, 'unit'));
  const decimal = String(top.value / right.value);
  const meant = decimal.length < 12 ? `${decimal} ${unit}` : `${textOf(top)} ${unit} / ${right.value}`;
  const inverse = `${textOf(top)} / (${textOf(right)})`;
  const message = `A unit belongs to the last number alone. Write ${quote(meant)}, or ${quote(inverse)} if that is meant.`;
  context.refuse(span, 'unit/fraction', message, [replaceWith(span, meant), replaceWith(span, inverse)]);
}

function isInList(node: Binary): boolean {
  let outer: AstNode | undefined = node.$container;
  while (outer?.$type === 'Binary' || outer?.$type === 'Unary') outer = outer.$container;
  return outer?.$type === 'List';
}

function listShouldHaveItsCommas(context: Context, node: Binary): void {
  const gap = { ...spanOf(node.right), start: spanOf(node.left).end, end: spanOf(node.right).start };
  if (!/[\n\r]/.test(textAt(gap))) return;
  const message = `This \`${node.operator}\` joins two lines into one item of the list. If they are two items, add a comma; if not, put the item in parentheses.`;
  const fixes = /[+-]/.test(node.operator)
    ? [{ title: 'Add a comma', edits: [{ start: gap.start, end: gap.start, text: ',' }] }]
    : [];
  context.add(warning(partSpan(node, 'operator'), 'list/continued-line', message, fixes));
}

/** The divisor of `0.002/m`, which is a unit unless the model declares that name. */
export function perUnit(context: Context, node: Binary, scope: Scope): Quantity | undefined {
  if (node.operator !== '/') return undefined;
  const { right } = node;
  const isPower =
    right.$type === 'Binary' && right.operator === '^' && right.right?.$type === 'Literal' && !right.right.unit;
  const base: Expression = isPower ? right.left : right;
  if (base.$type !== 'Reference' || base.index || !numberBefore(node)) return undefined;
  const unit = isValueName(context, base.word, scope) ? undefined : parseUnit(base.word);
  const power = isPower ? (right.right as Literal).value : 1;
  return unit && { value: unit.size ** power, dimension: raised(unit.dimension, power) };
}
