// The requests that cfgls adds to LSP. Types only, so that the panel's page can use them too.

export interface Position {
    line: number;
    character: number;
}

export interface GrammarParams {
    textDocument: { uri: string };
    /** Picks one of the grammars of a Markdown or LaTeX file. */
    position: Position;
}

export interface Choice {
    id: string;
    title: string;
}

export type SolutionFormat = "text" | "markdown" | "latex";

export interface Requests {
    "cfgls/solutions": { params: object; result: Choice[] };
    "cfgls/solution": { params: { id: string; format: SolutionFormat }; result: { text: string } };
}
