import { basename, dirname, extname, isAbsolute, join, parse } from 'node:path';
import * as vscode from 'vscode';
import type { RunResult } from '../language/run/result.js';
import { reportHtml } from '../view/export/html.js';
import type { Baseline, Origin, PageMessage } from '../view/ui/protocol.js';
import { readAsset } from './assets.js';
import { pathOf } from './files.js';
import { platform } from './platform.js';

export async function saveReport(
  model: vscode.Uri,
  extension: vscode.Uri,
  result: RunResult,
  baseline: Baseline | undefined,
  origin: Origin,
): Promise<void> {
  const asset = (name: string): Promise<string> => readAsset(extension, `dist/${name}`);
  const html = await reportHtml(
    result,
    { script: await asset('view.js'), style: await asset('view.css') },
    baseline,
    origin,
  );
  await save(model, `${parse(model.path).name}.html`, new TextEncoder().encode(html));
}

/** A chart or its data. */
export function saveFromPage(
  model: vscode.Uri,
  { name, content, encoding }: Extract<PageMessage, { type: 'save' }>,
): Promise<void> {
  const bytes =
    encoding === 'base64'
      ? Uint8Array.from(atob(content), (byte) => byte.charCodeAt(0))
      : new TextEncoder().encode(content);
  return save(model, `${parse(model.path).name}-${basename(name)}`, bytes);
}

async function save(model: vscode.Uri, name: string, content: Uint8Array): Promise<void> {
  const path = pathOf(model);
  const kind = extname(name).slice(1);
  const target = await vscode.window.showSaveDialog({
    defaultUri: platform.uriAt(join(isAbsolute(path) ? dirname(path) : platform.homeFolder(), name)),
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
