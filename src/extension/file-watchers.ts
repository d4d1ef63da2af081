import { dirname } from 'node:path';
import * as vscode from 'vscode';
import { platform } from './platform.js';

/** Tells of changes on disk to the workspace's models, and to imports, which may lie anywhere and have any name. */
export class FileWatchers implements vscode.Disposable {
  private readonly models: vscode.Disposable;
  private readonly folders = new Map<string, vscode.Disposable>();

  constructor(private readonly changed: (uri: vscode.Uri) => void) {
    this.models = this.watch('**/*.pbm');
  }

  /** Its whole folder is watched, since a name such as `loads[1].pbm` is no pattern for itself. */
  addImport(path: string): void {
    const folder = dirname(path);
    if (!this.folders.has(folder))
      this.folders.set(folder, this.watch(new vscode.RelativePattern(platform.uriAt(folder), '*')));
  }

  dropImports(): void {
    for (const watcher of this.folders.values()) watcher.dispose();
    this.folders.clear();
  }

  dispose(): void {
    this.models.dispose();
    this.dropImports();
  }

  private watch(pattern: vscode.GlobPattern): vscode.Disposable {
    const watcher = vscode.workspace.createFileSystemWatcher(pattern);
    for (const event of [watcher.onDidChange, watcher.onDidCreate, watcher.onDidDelete]) event(this.changed);
    return watcher;
  }
}
