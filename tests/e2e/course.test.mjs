import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { Editor } from './editor.mjs';
import { data, folderWith, json, output, root, run } from './program.mjs';
import { assertTypesets, awkwardTerminals, documentOf, labelsOf, quoted } from './typesetting.mjs';

const exercise = (name) => data(`exercises/${name}.cfg`);
const pushdown = join(root, 'examples/td4/ex6-pushdown.pda');
const on = (input) => ({ input });
const wordsOf = (input, length) => json(['words', '-', '--max-length', String(length)], { input }).words.map((word) => word.join(''));
const diagnosticsOf = (input) => JSON.parse(run(['check', '--json', '-'], { input }).stdout)[0].diagnostics;
const endless = 'S → AS | a | bA\nAa → a';

function assertRefused(args, pattern, options) {
  const { status, stderr } = run(args, options);
  assert.match(stderr, pattern);
  assert.equal(status, 2);
}

test('hierarchy names the rule that keeps a grammar out of the next type', () => {
  assert.match(output(['hierarchy', '-'], on('S → aA | ε\nA → Sb')), /A → Sb is not right-regular, and S → aA is not left-regular/);
  assert.match(output(['hierarchy', exercise('slides-type1')]), /monotone \(type 1\)\. The rule Cb → bC keeps it out of type 2/);
  const { chomsky_type: type, obstacles } = json(['hierarchy', exercise('slides-type0')]);
  assert.deepEqual([type, obstacles.monotone], [0, { line: 2, head: [{ variable: 'A' }], body: [] }]);
});

test('a grammar of type 1 or 0 has words, derivations and word claims', () => {
  const input = 'S → aSBC | aBC\nCB → BC\naB → ab\nbB → bb\nbC → bc\ncC → cc\n';
  assert.deepEqual(wordsOf(input, 9), ['abc', 'aabbcc', 'aaabbbccc']);
  assert.equal(json(['parse', '-', 'aabcbc'], { input }).member, false);
  assert.equal(json(['derives', '-', 'aCB', 'abc'], { input }).steps.length, 3);
  const codes = diagnosticsOf(`${input}%accept aabbcc\n%accept ab\n%subset a*`).map(({ code }) => code);
  assert.deepEqual([...new Set(codes)], ['not-context-free', 'claim-failed', 'claim-undecided']);
  assertRefused(['parikh', '-'], /needs a context-free grammar/, { input });
});

test('a bounded search says so', () => {
  const { member, reason } = json(['parse', '-', 'b'], on(endless));
  assert.equal(member, null);
  assert.match(reason, /bounded/);
  assert.equal(json(['words', '-', '--max-length', '2'], on(endless)).complete, false);
  assert(diagnosticsOf(`${endless}\n%reject b`).some(({ code }) => code === 'claim-undecided'));
});

test('a head that can never occur is pointed out, and can be mended', async (t) => {
  const document = (await Editor.start(t)).open('S → aSb | A\nA → c\nbA → d\n');
  assert.match((await document.diagnostics()).find(({ code }) => code === 'notation').message, /contains bA/);
  assert.equal(await document.apply('bA', /Change the head to A/), 'S → aSb | A\nA → c\nA → d\n');
});

test('a regular expression becomes a grammar, automata and an expression again', () => {
  const input = output(['import', 'regex', '(a|b)*abb']);
  const { dfa, regex } = json(['automaton', '-'], { input });
  assert.equal(dfa.states.length, 4);
  const all = wordsOf('S → aS | bS | ε', 7);
  assert.deepEqual(wordsOf(input, 7), all.filter((word) => word.endsWith('abb')));
  assert.deepEqual(all.filter((word) => new RegExp(`^(${regex.replaceAll('ε', '')})$`).test(word)), wordsOf(input, 7));
  assert.deepEqual(json(['automaton', '-', '--only', 'nfa'], on('S → Sa | Tb\nT → c')).nfa.states, ['q0', 'S', 'T']);
  assert.deepEqual(wordsOf(output(['import', 'regex', 'a∅']), 3), []);
  assert.deepEqual(wordsOf(output(['import', 'regex', "SΣ'if'", '--alphabet', "S 'if'"]), 3), ['SSif', 'Sifif']);
  assertRefused(['automaton', exercise('td4-anbn')], /self-embedding/);
});

test('an exponential automaton is left out or refused', () => {
  const input = output(['import', 'regex', `(a|b)*a${'(a|b)'.repeat(30)}`]);
  const { nfa, dfa } = json(['automaton', '-', '--time-limit', '100'], { input });
  assert.deepEqual([nfa.states.length, dfa], [32, null]);
  assertRefused(['automaton', '-', '--only', 'dfa', '--time-limit', '100'], /limit on size/, { input });
});

