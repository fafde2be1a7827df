// Real VS Code, served on this machine by code-server, with build/cfgls.vsix installed.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import * as path from 'node:path';
import { root } from '../e2e/program.mjs';

const home = path.join(import.meta.dirname, 'code-server');
const installed = path.join(home, 'node_modules/code-server');

export function onPath(program) {
  const found = process.env.PATH.split(path.delimiter)
    .map((folder) => path.join(folder, program))
    .find(existsSync);
  if (found === undefined) {
    throw new Error(`These tests need ${program} on the PATH.`);
  }
  return found;
}

/** Its install scripts would download programs, so they are skipped and the system's ripgrep stands in. */
function installOnce() {
  const lock = readFileSync(path.join(home, 'package-lock.json'), 'utf8');
  const stamp = path.join(installed, 'installed-lock.json');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === lock) {
    return;
  }
  const vscode = path.join(installed, 'lib/vscode');
  execFileSync('npm', ['ci', '--ignore-scripts'], { cwd: home, stdio: 'pipe' });
  execFileSync('npm', ['install', '--omit=dev', '--ignore-scripts'], { cwd: vscode, stdio: 'pipe' });
  const ripgrep = path.join(vscode, 'node_modules/@vscode/ripgrep/bin');
  mkdirSync(ripgrep, { recursive: true });
  symlinkSync(onPath('rg'), path.join(ripgrep, 'rg'));
  writeFileSync(stamp, lock);
}

/** Everything it writes goes under `scratch`. */
export async function startCodeServer(scratch, { asksForTrust }) {
  installOnce();
  const config = path.join(scratch, 'config.yaml');
  writeFileSync(config, 'auth: none\n');
  const common = [
    path.join(installed, 'out/node/entry.js'),
    ...['--config', config],
    ...['--user-data-dir', path.join(scratch, 'data')],
    ...['--extensions-dir', path.join(scratch, 'extensions')],
  ];
  const env = { PATH: process.env.PATH, HOME: scratch, LANG: 'C.UTF-8', EXTENSIONS_GALLERY: '{}' };
  const vsix = path.join(root, 'build/cfgls.vsix');
  execFileSync(process.execPath, [...common, '--install-extension', vsix], { env, stdio: 'pipe' });

  const quiet = [
    '--disable-telemetry',
    '--disable-update-check',
    '--disable-proxy',
    '--disable-getting-started-override',
  ];
  const trust = asksForTrust ? [] : ['--disable-workspace-trust'];
  // In a process group of its own, so that its extension host and our server end with it.
  const child = spawn(process.execPath, [...common, '--bind-addr', '127.0.0.1:0', ...quiet, ...trust], {
    env,
    detached: true,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const exited = once(child, 'exit');
  const kill = () => {
    if (child.exitCode === null && child.signalCode === null) {
      process.kill(-child.pid, 'SIGKILL');
    }
  };
  process.once('exit', kill);
  process.once('SIGINT', () => process.exit(130));
  const address = await new Promise((resolve, reject) => {
    let output = '';
    child.stdout.on('data', (data) => {
      output += data;
      const match = /http:\/\/127\.0\.0\.1:\d+\//.exec(output);
      if (match) {
        resolve(match[0]);
      }
    });
    exited.then(() => reject(new Error(`code-server stopped:\n${output}`)));
  });
  return {
    address,
    /** The grammar servers that this VS Code has started. */
    servers: () =>
      execFileSync('ps', ['-e', '-ww', '-o', 'pgid=,pid=,args='], { encoding: 'utf8' })
        .split('\n')
        .map((line) => /^\s*(\d+)\s+(\d+)\s+(.*cfgls.* --stdio.*)$/.exec(line))
        .filter((match) => match !== null && Number(match[1]) === child.pid)
        .map((match) => ({ pid: Number(match[2]), command: match[3] })),
    stop: async () => {
      kill();
      await exited;
    },
  };
}
