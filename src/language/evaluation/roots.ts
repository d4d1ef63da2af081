// Codes write `0.5 * sqrt(fck)` for a stress, and say beside the formula which unit is meant.
import { AstUtils, type AstNode } from 'langium';
import { isBinary, isCall, isReference, type Expression } from '../grammar/generated/ast.js';
import { spanOf, textOf } from '../syntax/nodes.js';
import { quote, replaceWith, type Remedy } from '../text/diagnostics.js';
import { sameDimension } from '../units/dimensions.js';
import { dimensionOf } from '../units/measures.js';
import type { Context } from './context.js';
import { definitionOf } from './resolve.js';

/** The factor of a formula holds for one unit, which need not be that of the value, so the user is asked. */
const UNITS_OF_CODES = { si: ['MPa'], us: ['psi', 'ksi'] };

/** For a value that is left with the root of a stress, be that in a `let` which it uses. */
export function rootInUnits(context: Context, node: Expression): Remedy | undefined {
  if (context.values.get(node)?.dimension.every(Number.isInteger) ?? true) return undefined;
  const expressions = new Set([node]);
  for (const expression of expressions) {
    for (const part of AstUtils.streamAst(expression)) {
      const remedy = rewritten(context, part, spanOf(part).source === spanOf(node).source);
      if (remedy) return remedy;
      const named = isReference(part) && context.names.named(part.word).find(({ kind }) => kind === 'let');
      if (named) expressions.add(definitionOf(context, named));
    }
  }
  return undefined;
}

function rewritten(context: Context, node: AstNode, isInThisFile: boolean): Remedy | undefined {
  const root = rootAt(node);
  const stress = root && context.values.get(root.of);
  if (!stress || !sameDimension(stress.dimension, dimensionOf('stress'))) return undefined;
  const written = stress.unit?.symbol ?? '';
  const units = UNITS_OF_CODES[/^[pk]si$/.test(written) ? 'us' : written === 'MPa' ? 'si' : context.display.system];
  return {
    advice: ` For a code's formula ${units.map((unit) => `in ${unit}, write ${quote(root.in(unit))}`).join('; ')}.`,
    fixes: isInThisFile ? units.map((unit) => replaceWith(spanOf(node), root.in(unit))) : [],
  };
}

/** What a root or a power is taken of, and its form that gives a stress. */
function rootAt(node: AstNode): { of: Expression; in: (unit: string) => string } | undefined {
  if (isCall(node) && node.callee.toLowerCase() === 'sqrt' && node.arguments.length === 1) {
    const of = node.arguments[0].value;
    const factor = isBinary(of) && '+-'.includes(of.operator) ? `(${textOf(of)})` : textOf(of);
    return { of, in: (unit) => `sqrt(${factor} * 1 ${unit})` };
  }
  if (!isBinary(node) || node.operator !== '^') return undefined;
  return { of: node.left, in: (unit) => `((${textOf(node.left)} / 1 ${unit})^${textOf(node.right)} * 1 ${unit})` };
}
