// When documents are built again, and which files are watched for that.
import { DefaultDocumentBuilder, DocumentState, URI, UriUtils, type LangiumDocument } from 'langium';
import { DefaultDocumentUpdateHandler, type LangiumSharedServices } from 'langium/lsp';
import {
  CancellationToken,
  DidChangeWatchedFilesNotification,
  type Disposable,
  type TextDocumentChangeEvent,
} from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { ImportLinker } from './linker.js';
import type { Disk } from './workspace.js';

export class ModelBuilder extends DefaultDocumentBuilder {
  constructor(
    private readonly services: LangiumSharedServices,
    private readonly linker: () => ImportLinker,
  ) {
    super(services);
  }

  /** `shouldRelink` hears only of Langium's own documents, and an import may be any file. */
  override async update(changed: URI[], deleted: URI[], token?: CancellationToken): Promise<void> {
    const linker = this.linker();
    const named = [...changed, ...deleted];
    const places = [...named, ...(await Promise.all(named.map((uri) => linker.paths.find(linker.pathOf(uri)))))];
    const kept: URI[] = [];
    for (const document of this.langiumDocuments.all) {
      if (places.some((place) => linker.dependsOn(document, place))) {
        this.resetToState(document, DocumentState.ComputedScopes);
      }
      // A model that is open outlives its file.
      const isDeleted = deleted.some((place) => UriUtils.contains(place, document.uri));
      if (isDeleted && linker.isOpen(document)) kept.push(document.uri);
    }
    return super.update([...changed, ...kept], deleted, token);
  }

  /** Netpbm images share our extension, and a file meant for import need not be whole. */
  protected override shouldValidate(document: LangiumDocument): boolean {
    return this.linker().isOpen(document);
  }

  /** A request must see the edits that came before it, even those that wait behind another build. */
  protected override async awaitDocumentState(state: DocumentState, uri: URI, token: CancellationToken): Promise<URI> {
    await this.services.workspace.WorkspaceLock.read(() => undefined);
    return super.awaitDocumentState(state, uri, token);
  }

  /** A validated document is not validated again, so its diagnostics must go out even if the build is cancelled. */
  protected override notifyDocumentPhase(document: LangiumDocument, state: DocumentState): Promise<void> {
    return super.notifyDocumentPhase(document, state, CancellationToken.None);
  }
}

export class UpdateHandler extends DefaultDocumentUpdateHandler {
  private watchesAnywhere = false;
  private readonly watched = new Map<string, Disposable>();

  constructor(
    private readonly services: LangiumSharedServices,
    private readonly linker: () => ImportLinker,
    private readonly disk: Disk,
  ) {
    super(services);
    services.lsp.LanguageServer.onInitialize(({ capabilities }) => {
      this.watchesAnywhere = capabilities.workspace?.didChangeWatchedFiles?.relativePatternSupport ?? false;
      if (disk.watch) this.watchImports();
    });
  }

  /** All of them, or those that `isNeeded` no longer holds for. */
  stopWatching(isNeeded: (file: URI) => boolean = () => false): void {
    for (const [file, watcher] of this.watched) {
      if (isNeeded(URI.parse(file))) continue;
      watcher.dispose();
      this.watched.delete(file);
    }
  }

  /** Not every editor watches files, and one that does may leave folders out. */
  private watchImports(): void {
    const linker = this.linker();
    linker.imported.event((file) => {
      if (this.watched.has(file.toString())) return;
      this.watched.set(
        file.toString(),
        this.disk.watch!(file, () => this.fireDocumentUpdate([file], [])),
      );
    });
    this.documentBuilder.onBuildPhase(DocumentState.Linked, () =>
      this.stopWatching((file) =>
        this.services.workspace.LangiumDocuments.all.some((document) => linker.dependsOn(document, file)),
      ),
    );
  }

  /** Unsaved edits are gone, so the file is read again. */
  didCloseDocument({ document }: TextDocumentChangeEvent<TextDocument>): void {
    const uri = URI.parse(document.uri);
    if (uri.scheme === 'file') this.fireDocumentUpdate([uri], []);
    else this.fireDocumentUpdate([], [uri]);
    void this.services.lsp.Connection?.sendDiagnostics({ uri: document.uri, diagnostics: [] });
  }

  /** Langium watches the workspace. Where the disk cannot, the editor must watch an import from outside it. */
  protected override registerFileWatcher(services: LangiumSharedServices): void {
    super.registerFileWatcher(services);
    if (!this.watchesAnywhere || this.disk.watch) return;
    const { Connection: connection } = services.lsp;
    const watched = new Set<string>();
    const folders = this.workspaceManager.workspaceFolders?.map(({ uri }) => URI.parse(uri)) ?? [];
    this.linker().imported.event((file) => {
      const baseUri = UriUtils.dirname(file).toString();
      if (watched.has(baseUri) || folders.some((folder) => UriUtils.contains(folder, file))) return;
      watched.add(baseUri);
      const globPattern = { baseUri, pattern: '*' };
      connection?.client
        .register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern }] })
        .catch((error: unknown) => connection.console.warn(`${file.fsPath} cannot be watched. ${String(error)}`));
    });
  }
}
