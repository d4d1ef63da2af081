import { isError } from '../text/diagnostics.js';
import { Context } from '../evaluation/context.js';
import { evaluate } from '../evaluation/evaluate.js';
import type { Quantity } from '../evaluation/items.js';
import { parseValue } from '../evaluation/overrides.js';
import { READERS } from './readers.js';

/** The value of an expression that uses no names, such as `10 m`. It throws an Error that a user can read. */
export function evaluateQuantity(text: string): Pick<Quantity, 'value' | 'dimension' | 'unit' | 'free'> {
  const { value, diagnostics, source } = parseValue(text, 'constant');
  const context = new Context(source, READERS);
  const quantity = value && context.attempt(() => evaluate(context, { node: value, scope: {} }));
  if (quantity) return quantity;
  throw new Error([...diagnostics, ...context.diagnostics, ...context.blame.settle()].find(isError)?.message);
}
