// The habits of real grammar files, `cfgls fix`, and encodings.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { Editor } from './editor.mjs';
import { canonical, data, expected, folderWith, json, output, run, shortWords } from './program.mjs';

const aboutReading = ['syntax', 'notation', 'undefined-variable'];
const remarksOn = (input, ...options) =>
  JSON.parse(run(['check', '-', '--json', '--time-limit', '0', ...options], { input }).stdout)[0].diagnostics.filter(({ code }) => aboutReading.includes(code));
const grammarOf = (input, ...options) => json(['analyze', '-', '--time-limit', '0', ...options], { input }).grammar;

for (const [name, { when, match, grammar }] of Object.entries(expected('typed'))) {
  test(`${name} is read right ${when}`, () => {
    const form = match === 'language' ? shortWords : canonical;
    const assertRight = (input) => {
      assert.deepEqual(form(grammarOf(input)), form(grammar));
      assert.deepEqual(remarksOn(input), []);
    };
    const text = readFileSync(data(`typed/${name}.cfg`), 'utf8');
    const fixed = output(['fix', '-'], { input: text });
    if (when === 'after-fix') assert.notDeepEqual(remarksOn(text), []);
    else assert.equal(fixed, text);
    assertRight(fixed);
    assert.equal(output(['fix', '-'], { input: fixed }), fixed);
    const pinned = output(['fix', '--pin', '-'], { input: text });
    assertRight(pinned);
    assert.equal(output(['fix', '--pin', '-'], { input: pinned }), pinned);
  });
}

test('one diagnostic covers the tokens, and a typo has its own', () => {
  const input = 'Phrase -> Nom Verbe\nNom -> Paris | Rome | Lyon\nVerbe -> dort | voit Phrsae\n';
  const [tokens, typo, ...others] = remarksOn(input);
  assert.match(tokens.message, /Paris, Rome and Lyon have no rule/);
  assert.match(typo.message, /Did you mean Phrase/);
  assert.deepEqual(others, []);
  assert.equal(output(['fix', '-'], { input }), `%terminals Paris Rome Lyon\n${input.replace('Phrsae', 'Phrase')}`);
});

test('fix leaves a forgotten phrase a variable', () => {
  const input = '<loop> ::= while <cond expr> do <Body> | <alpha> <beta> <gamma> <delta>\n';
  const fixed = run(['fix', '-'], { input }).stdout;
  assert.equal(fixed, `%terminals <alpha> <beta> <gamma> <delta>\n${input}`);
  assert.deepEqual(remarksOn(fixed).map(({ message }) => message), ['The variable <cond expr> has no rule.', 'The variable <Body> has no rule.']);
});

test('fix invents no rule, hides none, and says what stays', () => {
  for (const [input, status] of [['S -> aXb | c\n', 0], ['S -> a\nS aSb | c\n', 1], ['S\nAB\nA\n', 1]]) {
    const fixed = run(['fix', '-'], { input });
    assert.deepEqual([fixed.stdout, fixed.status], [input, status]);
    assert.match(fixed.stderr, /^-:\d+:\d+: /);
  }
});

test('fix gives the likelier meaning', () => {
  const meanings = {
    'I -> a | Ia | Ib | ... | Ie': 'I -> a | Ia | Ib | Ic | Id | Ie',
    'I -> a | I0 | I2 | ... | I8': 'I -> a | I0 | I2 | I4 | I6 | I8',
    '<letter> ::= A | a | ... D | d': '<letter> ::= A | a | B | b | C | c | D | d',
    '＜数＞ ::= ０\n  ｜＜非 零＞\n〈非 零〉 ::= １｜．．．｜３': '<数> ::= 0\n  |<非 零>\n<非 零> ::= 1|...|3',
    '<unit> ::= on {<step>}* off\n<step> ::= go': '%ebnf { } *\n<unit> ::= on {<step>}* off\n<step> ::= go',
    'S -> a D*\nD* -> b\nD* -> b D*': 'S -> a <D*>\n<D*> -> b\n<D*> -> b <D*>',
    'S -> aSb | bSa | aS | ID': '%terminals ID\nS -> aSb | bSa | aS | ID',
    's ::= ‘if\' t | “do" | ("""|"") """.\nt ::= "b"': `s ::= 'if' t | 'do' | ("""|"") '"'.\nt ::= "b"`,
    's ::= "a" ("b" | e)?': '%epsilon e\ns ::= "a" ("b" | e)?',
    '/*\n * S -> a T\n * T -> b\n */': '\n  S -> a T\n  T -> b\n ',
    '<a> -> id-list x id-list\n<id-list> -> y | <a>': '<a> -> <id-list> x <id-list>\n<id-list> -> y | <a>',
    'Decl -> Kinds AccessKind StaticKind id\nKinds -> final': 'Decl -> Kinds AccessKind StaticKind id\nKinds -> final',
    'sum -> sign id\nsign -> one of + - *': 'sum -> sign id\nsign -> + | - | *',
    '% start S\n% S -> a': '% start S\nS -> a',
    'I -> a | Ib | ... | cI': 'I -> a | Ib | ... | cI',
    "# s = t\n| 'b'\n# t = 'a'\n| 'c'": "s = t\n| 'b'\nt = 'a'\n| 'c'",
    "<s> ::= <t> <t>\n<t> :== 'a'": "<s> ::= <t> <t>\n<t> := 'a'",
    'S -> N P runs\nN P -> he | she\nN -> cat\nP -> in': 'S -> <N P> runs\n<N P> -> he | she\nN -> cat\nP -> in',
    'unit -> (line) * end\nline -> id (and id)*': '%ebnf ( ) *\nunit -> (line)* end\nline -> id (and id)*',
  };
  for (const [input, fixed] of Object.entries(meanings)) assert.equal(run(['fix', '-'], { input }).stdout, fixed);
});

