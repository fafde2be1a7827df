import * as vscode from 'vscode';
import { ask } from './ask';
import type { Target } from './grammars';
import { say } from './messages';
import type { Server } from './server';

/** Asks which solution and in which format, and opens it beside the grammar. */
export async function writeWorkedSolution(server: Server, target: Target): Promise<void> {
  const solutions = await ask(server, target, 'cfgls/solutions', {});
  if (solutions.length === 0) {
    throw new Error(say('noSolution'));
  }
  const solution = await vscode.window.showQuickPick(
    solutions.map(({ id, title }) => ({ id, label: title })),
    { placeHolder: say('whichSolution') },
  );
  if (solution === undefined) {
    return;
  }
  const formats = [
    { label: 'Markdown', format: 'markdown', language: 'markdown' },
    { label: 'LaTeX', format: 'latex', language: 'latex' },
    { label: say('plainText'), format: 'text', language: 'plaintext' },
  ] as const;
  const choice = await vscode.window.showQuickPick(formats, { placeHolder: say('whichFormat') });
  if (choice === undefined) {
    return;
  }
  const { text } = await ask(server, target, 'cfgls/solution', { id: solution.id, format: choice.format });
  const document = await vscode.workspace.openTextDocument({ language: choice.language, content: text });
  await vscode.window.showTextDocument(document, vscode.ViewColumn.Beside);
}
