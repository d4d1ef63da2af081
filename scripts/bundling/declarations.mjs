import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Writes the library's type declarations: those of its entry, and of whatever they import in turn. */
export async function emitDeclarations(out) {
  const { default: ts } = await import('typescript');
  const files = new Set(['index.ts']);
  for (const file of files) {
    const source = readFileSync(join('src', file), 'utf8');
    const { outputText, diagnostics } = ts.transpileDeclaration(source, { fileName: file, reportDiagnostics: true });
    if (diagnostics.length > 0) {
      throw new Error(`src/${file}: ${ts.flattenDiagnosticMessageText(diagnostics[0].messageText, '\n')}`);
    }
    const target = join(out, 'types', file.replace(/\.ts$/, '.d.ts'));
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, outputText);
    for (const { fileName } of ts.preProcessFile(outputText).importedFiles) {
      if (!fileName.startsWith('.')) throw new Error(`src/${file}: the library's users do not have ${fileName}.`);
      files.add(join(dirname(file), fileName.replace(/\.js$/, '.ts')));
    }
  }
}
