import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { environment, json, program, root } from './program.mjs';

const folder = join(root, 'examples');
const files = readdirSync(folder)
  .filter((name) => !name.includes('.'))
  .flatMap((part) => readdirSync(join(folder, part)).map((name) => join(folder, part, name)));

test('every claim of the examples holds, and nothing in them is a guess', () => {
  assert(files.length > 30);
  for (const { file, diagnostics } of json(['check', '--time-limit', '60', ...files])) {
    const faults = diagnostics.filter(({ code, severity }) => severity === 1 || /claim|notation/.test(code));
    const meant = file.endsWith('ex6-pushdown.pda') ? ['The state q2 is not in Q. It is added.'] : [];
    assert.deepEqual(faults.map(({ message }) => message), meant, file);
    assert.match(readFileSync(file, 'utf8'), /^%(accept|reject|subset|equivalent|expect)/m, file);
  }
});

test('the commands in their comments print what is said', () => {
  let count = 0;
  for (const file of files) {
    for (const [, command, quoted] of readFileSync(file, 'utf8').matchAll(/^# +\$ (.*)\n((?:# +> .*\n)*)/gm)) {
      const options = { cwd: dirname(file), env: { ...environment, CFGLS: program }, encoding: 'utf8' };
      const { status, stdout, stderr } = spawnSync('sh', ['-c', `cfgls() { "$CFGLS" "$@"; }; ${command}`], options);
      assert.equal(status, 0, `${command}\n${stderr}`);
      for (const [, part] of quoted.matchAll(/> (.*)/g)) {assert(stdout.includes(part), `${command}\n${stdout}`);}
      ++count;
    }
  }
  assert(count > 20);
});

const count = (word, letter) => word.split(letter).length - 1;
const isPalindrome = (word) => word === [...word].reverse().join('');
const isUnequal = (word) => /^a*b*c*$/.test(word) && new Set([...'abc'].map((letter) => count(word, letter))).size > 1;
const isPower = (word) => /^a*b*$/.test(word) && count(word, 'a') === count(word, 'b');

/** Applies the replacement for as long as it changes the word. */
function reduced(word, pattern, replacement) {
  while (pattern.test(word)) {word = word.replace(pattern, replacement);}
  return word;
}
const isArithmetic = (word) => /^[01]$/.test(reduced(word, /[01][+*×][01]|\([01]\)/, '0'));

// The language that each exercise asks for: its letters, the length to try, and its definition.
const languages = {
  'td6/ex02-palindromes': ['abc', 7, isPalindrome],
  'td6/ex02-even-palindromes': ['abc', 6, (word) => isPalindrome(word) && word.length % 2 === 0],
  'td6/ex02-sorted': ['abc', 6, (word) => /^a*b*c*$/.test(word)],
  'td6/ex02-a-at-both-ends': ['abc', 6, (word) => /^a.*a$/.test(word)],
  'td6/ex02-same-ends': ['abc', 6, (word) => word !== '' && word[0] === word.at(-1)],
  'td6/ex02-unequal': ['abc', 9, isUnequal],
  'td6/ex02-more-a': ['ab', 10, (word) => count(word, 'a') >= count(word, 'b')],
  'td6/ex02-arithmetic': ['01+×()', 5, isArithmetic],
  'td6/ex03-brackets': ['ab', 10, (word) => reduced(word, /ab/, '') === ''],
  'td6/ex04-union': ['abc', 8, (word) => /^(ab)*(ca)*$/.test(word) || isPower(word)],
  'td6/ex05-complement': ['ab', 10, (word) => !isPower(word)],
  'td6/ex07-lists': ['[];1', 7, (word) => /^\[(1(;1)*)?\]$/.test(word)],
  'td6/ex08-dyck': ['()[]{}', 6, (word) => reduced(word, /\(\)|\[\]|\{\}/, '') === ''],
  'td6/ex09-unequal': ['abc', 9, isUnequal],
  'td6/ex09-more-a': ['ab', 10, (word) => count(word, 'a') >= count(word, 'b')],
  'td6/ex09-arithmetic': ['01+*()', 5, isArithmetic],
  'td6/ex15-right-linear': ['ab', 8, (word) => count(word, 'a') % 2 === 0],
  'exam/ex2-counts': ['ab', 12, (word) => count(word, 'b') === 2 * count(word, 'a') + 3],
  'exam/ex2-blocks': ['ab', 12, (word) => word.endsWith('b') && word.split('b').slice(0, -1).some((block, j) => block.length !== j)],
};

test('the grammars given as answers have the languages that were asked for', () => {
  for (const [name, [letters, length, isMember]] of Object.entries(languages)) {
    const all = [''];
    for (const word of all) {if (word.length < length) {all.push(...[...letters].map((letter) => word + letter));}}
    const { words } = json(['words', join(folder, `${name}.cfg`), '--max-length', String(length)]);
    assert.deepEqual(words.map((word) => word.join('')).sort(), all.filter(isMember).sort(), name);
  }
});
