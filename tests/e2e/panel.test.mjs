import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { Editor } from './editor.mjs';
import { data, expected, json } from './program.mjs';

async function view(document, section, input = '', more = {}) {
  const answer = await document.ask('cfgls/panel', { section, input, ...more });
  return answer.pending ? sleep(20).then(() => view(document, section, input, more)) : answer;
}

const block = ({ blocks }, kind) => blocks.find((candidate) => candidate.kind === kind);
const prose = ({ blocks }) => blocks.flatMap(({ text }) => text ?? []).join(' ');
const texts = (cell) => cell.entries.map(({ text }) => text);
const marked = ({ svg }) => [...svg.matchAll(/class="marked".*?>([^<]+)<\/text>/g)].map((match) => match[1]);

test('the LL(1) table marks the conflicts of the exercises, and links each rule to its text', async (t) => {
  const editor = await Editor.start(t, { initializationOptions: { searchTime: 0 } });
  for (const name of Object.keys(expected('exercises').grammars)) {
    const input = readFileSync(data(`exercises/${name}.cfg`), 'utf8');
    const document = editor.open(input, `untitled:${name}`);
    const [header, ...rows] = block(await view(document, 'll1'), 'table').rows;
    const analysis = json(['analyze', '-', '--time-limit', '0'], { input });
    const conflicts = rows.flatMap((row, index) =>
      row.flatMap((cell, column) =>
        cell.conflict ? `${analysis.grammar.variables[index]} ${texts(header[column])}` : [],
      ),
    );
    const wanted = analysis.ll1_conflicts.map(
      ({ variable, terminal }) => `${variable} ${terminal ?? texts(header.at(-1))}`,
    );
    assert.deepEqual(conflicts.sort(), wanted.sort(), name);
    for (const { text, range } of rows.flatMap((row) => row.slice(1)).flatMap((cell) => cell.entries)) {
      assert.equal(text.split(' → ')[1].replaceAll(' ', ''), document.textOf(range).replaceAll(' ', ''), name);
    }
  }
});

test('the classes, the sets and the first words', async (t) => {
  const document = (await Editor.start(t)).open('S → aSb | ε\n');
  const holds = Object.fromEntries(
    block(await view(document, 'classes'), 'badges').items.map(({ label, holds }) => [label, holds]),
  );
  assert.deepEqual([holds['LL(1)'], holds['LR(0)'], holds['SLR(1)'], holds.linear], [true, false, true, true]);
  assert.deepEqual(block(await view(document, 'sets'), 'table').rows[1].flatMap(texts), ['S', 'yes', '{a}', '{b, $}']);
  assert.deepEqual(block(await view(document, 'words'), 'words').items.slice(0, 3), ['ε', 'ab', 'aabb']);
  assert.match(prose(await view(document, 'ambiguity')), /is unambiguous/);
});

test('two trees have only their difference marked', async (t) => {
  const editor = await Editor.start(t);
  const marks = async (text, section, input) =>
    block(await view(editor.open(text, `untitled:${encodeURIComponent(text)}`), section, input), 'trees')
      .trees.map(marked)
      .sort();
  assert.deepEqual(await marks('S → (E)\nE → E+E | A\nA → a', 'ambiguity'), [
    ['E', 'E'],
    ['E', 'E'],
  ]);
  assert.deepEqual(await marks('S → AC\nA → a | B\nB → a\nC → c', 'ambiguity'), [['A'], ['A', 'B']]);
  assert.deepEqual(await marks('S → T\nT → T | a', 'parse', 'a'), [[], ['T']]);
  assert.deepEqual(await marks('S → aS | ε', 'parse', 'aa'), [[]]);
});

test('independent ambiguities are offered one at a time', async (t) => {
  const document = (await Editor.start(t)).open('S → A | B\nA → AA | a\nB → b | C\nC → b\n');
  const { choices } = await view(document, 'ambiguity');
  assert.deepEqual(
    choices.map(({ title }) => title),
    ['Ambiguity 1 of 2: b', 'Ambiguity 2 of 2: aaa'],
  );
  assert.match(prose(await view(document, 'ambiguity', choices[1].id)), /aaa.*associativity/);
});

