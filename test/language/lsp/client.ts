// An editor's side of the protocol, talking to the real server over streams.
import { posix } from 'node:path';
import { PassThrough } from 'node:stream';
import { URI } from 'langium';
import { expect, onTestFinished, vi } from 'vitest';
import { createConnection as connectServer } from 'vscode-languageserver/lib/common/server.js';
import {
  createMessageConnection,
  createProtocolConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node.js';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { startServer } from '../../../src/language/lsp/server.js';

export const MAIN = 'file:///project/main.pbm';
const CURSOR = '‸';

export const BEAM = `let L = 12 m
let w = 5 kN/m
let drape = parabola((0, 350 mm), (L/2, 120 mm), (L, 350 mm))
concrete C40 { fck = 40 MPa }
steel B500 { fy = 500 MPa }
strand Y1860 { fpu = 1860 MPa }
section Main {
  rectangle Web { material = C40, width = 300 mm, height = 700 mm }
  bars Bottom { material = B500, area = 800 mm2, z = 50 mm }
}
beam Roof { length = L, section = Main }
support Left { type = pin, x = 0 }
support Right { type = roller, x = L }
tendon T1 { type = unbonded, material = Y1860, area = 700 mm2, profile = drape, effective_stress = 1200 MPa }
load Snow { distributed { force = w } }
stage Transfer {
  stress T1
  apply self_weight, Snow
  report camber = -deflection(L/2) -> mm
}
`;

/** Opens `marked`, in which ‸ is the cursor. `files` are on disk, by their paths in the project. */
export async function edit(marked, options = {}) {
  const { files = {}, snippets = true, uri = MAIN, rootUri = 'file:///project' } = options;
  const { capabilities = fullCapabilities(snippets), serve = (server) => startServer(server, diskOf(files)) } = options;
  const client = connect(serve);
  const messages = [];
  client.onNotification('window/showMessage', ({ message }) => void messages.push(message));
  const published = [];
  client.onNotification('textDocument/publishDiagnostics', (message) => void published.push(message));
  const watchers = [];
  client.onRequest('client/registerCapability', ({ registrations }) => {
    watchers.push(...registrations.flatMap(({ registerOptions }) => registerOptions.watchers ?? []));
  });
  const offer = await client.sendRequest('initialize', { processId: null, rootUri, capabilities });
  await client.sendNotification('initialized', {});

  const text = marked.replace(CURSOR, '');
  const document = TextDocument.create(uri, 'pbm', 1, text);
  const position = document.positionAt(Math.max(marked.indexOf(CURSOR), 0));
  await client.sendNotification('textDocument/didOpen', { textDocument: { uri, languageId: 'pbm', version: 1, text } });
  return {
    client,
    offer,
    messages,
    position,
    published,
    watchers,
    ask: async (method, more) =>
      plain(method, await client.sendRequest(`textDocument/${method}`, { textDocument: { uri }, position, ...more })),
    /** Writes a file, or without a text deletes it, and tells the server. */
    save: (name, content) => {
      const type = content === undefined ? 3 : name in files ? 2 : 1;
      if (content === undefined) delete files[name];
      else files[name] = content;
      const changes = [{ uri: `file://${posix.join('/project', name)}`, type }];
      return client.sendNotification('workspace/didChangeWatchedFiles', { changes });
    },
    diagnostics: () => published.findLast((message) => message.uri === uri)?.diagnostics,
    apply: (edits) => TextDocument.applyEdits(document, edits),
    textIn: (range) => document.getText(range),
  };
}

function fullCapabilities(snippetSupport) {
  const documentationFormat = ['markdown'];
  return {
    textDocument: {
      completion: { completionItem: { snippetSupport, documentationFormat } },
      hover: { contentFormat: documentationFormat },
      signatureHelp: {
        signatureInformation: { documentationFormat, parameterInformation: { labelOffsetSupport: true } },
      },
      definition: { linkSupport: true },
      documentSymbol: { hierarchicalDocumentSymbolSupport: true },
      codeAction: {
        codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix'] } },
        isPreferredSupport: true,
      },
      publishDiagnostics: { relatedInformation: true, tagSupport: { valueSet: [1] } },
      rename: { prepareSupport: true },
    },
    workspace: { didChangeWatchedFiles: { dynamicRegistration: true, relativePatternSupport: true } },
  };
}

export const shows = (editor, ...codes) =>
  eventually(() => expect(editor.diagnostics()?.map(({ code }) => code)).toEqual(codes));

export const eventually = (attempt) => vi.waitFor(attempt, { timeout: 10_000, interval: 10 });

/** The protocol has two forms for each of these answers. */
function plain(method, answer) {
  if (method === 'completion') return answer.items;
  return method === 'definition' ? answer.map((link) => ({ uri: link.targetUri, range: link.targetRange })) : answer;
}

/** A file that is an Error cannot be read. */
function diskOf(files) {
  const nameOf = (uri) => posix.relative('/project', uri.path);
  const entry = (uri) => ({ uri, isFile: nameOf(uri) in files, isDirectory: !(nameOf(uri) in files) });
  return {
    stat: async (uri) => entry(uri),
    readDirectory: async ({ path }) => {
      const steps = Object.keys(files).map((name) => posix.relative(path, posix.join('/project', name)).split('/')[0]);
      return [...new Set(steps)].filter((step) => step !== '..').map((step) => entry(URI.file(`${path}/${step}`)));
    },
    readBinary: async (uri) => {
      const content = files[nameOf(uri)] ?? new Error('there is no such file');
      return content instanceof Error ? Promise.reject(content) : Buffer.from(content);
    },
  };
}

function connect(serve) {
  const [up, down] = [new PassThrough(), new PassThrough()];
  const protocol = (logger) =>
    createProtocolConnection(new StreamMessageReader(up), new StreamMessageWriter(down), logger);
  // Node's own `createConnection` would end the process with the streams.
  const server = connectServer(protocol, { initialize: () => undefined, exit: () => undefined });
  serve(server);
  const client = createMessageConnection(new StreamMessageReader(down), new StreamMessageWriter(up));
  client.listen();
  onTestFinished(async () => {
    await client.sendRequest('shutdown');
    client.dispose();
  });
  return client;
}
