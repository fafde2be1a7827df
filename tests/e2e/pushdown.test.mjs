import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { folderWith, json, output, root, run } from './program.mjs';
import { assertRefused, exercise, on, wordsOf } from './shorthands.mjs';

const pushdown = join(root, 'examples/td4/ex6-pushdown.pda');

test('a pushdown automaton runs, converts and saturates', () => {
  const { status, stdout, stderr } = run(['pda', 'run', pushdown, 'abbbb', '--json']);
  assert.deepEqual([status, JSON.parse(stdout).moves.map(({ to }) => to).join(' ')], [0, 'q0 q1 q1 q1 q1 q2']);
  assert.match(stderr, /pda:\d+:6: warning: The state q2 is not in Q/);
  assert.deepEqual(wordsOf(output(['pda', 'grammar', pushdown]), 9), ['', 'abbbb']);
  const { stacks, contains_start: holdsStart } = json(['pda', 'prestar', pushdown, 'q₂']);
  assert.deepEqual([stacks.q1, stacks.q2, holdsStart], ['A* Z0', 'ε', true]);
  assert.equal(json(['pda', 'prestar', pushdown, 'q2 Γ*']).stacks.q2, '(A|Z0)*');
  assertRefused(['pda', 'prestar', pushdown, 'Z0'], /describes no configuration/);
});

test('the two ways to accept differ, and endless ε-moves do no harm', () => {
  const input = 'F = {q1}\nδ(q0, ε, Z0) = {(q0, Z0Z0)}\nδ(q0, a, Z0) = {(q1, Z0)}\nδ(q1, b, Z0) = {(q1, ε)}';
  const accepts = (word, ...more) => json(['pda', 'run', '-', word, ...more], { input }).accepted;
  assert.deepEqual(['a', 'abbb', 'b'].map((word) => accepts(word)), [true, true, false]);
  assert.deepEqual(['a', 'abbb'].map((word) => accepts(word, '--accept', 'empty-stack')), [false, true]);
});

test('a grammar comes back from its automaton', () => {
  const file = exercise('td6-lisp');
  for (const way of ['final-state', 'empty-stack']) {
    const back = output(['pda', 'grammar', '-'], on(output(['pda', 'from', file, '--accept', way])));
    assert.deepEqual(wordsOf(back, 6), wordsOf(readFileSync(file, 'utf8'), 6));
  }
});

test("an automaton's file has located errors and checked claims", (t) => {
  const cwd = folderWith(t, { 'bad.pda': 'δ(q0, a, Z0) = {(q0 A)}\n', 'false.pda': 'δ(q0, a, Z0) = {(q0, ε)}\n%accept aa\n' });
  const broken = run(['pda', 'show', 'bad.pda'], { cwd });
  assert.match(broken.stderr, /^bad.pda:1:21: error: Expected ',', and found 'A'/);
  const failed = run(['check', 'false.pda'], { cwd });
  assert.match(failed.stdout, /^false.pda:2:1: error: The automaton does not accept aa by empty stack/);
  assert.deepEqual([broken.status, failed.status], [1, 1]);
});
