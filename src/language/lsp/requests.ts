import { CompletionTriggerKind, LSPErrorCodes, ResponseError } from 'vscode-languageserver';
import type {
  Connection,
  Location,
  Position,
  TextDocumentIdentifier,
  TextEdit,
  WorkspaceEdit,
} from 'vscode-languageserver';
import { BrokenText, formatText } from '../syntax/format/index.js';
import type { Span } from '../text/source.js';
import { spanOf } from '../syntax/nodes.js';
import { complete, type CompletionOptions } from './completion.js';
import { quickFixes } from './diagnostics.js';
import { hoverAt } from './hover.js';
import { occurrencesOf, type Occurrence } from './occurrences.js';
import { toRange, type OpenModel } from './open-model.js';
import { foldsOf, outlineOf } from './outline.js';
import { RenameRefused, renameSpans } from './rename.js';
import { semanticTokensOf } from './semantic-tokens.js';
import { signatureAt } from './signature.js';
import type { Workspace } from './workspace.js';

interface Request {
  textDocument: TextDocumentIdentifier;
  position?: Position;
}

export function answerRequests(connection: Connection, workspace: Workspace, completion: CompletionOptions): void {
  const answer = async <Result>(
    { textDocument, position }: Request,
    work: (model: OpenModel, offset: number) => Result | Promise<Result>,
  ): Promise<Result | undefined> => {
    const document = workspace.documents.get(textDocument.uri);
    const offset = position && document ? document.offsetAt(position) : 0;
    return document && work(await workspace.modelOf(document), offset);
  };
  const aboutName = <Result>(
    request: Request,
    work: (name: Occurrence, model: OpenModel) => Result | Promise<Result>,
  ): Promise<Result | undefined> =>
    answer(request, (model, offset) => {
      const name = model.occurrenceAt(offset);
      return name && work(name, model);
    });
  const locate = ({ span }: { span: Span }): Location => ({ uri: workspace.uriOf(span), range: toRange(span) });

  connection.onCompletion((request) => {
    const unasked = request.context?.triggerKind === CompletionTriggerKind.TriggerCharacter;
    return answer(request, (model, offset) => complete(model, offset, { ...completion, unasked }));
  });
  connection.onHover((request) => answer(request, hoverAt));
  connection.onSignatureHelp((request) => answer(request, signatureAt));
  connection.onDocumentSymbol((request) => answer(request, (model) => outlineOf(model)));
  connection.onFoldingRanges((request) => answer(request, foldsOf));
  connection.onDocumentFormatting((request) => answer(request, formatting));
  connection.onCodeAction((request) => answer(request, (model) => quickFixes(model, request.range, workspace.uriOf)));
  connection.languages.semanticTokens.on(async (request) => (await answer(request, semanticTokensOf)) ?? { data: [] });

  connection.onDefinition((request) =>
    answer(request, (model, offset) => (model.occurrenceAt(offset)?.targets ?? importAt(model, offset)).map(locate)),
  );
  connection.onDocumentHighlight((request) =>
    aboutName(request, (name, model) =>
      occurrencesOf(name, [model]).flatMap(({ span }) => (span.source.imported ? [] : [{ range: toRange(span) }])),
    ),
  );
  connection.onReferences((request) =>
    aboutName(request, async (name) => {
      const all = occurrencesOf(name, await workspace.modelsUsing(name.targets[0].word));
      return all.filter(({ isDeclaration }) => request.context.includeDeclaration || !isDeclaration).map(locate);
    }),
  );
  connection.onPrepareRename((request) => aboutName(request, ({ span }) => toRange(span)));
  connection.onRenameRequest((request) => aboutName(request, (name) => renaming(name, request.newName, workspace)));
}

/** The start of the file that is imported there. */
function importAt({ imports }: OpenModel, offset: number): { span: Span }[] {
  return [...imports.files].flatMap(([node, file]) => {
    const { source, start, end } = spanOf(node);
    return !source.imported && start <= offset && offset <= end ? [{ span: file.source.span(0, 0) }] : [];
  });
}

/** Broken text is left alone: its error is in view already. */
function formatting(model: OpenModel): TextEdit[] {
  const { text } = model.file.source;
  try {
    const newText = formatText(text);
    const range = { ...model.rangeOf(0, text.length), start: { line: 0, character: 0 } };
    return newText === text ? [] : [{ range, newText }];
  } catch (error) {
    if (error instanceof BrokenText) return [];
    throw error;
  }
}

async function renaming(name: Occurrence, newText: string, workspace: Workspace): Promise<WorkspaceEdit> {
  const changes: Record<string, TextEdit[]> = {};
  try {
    const models = await workspace.modelsUsing(name.targets[0].word);
    for (const span of await renameSpans(name, newText, models, workspace.readFile)) {
      (changes[workspace.uriOf(span)] ??= []).push({ range: toRange(span), newText });
    }
  } catch (error) {
    throw error instanceof RenameRefused ? new ResponseError(LSPErrorCodes.RequestFailed, error.message) : error;
  }
  return { changes };
}
