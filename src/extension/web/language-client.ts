import * as vscode from 'vscode';
import { LanguageClient, type LanguageClientOptions } from 'vscode-languageclient/browser.js';
import type { DiskAnswers, Kind, Reply } from './disk-protocol.js';
import { holds, readBytes, uriAt } from './files.js';
import { startWorker } from './workers.js';

/** The server is told of `file:` URIs, as on a desktop. */
const uriConverters = {
  code2Protocol: (uri: vscode.Uri): string => (holds(uri) ? vscode.Uri.file(uri.path) : uri).toString(),
  protocol2Code(text: string): vscode.Uri {
    const uri = vscode.Uri.parse(text);
    return uri.scheme === 'file' ? uriAt(uri.path) : uri;
  },
};

export async function languageClient(
  extension: vscode.Uri,
  id: string,
  name: string,
  options: LanguageClientOptions,
): Promise<LanguageClient> {
  const client = new LanguageClient(id, name, { ...options, uriConverters }, await startWorker(extension, 'server.js'));
  const serve = <M extends keyof DiskAnswers>(method: M, read: (uri: vscode.Uri) => Promise<DiskAnswers[M]>): void =>
    void client.onRequest(method, (uri: string) => replyWith(read(uriConverters.protocol2Code(uri))));
  const { fs } = vscode.workspace;
  serve('pbm/stat', async (uri) => kindOf((await fs.stat(uri)).type));
  // A link may lead back to its own folder, so the listing follows none.
  serve('pbm/readDirectory', async (uri) =>
    (await fs.readDirectory(uri)).map(([entry, type]) => [
      entry,
      kindOf(type & vscode.FileType.SymbolicLink ? vscode.FileType.Unknown : type),
    ]),
  );
  serve('pbm/readBinary', readBytes);
  return client;
}

function kindOf(type: vscode.FileType): Kind {
  return { isFile: (type & vscode.FileType.File) !== 0, isDirectory: (type & vscode.FileType.Directory) !== 0 };
}

function replyWith<T>(reading: Promise<T>): Promise<Reply<T>> {
  return reading.then(
    (answer) => ({ answer }),
    ({ message, code }: Error & { code?: string }) => ({ message, code }),
  );
}
