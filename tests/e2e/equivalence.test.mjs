import assert from 'node:assert/strict';
import { test } from 'node:test';
import { expected, folderWith, json, run } from './program.mjs';
import { exercise } from './shorthands.mjs';

const anbn = exercise('td4-anbn');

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
