import { DefaultLinker, URI, UriUtils, type LangiumDocument } from 'langium';
import type { LangiumServices, LangiumSharedServices } from 'langium/lsp';
import { Emitter } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { loadImports } from '../names/imports.js';
import { parsedFile } from '../syntax/parse.js';
import { decodeText } from '../text/decode.js';
import { SourceText, type Span } from '../text/source.js';
import { OpenModel } from './open-model.js';
import type { RealPaths } from './real-paths.js';

/** Joins an open document to the files that it imports, wherever they lie. A closed one waits until it is asked for. */
export class ImportLinker extends DefaultLinker {
  /** Fires for each file that a model imports, or tries to. */
  readonly imported = new Emitter<URI>();
  private readonly workspace: LangiumSharedServices['workspace'];
  private readonly links = new WeakMap<LangiumDocument, { model: Promise<OpenModel>; reads: URI[] }>();

  constructor(
    services: LangiumServices,
    readonly paths: RealPaths,
  ) {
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

  /** Whether a document imports, or tries to, this file or one in this folder. A false alarm costs only a check. */
  dependsOn(document: LangiumDocument, place: URI): boolean {
    const within = place.path.toLowerCase();
    return this.links.get(document)?.reads.some(({ path }) => UriUtils.contains(within, path.toLowerCase())) ?? false;
  }

  modelOf(document: LangiumDocument): Promise<OpenModel> {
    const known = this.links.get(document);
    if (known) return known.model;
    const { parseResult, uri } = document;
    const source = new SourceText(parseResult.value.$cstNode?.root.fullText ?? '', this.pathOf(uri));
    const file = parsedFile(source, parseResult);
    const reads: URI[] = [];
    const read = async (path: string): Promise<string> => {
      reads.push(URI.file(path));
      this.imported.fire(URI.file(path));
      reads.push(await this.paths.find(path));
      return this.readFile(path);
    };
    const model = loadImports(file, read).then((imports) => new OpenModel(file, imports));
    this.links.set(document, { model, reads });
    return model;
  }

  /** With its unsaved edits, if it is open. */
  readonly readFile = async (path: string): Promise<string> => {
    await this.paths.find(path);
    return (
      this.openAt(path)?.getText() ?? decodeText(await this.workspace.FileSystemProvider.readBinary(URI.file(path)))
    );
  };

  readonly uriOf = ({ source: { path = '' } }: Span): string =>
    this.openAt(path)?.uri ?? URI.file(this.paths.spellingOf(path)).toString();

  /** One file may be open under two paths. */
  private openAt(path: string): TextDocument | undefined {
    const { keyOf } = this.paths;
    const pathOf = ({ uri }: TextDocument): string => this.pathOf(URI.parse(uri));
    const open = this.workspace.TextDocuments.all().filter((document) => keyOf(pathOf(document)) === keyOf(path));
    return open.find((document) => pathOf(document) === path) ?? open.at(0);
  }

  /** An untitled model imports from the first folder of the workspace. On Windows too, folders end in `/`. */
  pathOf({ path, fsPath }: URI): string {
    const folder = this.workspace.WorkspaceManager.workspaceFolders?.at(0);
    return (path.startsWith('/') ? fsPath : `${folder ? URI.parse(folder.uri).fsPath : ''}/${path}`).replaceAll(
      '\\',
      '/',
    );
  }
}
