// Which documents hold a grammar, and which grammar a command is about.
import * as vscode from "vscode";
import { say } from "./messages";
import type { GrammarParams } from "./requests";
import { editableSchemes } from "./server";

export interface Target {
    readonly document: vscode.TextDocument;
    readonly selection: vscode.Range;
}

export function hasGrammar(document: vscode.TextDocument): boolean {
    return editableSchemes.includes(document.uri.scheme) && document.languageId === "cfg";
}

/** Menus pass a Uri and the code lens a string; the palette passes nothing. */
export function targetOf(argument?: unknown): Target {
    const uri = typeof argument === "string" ? vscode.Uri.parse(argument) : argument;
    const editor = [vscode.window.activeTextEditor, ...vscode.window.visibleTextEditors].find(
        (candidate) =>
            candidate !== undefined &&
            hasGrammar(candidate.document) &&
            (!(uri instanceof vscode.Uri) || candidate.document.uri.toString() === uri.toString()),
    );
    if (editor === undefined) {
        throw new Error(say("noGrammar"));
    }
    return { document: editor.document, selection: editor.selection };
}

export function paramsOf({ document, selection }: Target): GrammarParams {
    const { line, character } = selection.start;
    return { textDocument: { uri: document.uri.toString() }, position: { line, character } };
}

export async function newGrammar(): Promise<void> {
    const document = await vscode.workspace.openTextDocument({ language: "cfg", content: say("newGrammar") });
    const end = document.positionAt(document.getText().length);
    await vscode.window.showTextDocument(document, { selection: new vscode.Range(end, end) });
}
