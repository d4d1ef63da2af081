// Our answers, cut down to what the editor has said that it understands, and none after `shutdown`.
import {
  CodeActionKind,
  ErrorCodes,
  MarkupContent,
  MarkupKind,
  ResponseError,
  type ClientCapabilities,
  type CodeAction,
  type CodeActionParams,
  type CompletionList,
  type Connection,
  type Diagnostic,
  type DocumentSymbol,
  type DocumentSymbolParams,
  type Hover,
  type Location,
  type LocationLink,
  type SignatureHelp,
  type SymbolInformation,
} from 'vscode-languageserver';

export class Client {
  capabilities: ClientCapabilities = {};
  hasShutDown = false;

  private get understands(): NonNullable<ClientCapabilities['textDocument']> {
    return this.capabilities.textDocument ?? {};
  }

  /** The connection for Langium, whose handlers then answer through this client. */
  adapt(connection: Connection): Connection {
    const { languages } = connection;
    return {
      ...connection,
      onCompletion: this.through(connection, 'onCompletion', (list: CompletionList) => this.completions(list)),
      onHover: this.through(connection, 'onHover', (hover: Hover) => this.hover(hover)),
      onSignatureHelp: this.through(connection, 'onSignatureHelp', (help: SignatureHelp) => this.signatures(help)),
      onDefinition: this.through(connection, 'onDefinition', (links: LocationLink[]) => this.definitions(links)),
      onDocumentSymbol: this.through(connection, 'onDocumentSymbol', this.symbols.bind(this)),
      onCodeAction: this.through(connection, 'onCodeAction', this.actions.bind(this)),
      onReferences: this.through(connection, 'onReferences'),
      onDocumentHighlight: this.through(connection, 'onDocumentHighlight'),
      onFoldingRanges: this.through(connection, 'onFoldingRanges'),
      onDocumentFormatting: this.through(connection, 'onDocumentFormatting'),
      onRenameRequest: this.through(connection, 'onRenameRequest'),
      onPrepareRename: this.through(connection, 'onPrepareRename'),
      onWorkspaceSymbol: this.through(connection, 'onWorkspaceSymbol'),
      languages: Object.create(languages, {
        semanticTokens: { value: { ...languages.semanticTokens, on: this.through(languages.semanticTokens, 'on') } },
      }) as Connection['languages'],
      sendDiagnostics: async ({ diagnostics, ...rest }) => {
        if (this.hasShutDown) return;
        await connection.sendDiagnostics({ ...rest, diagnostics: diagnostics.map((each) => this.diagnostic(each)) });
      },
    };
  }

  /** Stands in for `owner[key]`, which registers the handler of one kind of request. */
  private through<Owner, Key extends keyof Owner>(
    owner: Owner,
    key: Key,
    cutDown: (answer: never, request: never) => unknown = (answer) => answer,
  ): Owner[Key] {
    type Handler = (request: never, ...rest: unknown[]) => unknown;
    const register = owner[key] as (handler: Handler) => unknown;
    return ((handler: Handler) =>
      register(async (request, ...rest) => {
        if (this.hasShutDown) return new ResponseError(ErrorCodes.InvalidRequest, 'The server has been shut down.');
        const answer = await handler(request, ...rest);
        return !answer || answer instanceof Error ? answer : cutDown(answer as never, request);
      })) as Owner[Key];
  }

  private completions(list: CompletionList): CompletionList {
    const formats = this.understands.completion?.completionItem?.documentationFormat;
    const items = list.items.map((item) => ({ ...item, documentation: readable(item.documentation, formats) }));
    return { ...list, items };
  }

  private hover(hover: Hover): Hover {
    return { ...hover, contents: readable(hover.contents, this.understands.hover?.contentFormat) };
  }

  private signatures(help: SignatureHelp): SignatureHelp {
    const { documentationFormat: formats, parameterInformation } =
      this.understands.signatureHelp?.signatureInformation ?? {};
    const signatures = help.signatures.map(({ label: whole, documentation, parameters }) => ({
      label: whole,
      documentation: readable(documentation, formats),
      parameters: parameters?.map(({ label, documentation }) => ({
        label: typeof label === 'string' || parameterInformation?.labelOffsetSupport ? label : whole.slice(...label),
        documentation: readable(documentation, formats),
      })),
    }));
    return { ...help, signatures };
  }

  private definitions(links: LocationLink[]): LocationLink[] | Location[] {
    if (this.understands.definition?.linkSupport) return links;
    return links.map(({ targetUri, targetRange }) => ({ uri: targetUri, range: targetRange }));
  }

  private symbols(symbols: DocumentSymbol[], request: DocumentSymbolParams): DocumentSymbol[] | SymbolInformation[] {
    if (this.understands.documentSymbol?.hierarchicalDocumentSymbolSupport) return symbols;
    const { uri } = request.textDocument;
    const flat = (level: DocumentSymbol[], containerName?: string): SymbolInformation[] =>
      level.flatMap(({ name, kind, range, children = [] }) => [
        { name, kind, location: { uri, range }, containerName },
        ...flat(children, name),
      ]);
    return flat(symbols);
  }

  private actions(actions: CodeAction[], { context: { only } }: CodeActionParams): CodeAction[] {
    const { codeActionLiteralSupport, isPreferredSupport } = this.understands.codeAction ?? {};
    const areWanted = only?.some((kind) => kind === CodeActionKind.QuickFix || kind === CodeActionKind.Empty) ?? true;
    return (codeActionLiteralSupport && areWanted ? actions : []).map((action) => ({
      ...action,
      isPreferred: isPreferredSupport ? action.isPreferred : undefined,
      diagnostics: action.diagnostics?.map((each) => this.diagnostic(each)),
    }));
  }

  private diagnostic(diagnostic: Diagnostic): Diagnostic {
    const { relatedInformation, tagSupport } = this.understands.publishDiagnostics ?? {};
    return {
      ...diagnostic,
      relatedInformation: relatedInformation ? diagnostic.relatedInformation : undefined,
      tags: tagSupport && diagnostic.tags?.filter((tag) => tagSupport.valueSet.includes(tag)),
    };
  }
}

/** Without Markdown, the marks that `help.ts` writes are dropped. */
function readable<Content>(content: Content, formats: MarkupKind[] | undefined): Content | MarkupContent {
  if (!MarkupContent.is(content) || formats?.includes(MarkupKind.Markdown)) return content;
  const marks = /^`{3,}pbm\n([^]*?)\n`{3,}$|\\(.)|^(?:\| :-- )+\|\n|\*\*|&emsp;/gm;
  return { kind: MarkupKind.PlainText, value: content.value.replace(marks, '$1$2') };
}
