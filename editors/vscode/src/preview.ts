// Shows a conversion as a diff before it is applied.
import * as path from 'node:path';
import * as vscode from 'vscode';
import { type CodeAction, CodeActionRequest, CodeActionResolveRequest, Command } from 'vscode-languageclient/node';
import { paramsOf, type Target } from './grammars';
import { say, withoutLinks } from './messages';
import type { Server } from './server';

const scheme = 'cfgls-preview';

interface Preview {
  readonly document: vscode.TextDocument;
  readonly version: number;
  readonly edit: vscode.WorkspaceEdit;
  readonly text: string;
}

function textAfter(document: vscode.TextDocument, edit: vscode.WorkspaceEdit): string {
  const text = document.getText();
  let result = '';
  let copied = 0;
  for (const { range, newText } of edit.get(document.uri).sort((a, b) => a.range.start.compareTo(b.range.start))) {
    result += text.slice(copied, document.offsetAt(range.start)) + newText;
    copied = document.offsetAt(range.end);
  }
  return result + text.slice(copied);
}

async function closeDiff(uri: vscode.Uri): Promise<void> {
  const tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs);
  await vscode.window.tabGroups.close(
    tabs.filter(({ input }) => input instanceof vscode.TabInputTextDiff && input.modified.query === uri.query),
  );
}

export class Previews {
  /** By the query of the diff's right side. */
  private readonly open = new Map<string, Preview>();
  private count = 0;

  constructor(private readonly server: Server) {}

  register(): vscode.Disposable {
    return vscode.Disposable.from(
      vscode.workspace.registerTextDocumentContentProvider(scheme, {
        provideTextDocumentContent: (uri) => this.open.get(uri.query)?.text ?? '',
      }),
      vscode.workspace.onDidCloseTextDocument((document) => {
        // The event also comes when only the language changes.
        if (document.uri.scheme === scheme && document.isClosed) {
          this.open.delete(document.uri.query);
        }
      }),
    );
  }

  async show(target: Target): Promise<void> {
    const { document } = target;
    const { version } = document;
    const conversion = await this.choose(target);
    if (conversion === undefined) {
      return;
    }
    const { title, edit } = conversion;
    const uri = vscode.Uri.from({ scheme, path: document.uri.path, query: `preview${String(++this.count)}` });
    this.open.set(uri.query, { document, version, edit, text: textAfter(document, edit) });
    await vscode.languages.setTextDocumentLanguage(await vscode.workspace.openTextDocument(uri), document.languageId);
    const name = path.posix.basename(document.uri.path);
    await vscode.commands.executeCommand('vscode.diff', document.uri, uri, `${name} ↔ ${title}`);
    const question = withoutLinks(say('applyQuestion', title, name));
    const answer = await vscode.window.showInformationMessage(question, say('apply'), say('discard'));
    if (answer === say('apply')) {
      await this.apply(uri);
    } else if (answer !== undefined) {
      await closeDiff(uri);
    }
  }

  async apply(uri: vscode.Uri): Promise<void> {
    const preview = this.open.get(uri.query);
    await closeDiff(uri);
    if (preview === undefined || preview.document.isClosed || preview.document.version !== preview.version) {
      throw new Error(say('stalePreview'));
    }
    await vscode.window.showTextDocument(preview.document);
    await vscode.workspace.applyEdit(preview.edit);
  }

  private async choose(target: Target): Promise<{ title: string; edit: vscode.WorkspaceEdit } | undefined> {
    const client = await this.server.client();
    const offered = await client.sendRequest(CodeActionRequest.type, {
      textDocument: paramsOf(target).textDocument,
      range: client.code2ProtocolConverter.asRange(target.selection),
      context: { diagnostics: [], only: ['refactor'] },
    });
    const actions = (offered ?? []).filter((action): action is CodeAction => !Command.is(action));
    if (actions.length === 0) {
      throw new Error(say('noConversion'));
    }
    const choice = await vscode.window.showQuickPick(
      actions.map((action) => ({ label: action.title, action })),
      { placeHolder: say('whichConversion') },
    );
    if (choice === undefined) {
      return undefined;
    }
    const { action } = choice;
    const resolved = action.edit ? action : await client.sendRequest(CodeActionResolveRequest.type, action);
    const edit = await client.protocol2CodeConverter.asWorkspaceEdit(resolved.edit);
    return edit && { title: action.title, edit };
  }
}
