import { UriUtils, type URI } from 'langium';
import { BrowserMessageReader, BrowserMessageWriter, createConnection } from 'vscode-languageserver/browser.js';
import { startServer } from '../../language/lsp/server.js';
import type { DiskAnswers, Reply } from './disk-protocol.js';

const connection = createConnection(new BrowserMessageReader(self), new BrowserMessageWriter(self));

async function ask<M extends keyof DiskAnswers>(method: M, uri: URI): Promise<DiskAnswers[M]> {
  const reply = await connection.sendRequest<Reply<DiskAnswers[M]>>(method, uri.toString());
  if ('answer' in reply) return reply.answer;
  throw Object.assign(new Error(reply.message), { code: reply.code });
}

startServer(connection, {
  stat: async (uri) => ({ uri, ...(await ask('pbm/stat', uri)) }),
  readDirectory: async (uri) =>
    (await ask('pbm/readDirectory', uri)).map(([name, kind]) => ({ uri: UriUtils.joinPath(uri, name), ...kind })),
  readBinary: (uri) => ask('pbm/readBinary', uri),
});
