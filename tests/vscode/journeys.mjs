// What a teacher does, with either server.
import assert from 'node:assert/strict';
import { canonical, json } from '../e2e/program.mjs';
import { eventually, exercise } from './workbench.mjs';

const markdown = `# Exercise 1

Which variables are useful?

\`\`\`cfg
S → aS | B | ε
B → bB
\`\`\`

# Exercise 2

\`\`\`cfg
S → aSb | B
B → b
\`\`\`
`;
const latex = '\\section{Grammars}\n\\begin{cfg}\nS → aS | ε\nU → b\n\\end{cfg}\n';

export const files = {
  'td4.md': markdown,
  'td4.tex': latex,
  'td4.pda': 'δ(q0, a, Z0) = {(q0, ε)}\n%accept aa\n',
  'td4.cfg': exercise('td4-useful'),
  'td4-effacables.cfg': `# TD 4 : variables effaçables\n${exercise('td4-nullable')}`,
  'expressions.cfg': 'E → E + E | E * E | ( E ) | a\n',
  'symbols.cfg': `S → '<img src=x>' S '&amp;' | '<img src=x>' | '"\\\\N'\n`,
};

export async function seesWhatIsWrong(bench, shoot) {
  await bench.openFile('td4.cfg');
  await bench.sees('#status\\.editor\\.mode', 'Context-Free Grammar');
  await bench.squiggles('warning', 2);
  await bench.editor.locator('.squiggly-inline-unnecessary', { hasText: 'D' }).waitFor();
  await bench.goTo(2, 1);
  await bench.hover(/B derives no word.*each of its rules needs B/);
  await shoot('diagnostics', { x: 0, y: 30, width: 860, height: 360 });
  await bench.command('View: Toggle Problems');
  await bench.sees('.markers-panel', /On 'a'.*S → AB/);
  await bench.command('View: Focus First Editor Group');
  await bench.goTo(5, 1);
  await bench.menuRow('Convert to Greibach normal form');
  await shoot('editor');
  await bench.applyFromMenu('Remove the useless variables');
  await bench.showsText('S → CA\nA → a\nC → b\n');
  await bench.press('Control+j');
  await bench.squiggles('warning', 0);
  await bench.press('Control+z');
  await bench.showsText(files['td4.cfg']);
}

