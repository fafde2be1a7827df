// Documents other than grammars get only some of the server's features. With the whole set, we would compete with the
// extensions for Markdown and LaTeX as formatter, outline and folding provider. An automaton has diagnostics alone.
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
export class OtherDocuments implements StaticFeature {
  constructor(private readonly client: LanguageClient) {}

  initialize({ codeActionProvider }: ServerCapabilities): void {
    const sheets = Object.keys(sheetOpenings);
    const all = [...sheets, 'pda'];
    const forLanguages = <Options>(languages: string[], options: Options) => ({
      id: 'other-documents',
      registerOptions: { ...options, documentSelector: selectorOf(languages) },
    });
    const { client } = this;
    client.getFeature(DidOpenTextDocumentNotification.method).register(forLanguages(all, {}));
    client.getFeature(DidCloseTextDocumentNotification.method).register(forLanguages(all, {}));
    client
      .getFeature(DidChangeTextDocumentNotification.method)
      .register(forLanguages(all, { syncKind: TextDocumentSyncKind.Incremental }));
    client.getFeature(HoverRequest.method).register(forLanguages(sheets, {}));
    client
      .getFeature(CodeActionRequest.method)
      .register(forLanguages(sheets, typeof codeActionProvider === 'object' ? codeActionProvider : {}));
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
