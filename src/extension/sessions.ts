import * as vscode from 'vscode';
import type { SavedState } from '../view/ui/protocol.js';
import { FileWatchers } from './file-watchers.js';
import { isModel, openIfThere } from './files.js';
import { PANEL_TYPE } from './panel.js';
import { platform } from './platform.js';
import { Session } from './session.js';

/** The open results pages, kept in step with the workspace. */
export class Sessions implements vscode.Disposable {
  readonly all: Session[] = [];
  private readonly changes = new vscode.EventEmitter<void>();
  /** A session has opened or closed, or its text, state or results have changed. */
  readonly onDidChange = this.changes.event;
  private readonly watchers = new FileWatchers((uri) => this.savedElsewhere(uri));
  private readonly subscriptions: vscode.Disposable[];

  constructor(private readonly extension: vscode.Uri) {
    const { window, workspace } = vscode;
    this.subscriptions = [
      window.registerWebviewPanelSerializer(PANEL_TYPE, {
        deserializeWebviewPanel: (view, state?: SavedState) => this.restore(view, state),
      }),
      workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (contentChanges.length > 0) this.edited(document);
      }),
      workspace.onDidOpenTextDocument((document) => this.opened(document)),
      workspace.onDidCloseTextDocument((document) => this.closed(document)),
      workspace.onDidRenameFiles(({ files }) => files.forEach((file) => void this.renamed(file.oldUri, file.newUri))),
      window.onDidChangeTextEditorSelection(({ textEditor }) => this.of(textEditor.document.uri)?.showCursor()),
      window.onDidChangeActiveTextEditor(() => this.all.forEach((session) => session.showCursor())),
      this.watchers,
      this.onDidChange(() => this.watchImports()),
    ];
  }

  of(uri: vscode.Uri): Session | undefined {
    return this.all.find(({ document }) => document.uri.toString() === uri.toString());
  }

  /** That of the page or the text which has the focus. */
  get active(): Session | undefined {
    const editor = vscode.window.activeTextEditor;
    return this.all.find(({ panel }) => panel.view.active) ?? (editor && this.of(editor.document.uri));
  }

  /** Brings the model's results into view, and leaves the focus where it is. */
  open(document: vscode.TextDocument): Session {
    const session = this.of(document.uri);
    session?.panel.view.reveal(undefined, true);
    if (session) return session;
    const textColumn = vscode.window.activeTextEditor?.viewColumn;
    const columns = this.all.map(({ panel }) => panel.view.viewColumn);
    const viewColumn = columns.find((column) => column && column !== textColumn) ?? vscode.ViewColumn.Beside;
    const view = vscode.window.createWebviewPanel(PANEL_TYPE, 'Results', { viewColumn, preserveFocus: true });
    return this.add(document, view);
  }

  dispose(): void {
    for (const each of [...this.subscriptions, ...this.all, this.changes]) each.dispose();
  }

  private add(document: vscode.TextDocument, view: vscode.WebviewPanel): Session {
    const session = new Session(document, view, this.extension, () => this.changes.fire());
    this.all.push(session);
    view.onDidChangeViewState(() => this.changes.fire());
    view.onDidDispose(() => {
      session.dispose();
      this.all.splice(this.all.indexOf(session), 1);
      this.changes.fire();
    });
    return session;
  }

  private async restore(view: vscode.WebviewPanel, state?: SavedState): Promise<void> {
    const document = await openIfThere(vscode.Uri.parse(state?.uri ?? 'unknown:'));
    // A hidden page is restored only when it is shown, and its model may have been run by then.
    if (document && !this.of(document.uri)) this.add(document, view).live.edited();
    else view.dispose();
  }

  private edited(document: vscode.TextDocument): void {
    if (platform.holds(document.uri)) this.importChanged(document.uri);
    const session = this.of(document.uri);
    if (!session) return;
    session.live.edited();
    this.changes.fire();
  }

  private watchImports(): void {
    if (this.all.length === 0) this.watchers.dropImports();
    for (const { live } of this.all) for (const path of live.importPaths) this.watchers.addImport(path);
  }

  private importChanged(uri: vscode.Uri): void {
    for (const { live } of this.all) if (live.reads(uri.fsPath)) live.edited();
  }

  /** An open file tells of its changes itself. */
  private savedElsewhere(uri: vscode.Uri): void {
    if (vscode.workspace.textDocuments.some((document) => document.uri.toString() === uri.toString())) return;
    this.importChanged(uri);
    if (this.of(uri)) void openIfThere(uri);
  }

  private opened(document: vscode.TextDocument): void {
    const session = this.of(document.uri);
    if (!session) return;
    session.follow(document);
    if (session.live.latest?.text !== document.getText()) session.live.edited();
  }

  /** Saving an untitled model opens a file with its text, and closes it. */
  private closed(document: vscode.TextDocument): void {
    const session = this.of(document.uri);
    if (!session || !document.isUntitled || !document.isClosed) return;
    const texts = [document.getText(), session.live.latest?.text];
    const saved = vscode.workspace.textDocuments.findLast(
      (other) => isModel(other) && !other.isUntitled && !this.of(other.uri) && texts.includes(other.getText()),
    );
    if (saved) this.move(session, saved);
    else session.panel.view.dispose();
  }

  private async renamed(from: vscode.Uri, to: vscode.Uri): Promise<void> {
    const session = this.of(from);
    const document = session && (await openIfThere(to));
    if (session && document) this.move(session, document);
  }

  private move(session: Session, document: vscode.TextDocument): void {
    session.follow(document);
    session.live.edited();
    this.changes.fire();
  }
}