test('each first word reads back as a word of the language', async (t) => {
  const document = (await Editor.start(t)).open(`S → 'a b' S | 'ε' | '|' 'x' | "'" | '<&>' | ε\n`);
  for (const word of block(await view(document, 'words'), 'words').items) {
    assert.match(prose(await view(document, 'parse', word)), /is in the language/, word);
  }
  assert.match(prose(await view(document, 'parse', 'x x')), /is not in the language/);
  assert.match(block(await view(document, 'parse', '<&>'), 'trees').trees[0].svg, />&#60;&#38;&#62;</);
});

test('every automaton and worked solution on offer can be shown', async (t) => {
  const document = (await Editor.start(t)).open('S → aS | bT | ε\nT → aT | bS\n');
  for (const [section, kind] of [
    ['automaton', 'graph'],
    ['solution', 'paragraph'],
  ]) {
    for (const { id } of (await view(document, section)).choices) {
      const shown = await view(document, section, id);
      assert.equal(shown.chosen, id);
      // An automaton's file or a program stands alone.
      assert.ok(block(shown, section === 'solution' && /^(pushdown|parser)/.test(id) ? 'code' : kind), id);
    }
  }
  assert.equal(block(await view(document, 'automaton', 'minimal'), 'graph').dot.match(/^ *s\d+ \[/gm).length, 2);
});

test('what cannot be shown is said, never guessed', async (t) => {
  const editor = await Editor.start(t);
  assert.match((await view(editor.open("S → 'a", 'untitled:1'), 'sets')).obstacle, /cannot be read/);
  assert.match((await view(editor.open('', 'untitled:2'), 'words')).obstacle, /no rule/);
  assert.match(
    prose(await view(editor.open('%allow ambiguous\nS → SS | a', 'untitled:3'), 'ambiguity')),
    /No search was made/,
  );

  const monotone = editor.open('S → aSBc | abc\ncB → Bc\nbB → bb\n', 'untitled:4');
  assert.match(prose(await view(monotone, 'classes')), /type 1/);
  assert.match(prose(await view(monotone, 'parse', 'aabbcc')), /is in the language/);
  assert.match(
    (await monotone.request('cfgls/panel', { section: 'sets' })).error.message,
    /context-free grammars only/,
  );

  const large = editor.open(
    Array.from({ length: 300 }, (_, n) => `V${n} → 't${n}' V${(n + 1) % 300} | 'x'\n`).join(''),
    'untitled:5',
  );
  assert.match(prose(await view(large, 'sets')), /first 200 of the 300/);
  assert.match(prose(await view(large, 'll1')), /too large/);
  assert.match(prose(await view(large, 'automaton')), /too large to draw/);
});

test('in a sheet, the panel shows the grammar at or above the cursor', async (t) => {
  const sheet = 'One\n```cfg\nS → a\n```\nAbout it\n```cfg\nS → b\n```\nAbout that\n';
  const document = (await Editor.start(t)).open(sheet, 'file:///td.md', 'markdown');
  const shown = [];
  for (let line = 0; line < 9; line++) {
    shown.push(block(await view(document, 'words', '', { position: { line, character: 0 } }), 'words').items);
  }
  assert.equal(shown.join(''), 'aaaaabbbb');
  const { rows } = block(await view(document, 'll1', '', { position: { line: 6, character: 0 } }), 'table');
  assert.deepEqual(rows[1][1].entries[0].range, document.at('→ [[b]]'));
});

test('the server lists the sections, and answers for each', async (t) => {
  const editor = await Editor.start(t, { initializationOptions: { language: 'fr' } });
  const document = editor.open('S → aSb | ε');
  const sections = await document.ask('cfgls/sections');
  assert.deepEqual(
    sections.map(({ id }) => id),
    ['classes', 'ambiguity', 'sets', 'll1', 'words', 'parse', 'railroad', 'automaton', 'solution', 'reading'],
  );
  assert.deepEqual(sections[5], { id: 'parse', title: 'Essayer un mot', control: 'word', folded: false });
  assert.deepEqual(sections[8], { id: 'solution', title: 'Corrigés', control: 'menu', folded: true });
  for (const { id } of sections) assert.notEqual((await view(document, id, 'ab')).blocks.length, 0, id);
});
