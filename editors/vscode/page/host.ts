// The way out of the page.
import type { FromPage } from '../src/panel-messages';
import type { Section } from '../src/requests';

interface SectionState {
  open: boolean;
  input: string;
}

/** VS Code unloads a hidden page, and keeps only this. */
type State = Partial<Record<Section, SectionState>>;

const vscode = acquireVsCodeApi<State>();

export function post(message: FromPage): void {
  vscode.postMessage(message);
}

export function recall(section: Section): SectionState | undefined {
  return vscode.getState()?.[section];
}

export function remember(section: Section, state: SectionState): void {
  vscode.setState({ ...vscode.getState(), [section]: state });
}
