import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Editor } from './editor.mjs';
import { json, output, run } from './program.mjs';
import { assertRefused, exercise, on, wordsOf } from './shorthands.mjs';

const diagnosticsOf = (input) => JSON.parse(run(['check', '--json', '-'], { input }).stdout)[0].diagnostics;
const endless = 'S → AS | a | bA\nAa → a';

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
