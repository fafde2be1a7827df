import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { Editor } from './editor.mjs';
import { output, root } from './program.mjs';
import { exercise, on } from './shorthands.mjs';
import { assertTypesets, awkwardTerminals, documentOf, labelsOf, quoted } from './typesetting.mjs';

const anbn = exercise('td4-anbn');
const pushdown = join(root, 'examples/td4/ex6-pushdown.pda');

test('a tree is drawn as text', () => {
  assert.equal(output(['parse', '-', 'ab', '--draw', 'text'], on('S → aSb | ε')), '   S\n┌──┼──┐\na  S  b\n   │\n   ε\n');
});

test('any name stays text in the drawings', async (t) => {
  const word = awkwardTerminals.filter((name) => name !== "'").map(quoted).join(' ');
  const options = on(`<the_start> -> <a&b> | ''\n<a&b> -> ${word}`);
  const ask = (...args) => output(args, options);
  for (const dot of [ask('parse', '-', word, '--draw', 'dot'), ask('prestar', '-', word, '--draw', 'dot')]) {
    const labels = (await labelsOf(dot)).join('\n');
    for (const name of ['\\', '"""', '&', '<b>', '中', 'a&b']) {assert(labels.includes(name), name);}
  }
  assert.doesNotMatch(ask('parse', '-', word, '--draw', 'svg'), /<b>|&b/);
  const body = ['--format', 'latex-body'];
  assertTypesets(t, documentOf([
    ask('parse', '-', word, '--draw', 'tikz'),
    ask('prestar', '-', word, '--draw', 'tikz'),
    ask('parse', '-', word, '--steps', ...body),
    ask('subset', '-', "'%' '\\\\'*", '--steps', '--lang', 'fr', ...body),
    ask('words', '-', ...body),
    ask('derives', '-', '<the_start>', word, ...body),
    ask('analyze', '-', '--method', 'prestar', ...body),
    output(['parikh', anbn, ...body]),
  ]));
});

test('the editor writes the pages that suit the file, whatever its names', async (t) => {
  const editor = await Editor.start(t);
  const regular = `S -> ${awkwardTerminals.map((name) => `${quoted(name)} S`).join(' | ')} | ''\n%accept %`;
  const monotone = `${readFileSync(exercise('slides-type1'), 'utf8')}%accept abc`;
  const pages = [];
  for (const [text, ids] of [[regular, 'hierarchy words parse forms prestar parikh pumping automaton pushdown parser/ocaml parser/python'], [monotone, 'hierarchy words parse']]) {
    const document = editor.open(text, `file:///course/${pages.length}.cfg`);
    const offered = (await document.ask('cfgls/solutions')).map(({ id }) => id);
    assert(offered.join(' ').endsWith(ids), offered.join(' '));
    for (const id of ids.split(' ')) {
      pages.push((await document.ask('cfgls/solution', { id, format: 'latex-body' })).text);
    }
    if (text === regular) {
      assert.equal((await document.ask('cfgls/solution', { id: 'parser/python' })).text, output(['generate', 'python', '-'], on(text)));
    }
  }
  for (const args of [['run', pushdown, 'abbbb'], ['prestar', pushdown, 'q2 Γ*'], ['show', pushdown]]) {
    pages.push(output(['pda', ...args, '--format', 'latex-body', '--lang', 'fr']));
  }
  assertTypesets(t, documentOf(pages));
  assert((await labelsOf(output(['pda', 'show', pushdown, '--draw', 'dot']))).includes('b, A / AAA'));
});
