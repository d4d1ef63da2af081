import { DefaultLinker, URI, UriUtils, type LangiumDocument } from 'langium';
import type { LangiumServices, LangiumSharedServices } from 'langium/lsp';
import { Emitter } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { loadImports } from '../names/imports.js';
import { parsedFile } from '../syntax/parse.js';
import { decodeText } from '../text/decode.js';
import { SourceText, type Span } from '../text/source.js';
import { OpenModel } from './open-model.js';

/** Joins an open document to the files that it imports, wherever they lie. A closed one waits until it is asked for. */
export class ImportLinker extends DefaultLinker {
  /** Fires for each file that a model imports, or tries to. */
  readonly imported = new Emitter<URI>();
  private readonly workspace: LangiumSharedServices['workspace'];
  private readonly links = new WeakMap<LangiumDocument, { model: Promise<OpenModel>; reads: URI[] }>();

  constructor(services: LangiumServices) {
    super(services);
    this.workspace = services.shared.workspace;
  }

  override async link(document: LangiumDocument): Promise<void> {
    if (this.isOpen(document)) await this.modelOf(document);
  }

  override unlink(document: LangiumDocument): void {
    this.links.delete(document);
  }

  isOpen({ uri }: LangiumDocument): boolean {
    return this.workspace.TextDocuments.get(uri) !== undefined;
  }

  /** Whether a document imports, or tries to import, this file or one in this folder. */
  dependsOn(document: LangiumDocument, place: URI): boolean {
    return this.links.get(document)?.reads.some((file) => UriUtils.contains(place, file)) ?? false;
  }

  modelOf(document: LangiumDocument): Promise<OpenModel> {
    const known = this.links.get(document);
    if (known) return known.model;
    const { parseResult, uri } = document;
    const source = new SourceText(parseResult.value.$cstNode?.root.fullText ?? '', this.pathOf(uri));
    const file = parsedFile(source, parseResult);
    const reads: URI[] = [];
    const model = loadImports(file, (path) => {
      reads.push(URI.file(path));
      this.imported.fire(URI.file(path));
      return this.readFile(path);
    }).then((imports) => new OpenModel(file, imports));
    this.links.set(document, { model, reads });
    return model;
  }

  /** The models that may use a name: those that are open, and those of the workspace that import anything. */
  async modelsUsing(word: string): Promise<OpenModel[]> {
    const models: OpenModel[] = [];
    for (const document of this.workspace.LangiumDocuments.all.toArray()) {
      if (this.isOpen(document)) {
        models.push(await this.modelOf(document));
        continue;
      }
      // Read afresh: not every editor watches files, and an edit at a stale place would spoil one.
      const text = await this.workspace.FileSystemProvider.readFile(document.uri);
      if (!/import/i.test(text) || !text.normalize().includes(word)) continue;
      models.push(await OpenModel.read(text, this.pathOf(document.uri), this.readFile));
    }
    return models;
  }

  /** With its unsaved edits, if it is open. */
  readonly readFile = async (path: string): Promise<string> =>
    this.openAt(path)?.getText() ?? decodeText(await this.workspace.FileSystemProvider.readBinary(URI.file(path)));

  readonly uriOf = ({ source }: Span): string => this.openAt(source.path!)?.uri ?? URI.file(source.path!).toString();

  private openAt(path: string): TextDocument | undefined {
    const wanted = URI.file(path).toString();
    return this.workspace.TextDocuments.all().find(
      ({ uri }) => URI.file(this.pathOf(URI.parse(uri))).toString() === wanted,
    );
  }

  /** An untitled model imports from the first folder of the workspace. On Windows too, folders end in `/`. */
  private pathOf({ path, fsPath }: URI): string {
    const folder = this.workspace.WorkspaceManager.workspaceFolders?.at(0);
    return (path.startsWith('/') ? fsPath : `${folder ? URI.parse(folder.uri).fsPath : ''}/${path}`).replaceAll(
      '\\',
      '/',
    );
  }
}
