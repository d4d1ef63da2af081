// Which models a search for a name reads.
import { URI, UriUtils } from 'langium';
import type { LangiumSharedServices } from 'langium/lsp';
import { holdsPeriod } from '../names/imports.js';
import type { ImportLinker } from './linker.js';
import type { Name } from './mentions.js';
import { OpenModel } from './open-model.js';

export class ModelSearch {
  private readonly workspace: LangiumSharedServices['workspace'];

  constructor(
    services: LangiumSharedServices,
    private readonly linker: ImportLinker,
  ) {
    this.workspace = services.workspace;
  }

  /** Those that are open, in the workspace, or beside an open one or the name's own file, and that hold the word. */
  async modelsUsing({ word, span }: Name): Promise<OpenModel[]> {
    const { linker, workspace } = this;
    const open = workspace.LangiumDocuments.all.filter((document) => linker.isOpen(document)).toArray();
    const models = await Promise.all(open.map((document) => linker.modelOf(document)));
    const seen = new Set(models.map(({ file }) => linker.paths.keyOf(file.source.path)));
    const saved = open.map(({ uri }) => uri).filter(({ scheme }) => scheme !== 'untitled');
    // All is read afresh: not every editor watches files, and an edit at a stale place would spoil one.
    for (const uri of await this.filesAround([...saved, URI.file(span.source.path!)])) {
      const path = linker.pathOf(uri);
      const key = (await linker.paths.find(path)).toString();
      if (seen.has(key)) continue;
      seen.add(key);
      const text = await workspace.FileSystemProvider.readFile(uri);
      if (/import/i.test(text)) models.push(await OpenModel.read(text, path, linker.readFile));
    }
    return models.filter(({ files }) => files.some(({ source }) => source.text.normalize().includes(word)));
  }

  /** Whether the name's file may be imported from where no search reaches. A file with stages cannot be imported. */
  async mayMissUses({ span: { source } }: Name, { file }: OpenModel): Promise<boolean> {
    if (!source.imported && file.root.statements.some(holdsPeriod)) return false;
    const { paths } = this.linker;
    const roots = await Promise.all(this.folders.map((folder) => paths.find(this.linker.pathOf(folder))));
    const real = await paths.find(source.path!);
    return !roots.some((root) => UriUtils.contains(root, real));
  }

  private get folders(): URI[] {
    return this.workspace.WorkspaceManager.workspaceFolders?.map(({ uri }) => URI.parse(uri)) ?? [];
  }

  /** The folder of a file may be a whole home or drive, so its subfolders are left out. */
  private async filesAround(files: URI[]): Promise<URI[]> {
    const { WorkspaceManager: manager, FileSystemProvider: disk } = this.workspace;
    const within = await Promise.all(this.folders.map((folder) => manager.searchFolder(folder)));
    const beside = await Promise.all(files.map((file) => disk.readDirectory(UriUtils.dirname(file)).catch(() => [])));
    const models = beside.flat().filter((entry) => entry.isFile && manager.shouldIncludeEntry(entry));
    return [...within.flat(), ...models.map(({ uri }) => uri)];
  }
}