export async function convertsThroughTheMenu(bench) {
  const name = 'td4-effacables.cfg';
  const analysis = (input) => json(['analyze', '-'], { input });
  const converted = (input, conversion) => canonical(json(['transform', conversion, '-'], { input }).grammar);
  await bench.openFile(name);
  await bench.editor.locator('.squiggly-info').first().waitFor();

  await bench.applyFromMenu('Eliminate the ε-rules');
  const withoutEpsilon = await bench.save(name);
  assert.deepEqual(analysis(withoutEpsilon).nullable, []);
  assert.deepEqual(canonical(analysis(withoutEpsilon).grammar), converted(files[name], 'epsilon'));

  await bench.applyFromMenu('Convert to Greibach normal form');
  const greibach = await bench.save(name);
  assert.equal(analysis(greibach).classes.greibach, true);
  assert.deepEqual(canonical(analysis(greibach).grammar), converted(withoutEpsilon, 'greibach'));
  assert.match(greibach, /^# TD 4 : variables effaçables\n/);
}

const shows = (locator, text) => locator.filter({ hasText: text }).first().waitFor();
const copies = (bench, pattern) => eventually(async () => assert.match(await bench.clipboard(), pattern));

export async function usesThePanel(bench, shoot) {
  const { panel } = bench;
  await bench.openFile('expressions.cfg');
  await bench.page.locator('.codelens-decoration a', { hasText: 'ambiguous' }).first().click();
  await shows(panel.locator('#classes .no'), 'LL(1)');
  await shows(panel.locator('#sets tr'), /E.*\{\(, a\}.*\{\), \*, \+, \$\}/);
  await shows(panel.locator('#ambiguity p'), /a[+*]a[+*]a/);
  assert.equal(await panel.locator('#ambiguity .trees').first().locator('svg:has(.marked)').count(), 2);
  await shoot('panel');

  await panel.locator('#ll1 .conflict').first().getByRole('button', { name: 'E → E * E' }).click();
  await bench.sees('#status\\.editor\\.selection', 'Ln 1, Col 18 (5 selected)');
  await shoot('panel-table');

  await bench.paste("E → 'a");
  await shows(panel.getByRole('status'), 'Some lines cannot be read');
  await bench.paste('E → T F\nF → + T F | ε\nT → ( E ) | a\n');
  await shows(panel.locator('#classes .yes'), 'LL(1)');
  await shows(panel.locator('#ambiguity p'), /is unambiguous/);
  await panel.locator('#ll1 .conflict').first().waitFor({ state: 'detached' });

  await panel.locator('#words').getByRole('button', { name: 'a+a', exact: true }).press('Enter');
  await panel.locator('#parse svg').waitFor();
  await panel.locator('#parse').getByRole('button', { name: 'Copy as LaTeX' }).press('Enter');
  await copies(bench, /\\begin\{forest\}/);
  await shoot('panel-word');
  await panel.locator('#parse input').fill('a+)');
  await shows(panel.locator('#parse p'), /not in the language/);

  await panel.locator('#automaton summary').press('Enter');
  await panel.locator('#automaton svg').scrollIntoViewIfNeeded();
  await shoot('panel-automaton');

  await panel.locator('#automaton select').selectOption('pushdown');
  await shows(panel.locator('#automaton svg text'), 'ε, F / ε');
  await shoot('panel-pushdown');
  await panel.locator('#automaton').getByRole('button', { name: 'SVG' }).click();
  await bench.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
  await eventually(() => assert.match(bench.read('expressions.svg'), /<svg[^]*ε, F \/ ε/));

  await panel.locator('#solution summary').press('Enter');
  await panel.locator('#solution select').selectOption('epsilon');
  await shows(panel.locator('#solution li'), 'E₀ = {F}');
  await panel.locator('#solution').getByRole('button', { name: 'Copy as LaTeX' }).click();
  await copies(bench, /\\varepsilon/);
  await panel.locator('#solution').getByRole('button', { name: 'Copy as Markdown' }).click();
  await copies(bench, /```cfg/);
  await panel.locator('#solution').evaluate((section) => section.scrollIntoView());
  await shoot('panel-solution');

  await bench.command('View: Focus First Editor Group');
  await bench.openFile('symbols.cfg');
  await shows(panel.locator('#ll1 .conflict'), "'<img src=x>' S '&amp;'");
  await panel.locator('#words .word', { hasText: '&amp;' }).first().click();
  await shows(panel.locator('#parse svg text'), '<img src=x>');
  await shows(panel.locator('#automaton svg text'), '<img src=x>');
  assert.equal(await panel.locator('img').count(), 0);
}

export async function checksAnAutomaton(bench) {
  await bench.openFile('td4.pda');
  await bench.sees('#status\\.editor\\.mode', 'Pushdown Automaton');
  await bench.squiggles('error', 1);
  await bench.goTo(2, 1);
  await bench.hover(/does not accept aa/);
  await bench.press('Escape', 'End', 'Backspace');
  await bench.squiggles('error', 0);
}

export async function checksASheet(bench, shoot) {
  await bench.openFile('td4.md');
  await bench.squiggles('warning', 1);
  await bench.goTo(13, 1);
  await bench.page.locator('#cfgls\\.cfgls\\.status').click();
  await bench.panel.locator('#words').getByRole('button', { name: 'abb', exact: true }).waitFor();
  await bench.command('View: Focus First Editor Group');
  await bench.goTo(7, 1);
  await bench.panel.locator('#words').getByRole('button', { name: 'aaa', exact: true }).waitFor();
  await shoot('sheet');
  await bench.hover(/B derives no word/);
  await bench.applyFromMenu('Remove the useless variables');
  assert.equal(await bench.save('td4.md'), markdown.replace('aS | B | ε\nB → bB', 'aS | ε'));

  await bench.openFile('td4.tex');
  await bench.goTo(4, 1);
  await bench.applyFromMenu('Remove the useless variables');
  await bench.showsText(latex.replace('U → b\n', ''));
}
