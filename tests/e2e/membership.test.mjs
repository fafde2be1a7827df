import assert from 'node:assert/strict';
import { test } from 'node:test';
import { folderWith, json, output, run } from './program.mjs';
import { assertRefused, exercise, on, spelled } from './shorthands.mjs';

const anbn = exercise('td4-anbn');
const leaves = (tree) => tree.terminal ?? tree.children.map(leaves).join('');

test('parse counts the trees exactly', () => {
  const sums = on('E → E+E | a');
  assert.equal(json(['parse', '-', `a${'+a'.repeat(40)}`], sums).trees, '2622127042276492108820');
  const { first_trees: trees, tree } = json(['parse', '-', 'a+a+a+a', '--trees', '9'], sums);
  assert.equal(new Set(trees.map((one) => JSON.stringify(one))).size, 5);
  assert.deepEqual(new Set([tree, ...trees].map(leaves)), new Set(['a+a+a+a']));
  assert.equal(json(['parse', '-', '1'], on('E → EEE | 1 | ε')).trees, 'infinite');
  assert.deepEqual(json(['parse', anbn, 'ε']), { member: true, trees: '1', tree: { variable: 'S', children: [] } });
});

test('a rejected word shows where it fails', () => {
  assert.deepEqual(json(['parse', anbn, 'abb']), { member: false, trees: '0', tree: null, position: 2, expected: [null] });
  assert.match(output(['parse', anbn, 'aax']), /x is not a terminal.*position 3: after aa, expected 'a' or 'b'/);
  assert.match(output(['parse', anbn, 'aab', '--lang', 'fr']), /finit trop tôt : on attendait ensuite 'b'/);
});

test('a word that can be cut in two ways is refused, and is written apart', () => {
  const input = 'S → a b c | ab c | a bc\n%symbols words';
  assertRefused(['parse', '-', 'abc'], /WORD, column 1: 'abc' can be cut in two ways/, { input });
  assert.match(output(['parse', '-', 'a b'], { input }), /The word a b is not/);
});

test('a list gives one line for each of its lines, however it was saved', (t) => {
  const text = 'ab\r\n\r\na a b b \r\nba';
  const cwd = folderWith(t, { plain: text, wide: Buffer.from(`\ufeff${text}\r\n`, 'utf16le') });
  for (const name of ['plain', 'wide']) {
    const lines = output(['parse', anbn, '--json', '--words-from', name], { cwd }).trim().split('\n');
    assert.deepEqual(lines.map((line) => JSON.parse(line).member), [true, true, true, false]);
  }
  assert.match(run(['parse', anbn, '--words-from', '-'], on('ab\n \n')).stderr, /ends with a blank line/);
  const { status, stdout, stderr } = run(['parse', anbn, '--words-from', '-'], on(`ab\n${'a'.repeat(2_000_001)}\nb\n`));
  assert.equal(stdout, 'yes\t1\tab\nerror\nno\t0\tb\n');
  assert.match(stderr, /-:2: The word is over 2000000 bytes/);
  assert.equal(status, 2);
});

test('a deep tree is written without recursion', () => {
  const line = output(['parse', anbn, '--json', '--words-from', '-'], on('a'.repeat(50_000) + 'b'.repeat(50_000)));
  assert.equal(line.split('"terminal"').length - 1, 100_000);
  assert.match(output(['parse', anbn, 'a'.repeat(9000) + 'b'.repeat(9000), '--steps']), /The tree is not drawn/);
});

test('the steps are the lists of the exam and the trace of the LL(1) parser', () => {
  const lists = output(['parse', exercise('exam-earley'), '(a+b)=b', '--steps']);
  assert.equal(lists.match(/│ \[/g).length, 32);
  assert.doesNotMatch(lists, /LL\(1\)/);
  assert.match(output(['parse', exercise('td6-lisp'), 'sym )', '--steps']), /│ # +│ \) +│ error: expected \{#\}/);
});

test('derives gives the forms', () => {
  const file = exercise('td6-true-false');
  assert.deepEqual(json(['derives', file, 'T', 'TVTU']).derivation.map(spelled), ['T', 'UU', 'TVTU']);
  assert.equal(json(['derives', file, 'V', 'ε']).derives, true);
  assert.equal(json(['derives', file, 'S', 'aT']).derives, false);
  assert.equal(json(['derives', file, 'S', 'x']).derives, false);
  assertRefused(['derives', file, 'Tx', 'c'], /FROM, column 2: x is not a symbol/);
});
