import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { Editor } from './editor.mjs';
import { folderWith, run } from './program.mjs';

const isAboutClaim = ({ code }) => /claim|syntax|limit/.test(code);

/** The diagnostics about claims. */
function check(text, { args = [], cwd } = {}) {
  if (cwd) {writeFileSync(join(cwd, 'own.cfg'), text);}
  const { status, stdout } = run(['check', '--json', cwd ? 'own.cfg' : '-', ...args], { input: text, cwd });
  const { diagnostics } = JSON.parse(stdout)[0];
  assert.equal(status, diagnostics.some(({ severity }) => severity === 1) ? 1 : 0);
  return diagnostics.filter(isAboutClaim);
}

const summary = (diagnostics) => diagnostics.map(({ code, range }) => `${range.start.line}:${range.start.character} ${code}`);

test('a claim fails at its text, with a counterexample', () => {
  const failed = check('S → aSb | ε\n%accept aabb\n%accept aab\n%reject ab\n%reject ax\n%accept\n%subset a*b*\n%subset (ab)*');
  assert.deepEqual(summary(failed), ['2:8 claim-failed', '3:8 claim-failed', '7:8 claim-failed']);
  assert.match(failed[0].message, /ends too soon/);
  assert.match(failed[1].message, /S ⇒ aSb ⇒ ab/);
  assert.match(failed[2].message, /aabb/);
});

test('a claim that cannot be read is a syntax error at the fault', () => {
  assert.deepEqual(summary(check('S → a\n%subset a|(b\n%expect ll1 chomski')), ['1:10 syntax', '2:12 syntax']);
  assert.deepEqual(summary(check(`S → a\n%subset ${'('.repeat(1001)}a`)), ['1:1008 limit']);
});

test('claims wait for a grammar that has all its rules, and %allow skips them', () => {
  assert.deepEqual(summary(check('S → aT\nT = b\n%accept ab')).map((line) => line.split(' ')[1]), ['syntax']);
  assert.deepEqual(check('S → a\n%accept b\n%allow claim-failed'), []);
});

test('each property holds or fails, and its negation does the opposite', () => {
  const cases = {
    ll1: ['S → aS | b', 'S → Sa | b'],
    lr0: ['S → (S) | b', 'S → aS | a'],
    slr1: ['S → aS | a', 'S → L=R | R\nL → *R | x\nR → L'],
    lalr1: ['S → L=R | R\nL → *R | x\nR → L', 'S → aAd | bBd | aBe | bAe\nA → c\nB → c'],
    lr1: ['S → aAd | bBd | aBe | bAe\nA → c\nB → c', 'S → aSa | ε'],
    unambiguous: ['S → aSb | ε', 'S → SS | a'],
    ambiguous: ['S → SS | a\n%allow ambiguous', 'S → a'],
    chomsky: ['S → AA | ε\nA → a', 'S → SS | a'],
    greibach: ['S → aAAA\nA → a', 'S → ab'],
    greibach2: ['S → aAA\nA → a', 'S → aAAA\nA → a'],
    reduced: ['S → a', 'S → a\nU → b'],
    'epsilon-free': ['S → a | ε', 'S → aS | ε'],
    'unit-free': ['S → a', 'S → A\nA → a'],
    'left-recursive': ['S → ASa | b\nA → ε', 'S → aS | b'],
    'left-factored': ['S → a | b', 'S → a | ab'],
    'right-regular': ['S → abS | ε', 'S → Sa | ε'],
    'left-regular': ['S → Sa | ε', 'S → aS | ε'],
    regular: ['S → Sa | ε', 'S → aA | ε\nA → Sb'],
    linear: ['S → aSb | ε', 'S → SS | a'],
    'context-free': ['S → SS | ε', 'S → abC\nbC → bb'],
    monotone: ['S → abC\nbC → bb', 'S → aS | ε'],
    type0: ['S → abC\nbC → b', 'S → abC\nbC → bb'],
    type1: ['S → abC\nbC → bb', 'S → aSb | a'],
    type2: ['S → aSb | a', 'S → a'],
    type3: ['S → a', 'S → aSb | a'],
    empty: ['S → aS', 'S → ε'],
    finite: ['S → S | a', 'S → aS | a'],
    infinite: ['S → aS | a', 'S → aS'],
  };
  for (const [name, grammars] of Object.entries(cases)) {
    const failing = grammars.map((grammar) => summary(check(`%expect ${name}\n%expect not-${name}\n${grammar}`)));
    assert.deepEqual(failing, [['1:8 claim-failed'], ['0:8 claim-failed']], name);
  }
});

