import { basename } from 'node:path';
import * as vscode from 'vscode';
import { isError } from '../language/text/diagnostics.js';
import { Revision } from '../node/git.js';
import type { Baseline } from '../view/ui/protocol.js';
import { newSolverThread, type Session } from './session.js';

const REVISION = 'HEAD';

/** Draws the results of the committed model under the current ones. */
export async function compareWithHead(session: Session, extension: vscode.Uri): Promise<void> {
  if (session.live.isOutOfDate && session.live.state.type !== 'running') void session.live.run();
  const options = { location: vscode.ProgressLocation.Notification, title: `Solving ${REVISION}`, cancellable: true };
  try {
    const baseline = await vscode.window.withProgress(options, (progress, token) =>
      committedResult(session.document, extension, progress, token),
    );
    if (baseline) session.compareWith(baseline);
  } catch (error) {
    void vscode.window.showErrorMessage((error as Error).message);
  }
}

async function committedResult(
  { fileName: path, isUntitled }: vscode.TextDocument,
  extension: vscode.Uri,
  progress: vscode.Progress<{ message: string }>,
  token: vscode.CancellationToken,
): Promise<Baseline | undefined> {
  // A repository's own settings can make git run any program.
  if (!vscode.workspace.isTrusted) throw new Error('Compare with HEAD runs git, so it needs a folder that you trust.');
  if (isUntitled) throw new Error('This model has no file yet. Save it and commit it to git first.');
  const cancel = new AbortController();
  token.onCancellationRequested(() => cancel.abort());
  const revision = await Revision.open(path, REVISION);
  const text = await revision.find(path);
  if (text === undefined) throw new Error(`${basename(path)} is not in ${REVISION}. Commit it to git first.`);

  const thread = newSolverThread(extension);
  const solving = thread.solve({
    text,
    path,
    readFile: revision.readFile,
    signal: cancel.signal,
    progress: ({ period }) => progress.report({ message: period }),
  });
  const result = (await solving.finally(() => thread.dispose()))?.result;
  const error = result?.status === 2 && result.diagnostics.find(isError);
  if (error) throw new Error(`The committed model has an error on line ${error.line}. It has no results to compare.`);
  return result && { label: REVISION, commit: revision.commit, result };
}
