import { homedir } from 'node:os';
import * as vscode from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node.js';
import { readText } from '../../node/files.js';
import type { Platform } from '../platform.js';
import { threadOf } from './thread.js';

export const platform: Platform = {
  scheme: 'file',
  holds: (uri) => uri.scheme === 'file',
  uriAt: (path) => vscode.Uri.file(path),
  homeFolder: homedir,
  readText,
  solverThread: (extension) => threadOf(bundle(extension, 'worker.cjs')),
  languageClient(extension, id, name, options) {
    const server = { module: bundle(extension, 'server.cjs'), transport: TransportKind.ipc };
    return Promise.resolve(new LanguageClient(id, name, { run: server, debug: server }, options));
  },
};

function bundle(extension: vscode.Uri, name: string): string {
  return vscode.Uri.joinPath(extension, 'dist', name).fsPath;
}
