import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Editor } from './editor.mjs';
import { folderWith, json, output } from './program.mjs';
import { assertRefused, on, wordsOf } from './shorthands.mjs';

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
