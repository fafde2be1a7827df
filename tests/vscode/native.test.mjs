// The packaged extension in real VS Code, with the native server.
import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { checksAnAutomaton, convertsThroughTheMenu, files, seesWhatIsWrong, usesThePanel } from './journeys.mjs';
import { eventually, Workbench } from './workbench.mjs';

let bench;
before(async () => {
  const more = {
    'new.cfg': '',
    'edit.cfg': 'S → abAc | ε\nA→aA|a\n',
    'sum.ebnf': "sum ::= term ('+' term)*\nterm ::= '-'? [0-9]+ | '(' sum ')' | e\ne ::= ('x'?)*\n",
    // Without unit rules, it has four million rules.
    'chain.cfg':
      Array.from({ length: 3000 }, (_, n) => `V${n} → V${n + 1} | 't${n}' V${n}\n`).join('') + "V3000 → 'x'\n",
  };
  bench = await Workbench.open({ files: { ...files, ...more, 'setup.cfg': '[metadata]\nsummary = text -> html\n' } });
});
after(() => bench?.close());

const scenario = (name, run) => test(name, () => bench.attempt(name, run));
const shoot = (name, clip) => bench.screenshot(name, clip);
const mode = '#status\\.editor\\.mode';

scenario('setup.cfg is left alone, and an empty .cfg file becomes a grammar as it is typed', async () => {
  await bench.openFile('setup.cfg');
  await bench.command('Grammar: New Grammar');
  await bench.sees('.codelens-decoration', /LL\(1\).*aabb/);
  await bench.openFile('setup.cfg');
  await bench.sees(mode, 'Properties');
  await bench.sees('#status\\.problems', /^\s*0\s+0\s*$/);

  await bench.openFile('new.cfg');
  await bench.type('S -> aT');
  await bench.sees(mode, 'Context-Free Grammar');
  await bench.squiggles('error', 1);
  assert.match(bench.host.servers()[0].command, /bin\/\w+-\w+\/cfgls --stdio/);
});

scenario("an automaton's claim is checked as it is typed", () => checksAnAutomaton(bench));
scenario('a handout grammar shows what is wrong with it', () => seesWhatIsWrong(bench, shoot));
scenario('ε-elimination and Greibach conversion, through the menu', () => convertsThroughTheMenu(bench));
scenario('the panel', () => usesThePanel(bench, shoot));

scenario('colours, hover, rename, completion and formatting', async () => {
  await bench.openFile('edit.cfg');
  await eventually(async () => {
    const looks = await bench.editor
      .locator('.view-line', { hasText: 'abAc' })
      .locator('span > span', { hasText: /^[abA]$/ })
      .evaluateAll((spans) => spans.map(getComputedStyle).map((style) => style.color + style.textDecorationLine));
    assert.equal(new Set(looks).size, 3);
  });
  await bench.goTo(2, 1);
  await bench.hover(/FIRST.*\{a\}.*FOLLOW.*\{c\}/s);
  await shoot('hover');

  await bench.press('Escape', 'F2');
  await bench.page.locator('.rename-input:focus').fill('B');
  await bench.press('Enter');
  await bench.showsText('S → abBc | ε\nB→aB|a\n');

  await bench.press('End');
  await bench.type('|eps');
  await bench.sees('.suggest-widget .monaco-list-row.focused', 'ε');
  await bench.press('Tab');
  await bench.showsText('S → abBc | ε\nB→aB|a|ε\n');

  await bench.command('Format Document');
  await bench.showsText('S → abBc | ε\nB → aB | a | ε\n');
});

scenario('an .ebnf file is checked, and drawn as railroads', async () => {
  await bench.openFile('sum.ebnf');
  await bench.sees(mode, 'Context-Free Grammar');
  await bench.goTo(3, 9);
  await bench.hover(/\('x'\?\)\*/);
  await bench.press('Escape');
  await bench.command('Grammar: Show the Grammar Panel');
  await bench.panel.locator('#railroad summary').click();
  await bench.panel.locator('#railroad svg', { hasText: 'term' }).first().waitFor();
  await shoot('railroad');
});

