import type { Notice } from '../../solver/diagnostics/diagnostic.js';
import type { Finding } from '../text/diagnostics.js';
import type { Period } from '../grammar/generated/ast.js';
import type { Context } from '../evaluation/context.js';
import type { Fields } from '../evaluation/fields.js';
import type { Item } from '../evaluation/items.js';
import type { Span } from '../text/source.js';
import { headSpan } from '../syntax/nodes.js';

/** Adds what the solver says before a solve, but for warnings about a block that has an implausible value. */
export function addNotices(context: Context, notices: Notice[]): void {
  for (const notice of notices) {
    const block = notice.subject?.kind === 'declaration' ? context.blockNamed(notice.subject.name ?? '') : undefined;
    if (notice.severity === 'error' || !block?.isSuspect) context.add(placeNotice(context, notice), notice.message);
  }
}

/** Puts what the solver says on the line of its subject. */
export function placeNotice(context: Context, { severity, code, message, subject }: Notice): Finding {
  return { severity, code, message, span: spanOfSubject(context, subject), fixes: [] };
}

function spanOfSubject(context: Context, subject: Notice['subject']): Span {
  const { kind, name = '', property } = subject ?? {};
  const read = (item: Item | undefined): Fields | undefined => item && context.fields.get(item);
  const period = kind === 'period' ? context.names.period(name)?.item : undefined;
  if (period) {
    const stating = [period, ...period.children]
      .map(read)
      .find((fields) => property !== undefined && fields?.has(property));
    return stating?.span(property) ?? headSpan(period.node as Period);
  }
  const fields = kind === 'declaration' ? context.blockNamed(name) : kind && read(context.settings('analysis'));
  // A law's range may be passed by a value that stands in `environment`.
  const environment = read(context.settings('environment'));
  if (property && !fields?.has(property) && environment?.has(property)) return environment.span(property);
  return (fields ?? read(context.member?.item))?.span(fields && property) ?? context.source.span(0, 0);
}
