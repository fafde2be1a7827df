// The same package on a student's laptop: no native server, a dark theme, and a folder that nobody has trusted yet.
import assert from 'node:assert/strict';
import { chmodSync, existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { program } from '../e2e/program.mjs';
import { checksASheet, convertsThroughTheMenu, files, seesWhatIsWrong, usesThePanel } from './journeys.mjs';
import { eventually, Workbench } from './workbench.mjs';

let bench;
before(async () => {
  bench = await Workbench.open({
    files: { ...files, '.vscode/settings.json': '{ "cfgls.serverPath": "./server.sh" }' },
    settings: { 'workbench.colorTheme': 'Default Dark Modern', 'security.workspace.trust.banner': 'never' },
    asksForTrust: true,
  });
  bench.write('server.sh', `#!/bin/sh\ntouch '${bench.pathOf('was-run')}'\nexec '${program}' "$@"\n`);
  chmodSync(bench.pathOf('server.sh'), 0o755);
  const extensions = join(bench.scratch, 'extensions');
  const ours = readdirSync(extensions).find((name) => name.startsWith('cfgls.'));
  rmSync(join(extensions, ours, 'bin', `${process.platform}-${process.arch}`), { recursive: true });
});
after(() => bench?.close());

const scenario = (name, run) => test(`WebAssembly: ${name}`, () => bench.attempt(`wasm ${name}`, run));
const shoot = (name, clip) => bench.screenshot(`${name}-dark`, clip);

scenario('a handout grammar shows what is wrong with it', async () => {
  await seesWhatIsWrong(bench, shoot);
  assert.match(bench.host.servers()[0].command, /wasm\/cfgls\.js/);
});
scenario('ε-elimination and Greibach conversion, through the menu', () => convertsThroughTheMenu(bench));
scenario('the panel', () => usesThePanel(bench, shoot));
scenario('each grammar of a Markdown or LaTeX sheet is checked by itself', () => checksASheet(bench, shoot));

scenario("the folder's server path is run only once the folder is trusted", async () => {
  assert.ok(!existsSync(bench.pathOf('was-run')));
  await bench.command('Workspaces: Manage Workspace Trust');
  await bench.page
    .getByRole('button', { name: /^Trust( |,|$)/ })
    .first()
    .click();
  await eventually(() => assert.ok(existsSync(bench.pathOf('was-run'))));
});
