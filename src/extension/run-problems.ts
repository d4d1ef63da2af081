// Failed checks and solver trouble, in Problems.
import * as vscode from 'vscode';
import type { Problem } from '../language/run/result.js';
import { lineMap } from './line-map.js';
import { toRange } from './reveal.js';
import type { Session } from './session.js';
import type { Sessions } from './sessions.js';

const SEVERITIES = {
  error: vscode.DiagnosticSeverity.Error,
  warning: vscode.DiagnosticSeverity.Warning,
  information: vscode.DiagnosticSeverity.Information,
};

export function showRunProblems(sessions: Sessions): vscode.Disposable {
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
  return live.latest.findings.flatMap((problem) => {
    const line = problem.file === undefined ? lineNow(problem.line) : problem.line;
    if (line === undefined) return [];
    const moved = { ...problem, line, endLine: problem.endLine + line - problem.line };
    return [[problem.file === undefined ? document.uri : vscode.Uri.file(problem.file), [diagnostic(moved, isOld)]]];
  });
}

function diagnostic(problem: Problem, isOld: boolean): vscode.Diagnostic {
  const message = isOld ? `${problem.message} (out of date)` : problem.message;
  const made = new vscode.Diagnostic(toRange(problem), message, SEVERITIES[problem.severity]);
  return Object.assign(made, { code: problem.code, source: 'pbm' });
}
