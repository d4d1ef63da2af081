// Langium's language server, with our services in it.
import { DocumentState, inject, type Module } from 'langium';
import {
  createDefaultModule,
  createDefaultSharedModule,
  DefaultLanguageServer,
  startLanguageServer,
  type LangiumServices,
  type LangiumSharedServices,
  type PartialLangiumServices,
  type PartialLangiumSharedServices,
} from 'langium/lsp';
import type { Connection, InitializeParams, InitializeResult } from 'vscode-languageserver';
import { PbmGeneratedModule, PbmGeneratedSharedModule } from '../grammar/generated/module.js';
import { SyntaxModule } from '../syntax/services.js';
import { ModelBuilder, UpdateHandler } from './builder.js';
import { Client } from './client.js';
import { ImportLinker } from './linker.js';
import { providers, validator } from './providers.js';
import { RealPaths } from './real-paths.js';
import { ModelFiles, ModelWorkspace, OneLanguage, type Disk } from './workspace.js';

export function startServer(editor: Connection, disk: Disk): void {
  const client = new Client();
  const connection = client.adapt(editor);
  const sharedModule: Module<LangiumSharedServices, PartialLangiumSharedServices> = {
    ServiceRegistry: (services) => new OneLanguage(services),
    workspace: {
      WorkspaceManager: (services) => new ModelWorkspace(services),
      DocumentBuilder: (services) => new ModelBuilder(services, () => linker),
    },
    lsp: {
      LanguageServer: (services) => new Server(services),
      DocumentUpdateHandler: (services) => new UpdateHandler(services, () => linker, disk),
    },
  };
  const module: Module<LangiumServices, PartialLangiumServices> = {
    references: { Linker: () => linker },
    validation: { DocumentValidator: () => validator(linker, connection) },
    lsp: providers(() => linker),
  };
  const fileSystemProvider = (): ModelFiles => new ModelFiles(disk, connection.console);
  const defaults = createDefaultSharedModule({ connection, fileSystemProvider });
  const shared = inject(defaults, PbmGeneratedSharedModule, sharedModule);
  const services = inject(createDefaultModule({ shared }), PbmGeneratedModule, SyntaxModule, module);
  const linker: ImportLinker = new ImportLinker(services, new RealPaths(disk));
  shared.ServiceRegistry.register(services);
  shared.lsp.LanguageServer.onInitialize(({ capabilities }) => (client.capabilities = capabilities));
  connection.onShutdown(() => {
    client.hasShutDown = true;
    (shared.lsp.DocumentUpdateHandler as UpdateHandler).stopWatching();
  });
  startLanguageServer(shared, { CodeActionProvider: DocumentState.Linked });
}

class Server extends DefaultLanguageServer {
  protected override buildInitializeResult(client: InitializeParams): InitializeResult {
    const { rename, codeAction } = client.capabilities.textDocument ?? {};
    const capabilities = {
      ...super.buildInitializeResult(client).capabilities,
      // The formatter lays out whole files only.
      documentRangeFormattingProvider: false,
      renameProvider: rename?.prepareSupport ? { prepareProvider: true } : true,
      codeActionProvider: codeAction?.codeActionLiteralSupport !== undefined,
    };
    return { capabilities, serverInfo: { name: 'pbm' } };
  }
}
