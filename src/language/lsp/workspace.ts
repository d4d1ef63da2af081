// Which files make up the workspace, and how they are read.
import {
  DefaultServiceRegistry,
  DefaultWorkspaceManager,
  EmptyFileSystemProvider,
  UriUtils,
  type FileSystemNode,
  type FileSystemProvider,
  type LangiumCoreServices,
  type URI,
} from 'langium';
import type { Disposable, InitializeParams, RemoteConsole } from 'vscode-languageserver';
import { isImage } from '../syntax/scanner.js';
import { decodeText } from '../text/decode.js';

/** What a shell supplies, in Node or in a browser. */
export interface Disk extends Pick<FileSystemProvider, 'stat' | 'readDirectory' | 'readBinary'> {
  /** With links followed, and in the letter case that the disk holds. Absent: a file has one path. */
  realPath?(uri: URI): Promise<URI>;
  /** Tells when a file is made, changed or deleted. Absent: the editor is asked to watch. */
  watch?(uri: URI, changed: () => void): Disposable;
}

export class ModelFiles extends EmptyFileSystemProvider {
  constructor(
    private readonly disk: Disk,
    private readonly log: RemoteConsole,
  ) {
    super();
  }

  override stat(uri: URI): Promise<FileSystemNode> {
    return this.disk.stat(uri);
  }

  override readDirectory(uri?: URI): Promise<FileSystemNode[]> {
    return this.disk.readDirectory(uri!);
  }

  override readBinary(uri?: URI): Promise<Uint8Array> {
    return this.disk.readBinary(uri!);
  }

  /** For the index, which one unreadable file must not stop. A model that imports the file is told the reason. */
  override async readFile(uri?: URI): Promise<string> {
    try {
      const text = decodeText(await this.readBinary(uri));
      return isImage(text) ? '' : text;
    } catch (error) {
      this.log.warn(`${uri?.fsPath} is left out of the index. ${String(error)}`);
      return '';
    }
  }
}

export class ModelWorkspace extends DefaultWorkspaceManager {
  /** Some editors give only a root. */
  override initialize(client: InitializeParams): void {
    const { workspaceFolders, rootUri } = client;
    super.initialize({
      ...client,
      workspaceFolders: workspaceFolders ?? (rootUri ? [{ uri: rootUri, name: '' }] : []),
    });
  }

  override shouldIncludeEntry({ uri, isDirectory }: FileSystemNode): boolean {
    const name = UriUtils.basename(uri);
    return isDirectory ? !name.startsWith('.') && name !== 'node_modules' : /\.pbm$/i.test(name);
  }
}

/** Whatever the editor sends is a model, though it be untitled or named `.PBM`. */
export class OneLanguage extends DefaultServiceRegistry {
  override getServices(): LangiumCoreServices {
    return this.all[0];
  }
}
