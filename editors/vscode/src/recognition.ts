// Claiming the suffix `.cfg` would take over setup.cfg, so a file is switched to our language once it shows a grammar.
import * as vscode from 'vscode';
import { looksLikeGrammar } from './looks-like-grammar';

const defaultLanguages = ['properties', 'ini', 'plaintext'];
const openingLines = new vscode.Range(0, 0, 2000, 0);

export function recogniseGrammars(): vscode.Disposable {
  // Each is switched once, so that the user can switch it back.
  const switched = new WeakSet<vscode.TextDocument>();
  const look = (document: vscode.TextDocument) => {
    if (
      /\.cfg$/i.test(document.uri.path) &&
      defaultLanguages.includes(document.languageId) &&
      !switched.has(document) &&
      looksLikeGrammar(document.getText(openingLines))
    ) {
      switched.add(document);
      void vscode.languages.setTextDocumentLanguage(document, 'cfg');
    }
  };
  vscode.workspace.textDocuments.forEach(look);
  return vscode.Disposable.from(
    vscode.workspace.onDidOpenTextDocument(look),
    vscode.workspace.onDidChangeTextDocument((event) => {
      look(event.document);
    }),
  );
}
