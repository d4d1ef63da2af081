import { NodeFileSystemProvider } from 'langium/node';
import type { URI } from 'langium';
import type { Connection } from 'vscode-languageserver';
import { startServer } from '../language/lsp/server.js';
import { readBytes } from './files.js';

class LocalDisk extends NodeFileSystemProvider {
  /** Stops at the limit on a model's size. */
  override readBinary(uri: URI): Promise<Uint8Array> {
    return readBytes(uri.fsPath);
  }
}

/** The language server, on the files of this machine. */
export function serveLanguage(connection: Connection): void {
  startServer(connection, new LocalDisk());
}
