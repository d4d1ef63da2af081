import { quote, warning } from '../text/diagnostics.js';
import type { Context } from '../evaluation/context.js';
import { partSpan } from '../syntax/nodes.js';

const NEED_A_USE = ['let', 'concrete', 'steel', 'strand', 'section', 'load'];

/** A file that asks for nothing is there to be imported, and an imported file is free to offer more than is used. */
export function declarationsShouldBeUsed(context: Context): void {
  const asks =
    context.member !== undefined || context.items.some(({ node }) => node.$type === 'Report' || node.$type === 'Check');
  for (const { kind, name, node, used } of asks ? context.names.ofKind(...NEED_A_USE) : []) {
    const span = used ? undefined : partSpan(node, 'name');
    if (!span || span.source.imported) continue;
    const message =
      kind === 'load'
        ? `No stage applies or pushes load ${quote(name)}, so it is never used.`
        : `${quote(name)} is declared and never used.`;
    context.add(warning(span, 'name/unused', message));
  }
}
