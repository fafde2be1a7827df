// The way out of the page.
import type { FromPage } from '../src/panel-messages';

interface SectionState {
  open: boolean;
  input: string;
}

/** VS Code unloads a hidden page, and keeps only this. */
type State = Partial<Record<string, SectionState>>;

const vscode = acquireVsCodeApi<State>();

export function post(message: FromPage): void {
  vscode.postMessage(message);
}

export function recall(section: string): SectionState | undefined {
  return vscode.getState()?.[section];
}

export function remember(section: string, state: SectionState): void {
  vscode.setState({ ...vscode.getState(), [section]: state });
}
