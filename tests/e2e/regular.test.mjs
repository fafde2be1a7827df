import assert from 'node:assert/strict';
import { test } from 'node:test';
import { json, output, run } from './program.mjs';
import { assertRefused, exercise, on, wordsOf } from './shorthands.mjs';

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
