import { join } from 'node:path';
import * as vscode from 'vscode';
import { readText } from '../node/files.js';

export const LANGUAGE = 'pbm';

/** Old revisions in a diff are models too, but nobody wants their problems listed. */
export const MODEL_FILES = ['file', 'untitled'].map((scheme) => ({ language: LANGUAGE, scheme }));

export function isModel(document: vscode.TextDocument): boolean {
  return vscode.languages.match(MODEL_FILES, document) > 0;
}

/** An untitled model imports from the first folder of the workspace. */
export function pathOf(uri: vscode.Uri): string {
  const folder = vscode.workspace.workspaceFolders?.[0]?.uri.fsPath;
  const isUnplaced = uri.scheme === 'untitled' && !uri.path.startsWith('/');
  return isUnplaced && folder !== undefined ? join(folder, uri.path) : uri.fsPath;
}

/** With its unsaved edits, if it is open. */
export async function readModel(path: string): Promise<string> {
  const uri = vscode.Uri.file(path).toString();
  const open = vscode.workspace.textDocuments.find((document) => document.uri.toString() === uri);
  return open ? open.getText() : readText(path);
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

/** A file that comes with the extension. */
export async function readAsset(extension: vscode.Uri, path: string): Promise<string> {
  return new TextDecoder().decode(await vscode.workspace.fs.readFile(vscode.Uri.joinPath(extension, path)));
}
