// Which server to run: the one in the settings, else the native one of this platform, else WebAssembly.
import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import * as path from 'node:path';
import { promisify } from 'node:util';
import * as vscode from 'vscode';
import { type ServerOptions, TransportKind } from 'vscode-languageclient/node';
import { reasonOf, say, withoutLinks } from './messages';

export interface ServerChoice {
  readonly options: ServerOptions;
  readonly description: string;
}

const platform = `${process.platform}-${process.arch}`;

/** Throws unless the program runs here: a native one may need libraries that this system lacks. */
async function native(command: string): Promise<ServerChoice> {
  // The folder of the extension host may be the workspace, where a bare name must not be looked up.
  const options = { cwd: homedir() };
  const { stdout } = await promisify(execFile)(command, ['--version'], { ...options, timeout: 10_000 });
  return { options: { command, args: ['--stdio'], options }, description: `${stdout.trim()} (${command})` };
}

/** VS Code leaves the workspace's value out while the workspace is not trusted: see `restrictedConfigurations`. */
function configuredPath(): string {
  const setting = vscode.workspace.getConfiguration('cfgls').get('serverPath', '').trim();
  const command = setting.replace(/^~(?=[/\\])/, homedir);
  const folder = vscode.workspace.isTrusted ? vscode.workspace.workspaceFolders?.[0] : undefined;
  return folder && /[/\\]/.test(command) ? path.resolve(folder.uri.fsPath, command) : command;
}

export async function chooseServer(extensionPath: string, log: vscode.OutputChannel): Promise<ServerChoice> {
  const configured = configuredPath();
  if (configured !== '') {
    try {
      return await native(configured);
    } catch (error) {
      void vscode.window.showWarningMessage(withoutLinks(say('badServerPath', configured, reasonOf(error))));
    }
  }
  const bundled = path.join(extensionPath, 'bin', platform, process.platform === 'win32' ? 'cfgls.exe' : 'cfgls');
  if (!vscode.workspace.getConfiguration('cfgls').get<boolean>('useWebAssembly') && existsSync(bundled)) {
    try {
      return await native(bundled);
    } catch (error) {
      log.appendLine(reasonOf(error));
    }
  }
  const module = path.join(extensionPath, 'bin', 'wasm', 'cfgls.js');
  if (!existsSync(module)) {
    throw new Error(say('noServer', platform));
  }
  return { options: { module, transport: TransportKind.stdio }, description: 'cfgls (WebAssembly)' };
}
