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

export type SolutionFormat = 'text' | 'markdown' | 'latex' | 'latex-body';

export interface Range {
  start: Position;
  end: Position;
}

export interface Section {
  id: string;
  title: string;
  control: 'none' | 'menu' | 'word';
  folded: boolean;
}

export interface SectionParams {
  section: string;
  /** The word to parse, or the id of one of the section's choices. */
  input: string;
}

/** With a range, a link to the grammar's text. */
export interface Entry {
  text: string;
  range?: Range;
}

export interface Cell {
  entries: Entry[];
  conflict: boolean;
}

export interface TreeDrawing {
  svg: string;
  dot: string;
  forest: string;
}

export type Block =
  | { kind: 'heading' | 'paragraph' | 'code'; text: string }
  | { kind: 'list' | 'words'; items: string[] }
  | { kind: 'badges'; items: { label: string; holds: boolean | null }[] }
  | { kind: 'table'; rows: Cell[][] }
  | { kind: 'trees'; trees: TreeDrawing[] }
  | { kind: 'graph'; dot: string }
  | { kind: 'railroad'; svg: string };

export interface View {
  blocks: Block[];
  choices?: Choice[];
  chosen?: string;
  /** A search is still running: ask again soon. */
  pending?: boolean;
  /** Why no section can be shown, such as a half-typed line. */
  obstacle?: string;
}

export interface Requests {
  'cfgls/sections': { params: object; result: Section[] };
  'cfgls/panel': { params: SectionParams; result: View };
  'cfgls/solutions': { params: object; result: Choice[] };
  'cfgls/solution': { params: { id: string; format: SolutionFormat }; result: { text: string } };
}
