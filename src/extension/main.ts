import * as vscode from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import { registerCommands } from './commands.js';
import { reopenIfMisread } from './encoding.js';
import { LANGUAGE, MODEL_FILES } from './files.js';
import { showInlineValues } from './inline-values.js';
import { platform } from './platform.js';
import { showRunLens } from './run-lens.js';
import { showRunDiagnostics } from './show-diagnostics.js';
import { Sessions } from './sessions.js';
import { showStatus } from './status-bar.js';

let client: BaseLanguageClient | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const sessions = new Sessions(context.extensionUri);
  context.subscriptions.push(
    sessions,
    registerCommands(sessions, context.extensionUri),
    showRunLens(),
    showInlineValues(sessions),
    showRunDiagnostics(sessions),
    showStatus(sessions),
    vscode.workspace.onDidOpenTextDocument(reopenIfMisread),
  );
  for (const document of vscode.workspace.textDocuments) void reopenIfMisread(document);

  const options = {
    documentSelector: MODEL_FILES,
    initializationOptions: { suggestCommand: 'editor.action.triggerSuggest' },
  };
  client = await platform.languageClient(context.extensionUri, LANGUAGE, 'PBM', options);
  // The client reports its own failure to start.
  client.start().catch(() => undefined);
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.stop();
}
