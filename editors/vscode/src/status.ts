// What depends on the active editor: the status bar item, the menus, and the first start of the server.
import * as vscode from 'vscode';
import { State } from 'vscode-languageclient/node';
import { hasGrammar } from './grammars';
import { say } from './messages';
import type { Server } from './server';

const icons = {
  [State.Starting]: '$(loading~spin)',
  [State.Running]: '$(type-hierarchy-sub)',
  [State.Stopped]: '$(warning)',
};

export function followActiveEditor(server: Server): vscode.Disposable {
  const item = vscode.window.createStatusBarItem('status', vscode.StatusBarAlignment.Right, 90);
  item.name = 'cfgls';

  const update = () => {
    const document = vscode.window.activeTextEditor?.document;
    const showsGrammar = document !== undefined && hasGrammar(document);
    void vscode.commands.executeCommand('setContext', 'cfgls.hasGrammar', showsGrammar);
    // Opening setup.cfg or any Markdown file activates the extension too, so the server waits until now.
    if (showsGrammar || document?.languageId === 'pda') {
      void server.start();
    }
    if (!showsGrammar) {
      item.hide();
      return;
    }
    const isStopped = server.state === State.Stopped;
    item.text = `${icons[server.state]} ${say('status')}`;
    item.tooltip = isStopped ? say('statusStopped') : say('statusRunning', server.description);
    item.command = isStopped ? 'cfgls.restart' : 'cfgls.showPanel';
    item.show();
  };
  update();
  return vscode.Disposable.from(
    item,
    server.onDidChange(update),
    vscode.window.onDidChangeActiveTextEditor(update),
    vscode.workspace.onDidOpenTextDocument(update),
    vscode.workspace.onDidChangeConfiguration(update),
    vscode.workspace.onDidChangeTextDocument(({ document }) => {
      if (document.languageId !== 'cfg' && document === vscode.window.activeTextEditor?.document) {
        update();
      }
    }),
  );
}
