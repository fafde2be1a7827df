// The life of the server: started when first needed, and again after a crash or a change of settings.
import * as vscode from 'vscode';
import {
  CloseAction,
  type CloseHandlerResult,
  ErrorAction,
  LanguageClient,
  RevealOutputChannelOn,
  State,
} from 'vscode-languageclient/node';
import { codeActionMiddleware } from './code-actions';
import { selectorOf } from './grammars';
import { reasonOf, say } from './messages';
import { OtherDocuments } from './other-documents';
import { chooseServer } from './server-choice';

const mostCrashes = 5;
const crashWindowMs = 3 * 60 * 1000;

export class Server {
  private readonly log = vscode.window.createOutputChannel('cfgls');
  private readonly changed = new vscode.EventEmitter<void>();
  private starting: Promise<LanguageClient | undefined> | undefined;
  private crashes: number[] = [];

  /** The server has started or stopped. */
  readonly onDidChange = this.changed.event;
  state = State.Starting;
  description = '';

  constructor(private readonly extensionPath: string) {}

  /** Undefined if it could not start; the user has then been told why. */
  start(): Promise<LanguageClient | undefined> {
    return (this.starting ??= this.launch());
  }

  async client(): Promise<LanguageClient> {
    const client = await this.start();
    if (client === undefined || client.state === State.Stopped) {
      throw new Error(say('notRunning'));
    }
    return client;
  }

  async restart(): Promise<void> {
    this.crashes = [];
    this.starting = this.stop().then(() => this.launch());
    await this.starting;
  }

  /** The server hears of the other settings by itself. */
  async applySettings(event: vscode.ConfigurationChangeEvent): Promise<void> {
    const choosesServer = ['cfgls.serverPath', 'cfgls.useWebAssembly'].some((name) => event.affectsConfiguration(name));
    if (choosesServer && this.starting !== undefined) {
      await this.restart();
    }
  }

  async stop(): Promise<void> {
    const client = await this.starting;
    await client?.dispose().catch((error: unknown) => {
      this.log.appendLine(reasonOf(error));
    });
  }

  private async launch(): Promise<LanguageClient | undefined> {
    try {
      const { options, description } = await chooseServer(this.extensionPath, this.log);
      this.description = description;
      this.log.appendLine(description);
      const client = new LanguageClient('cfgls', 'cfgls', options, {
        documentSelector: selectorOf(['cfg']),
        outputChannel: this.log,
        initializationOptions: () => ({
          ...vscode.workspace.getConfiguration().get<object>('cfgls'),
          lensCommand: 'cfgls.showPanel',
        }),
        revealOutputChannelOn: RevealOutputChannelOn.Never,
        middleware: codeActionMiddleware,
        errorHandler: {
          error: () => ({ action: ErrorAction.Continue, handled: true }),
          closed: () => this.afterCrash(),
        },
      });
      client.onDidChangeState(({ newState }) => {
        this.setState(newState);
      });
      client.registerFeature(new OtherDocuments(client));
      await client.start();
      return client;
    } catch (error) {
      this.setState(State.Stopped);
      void this.offerRestart(reasonOf(error));
      return undefined;
    }
  }

  private setState(state: State): void {
    this.state = state;
    this.changed.fire();
  }

  private afterCrash(): CloseHandlerResult {
    const now = Date.now();
    this.crashes = [...this.crashes.filter((time) => now - time < crashWindowMs), now];
    if (this.crashes.length >= mostCrashes) {
      void this.offerRestart(say('gaveUp', this.crashes.length));
      return { action: CloseAction.DoNotRestart, handled: true };
    }
    void vscode.window.showWarningMessage(say('restarted'), say('showLog')).then((choice) => {
      if (choice !== undefined) {
        this.log.show();
      }
    });
    return { action: CloseAction.Restart, handled: true };
  }

  private async offerRestart(message: string): Promise<void> {
    const choice = await vscode.window.showErrorMessage(message, say('restart'), say('showLog'));
    if (choice === say('restart')) {
      await this.restart();
    } else if (choice !== undefined) {
      this.log.show();
    }
  }
}
