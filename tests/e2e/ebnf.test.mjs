// EBNF through the commands and the editor, which speak of the user's text and never of a helper variable.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Editor } from './editor.mjs';
import { folderWith, json, output, run } from './program.mjs';

const sums = "sum ::= term ('+' term)*\nterm ::= '-'? [0-1]+ | '(' sum ')'\n";
const helper = /_(list|opt|more|char|group)/;
const check = (input) => JSON.parse(run(['check', '-', '--json'], { input }).stdout)[0].diagnostics;

test('JSON has the expanded grammar, and lists its helpers', () => {
  const { grammar, generated, classes } = json(['analyze', '-'], { input: sums });
  assert.deepEqual(grammar.variables.filter((name) => !generated.includes(name)), ['sum', 'term']);
  assert.equal(classes.ll1, true);
  assert.deepEqual(json(['analyze', '-'], { input: output(['transform', 'plain', '-'], { input: sums }) }).generated, []);
});

test('pages name each operator by its text', () => {
  for (const command of [['analyze'], ['analyze', '--steps', '--lr', 'slr1'], ['parse', '-0+1', '--steps'], ['words'], ['ambiguity'], ['hierarchy'], ['pump'], ['parikh']]) {
    const [name, ...rest] = command;
    const text = output([name, '-', ...rest.filter((word) => word !== '-0+1'), ...(rest.includes('-0+1') ? ['--', '-0+1'] : [])], { input: sums });
    assert.doesNotMatch(text, helper, name);
  }
  assert.match(output(['parse', '-', '0+1'], { input: sums }), /\('\+' term\)\*/);
});

test('what builds a new grammar keeps the language', (t) => {
  const cwd = folderWith(t, { 'sums.ebnf': sums });
  const words = (input) => output(['words', '-'], { input });
  for (const name of ['plain', 'reduce', 'epsilon', 'unit', 'chomsky', 'greibach', 'left-recursion', 'left-factor', 'll1']) {
    assert.deepEqual(words(output(['transform', name, 'sums.ebnf'], { cwd })).split('\n').sort(), words(sums).split('\n').sort(), name);
  }
  for (const command of ['combine star', 'export bison', 'export nltk', 'export latex', 'generate python', 'pda from']) {
    assert.notEqual(output([...command.split(' '), 'sums.ebnf'], { cwd }), '');
  }
});

test('diagnostics stand at the operator', () => {
  const found = check("s ::= 'a'* 'a'*\n");
  const conflict = found.find(({ code }) => code === 'll1-conflict');
  assert.match(conflict.message, /The repetition 'a'\* can start with 'a', which can also follow it/);
  assert.deepEqual([conflict.range.start.character, conflict.range.end.character], [9, 10]);
  assert.deepEqual(found.find(({ code }) => code === 'ambiguous').data.word, ['a']);

  const empty = check("s ::= ('a'?)* 'b'\n");
  assert.match(empty.find(({ code }) => code === 'cycle').message, /What \('a'\?\)\* repeats can be empty/);
  assert(!empty.some(({ code }) => code === 'left-recursion'));
  for (const { message } of [...found, ...empty, ...check("s ::= t+ 'x' | (s 'y')?\nt ::= t 'z'+\nu ::= 'u'*")]) assert.doesNotMatch(message, helper);
  assert.deepEqual(check(`${sums}%accept -1+(0)\n%reject +\n%expect ll1`), []);
});

test('the editor navigates, explains and expands', async (t) => {
  const document = (await Editor.start(t)).open(sums);
  assert.match((await document.askAt('hover', '*')).contents.value, /^`\('\+' term\)\*` is a repetition.*FIRST: `\{\+\}`/s);
  assert.equal((await document.askAt('references', "'+' [[term]]", { context: { includeDeclaration: true } })).length, 3);
  for (const [method, marked] of [['completion', "'-'"], ['documentSymbol', '']]) {
    assert.doesNotMatch(JSON.stringify(await document.askAt(method, marked)), helper);
  }
  for (const section of ['sets', 'll1', 'parse', 'railroad']) {
    const view = await document.ask('cfgls/panel', { section, input: '0+1' });
    assert.notDeepEqual(view.blocks, []);
    assert.doesNotMatch(JSON.stringify(view), helper, section);
  }
  assert.match(await document.apply('', 'refactor.rewrite.plain'), /^sum ::= term sum_list\nsum_list ::= '\+' term sum_list \| ε\n/);
});

test('a railroad diagram has a box for each symbol, and its text stays text', () => {
  const svg = output(['export', 'railroad', '-'], { input: `${sums}term ::= '<b>&'` });
  const labels = [...svg.matchAll(/<text[^>]*>([^<]*)</g)].map(([, label]) => label);
  assert.deepEqual(labels, ['sum', 'term', '+', 'term', 'term', '-', '[0-1]', '(', 'sum', ')', '&#60;b&#62;&#38;']);
  assert.equal(svg.match(/<svg/g).length, 1);
});

test('nesting and ranges past their limits are refused', () => {
  for (const input of [`s ::= 'a' ${'['.repeat(201)}'b'${']'.repeat(201)}`, "s ::= 'a' [#x0-#x10FFFF]"]) {
    assert.deepEqual(check(input).map(({ code }) => code), ['limit']);
    for (const command of ['check', 'analyze', 'words']) assert.equal(run([command, '-'], { input }).status, 2);
  }
});
