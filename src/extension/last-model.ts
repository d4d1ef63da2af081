import * as vscode from 'vscode';
import { isModel, openIfThere, textTabs } from './files.js';

/** Finds the model that another tab covers, as the walkthrough does when its buttons are clicked. */
export class LastModel implements vscode.Disposable {
  /** In the order in which they last had the focus. */
  private focused: string[] = [];
  private readonly subscription = vscode.window.onDidChangeActiveTextEditor((editor) => this.note(editor));

  constructor() {
    this.note(vscode.window.activeTextEditor);
  }

  /** Brings it into view, if any tab holds a model. */
  async show(): Promise<vscode.TextDocument | undefined> {
    const rank = (uri: vscode.Uri): number => this.focused.indexOf(uri.toString());
    for (const { uri, column } of textTabs().sort((a, b) => rank(b.uri) - rank(a.uri))) {
      const document = await openIfThere(uri);
      if (document && isModel(document)) return (await vscode.window.showTextDocument(document, column)).document;
    }
    return undefined;
  }

  dispose(): void {
    this.subscription.dispose();
  }

  private note(editor: vscode.TextEditor | undefined): void {
    const uri = editor?.document.uri.toString();
    if (uri) this.focused = [...this.focused.filter((other) => other !== uri), uri];
  }
}