test('hamming takes its alphabet from the expression or from the option', () => {
  assert.deepEqual(wordsOf(output(['hamming', '1', '110']), 3), ['010', '100', '110', '111']);
  assert.deepEqual(wordsOf(output(['hamming', '1', '00', '--alphabet', '{0, 1}']), 3), ['00', '01', '10']);
  assert.match(run(['hamming', '1', '00']).stderr, /The alphabet is \{0\}/);
  assertRefused(['hamming', '1', '02', '--alphabet', '01'], /2, which is not in the alphabet/);
  assertRefused(['hamming', '5000', '0'], /K must be a whole number from 0 to 1000/);
});

test('combine prints grammars that read back with the right words', (t) => {
  const cwd = folderWith(t, { one: 'S → aA\nA → b | ε', two: 'S → A1\nA → c' });
  const words = (...args) => wordsOf(output(['combine', ...args], { cwd }), 3);
  assert.deepEqual(words('union', 'one', 'two'), ['a', 'ab', 'c1']);
  assert.deepEqual(words('concat', 'two', 'one'), ['c1a']);
  assert.deepEqual(words('star', 'one'), ['', 'a', 'aa', 'ab', 'aaa', 'aab', 'aba']);
  assert.deepEqual(words('mirror', 'two'), ['1c']);
  assert.deepEqual(words('intersect', 'one', 'ΣΣ'), ['ab']);
  assert.deepEqual(words('intersect', 'one', 'b'), []);
  assertRefused(['combine', 'union', 'one'], /combine union LEFT RIGHT/, { cwd });
});

test('dyck has the right number of words', () => {
  assert.deepEqual(wordsOf(output(['dyck', '2']), 2), ['', '()', '[]']);
  assert.equal(wordsOf(output(['dyck', '11']), 4).length, 1 + 11 + 2 * 11 * 11);
});

test('pump splits a word, or says why it cannot', () => {
  const file = exercise('td4-anbn');
  const { split, pumped } = json(['pump', file, 'aabb']);
  assert.deepEqual(split, { variable: 'S', u: ['a'], v: ['a'], x: [], y: ['b'], z: ['b'] });
  assert.deepEqual(pumped.map((word) => word.join('')), ['ab', 'aabb', 'aaabbb', 'aaaabbbb']);
  assert.match(output(['pump', file]), /In a tree of ab,/);
  assert.match(output(['pump', file, 'ε']), /too short/);
  assert.match(output(['pump', file, 'ba']), /not in the language/);
  assert.match(output(['pump', exercise('td4-useful')]), /finite/);
});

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

test('the editor converts a left-regular grammar, and has the closure operations as source actions', async (t) => {
  const editor = await Editor.start(t);
  const text = 'S → Sa | b\n%subset Σa\n';
  const after = async (kind, marked = '') => {
    const document = editor.open(text, `file:///course/${kind}.cfg`);
    assert(!(await document.actions(marked)).some((action) => action.kind.startsWith('source')));
    const [action] = await document.actions(marked, [kind]);
    return document.applyEdit((await editor.result('codeAction/resolve', action)).edit);
  };
  const converted = await after('refactor.rewrite.right-linear');
  assert.deepEqual([wordsOf(converted, 3), json(['hierarchy', '-'], on(converted)).classes.right_regular], [['b', 'ba', 'baa'], true]);
  assert.deepEqual(wordsOf(await after('source.mirror'), 2), ['b', 'ab']);
  assert.deepEqual(wordsOf(await after('source.star'), 2), ['', 'b', 'ba', 'bb']);
  assert.deepEqual(wordsOf(await after('source.intersect', '%subset'), 5), ['ba']);
});

test('the editor writes the pages that suit the file, whatever its names', async (t) => {
  const editor = await Editor.start(t);
  const regular = `S -> ${awkwardTerminals.map((name) => `${quoted(name)} S`).join(' | ')} | ''\n%accept %`;
  const monotone = `${readFileSync(exercise('slides-type1'), 'utf8')}%accept abc`;
  const pages = [];
  for (const [text, ids] of [[regular, 'hierarchy words parse forms prestar parikh pumping automaton pushdown parser/ocaml parser/python'], [monotone, 'hierarchy words parse']]) {
    const document = editor.open(text, `file:///course/${pages.length}.cfg`);
    const offered = (await document.ask('cfgls/solutions')).map(({ id }) => id);
    assert(offered.join(' ').endsWith(ids), offered.join(' '));
    for (const id of ids.split(' ')) {
      pages.push((await document.ask('cfgls/solution', { id, format: 'latex-body' })).text);
    }
    if (text === regular) {
      assert.equal((await document.ask('cfgls/solution', { id: 'parser/python' })).text, output(['generate', 'python', '-'], on(text)));
    }
  }
  for (const args of [['run', pushdown, 'abbbb'], ['prestar', pushdown, 'q2 Γ*'], ['show', pushdown]]) {
    pages.push(output(['pda', ...args, '--format', 'latex-body', '--lang', 'fr']));
  }
  assertTypesets(t, documentOf(pages));
  assert((await labelsOf(output(['pda', 'show', pushdown, '--draw', 'dot']))).includes('b, A / AAA'));
});
