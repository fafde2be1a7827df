// The commands and the editor see each kind of file alike.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Editor } from './editor.mjs';
import { folderWith, output, run } from './program.mjs';

const files = {
  'td.cfg': 'S → aS | B | ε\nB → bB\n%accept b\n',
  'td.pda': 'δ(q0, a, Z0) = {(q0, ε)}\n%accept aa\n',
  'broken.pda': 'δ(q0, a, Z0) = {(q0 A)}\n',
  'td.md': '# Title\n\n```cfg\nS → aX\n```\n\n```cfg\nS → a\nU → b\n```\n',
  'td.tex': 'Text\n\\begin{cfg}\nS → a | B\nB → bB\n\\end{cfg}\n',
};

test('the editor shows what `check` prints', async (t) => {
  const cwd = folderWith(t, files);
  const editor = await Editor.start(t);
  for (const [name, text] of Object.entries(files)) {
    const printed = [...run(['check', name], { cwd }).stdout.matchAll(/^\S+?:(\d+):(\d+): \w+: (.*) \[(\S+)\]$/gm)];
    assert.notEqual(printed.length, 0, name);
    const document = editor.open(text, `file:///course/${name}`, 'plaintext');
    for (const [, line, column, message, code] of printed) {
      const shown = (await document.diagnostics(code)).filter((diagnostic) => diagnostic.code === code);
      const places = shown.map(({ range: { start }, message: said }) => `${start.line + 1}:${start.character + 1} ${said}`);
      assert(places.includes(`${line}:${column} ${message}`), `${name}: ${message} is among ${places}`);
    }
  }
});

test('an automaton follows its edits, and requests about grammars leave it alone', async (t) => {
  const editor = await Editor.start(t);
  const document = editor.open(files['broken.pda'], 'untitled:1', 'pda');
  assert.equal(document.textOf((await document.diagnostics())[0].range), 'A');
  document.replace('q0[[ ]]A', ', ');
  assert.deepEqual(await document.diagnostics(), []);
  assert.equal(await document.askAt('hover', 'q0'), null);
  assert.deepEqual(await document.actions('q0'), []);
  assert.deepEqual((await document.ask('formatting', { options: {} })) ?? [], []);
});

test('an automaton on standard input is recognised', () => {
  const automaton = output(['pda', 'from', '-'], { input: 'S → aSb | ε' });
  assert.equal(run(['check', '-'], { input: `${automaton}%accept aabb\n` }).status, 0);
  const { status, stdout } = run(['check', '-'], { input: `${automaton}%accept aab\n` });
  assert.equal(status, 1);
  assert.match(stdout, /The automaton does not accept aab/);
  for (const input of ['S → a\nwhat is this?', 'Exercise 1\nδ(q0, a, Z0) = {(q0, ε)}\nRun it.\nThen draw it.\n']) {
    assert.match(run(['check', '-'], { input }).stdout, /^[^\n]*error: Expected a rule/);
  }
});
