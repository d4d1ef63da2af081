import { URI } from 'langium';
import { TextDocuments, type Connection } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Span } from '../text/source.js';
import { OpenModel } from './open-model.js';

export interface FileAccess {
  /** Decoded. */
  readFile: (path: string) => Promise<string>;
  /** The paths of the models in a folder and below it. Without it, references and rename see only open files. */
  listModels?: (folder: string) => Promise<string[]>;
}

interface Entry {
  model: Promise<OpenModel>;
  /** The URIs of the files that it has imported, or tried to. */
  reads: Set<string>;
}

/** The open documents, each analysed once for a version of itself and of its imports. */
export class Workspace {
  readonly documents = new TextDocuments(TextDocument);
  folders: string[] = [];
  private readonly entries = new Map<string, Entry>();

  constructor(
    connection: Connection,
    private readonly files: FileAccess,
  ) {
    this.documents.listen(connection);
  }

  modelOf(document: TextDocument): Promise<OpenModel> {
    let entry = this.entries.get(document.uri);
    if (!entry) {
      const reads = new Set<string>();
      const readFile = (path: string): Promise<string> => {
        reads.add(URI.file(path).toString());
        return this.readFile(path);
      };
      entry = { model: OpenModel.read(document.getText(), this.pathOf(document.uri), readFile), reads };
      this.entries.set(document.uri, entry);
    }
    return entry.model;
  }

  /** Drops what was known of a file, and gives the open documents that this touches. */
  forget(uri: string): TextDocument[] {
    const file = URI.parse(uri).toString();
    const touched = this.documents
      .all()
      .filter((each) => each.uri === uri || this.entries.get(each.uri)?.reads.has(file));
    for (const each of [uri, ...touched.map((document) => document.uri)]) this.entries.delete(each);
    return touched;
  }

  /** With its unsaved edits, if it is open. */
  readonly readFile = async (path: string): Promise<string> =>
    this.openAt(path)?.getText() ?? (await this.files.readFile(path));

  readonly uriOf = ({ source }: Span): string => this.openAt(source.path!)?.uri ?? URI.file(source.path!).toString();

  /** The models that may use a name: those that are open, and those of the workspace that import anything. */
  async modelsUsing(word: string): Promise<OpenModel[]> {
    const models = await Promise.all(this.documents.all().map((document) => this.modelOf(document)));
    const listed = await Promise.all(this.folders.map(async (folder) => (await this.files.listModels?.(folder)) ?? []));
    for (const path of listed.flat().filter((each) => !this.openAt(each))) {
      const text = await this.readFile(path).catch(() => '');
      if (!/import/i.test(text) || !text.normalize().includes(word)) continue;
      models.push(await OpenModel.read(text, withSlashes(path), this.readFile));
    }
    return models;
  }

  private openAt(path: string): TextDocument | undefined {
    const wanted = URI.file(path).toString();
    return this.documents.all().find(({ uri }) => URI.file(this.pathOf(uri)).toString() === wanted);
  }

  /** An untitled model imports from the first folder of the workspace. */
  private pathOf(uri: string): string {
    const { path, fsPath } = URI.parse(uri);
    return withSlashes(path.startsWith('/') ? fsPath : `${this.folders.at(0) ?? ''}/${path}`);
  }
}

/** One spelling for each file on Windows, whether it was opened or imported. */
function withSlashes(path: string): string {
  return path.replaceAll('\\', '/');
}
