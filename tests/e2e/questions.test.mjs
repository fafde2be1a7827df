import assert from 'node:assert/strict';
import { test } from 'node:test';
import { data, expected, folderWith, json, output, run } from './program.mjs';
import { assertTypesets, awkwardTerminals, documentOf, labelsOf, quoted } from './typesetting.mjs';

const exercise = (name) => data(`exercises/${name}.cfg`);
const anbn = exercise('td4-anbn');
const on = (input) => ({ input });
const leaves = (tree) => tree.terminal ?? tree.children.map(leaves).join('');
const spelled = (form) => form.map((symbol) => symbol.variable ?? symbol.terminal ?? symbol).join('');

function assertRefused(args, pattern, options) {
  const { status, stderr } = run(args, options);
  assert.match(stderr, pattern);
  assert.equal(status, 2);
}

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

test('the words that are listed read back, even where a quote is a terminal', () => {
  const input = String.raw`S -> "'" | '|' | '"' | 'a b' | 'ε' | 'a' 'b'`;
  for (const word of output(['words', '-', '--plain'], { input }).trim().split('\n')) {
    assert.equal(json(['parse', '-', word], { input }).member, true, word);
  }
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

test('pre* agrees with the other methods', () => {
  for (const word of ['aab', 'aabb', '', 'ax']) {
    assert.equal(json(['parse', anbn, word, '--method', 'prestar']).member, json(['parse', anbn, word]).member);
  }
  for (const name of ['td4-useful', 'td4-nullable']) {
    assert.deepEqual(json(['analyze', exercise(name), '--method', 'prestar']), json(['analyze', exercise(name)]));
  }
  const { rounds, contains_start: holdsStart } = json(['prestar', anbn, 'aabb']);
  assert.deepEqual(rounds.slice(1).map(([{ from, variable, to }]) => from + variable + to), ['q1Sq3', 'q0Sq4']);
  assert(holdsStart);
  assert.deepEqual(['AaSB b', 'Σ S Σ', 'Σ A Σ'].map((form) => json(['prestar', anbn, form]).contains_start), [true, true, false]);
});

test('derives gives the forms', () => {
  const file = exercise('td6-true-false');
  assert.deepEqual(json(['derives', file, 'T', 'TVTU']).derivation.map(spelled), ['T', 'UU', 'TVTU']);
  assert.equal(json(['derives', file, 'V', 'ε']).derives, true);
  assert.equal(json(['derives', file, 'S', 'aT']).derives, false);
  assert.equal(json(['derives', file, 'S', 'x']).derives, false);
  assertRefused(['derives', file, 'Tx', 'c'], /FROM, column 2: x is not a symbol/);
});

test('words lists, counts and draws', () => {
  assert.deepEqual(json(['words', anbn, '--max-length', '4']), { words: [[], ['a', 'b'], ['a', 'a', 'b', 'b']], complete: true, language: 'infinite' });
  assert.equal(json(['words', exercise('td4-useful')]).language, 'finite');
  assert.equal(output(['words', '-'], on('S → aS')), 'The language is empty.\n');
  assert.equal(output(['words', anbn, '--count', '2', '--plain']), 'ε\nab\n');
  assert.deepEqual(json(['words', anbn, '--forms', '--max-length', '2']).forms.map(spelled), ['', 'S', 'AB', 'Ab', 'aB', 'ab']);
  const draw = (seed) => json(['words', exercise('td6-palindromes'), '--seed', seed, '--count', '8']).words;
  assert.equal(draw('1').length, 8);
  for (const word of draw('1')) {assert.deepEqual(word, word.toReversed());}
  assert.deepEqual(draw('1'), draw('1'));
  assert.notDeepEqual(draw('1'), draw('2'));
  assertRefused(['words', '-', '--max-length', '7', '--time-limit', '100'], /more than 1000000 words/, on('S → DS | ε\nD → 0|1|2|3|4|5|6|7|8|9'));
});

test('subset gives a shortest counterexample, and locates a bad expression', () => {
  assert.deepEqual(json(['subset', anbn, 'a*b*']), { subset: true });
  assert.deepEqual(json(['subset', anbn, '(ab)*']), { subset: false, word: ['a', 'a', 'b', 'b'] });
  assert.match(run(['subset', anbn, '(a+b)*']).stderr, /A union is written with \|/);
  assert.equal(run(['subset', anbn, 'ε|a+b+']).stderr, '');
  assert.match(run(['subset', '-', 'a*a'], on('S → a*a')).stderr, /\* is read as an operator/);
  assert.equal(run(['subset', '-', 'Σ*'], on('S → a*a')).stderr, '');
  assertRefused(['subset', anbn, 'é(a|b'], /column 2: This bracket is never closed/);
  assertRefused(['subset', anbn, `${'('.repeat(2000)}a${')'.repeat(2000)}`], /nested more than 1000 deep/);
  assertRefused(['subset', anbn, 'a'.repeat(100_001)], /over 100000 bytes/);
});

test('compare finds the slips of the printed results, and nothing in the right ones', () => {
  for (const { left, right, shortest_difference: difference } of expected('exercises').pairs) {
    const { verdict, word, in: side } = json(['compare', exercise(left), exercise(right), '--max-length', '10']);
    assert.equal(verdict === 'different', difference !== null, left);
    if (difference) {
      assert.equal(word.length, difference.length);
      assert.equal(json(['parse', exercise(left), word.join(' ')]).member, side === 'left');
      assert.equal(json(['parse', exercise(right), word.join(' ')]).member, side === 'right');
    }
  }
});

test('compare marks a class, broken files included', (t) => {
  const cwd = folderWith(t, { one: 'X → aXb | ε', two: 'S → aSb | ab', three: 'S aSb', four: 'S → aSb | SS | ε' });
  const args = ['compare', anbn, 'one', 'two', 'three', 'absent', 'four'];
  const { status, stdout } = run([...args, '--json'], { cwd });
  assert.deepEqual(JSON.parse(stdout).map(({ file, verdict, in: side }) => `${file} ${side ?? verdict}`), ['one equivalent', 'two left', 'three error', 'absent error', 'four right']);
  assert.equal(status, 2);
  assert.match(run(args, { cwd }).stdout, /two +│ different: it lacks ε\n[^]*four +│ different: it wrongly generates abab\n/);
});

test('parikh orders its vectors by the names of the terminals', () => {
  const { terminals, linear_sets: sets, automaton } = json(['parikh', '-'], on('S → bbSa | b'));
  assert.deepEqual([terminals, sets], [['a', 'b'], [{ base: [0, 1], periods: [[1, 2]] }]]);
  assert.equal(automaton.accepting.length, 1);
});

test('a tree is drawn as text', () => {
  assert.equal(output(['parse', '-', 'ab', '--draw', 'text'], on('S → aSb | ε')), '   S\n┌──┼──┐\na  S  b\n   │\n   ε\n');
});

test('any name stays text in the drawings', async (t) => {
  const word = awkwardTerminals.filter((name) => name !== "'").map(quoted).join(' ');
  const options = on(`<the_start> -> <a&b> | ''\n<a&b> -> ${word}`);
  const ask = (...args) => output(args, options);
  for (const dot of [ask('parse', '-', word, '--draw', 'dot'), ask('prestar', '-', word, '--draw', 'dot')]) {
    const labels = (await labelsOf(dot)).join('\n');
    for (const name of ['\\', '"""', '&', '<b>', '中', 'a&b']) {assert(labels.includes(name), name);}
  }
  assert.doesNotMatch(ask('parse', '-', word, '--draw', 'svg'), /<b>|&b/);
  const body = ['--format', 'latex-body'];
  assertTypesets(t, documentOf([
    ask('parse', '-', word, '--draw', 'tikz'),
    ask('prestar', '-', word, '--draw', 'tikz'),
    ask('parse', '-', word, '--steps', ...body),
    ask('subset', '-', "'%' '\\\\'*", '--steps', '--lang', 'fr', ...body),
    ask('words', '-', ...body),
    ask('derives', '-', '<the_start>', word, ...body),
    ask('analyze', '-', '--method', 'prestar', ...body),
    output(['parikh', anbn, ...body]),
  ]));
});
