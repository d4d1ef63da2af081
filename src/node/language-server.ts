import { unwatchFile, watchFile, type Stats } from 'node:fs';
import { realpath } from 'node:fs/promises';
import { NodeFileSystemProvider } from 'langium/node';
import { URI } from 'langium';
import type { Connection, Disposable } from 'vscode-languageserver';
import { startServer } from '../language/lsp/server.js';
import { readBytes } from './files.js';

const POLL_MS = 500;

class LocalDisk extends NodeFileSystemProvider {
  /** Stops at the limit on a model's size. */
  override readBinary(uri: URI): Promise<Uint8Array> {
    return readBytes(uri.fsPath);
  }

  async realPath(uri: URI): Promise<URI> {
    return URI.file(await realpath(uri.fsPath));
  }

  /** Imports are few. Polling follows links, works on network drives, and waits for a folder that is not there yet. */
  watch({ fsPath }: URI, changed: () => void): Disposable {
    // A half-typed import may name a folder, all of which Langium would index on a change.
    const listener = (now: Stats): void => (now.isDirectory() ? undefined : changed());
    watchFile(fsPath, { interval: POLL_MS, persistent: false }, listener);
    return { dispose: () => unwatchFile(fsPath, listener) };
  }
}

/** The language server, on the files of this machine. */
export function serveLanguage(connection: Connection): void {
  startServer(connection, new LocalDisk());
}
