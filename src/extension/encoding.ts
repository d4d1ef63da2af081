// VS Code knows UTF-16 by its bytes, but reads Windows-1252 as UTF-8 and would save the damage.
import * as vscode from 'vscode';
import { detectEncoding } from '../language/text/decode.js';
import { isModel } from './files.js';

const REPLACEMENT_CHARACTER = '\uFFFD';

/** What VS Code 1.100 adds to the API that we build against. */
type Encoded = vscode.TextDocument & { encoding?: string };
type OpenWithEncoding = (uri: vscode.Uri, options: { encoding: string }) => Thenable<vscode.TextDocument>;

export async function reopenIfMisread(document: Encoded): Promise<void> {
  const isSuspect = isModel(document) && !document.isUntitled && document.getText().includes(REPLACEMENT_CHARACTER);
  if (!isSuspect || document.isDirty || document.encoding !== 'utf8') return;
  if (detectEncoding(await vscode.workspace.fs.readFile(document.uri)).name !== 'windows-1252') return;
  await (vscode.workspace.openTextDocument as OpenWithEncoding)(document.uri, { encoding: 'windows1252' });
}