scenario('a conversion is previewed as a diff, applied, and undone at once', async () => {
  await bench.openFile('td4.cfg');
  await bench.squiggles('warning', 2);
  await bench.command('Grammar: Preview a Conversion');
  await bench.pick('Chomsky');
  await bench.page.locator('.monaco-diff-editor .line-delete').first().waitFor();
  assert.equal(await bench.page.locator('.tab.dirty').count(), 0);
  await shoot('preview');
  await bench.page.getByRole('button', { name: 'Apply', exact: true }).click();
  await bench.showsText('S → CA\nA → a\nC → b\n');
  await bench.press('Control+z');
  await bench.showsText(files['td4.cfg']);
});

scenario('a conversion that is refused says why, and changes nothing', async () => {
  await bench.openFile('chain.cfg');
  await bench.sees('.codelens-decoration', 'type');
  await bench.chooseInMenu('Eliminate the unit rules');
  await bench.sees('.notification-toast', /limit.*Nothing was changed/);
  assert.equal(await bench.page.locator('.tab.dirty').count(), 0);
  await bench.command('Notifications: Clear All Notifications');
});

scenario('a worked solution opens beside the grammar', async () => {
  await bench.openFile('td4.cfg');
  await bench.command('Grammar: Write a Worked Solution');
  await bench.pick('Remove the useless variables');
  await bench.pick('LaTeX');
  await eventually(async () => assert.match(await bench.text(), /^\\documentclass/));
});

scenario('a crashed server comes back, with a message', async () => {
  await bench.openFile('td4.md');
  await bench.openFile('td4.cfg');
  await bench.squiggles('warning', 2);
  process.kill(bench.host.servers()[0].pid, 'SIGKILL');
  await bench.sees('.notification-toast', 'stopped unexpectedly and was restarted');
  await bench.paste('S → aX\n');
  await bench.squiggles('error', 1);
  await bench.openFile('td4.md');
  await bench.paste('```cfg\nS → aX | bY\n```\n');
  await bench.squiggles('error', 2);
  await bench.command('Notifications: Clear All Notifications');
});

scenario('settings apply without a restart', async () => {
  const servers = bench.host.servers();
  await bench.openFile('td4.cfg');
  await bench.changeSettings({
    'cfgls.language': 'fr',
    'cfgls.diagnostics': { 'non-productive': 'error' },
    'cfgls.inlayHints': true,
  });
  await bench.squiggles('error', 1);
  await bench.sees('.view-line', 'Premiers');
  await bench.goTo(2, 1);
  await bench.hover(/B ne dérive aucun mot/);
  await bench.command('Grammar: Show the Grammar Panel');
  await bench.panel.getByRole('heading', { name: 'Premiers mots' }).waitFor();
  await bench.panel.locator('#sets', { hasText: 'Suivants' }).locator('table').waitFor();
  await shoot('french');
  assert.deepEqual(bench.host.servers(), servers);
});

scenario('a server path that cannot be run is reported, and the setting for WebAssembly is obeyed', async () => {
  await bench.changeSettings({
    'cfgls.serverPath': 'tools/missing',
    'cfgls.useWebAssembly': true,
  });
  await bench.sees('.notification-toast', /tools\/missing.*cannot be run/);
  await eventually(() =>
    assert.match(
      bench.host
        .servers()
        .map(({ command }) => command)
        .join('\n'),
      /^.*wasm\/cfgls\.js.*$/,
    ),
  );
});

scenario('the walkthrough shows its pictures', async () => {
  await bench.command('Welcome: Open Walkthrough');
  await bench.pick('Get started with grammars');
  const picture = bench.page.locator('.getting-started-media img');
  await eventually(async () => assert.ok((await picture.evaluate((image) => image.naturalWidth)) > 0));
  await shoot('walkthrough');
});
