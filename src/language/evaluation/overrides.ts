// `--set`, which replaces the value of a `let`.
import { error, quote, type SourceDiagnostic } from '../text/diagnostics.js';
import type { Expression } from '../grammar/generated/ast.js';
import type { Context } from './context.js';
import { SourceText, type Span } from '../text/source.js';
import { closest } from '../text/spelling.js';
import { partSpan } from '../syntax/nodes.js';
import { parse } from '../syntax/parse.js';
import { isWhole } from '../syntax/recovered.js';

/** The text of a value, parsed on its own. */
export function parseValue(
  text: string,
  path: string,
): { value?: Expression; diagnostics: SourceDiagnostic[]; source: SourceText } {
  const { root, diagnostics, source } = parse(new SourceText(`let value = ${text}`, path));
  const [first, ...more] = root.statements;
  if (diagnostics.length > 0) return { diagnostics: diagnostics.slice(0, 1), source };
  if (first?.$type === 'Let' && isWhole(first) && more.length === 0) return { value: first.value, diagnostics, source };
  return { diagnostics: [error(source.span(0, 0), 'syntax/unexpected', 'One value is needed.')], source };
}

export class Overrides {
  private readonly homes = new Map<SourceText, { span: Span; setting: string }>();

  constructor(private readonly values: Record<string, string> = {}) {}

  apply(context: Context): void {
    const lets = context.names.ofKind('let');
    for (const [name, text] of Object.entries(this.values)) {
      const declaration = lets.find((known) => known.name === name.normalize());
      if (!declaration) {
        const meant = closest(
          name,
          lets.map((known) => known.name),
        );
        const message = `Only a \`let\` can be set, and the model has none called ${quote(name)}.${meant ? ` Did you mean ${quote(meant)}?` : ''}`;
        context.add(error(context.source.span(0, 0), 'set/unknown', message), name);
        continue;
      }
      const { value, diagnostics, source } = parseValue(text, `setting ${name}`);
      this.homes.set(source, { span: partSpan(declaration.node, 'name'), setting: `${name}=${text}` });
      if (value) context.overrides.set(declaration, value);
      for (const diagnostic of diagnostics) context.add(diagnostic);
    }
  }

  /** A mistake in a setting has no line of its own, so it is told on the `let` that it replaces. */
  readonly place = (diagnostic: SourceDiagnostic): SourceDiagnostic => {
    const home = this.homes.get(diagnostic.span.source);
    if (!home) return diagnostic;
    return {
      ...diagnostic,
      span: home.span,
      message: `In the setting ${quote(home.setting)}: ${diagnostic.message}`,
      fixes: [],
      related: undefined,
    };
  };
}
