import assert from 'node:assert/strict';
import { test } from 'node:test';
import { json, run } from './program.mjs';
import { assertRefused, exercise, on } from './shorthands.mjs';

const anbn = exercise('td4-anbn');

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
