import assert from 'node:assert/strict';
import { test } from 'node:test';
import { json, output } from './program.mjs';
import { assertRefused, exercise, on, spelled } from './shorthands.mjs';

const anbn = exercise('td4-anbn');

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

test('the words that are listed read back, even where a quote is a terminal', () => {
  const input = String.raw`S -> "'" | '|' | '"' | 'a b' | 'ε' | 'a' 'b'`;
  for (const word of output(['words', '-', '--plain'], { input }).trim().split('\n')) {
    assert.equal(json(['parse', '-', word], { input }).member, true, word);
  }
});
