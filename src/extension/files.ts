import { join } from 'node:path';
import * as vscode from 'vscode';
import { platform } from './platform.js';

export const LANGUAGE = 'pbm';

/** Old revisions in a diff are models too, but nobody wants their problems listed. */
export const MODEL_FILES = [platform.scheme, 'untitled'].map((scheme) => ({ language: LANGUAGE, scheme }));

export function isModel(document: vscode.TextDocument): boolean {
  return document.languageId === LANGUAGE && (document.isUntitled || platform.holds(document.uri));
}

/** An untitled model imports from the first folder of the workspace. */
export function pathOf(uri: vscode.Uri): string {
  const folder = vscode.workspace.workspaceFolders?.[0]?.uri.fsPath;
  const isUnplaced = uri.scheme === 'untitled' && !uri.path.startsWith('/');
  return isUnplaced && folder !== undefined ? join(folder, uri.path) : uri.fsPath;
}

/** With its unsaved edits, if it is open. */
export async function readModel(path: string): Promise<string> {
  const uri = platform.uriAt(path).toString();
  const open = vscode.workspace.textDocuments.find((document) => document.uri.toString() === uri);
  return open ? open.getText() : platform.readText(path);
}

export async function openIfThere(uri: vscode.Uri): Promise<vscode.TextDocument | undefined> {
  try {
    return await vscode.workspace.openTextDocument(uri);
  } catch {
    return undefined;
  }
}

/** The tabs that hold text, in view or not. VS Code loads the document of a restored tab only when it is shown. */
export function textTabs(): { uri: vscode.Uri; column: vscode.ViewColumn }[] {
  return vscode.window.tabGroups.all.flatMap(({ tabs, viewColumn }) =>
    tabs.flatMap(({ input }) => (input instanceof vscode.TabInputText ? [{ uri: input.uri, column: viewColumn }] : [])),
  );
}