test('without time, only what needs a search is undecided', (t) => {
  const cwd = folderWith(t, { 'other.cfg': 'S → a' });
  const text = 'S → a\n%accept b\n%expect ll1\n%expect unambiguous\n%equivalent other.cfg';
  assert.deepEqual(summary(check(text, { cwd, args: ['--time-limit', '0'] })), ['1:8 claim-failed', '3:8 claim-undecided', '4:12 claim-undecided']);
});

test('%equivalent compares with a file beside this one', (t) => {
  const cwd = folderWith(t, { 'the answer.cfg': 'X → aXb | ε', 'even.cfg': 'S → aSa | bSb | ε' });
  assert.deepEqual(check('S → ASb | ε\nA → a\n%equivalent the answer.cfg\n%equivalent "the answer.cfg"', { cwd }), []);
  assert.match(check('S → aSb | ab\n%equivalent the answer.cfg', { cwd })[0].message, /the answer.cfg generates ε, and this grammar does not/);
  const [undecided] = check('S → aSa | bSb | aaSaa | ε\n%allow ambiguous\n%equivalent even.cfg', { cwd, args: ['--time-limit', '0.3'] });
  assert.equal(undecided.code, 'claim-undecided');
});

test('%equivalent reads regular files only, and never quotes one', (t) => {
  const cwd = folderWith(t, { 'broken.cfg': 'S → a\nhidden text', 'notes.txt': 'key: hidden' });
  symlinkSync('notes.txt', join(cwd, 'link.cfg'));
  assert.equal(spawnSync('mkfifo', [join(cwd, 'pipe.cfg')]).status, 0);
  for (const name of ['broken.cfg', 'notes.txt', 'link.cfg', 'pipe.cfg', 'absent.cfg', '.']) {
    const diagnostics = check(`%start S\n%equivalent ${name}`, { cwd });
    assert.deepEqual(summary(diagnostics), ['1:12 claim-failed'], name);
    assert.doesNotMatch(JSON.stringify(diagnostics).replace(/[ ",]/g, ''), /hidden/, name);
  }
});

test('the editor checks again when the other file changes, saved or not', async (t) => {
  const folder = folderWith(t, { 'answer.cfg': 'S → a | b' });
  const uri = (name) => pathToFileURL(join(folder, name)).href;
  const editor = await Editor.start(t);
  const own = editor.open('S → a\n%equivalent answer.cfg', uri('own.cfg'));
  const afterwards = (change, word) => {
    const since = editor.messages.length;
    change();
    const names = ({ message }) => message.includes(`generates ${word},`);
    return editor.waitFor(({ params }) => params?.uri === own.uri && params.diagnostics.some(names), since);
  };
  await afterwards(() => {}, 'b');
  let answer;
  await afterwards(() => (answer = editor.open('S → a | c', uri('answer.cfg'))), 'c');
  await afterwards(() => answer.replace('c', 'd'), 'd');
  await afterwards(() => editor.notify('textDocument/didClose', { textDocument: { uri: answer.uri } }), 'b');
  writeFileSync(join(folder, 'answer.cfg'), 'S → a | bb');
  await afterwards(() => editor.notify('workspace/didChangeWatchedFiles', { changes: [{ uri: answer.uri, type: 2 }] }), 'bb');
});

test('editing a claim leaves the other findings in place', async (t) => {
  const document = (await Editor.start(t)).open('S → SS | a\n%accept b\n%accept a');
  await document.diagnostics('ambiguous');
  document.replace('b\n%accept [[a]]', 'aa');
  const codes = (await document.diagnostics()).map(({ code }) => code);
  assert(codes.includes('ambiguous') && codes.includes('claim-failed'), codes.join());
});

test('hover on a word shows its derivation, or where it fails', async (t) => {
  const document = (await Editor.start(t)).open('S → aSb | ε\n%accept aabb\n%reject abb');
  assert.match((await document.askAt('hover', 'aabb')).contents.value, /`S ⇒ aSb ⇒ aaSbb ⇒ aabb`[^]*┌/);
  assert.match((await document.askAt('hover', 't [[abb]]')).contents.value, /position 3/);
});
