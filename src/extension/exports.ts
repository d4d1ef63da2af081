import { readFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { basename, dirname, extname, isAbsolute, join, parse } from 'node:path';
import * as vscode from 'vscode';
import type { RunResult } from '../language/run/result.js';
import { reportHtml } from '../view/export/html.js';
import type { Baseline, Origin } from '../view/ui/protocol.js';
import { pathOf } from './files.js';

export async function saveReport(
  model: vscode.Uri,
  extension: vscode.Uri,
  result: RunResult,
  baseline: Baseline | undefined,
  origin: Origin,
): Promise<void> {
  const asset = (name: string): Promise<string> => readFile(join(extension.fsPath, 'dist', name), 'utf8');
  const html = await reportHtml(
    result,
    { script: await asset('view.js'), style: await asset('view.css') },
    baseline,
    origin,
  );
  await save(model, `${parse(model.path).name}.html`, Buffer.from(html));
}

/** A chart or its data. */
export function saveFromPage(model: vscode.Uri, name: string, content: Uint8Array): Promise<void> {
  return save(model, `${parse(model.path).name}-${basename(name)}`, content);
}

async function save(model: vscode.Uri, name: string, content: Uint8Array): Promise<void> {
  const path = pathOf(model);
  const kind = extname(name).slice(1);
  const target = await vscode.window.showSaveDialog({
    defaultUri: vscode.Uri.file(join(isAbsolute(path) ? dirname(path) : homedir(), name)),
    filters: { [kind.toUpperCase()]: [kind] },
  });
  if (!target) return;
  try {
    await vscode.workspace.fs.writeFile(target, content);
    vscode.window.setStatusBarMessage(`Saved ${basename(target.path)}`, 5000);
  } catch (error) {
    void vscode.window.showErrorMessage(`${basename(target.path)} could not be saved: ${(error as Error).message}`);
  }
}
