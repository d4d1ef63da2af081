import * as vscode from 'vscode';

/** A file that comes with the extension. */
export async function readAsset(extension: vscode.Uri, path: string): Promise<string> {
  return new TextDecoder().decode(await vscode.workspace.fs.readFile(vscode.Uri.joinPath(extension, path)));
}
