import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));

test('a misspelt key, a wrong kind or an unhandled absence fails to compile', () => {
  const { config } = ts.readConfigFile(pathOf('../../../tsconfig.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, pathOf('../../..'));
  const program = ts.createProgram([pathOf('reads.ts')], options);
  const reads = program.getSourceFile(pathOf('reads.ts'));
  expect(reads.text).toContain('@ts-expect-error');
  // A marked line that compiles is itself an error.
  const errors = ts.getPreEmitDiagnostics(program, reads).map(({ file, start, messageText }) => {
    return `${file?.getLineAndCharacterOfPosition(start).line + 1}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
  });
  expect(errors).toEqual([]);
}, 120_000);
