// The server computes everything. This extension starts it, and draws what it says.
import * as vscode from "vscode";
import { hasGrammar, newGrammar, targetOf } from "./grammars";
import { reasonOf, withoutLinks } from "./messages";
import { Previews } from "./preview";
import { recogniseGrammars } from "./recognition";
import { Server } from "./server";
import { writeWorkedSolution } from "./solutions";

let running: Server | undefined;

/** A command whose failure is shown as its reason alone. */
function command(name: string, run: (argument?: unknown) => Promise<void>): vscode.Disposable {
    return vscode.commands.registerCommand(`cfgls.${name}`, async (argument?: unknown) => {
        try {
            await run(argument);
        } catch (error) {
            void vscode.window.showWarningMessage(withoutLinks(reasonOf(error)));
        }
    });
}

/** Opening setup.cfg activates the extension too, so the server waits for a grammar. */
function startOnFirstGrammar(server: Server): vscode.Disposable {
    const look = () => {
        const document = vscode.window.activeTextEditor?.document;
        void vscode.commands.executeCommand("setContext", "cfgls.hasGrammar", document && hasGrammar(document));
        if (vscode.workspace.textDocuments.some(hasGrammar)) {
            void server.start();
        }
    };
    look();
    return vscode.Disposable.from(
        vscode.workspace.onDidOpenTextDocument(look),
        vscode.window.onDidChangeActiveTextEditor(look),
    );
}

export function activate(context: vscode.ExtensionContext): void {
    const server = (running = new Server(context.extensionPath));
    const previews = new Previews(server);
    context.subscriptions.push(
        recogniseGrammars(),
        startOnFirstGrammar(server),
        previews.register(),
        command("newGrammar", newGrammar),
        command("restart", () => server.restart()),
        command("workedSolution", (uri) => writeWorkedSolution(server, targetOf(uri))),
        command("previewConversion", (uri) => previews.show(targetOf(uri))),
        command("applyPreview", async (argument) => {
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