test('fix checks and writes files, and the marked blocks of a sheet', (t) => {
  const cwd = folderWith(t, { 'a.cfg': 'S -> aSb | e\r\n', 'b.cfg': 'S -> a\n', 'c.md': '# Title\n\n```cfg\nS -> aSb | e\n```\n' });
  assert.deepEqual([run(['fix', '--check', 'a.cfg', 'b.cfg'], { cwd }).stdout, run(['fix', '--check', 'a.cfg'], { cwd }).status], ['a.cfg: has fixes to apply\n', 1]);
  output(['fix', '--write', 'a.cfg', 'b.cfg', 'c.md'], { cwd });
  assert.equal(readFileSync(join(cwd, 'a.cfg'), 'utf8'), '%epsilon e\r\nS -> aSb | e\r\n');
  assert.equal(readFileSync(join(cwd, 'c.md'), 'utf8'), '# Title\n\n```cfg\n%epsilon e\nS -> aSb | e\n```\n');
  output(['fix', '--check', 'a.cfg', 'b.cfg', 'c.md'], { cwd });
});

test('the editor fixes all, pins, and shows the reading', async (t) => {
  const editor = await Editor.start(t);
  const text = 'S -> aT.\nT -> bT | e.\n';
  assert.equal(await editor.open(text).apply('', 'source.fixAll'), '%epsilon e\nS -> aT\nT -> bT | e\n');
  const document = editor.open('S -> aSb | e\n');
  assert.equal(await document.apply('| [[e]]', /Pin this reading/), '%terminals e\n%start S\n%symbols letters\n%terminals a b\nS -> aSb | e\n');
  const { blocks } = await document.ask('cfgls/panel', { section: 'reading' });
  assert(blocks[0].items.includes('Start: S (declared on line 2)'));
});

test('analyze says how the file was read', () => {
  const input = 'T\nS => a\nT => Sb + ε\n';
  assert.match(output(['analyze', '-'], { input }), /Arrow: => \(see line 2\)\n.*Between alternatives: \+ \(see line 3\)/);
  assert.deepEqual(json(['analyze', '-'], { input }).reading.start, { value: 'T', line: 1, declared: true });
});

const bytes = (text) => Buffer.from(text, 'latin1');
const encoded = {
  GBK: [bytes('<\xbe\xe4\xd7\xd3> \xa1\xfa a <\xbe\xe4\xd7\xd3> | \xa6\xc5\n'), '句子'],
  Shift_JIS: [bytes('<\x95\xb6> \x81\xa8 a <\x95\xb6> | \x83\xc3\n'), '文'],
  'EUC-KR': [bytes('<\xb9\xae\xc0\xe5> \xa1\xe6 a <\xb9\xae\xc0\xe5> | \xa5\xe5\n'), '문장'],
  'Windows-1251': [bytes('<\xd4\xf0\xe0\xe7\xe0> -> a <\xd4\xf0\xe0\xe7\xe0> | eps\n'), 'Фраза'],
  'Windows-1252': [bytes('<\xc9l\xe8ve> -> a <\xc9l\xe8ve> | eps\n'), 'Élève'],
};

for (const [name, [input, start]] of Object.entries(encoded)) {
  test(`${name} is detected, and written back`, (t) => {
    assert.equal(grammarOf(input).start, start);
    assert.deepEqual(remarksOn(input), []);
    assert.deepEqual(grammarOf(input, '--encoding', name), grammarOf(input));
    const cwd = folderWith(t, { 'g.cfg': Buffer.concat([bytes('  '), input]) });
    output(['format', '--write', 'g.cfg'], { cwd });
    assert.deepEqual(readFileSync(join(cwd, 'g.cfg')), input);
  });
}

test('a doubtful encoding is said, and --encoding settles it', (t) => {
  const input = bytes('S -> aSb | \xe5\n');
  assert.match(remarksOn(input)[0].message, /read as Windows-1252, but it may be in Windows-1253/);
  assert.deepEqual(grammarOf(input, '--encoding', 'windows-1253').terminals, ['a', 'b']);
  const cwd = folderWith(t, { 'g.cfg': 'S -> да', 'words.txt': bytes('\xe4\xe0\n') });
  assert.match(run(['parse', 'g.cfg', '--words-from', 'words.txt'], { cwd }).stderr, /words.txt: .* may be in Windows-1251/);
  assert.match(run(['check', '-', '--encoding', 'utf-8'], { input }).stderr, /-:1: this line is not in utf-8/);
  assert.equal(run(['check', '-', '--encoding', 'klingon'], { input }).status, 2);
});
