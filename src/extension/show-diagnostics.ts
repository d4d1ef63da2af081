// Failed checks and solver trouble, in Problems.
import * as vscode from 'vscode';
import type { LineDiagnostic } from '../language/run/result.js';
import { lineMap } from './line-map.js';
import { platform } from './platform.js';
import { toRange } from './reveal.js';
import type { Session } from './session.js';
import type { Sessions } from './sessions.js';

const SEVERITIES = {
  error: vscode.DiagnosticSeverity.Error,
  warning: vscode.DiagnosticSeverity.Warning,
  information: vscode.DiagnosticSeverity.Information,
};

export function showRunDiagnostics(sessions: Sessions): vscode.Disposable {
  const collection = vscode.languages.createDiagnosticCollection('pbm-run');
  let published = '';
  const update = (): void => {
    const entries = sessions.all.flatMap(entriesOf);
    const digest = JSON.stringify(entries.map(([uri, [each]]) => [uri.toString(), each.range, each.message]));
    if (digest === published) return;
    published = digest;
    collection.clear();
    collection.set(entries);
  };
  return vscode.Disposable.from(collection, sessions.onDidChange(update));
}

function entriesOf({ live, document }: Session): [vscode.Uri, vscode.Diagnostic[]][] {
  if (!live.latest) return [];
  const lineNow = lineMap(live.latest.text, document.getText());
  const isOld = live.isOutOfDate && live.latest === live.shown;
  return live.latest.diagnostics.flatMap((diagnostic) => {
    const line = diagnostic.file === undefined ? lineNow(diagnostic.line) : diagnostic.line;
    if (line === undefined) return [];
    const moved = { ...diagnostic, line, endLine: diagnostic.endLine + line - diagnostic.line };
    return [[diagnostic.file === undefined ? document.uri : platform.uriAt(diagnostic.file), [toEditor(moved, isOld)]]];
  });
}

function toEditor(diagnostic: LineDiagnostic, isOld: boolean): vscode.Diagnostic {
  const message = isOld ? `${diagnostic.message} (out of date)` : diagnostic.message;
  const made = new vscode.Diagnostic(toRange(diagnostic), message, SEVERITIES[diagnostic.severity]);
  return Object.assign(made, { code: diagnostic.code, source: 'pbm' });
}
