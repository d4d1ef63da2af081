// In a browser, files have the scheme of whatever serves them, such as a repository's. The language knows only paths,
// so models come from one place, and each path means the file that has it there.
import * as vscode from 'vscode';
import { LIMITS } from '../../language/text/limits.js';

/** Past the language's limit in any encoding. */
const MOST_BYTES = 3 * LIMITS.bytes;

const NODE_CODES: Record<string, string> = {
  FileNotFound: 'ENOENT',
  FileIsADirectory: 'EISDIR',
  NoPermissions: 'EACCES',
};

/** VS Code starts its extensions again when the first folder changes. */
const firstFolder = vscode.workspace.workspaceFolders?.[0]?.uri;

export const scheme = firstFolder?.scheme ?? (vscode.env.remoteName === undefined ? 'file' : 'vscode-remote');

export function uriAt(path: string): vscode.Uri {
  const place = firstFolder ?? vscode.workspace.textDocuments.find(({ uri }) => uri.scheme === scheme)?.uri;
  return vscode.Uri.file(path).with({ scheme, authority: place?.authority });
}

export function holds(uri: vscode.Uri): boolean {
  return uri.scheme === scheme && uri.authority.toLowerCase() === uriAt('/').authority.toLowerCase();
}

export async function readBytes(uri: vscode.Uri): Promise<Uint8Array> {
  const { fs } = vscode.workspace;
  try {
    if ((await fs.stat(uri)).size <= MOST_BYTES) return await fs.readFile(uri);
  } catch (error) {
    const { message, code } = error as vscode.FileSystemError;
    throw Object.assign(new Error(message), { code: NODE_CODES[code] });
  }
  throw Object.assign(new Error('The file is too large to be a model.'), { code: 'EFBIG' });
}
