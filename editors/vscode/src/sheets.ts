// Markdown and LaTeX files get only some of the server's features. With the whole set, we would compete with their own
// extensions as formatter, outline and folding provider.
import {
  CodeActionRequest,
  DidChangeTextDocumentNotification,
  DidCloseTextDocumentNotification,
  DidOpenTextDocumentNotification,
  type FeatureState,
  HoverRequest,
  type LanguageClient,
  type ServerCapabilities,
  type StaticFeature,
  TextDocumentSyncKind,
} from 'vscode-languageclient/node';
import { selectorOf, sheetOpenings } from './grammars';

/** As a feature of the client, it is set up again each time the server restarts. */
export class SheetSupport implements StaticFeature {
  constructor(private readonly client: LanguageClient) {}

  initialize({ codeActionProvider }: ServerCapabilities): void {
    const documentSelector = selectorOf(Object.keys(sheetOpenings));
    const forSheets = <Options>(options: Options) => ({
      id: 'sheets',
      registerOptions: { ...options, documentSelector },
    });
    const { client } = this;
    client.getFeature(DidOpenTextDocumentNotification.method).register(forSheets({}));
    client.getFeature(DidCloseTextDocumentNotification.method).register(forSheets({}));
    client
      .getFeature(DidChangeTextDocumentNotification.method)
      .register(forSheets({ syncKind: TextDocumentSyncKind.Incremental }));
    client.getFeature(HoverRequest.method).register(forSheets({}));
    client
      .getFeature(CodeActionRequest.method)
      .register(forSheets(typeof codeActionProvider === 'object' ? codeActionProvider : {}));
  }

  fillClientCapabilities(): void {
    // It announces none of its own.
  }

  getState(): FeatureState {
    return { kind: 'static' };
  }

  clear(): void {
    // The features above drop their own registrations.
  }
}
