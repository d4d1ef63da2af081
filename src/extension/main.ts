import * as vscode from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node.js';
import { registerCommands } from './commands.js';
import { reopenIfMisread } from './encoding.js';
import { LANGUAGE, MODEL_FILES } from './files.js';
import { showInlineValues } from './inline-values.js';
import { showRunLens } from './run-lens.js';
import { showRunDiagnostics } from './show-diagnostics.js';
import { Sessions } from './sessions.js';
import { showStatus } from './status-bar.js';

let client: LanguageClient | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const watcher = vscode.workspace.createFileSystemWatcher('**/*.pbm');
  const sessions = new Sessions(context.extensionUri, watcher);
  context.subscriptions.push(
    watcher,
    sessions,
    registerCommands(sessions, context.extensionUri),
    showRunLens(),
    showInlineValues(sessions),
    showRunDiagnostics(sessions),
    showStatus(sessions),
    vscode.workspace.onDidOpenTextDocument(reopenIfMisread),
  );
  for (const document of vscode.workspace.textDocuments) void reopenIfMisread(document);

  const server = { module: context.asAbsolutePath('dist/server.cjs'), transport: TransportKind.ipc };
  const options = {
    documentSelector: MODEL_FILES,
    initializationOptions: { suggestCommand: 'editor.action.triggerSuggest' },
  };
  client = new LanguageClient(LANGUAGE, 'PBM', { run: server, debug: server }, options);
  // The client reports its own failure to start.
  client.start().catch(() => undefined);
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.stop();
}
