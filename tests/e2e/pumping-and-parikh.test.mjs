import assert from 'node:assert/strict';
import { test } from 'node:test';
import { json, output } from './program.mjs';
import { exercise, on } from './shorthands.mjs';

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

test('parikh orders its vectors by the names of the terminals', () => {
  const { terminals, linear_sets: sets, automaton } = json(['parikh', '-'], on('S → bbSa | b'));
  assert.deepEqual([terminals, sets], [['a', 'b'], [{ base: [0, 1], periods: [[1, 2]] }]]);
  assert.equal(automaton.accepting.length, 1);
});
