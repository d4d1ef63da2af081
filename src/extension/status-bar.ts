import * as vscode from 'vscode';
import type { RunResult } from '../language/run/result.js';
import { isModel } from './files.js';
import type { LiveModel } from './live-model.js';
import type { Sessions } from './sessions.js';

export function showStatus(sessions: Sessions): vscode.Disposable {
  const item = vscode.window.createStatusBarItem('pbm.status', vscode.StatusBarAlignment.Left);
  item.name = 'PBM';
  const update = (): void => {
    const live = sessions.active?.live;
    const editor = vscode.window.activeTextEditor;
    const isSolving = live?.state.type === 'running';
    void vscode.commands.executeCommand('setContext', 'pbm.solving', isSolving);
    if (!live && !(editor && isModel(editor.document))) return item.hide();
    item.text = live ? statusOf(live) : '$(play) PBM: Run';
    item.command = isSolving ? 'pbm.cancel' : 'pbm.run';
    item.tooltip = isSolving ? 'Cancel the run' : 'Run the model and show its results';
    item.show();
  };
  update();
  return vscode.Disposable.from(item, sessions.onDidChange(update), vscode.window.onDidChangeActiveTextEditor(update));
}

function statusOf({ state, shown }: LiveModel): string {
  if (state.type === 'running') {
    const percent = state.fraction === undefined ? '' : ` ${Math.floor(100 * state.fraction)} %`;
    return `$(sync~spin) PBM: solving${percent}`;
  }
  if (state.type === 'waitsForRun' || !shown) return '$(play) PBM: waiting for Run';
  return state.type === 'outOfDate' ? '$(history) PBM: out of date' : verdictOf(shown.result);
}

function verdictOf({ status, checks }: RunResult): string {
  const count = (number: number): string => `${number} ${number === 1 ? 'check' : 'checks'}`;
  if (status === 3) return '$(warning) PBM: did not finish';
  if (status === 2) return '$(error) PBM: the model has errors';
  if (status === 1) return `$(error) PBM: ${count(checks.filter(({ passed }) => !passed).length)} failed`;
  return `$(check) PBM: ${checks.length === 0 ? 'solved' : `${count(checks.length)} passed`}`;
}
