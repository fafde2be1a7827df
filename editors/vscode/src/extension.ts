// The server computes everything. This extension starts it, and draws what it says.
import * as vscode from 'vscode';
import { newGrammar, targetOf } from './grammars';
import { reasonOf, withoutLinks } from './messages';
import { Panel } from './panel';
import { Previews } from './preview';
import { recogniseGrammars } from './recognition';
import { Server } from './server';
import { writeWorkedSolution } from './solutions';
import { followActiveEditor } from './status';

let running: Server | undefined;

/** A command whose failure is shown as its reason alone. */
function command(name: string, run: (...values: unknown[]) => Promise<void> | void): vscode.Disposable {
  return vscode.commands.registerCommand(`cfgls.${name}`, async (...values: unknown[]) => {
    try {
      await run(...values);
    } catch (error) {
      void vscode.window.showWarningMessage(withoutLinks(reasonOf(error)));
    }
  });
}

export function activate(context: vscode.ExtensionContext): void {
  const server = (running = new Server(context.extensionPath));
  const previews = new Previews(server);
  const panel = new Panel(server, context.extensionUri);
  context.subscriptions.push(
    recogniseGrammars(),
    followActiveEditor(server),
    panel,
    previews.register(),
    command('newGrammar', newGrammar),
    command('showPanel', (uri, position) => {
      panel.show(targetOf(uri, position));
    }),
    command('restart', () => server.restart()),
    command('workedSolution', (uri) => writeWorkedSolution(server, targetOf(uri))),
    command('previewConversion', (uri) => previews.show(targetOf(uri))),
    command('applyPreview', async (argument) => {
      const uri = argument instanceof vscode.Uri ? argument : vscode.window.activeTextEditor?.document.uri;
      if (uri !== undefined) {
        await previews.apply(uri);
      }
    }),
    vscode.workspace.onDidChangeConfiguration((event) => server.applySettings(event)),
  );
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}
