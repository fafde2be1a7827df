// The panel beside the editor. It follows the active grammar, and carries the page's questions to the server.
import { randomUUID } from 'node:crypto';
import * as path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import * as vscode from 'vscode';
import { ErrorCodes, ResponseError } from 'vscode-languageclient/node';
import { ask } from './ask';
import { hasGrammar, type Target } from './grammars';
import { language, reasonOf, say, withoutLinks } from './messages';
import type { FromPage, ToPage } from './panel-messages';
import type { Range, SectionParams } from './requests';
import type { Server } from './server';

const typingPauseMs = 150;
const searchPollMs = 200;

function pageOf(webview: vscode.Webview, folder: vscode.Uri): string {
  const nonce = randomUUID();
  const address = (name: string) => webview.asWebviewUri(vscode.Uri.joinPath(folder, name)).toString();
  // Graphviz, which lays automata out, is WebAssembly.
  const policy = [
    "default-src 'none'",
    `style-src ${webview.cspSource}`,
    `script-src 'nonce-${nonce}' 'wasm-unsafe-eval'`,
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return `<!DOCTYPE html>
<html>
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
<link rel="stylesheet" href="${address('panel.css')}">
</head>
<body><script nonce="${nonce}" src="${address('main.js')}"></script></body>
</html>`;
}

class OpenPanel {
  private readonly pending = new Map<string, vscode.CancellationTokenSource>();
  private timer: NodeJS.Timeout | undefined;
  private isDisposed = false;

  constructor(
    private readonly server: Server,
    readonly view: vscode.WebviewPanel,
    private target: Target,
  ) {
    const refresh = () => {
      this.follow(this.target);
    };
    const listeners = vscode.Disposable.from(
      view.webview.onDidReceiveMessage((message: FromPage) =>
        this.obey(message).catch((error: unknown) => {
          void vscode.window.showWarningMessage(withoutLinks(reasonOf(error)));
        }),
      ),
      server.onDidChange(refresh),
      vscode.workspace.onDidChangeConfiguration((event) => {
        if (event.affectsConfiguration('cfgls')) {
          refresh();
        }
      }),
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (document === this.target.document && contentChanges.length > 0) {
          refresh();
        }
      }),
      vscode.window.onDidChangeActiveTextEditor((editor) => {
        if (editor && editor.document !== this.target.document && hasGrammar(editor.document)) {
          this.follow(editor);
        }
      }),
      // A .cfg file becomes a grammar just after it is opened.
      vscode.workspace.onDidOpenTextDocument((document) => {
        const editor = vscode.window.activeTextEditor;
        if (editor?.document === document && hasGrammar(document)) {
          this.follow(editor);
        }
      }),
      // In a sheet, the cursor chooses among the grammars.
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => {
        const { document, selection } = this.target;
        const changesLine = textEditor.selection.start.line !== selection.start.line;
        if (textEditor.document === document && document.languageId !== 'cfg' && changesLine) {
          this.follow(textEditor);
        }
      }),
    );
    view.onDidDispose(() => {
      this.isDisposed = true;
      listeners.dispose();
      this.cancelAll();
    });
  }

  follow({ document, selection }: Target): void {
    this.target = { document, selection };
    this.view.title = say('panelTitle', path.posix.basename(document.uri.path));
    this.cancelAll();
    this.timer = setTimeout(() => void this.refreshPage(), typingPauseMs);
  }

  private async refreshPage(): Promise<void> {
    try {
      const sections = await ask(this.server, this.openTarget(), 'cfgls/sections', {});
      this.post({ type: 'refresh', language: language(), uri: this.target.document.uri.toString(), sections });
    } catch (error) {
      const isUnknown = error instanceof ResponseError && error.code === ErrorCodes.MethodNotFound;
      this.post({ type: 'obstacle', reason: isUnknown ? say('oldServer') : reasonOf(error) });
    }
  }

  private openTarget(): Target {
    if (this.target.document.isClosed) {
      throw new Error(say('noGrammar'));
    }
    return this.target;
  }

  private cancelAll(): void {
    clearTimeout(this.timer);
    for (const request of this.pending.values()) {
      request.cancel();
    }
  }

  private post(message: ToPage): void {
    // An answer may come after the panel is closed.
    if (!this.isDisposed) {
      void this.view.webview.postMessage(message);
    }
  }

  private async obey(message: FromPage): Promise<void> {
    switch (message.type) {
      case 'ready':
        return this.refreshPage();
      case 'ask':
        return this.answer(message);
      case 'reveal':
        return this.reveal(message.range);
      case 'copy':
        return copy(message.text);
      case 'copySolution': {
        const { id, format } = message;
        return copy((await ask(this.server, this.target, 'cfgls/solution', { id, format })).text);
      }
      case 'save':
        return this.save(message.text, message.suffix);
    }
  }

  /** Only the last question about a section is answered, so the page never shows an older grammar's result. */
  private async answer({ section, input }: SectionParams): Promise<void> {
    this.pending.get(section)?.cancel();
    const request = new vscode.CancellationTokenSource();
    this.pending.set(section, request);
    let message: ToPage;
    try {
      const fetch = () => ask(this.server, this.openTarget(), 'cfgls/panel', { section, input }, request.token);
      let view = await fetch();
      while (view.pending && !request.token.isCancellationRequested) {
        this.post({ type: 'answer', section, view });
        await sleep(searchPollMs);
        view = await fetch();
      }
      message = { type: 'answer', section, view };
    } catch (error) {
      message = { type: 'failure', section, reason: reasonOf(error) };
    }
    if (!request.token.isCancellationRequested) {
      this.post(message);
    }
  }

  private async reveal({ start, end }: Range): Promise<void> {
    const { document } = this.target;
    const shown = vscode.window.visibleTextEditors.find((editor) => editor.document === document);
    await vscode.window.showTextDocument(document, {
      viewColumn: shown?.viewColumn ?? vscode.ViewColumn.One,
      selection: new vscode.Range(start.line, start.character, end.line, end.character),
    });
  }

  private async save(text: string, suffix: string): Promise<void> {
    const { uri } = this.target.document;
    const beside = uri.with({ path: `${uri.path.replace(/\.[^./]*$/, '')}.${suffix}` });
    const chosen = await vscode.window.showSaveDialog({
      defaultUri: uri.scheme === 'file' ? beside : undefined,
      filters: { [suffix.toUpperCase()]: [suffix] },
    });
    if (chosen !== undefined) {
      await vscode.workspace.fs.writeFile(chosen, Buffer.from(text));
    }
  }
}

async function copy(text: string): Promise<void> {
  await vscode.env.clipboard.writeText(text);
  vscode.window.setStatusBarMessage(`$(check) ${say('copied')}`, 3000);
}

export class Panel {
  private open: OpenPanel | undefined;

  constructor(
    private readonly server: Server,
    private readonly extensionUri: vscode.Uri,
  ) {}

  show(target: Target): void {
    if (this.open === undefined) {
      const folder = vscode.Uri.joinPath(this.extensionUri, 'dist', 'page');
      const view = vscode.window.createWebviewPanel(
        'cfgls.panel',
        '',
        { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
        { enableScripts: true, enableFindWidget: true, localResourceRoots: [folder] },
      );
      view.iconPath = vscode.Uri.joinPath(this.extensionUri, 'media', 'icon.png');
      view.onDidDispose(() => (this.open = undefined));
      this.open = new OpenPanel(this.server, view, target);
      view.webview.html = pageOf(view.webview, folder);
    } else {
      this.open.view.reveal();
    }
    this.open.follow(target);
  }

  dispose(): void {
    this.open?.view.dispose();
  }
}
