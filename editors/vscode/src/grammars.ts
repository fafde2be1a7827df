// Which documents hold a grammar, and which grammar a command is about.
import * as vscode from 'vscode';
import { Position } from 'vscode-languageclient/node';
import { say } from './messages';
import type { GrammarParams } from './requests';

/** Not the other side of a diff, which would get diagnostics of its own. */
const editableSchemes = ['file', 'untitled'];

/** By language, the start of a grammar inside an exercise sheet. The server knows the exact rules. */
export const sheetOpenings: Record<string, RegExp> = {
  markdown: /^\s*(```+|~~~+)\s*cfg\b/im,
  latex: /\\begin\{cfg\*?\}/,
};

export function selectorOf(languages: string[]): { scheme: string; language: string }[] {
  return languages.flatMap((language) => editableSchemes.map((scheme) => ({ scheme, language })));
}

export interface Target {
  readonly document: vscode.TextDocument;
  readonly selection: vscode.Range;
}

export function hasGrammar(document: vscode.TextDocument): boolean {
  return (
    editableSchemes.includes(document.uri.scheme) &&
    (document.languageId === 'cfg' || sheetOpenings[document.languageId]?.test(document.getText()) === true)
  );
}

/** Menus pass a Uri and the code lens a string and a position; the palette passes nothing. */
export function targetOf(argument?: unknown, position?: unknown): Target {
  const uri = typeof argument === 'string' ? vscode.Uri.parse(argument) : argument;
  const editor = [vscode.window.activeTextEditor, ...vscode.window.visibleTextEditors].find(
    (candidate) =>
      candidate !== undefined &&
      hasGrammar(candidate.document) &&
      (!(uri instanceof vscode.Uri) || candidate.document.uri.toString() === uri.toString()),
  );
  if (editor === undefined) {
    throw new Error(say('noGrammar'));
  }
  if (!Position.is(position)) {
    return { document: editor.document, selection: editor.selection };
  }
  const start = new vscode.Position(position.line, position.character);
  return { document: editor.document, selection: new vscode.Range(start, start) };
}

export function paramsOf({ document, selection }: Target): GrammarParams {
  const { line, character } = selection.start;
  return { textDocument: { uri: document.uri.toString() }, position: { line, character } };
}

export async function newGrammar(): Promise<void> {
  const document = await vscode.workspace.openTextDocument({ language: 'cfg', content: say('newGrammar') });
  const end = document.positionAt(document.getText().length);
  await vscode.window.showTextDocument(document, { selection: new vscode.Range(end, end) });
}
