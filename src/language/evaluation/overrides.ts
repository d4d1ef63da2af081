// `--set`, which replaces the value of a `let`.
import { error, quote, type Finding } from '../text/diagnostics.js';
import type { Expression } from '../grammar/generated/ast.js';
import type { Context } from './context.js';
import { SourceText, type Span } from '../text/source.js';
import { closest } from '../text/spelling.js';
import { partSpan } from '../syntax/nodes.js';
import { parse } from '../syntax/parse.js';

/** The text of a value, parsed on its own. */
export function parseValue(
  text: string,
  path: string,
): { value?: Expression; findings: Finding[]; source: SourceText } {
  const { root, findings, source } = parse(new SourceText(`let value = ${text}`, path));
  const [first, ...more] = root.statements;
  if (findings.length > 0) return { findings: findings.slice(0, 1), source };
  if (first?.$type === 'Let' && more.length === 0) return { value: first.value, findings, source };
  return { findings: [error(source.span(0, 0), 'syntax/unexpected', 'One value is needed.')], source };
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
      const { value, findings, source } = parseValue(text, `setting ${name}`);
      this.homes.set(source, { span: partSpan(declaration.node, 'name'), setting: `${name}=${text}` });
      if (value) context.overrides.set(declaration, value);
      for (const finding of findings) context.add(finding);
    }
  }

  /** A mistake in a setting has no line of its own, so it is told on the `let` that it replaces. */
  readonly place = (finding: Finding): Finding => {
    const home = this.homes.get(finding.span.source);
    if (!home) return finding;
    return {
      ...finding,
      span: home.span,
      message: `In the setting ${quote(home.setting)}: ${finding.message}`,
      fixes: [],
      related: undefined,
    };
  };
}
