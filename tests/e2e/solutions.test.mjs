// Worked solutions and exports, given to the programs that they are written for.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { canonical, data, expected, folderWith, json, output, run } from './program.mjs';

const awkward = `<a_b #1> -> '#' <a_b #1> '_' | '$' T' '|' | '<' '\\\\' '>' | '%' '&' '{' '}' '^' '~' | ''
T' -> '\\\\input{x}' | 'é' '漢' '→' | "'" '"' '\`' | '[' ']' '*' '--' | T' <error>
<error> -> 'if' <error> | 'T_if' | Undefined
`;

function tool(command, args, options) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { encoding: 'utf8', ...options });
  assert.ifError(error);
  assert.equal(status, 0, stdout.slice(-2000) + stderr);
  return stdout;
}

/** The text of the PDF, and pdflatex's log. */
function typeset(t, latex) {
  const cwd = folderWith(t, { 'sheet.tex': latex });
  tool('pdflatex', ['-interaction=nonstopmode', '-halt-on-error', '-no-shell-escape', 'sheet.tex'], { cwd });
  return { text: tool('pdftotext', ['-layout', 'sheet.pdf', '-'], { cwd }), log: readFileSync(join(cwd, 'sheet.log'), 'latin1') };
}

test("the solutions of the course's exercises compile, and stay within the margins", (t) => {
  const bodies = Object.keys(expected('exercises').grammars).flatMap((name, index) =>
    [['analyze'], ['transform', 'chomsky', '--method', index % 2 ? 'sipser' : 'hopcroft-ullman'], ['transform', 'greibach'], ['transform', 'll1']].map((command) =>
      output([...command, data(`exercises/${name}.cfg`), '--steps', '--format', 'latex-body', '--lang', index % 2 ? 'fr' : 'en'])));
  const whole = output(['transform', 'greibach', '--method', 'textbook', '--steps', '--format', 'latex', data('exercises/exam-greibach.cfg')]);
  const { text, log } = typeset(t, whole.replace('\\end{document}', (end) => bodies.join('\n') + end));
  assert.match(text, /inversion lemma/);
  assert.doesNotMatch(text, /U\+[0-9A-F]{4}/);
  assert.deepEqual(log.match(/Overfull \\hbox \(\d{2,}\..*|Missing character.*/g), null);
});

test('symbols stay text in LaTeX', (t) => {
  for (const command of [['export', 'latex'], ['analyze', '--steps', '--lr', 'slr1', '--format', 'latex'], ['transform', 'chomsky', '--steps', '--format', 'latex']]) {
    const { text, log } = typeset(t, output([...command, '-'], { input: awkward }));
    for (const symbol of ['#', '$', '%', '&', '<', '>', 'input', '--', 'U+6F22']) assert(text.includes(symbol), `${symbol} in ${text}`);
    assert.doesNotMatch(log, /Missing character/);
  }
});

test('the grammars in a Markdown solution read back as the steps', () => {
  const args = ['transform', 'chomsky', '--steps', '-'];
  const markdown = output([...args, '--format', 'markdown'], { input: awkward });
  const blocks = [...markdown.matchAll(/^(`{3,})cfg\n([^]*?)^\1$/gm)].map(([, , input]) => canonical(json(['analyze', '--time-limit', '0', '-'], { input }).grammar));
  for (const { grammar } of json(args, { input: awkward }).steps) assert(blocks.some((block) => JSON.stringify(block) === JSON.stringify(canonical(grammar))));
  const table = output(['analyze', '--steps', '--format', 'markdown', '-'], { input: awkward }).split('LL(1) table').at(-1);
  const widths = table.split('\n').filter((line) => line.startsWith('|')).map((line) => line.split(/(?<!\\)\|/).length);
  assert(widths.length > 3 && widths.every((width) => width === widths[0]));
});

test('a solution gives the sets round by round, as the course does', () => {
  const text = output(['transform', 'epsilon', '--steps', '--lang', 'fr', data('exercises/cnf-hopcroft.cfg')]);
  assert.match(text, /Variables effaçables[^]*E₀ = \{T\}\n {2}E₁ = \{T, S\}\n {2}E₂ = \{T, S, S'\}\n {2}E₃ = E₂ = E/);
  assert.match(output(['transform', 'unit', '--steps', '-'], { input: 'S → A | a\nA → B\nB → b' }), /unit pairs are \(S, A\), \(S, B\) and \(A, B\)/);
});

test('a variable named by a LaTeX macro can be written in a solution', () => {
  assert.match(output(['transform', 'epsilon', '--steps', '-'], { input: '\\Gamma \\to a \\Gamma \\mid \\varepsilon' }), /<\\Gamma> → a ?<\\Gamma> \| a\n/);
});

test('NLTK loads an export as the same grammar', () => {
  const load = `import json, sys, nltk
grammar = nltk.CFG.fromstring(sys.stdin.buffer.read().decode())
print(json.dumps([[s if isinstance(s, str) else None for s in rule.rhs()] for rule in grammar.productions()]))`;
  const rules = JSON.parse(tool('/usr/bin/python3', ['-c', load], { input: output(['export', 'nltk', '-'], { input: awkward }) }));
  assert.deepEqual(rules, json(['analyze', '-'], { input: awkward }).grammar.rules.map(({ body }) => body.map(({ terminal }) => terminal ?? null)));
  assert.match(run(['export', 'nltk', '-'], { input: String.raw`S -> 'a"\'b'` }).stderr, /both kinds of quote/);
});

test('Bison loads an export, and finds the conflicts that we find', (t) => {
  for (const input of [awkward, ...['exam-earley', 'td6-palindromes', 'td4-useful'].map((name) => readFileSync(data(`exercises/${name}.cfg`)))]) {
    const cwd = folderWith(t, { 'g.y': output(['export', 'bison', '-'], { input }) });
    tool('bison', ['--report=state', 'g.y'], { cwd });
    assert.equal(!/conflicts:/.test(readFileSync(join(cwd, 'g.output'), 'utf8')), json(['analyze', '-'], { input }).classes.lalr1);
  }
  assert.equal(run(['export', 'bison', '-'], { input: 'S → aS' }).status, 2);
});
