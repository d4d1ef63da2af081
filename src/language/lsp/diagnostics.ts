import { CodeActionKind, DiagnosticSeverity, DiagnosticTag } from 'vscode-languageserver-types';
import type { CodeAction, Diagnostic, Range } from 'vscode-languageserver-types';
import type { SourceDiagnostic } from '../text/diagnostics.js';
import type { Span } from '../text/source.js';
import { spanOf } from '../syntax/nodes.js';
import { toRange, type OpenModel } from './open-model.js';

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  information: DiagnosticSeverity.Information,
};

type UriOf = (span: Span) => string;

export function diagnosticsOf(model: OpenModel, uriOf: UriOf): Diagnostic[] {
  return model.analysis.diagnostics.map((diagnostic) =>
    toDiagnostic(diagnostic.span.source.imported ? onImport(diagnostic, model) : diagnostic, uriOf),
  );
}

export function quickFixes(model: OpenModel, { start, end }: Range, uriOf: UriOf): CodeAction[] {
  const isHere = ({ span }: SourceDiagnostic): boolean => {
    const range = toRange(span);
    return !span.source.imported && range.start.line <= end.line && start.line <= range.end.line;
  };
  const isAtCursor = ({ span }: SourceDiagnostic): boolean => {
    const range = toRange(span);
    return range.start.character <= start.character && start.character <= range.end.character;
  };
  const here = model.analysis.diagnostics.filter(isHere).sort((a, b) => Number(isAtCursor(b)) - Number(isAtCursor(a)));
  return here.flatMap((diagnostic, index) =>
    diagnostic.fixes.map(({ title, edits }) => ({
      title: title.replaceAll('`', "'"),
      kind: CodeActionKind.QuickFix,
      diagnostics: [toDiagnostic(diagnostic, uriOf)],
      // An editor moves a preferred fix to the top.
      isPreferred: index === 0 && diagnostic.fixes.length === 1,
      edit: {
        changes: {
          [uriOf(diagnostic.span)]: edits.map((edit) => ({
            range: model.rangeOf(edit.start, edit.end),
            newText: edit.text,
          })),
        },
      },
    })),
  );
}

function toDiagnostic({ severity, code, message, span, related }: SourceDiagnostic, uriOf: UriOf): Diagnostic {
  return {
    range: toRange(span),
    severity: SEVERITIES[severity],
    code,
    source: 'pbm',
    message,
    tags: code.endsWith('/unused') ? [DiagnosticTag.Unnecessary] : undefined,
    relatedInformation: related && [
      { location: { uri: uriOf(related), range: toRange(related) }, message: 'See here.' },
    ],
  };
}

/** A mistake in another file is shown on the import that leads to it. */
function onImport(diagnostic: SourceDiagnostic, { analysis }: OpenModel): SourceDiagnostic {
  const { source, start } = diagnostic.span;
  const imports = [...analysis.imports].map(([node, file]) => ({ span: spanOf(node), leadsTo: file.source }));
  const passed = new Set([source]);
  for (const from of passed) for (const { span, leadsTo } of imports) if (leadsTo === from) passed.add(span.source);
  const own = imports.find(({ span, leadsTo }) => !span.source.imported && passed.has(leadsTo));
  const message = `In ${source.path?.split(/[\\/]/).at(-1)}, line ${source.positionAt(start).line}: ${diagnostic.message}`;
  return { ...diagnostic, message, span: own?.span ?? analysis.file.source.span(0, 0), related: diagnostic.span };
}
