import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Editor } from './editor.mjs';

/** In each text, [[…]] marks the range of the one diagnostic with that code. */
const cases = [
  ['syntax', 'S → aT | b\n[[T]]\n', /Expected an arrow after T/],
  ['syntax', 'S → a\n%allow [[ambigous]]', /not a diagnostic/, [/Replace/, 'S → a\n%allow ambiguous']],
  ['syntax', 'S [[>]] aSb | ab\n', /not the arrow/, [/arrows/, 'S -> aSb | ab\n']],
  ['notation', 'S → aSb | [[#]]\n', /may mean the empty word/, [/other way/, '%epsilon #\nS → aSb | #\n']],
  ['notation', 'S → aSb | [[null]]\n', /may mean the empty word/],
  ['undefined-variable', 'Expr → Terme + [[Term]]\nTerme → x\n', /Did you mean Terme/, [/Replace/, 'Expr → Terme + Terme\nTerme → x\n']],
  ['undefined-variable', 'S -> a[[B]] | c\r\n', /B has no rule/, [/Create/, 'S -> aB | c\r\nB -> \r\n']],
  ['undefined-variable', 'S → a[[B]] | c\n', /B has no rule/, [/Declare/, '%terminals B\nS → aB | c\n']],
  ['non-productive', 'S → a | B\n[[B]] → bB | BS\n', /B derives no word: each of its rules needs B\./, [/Remove B/, 'S → a\n']],
  ['unreachable', 'S → a\n[[T]] → b // old\n', /unreachable/, [/useless variables/, 'S → a\n// old\n']],
  ['useless', 'S → a | BD\nB → bB\n[[D]] → d\n', /only through S → BD \(where B derives no word\)/],
  ['empty-language', '[[S]] → Sa | Sb\n', /language is empty/],
  ['duplicate-rule', 'S → a | b | [[a]]\n', /already a rule/, [/duplicate/, 'S → a | b\n']],
  ['cycle', 'S → [[T]] | a\nT → S | b\n', /S → T and T → S/],
  ['left-recursion', 'S → [[ASb]] | c\nA → a | ε\n', /since A is nullable/, [/%allow left-recursion/, '%allow left-recursion\nS → ASb | c\nA → a | ε\n']],
  ['ll1-conflict', '[[S]] → (S) | R\nR → (a) | a\n', /FIRST\/FIRST\. On '\(' both S → \(S\) and S → R apply, since R can start with '\('/],
  ['ll1-conflict', 'S → Aa\n[[A]] → a | ε\n', /FIRST\/FOLLOW.*'a' can follow A/],
  ['ll1-conflict', '[[S]] → A | B\nA → ε\nB → ε\n', /the end of input/],
  ['ll1-conflict', '[[S]] → ab | ac\n', /both start with 'a'/, [/Left-factor the/, "S → aS'\nS' → b | c\n"]],
  ['ambiguous', 'E → [[E+E]] | a\n', /a\+a\+a[^]*\[a\+a\]\+a[^]*associativity/, [/precedence/, 'E → E+E1 | E1\nE1 → a\n']],
  ['ambiguous', 'S → [[iS]] | iSeS | a\n', /iiaea[^]*dangling else/, [/nearest if/, 'S → iS | iM1eS | a\nM1 → iM1eM1 | a\n']],
  ['ambiguous', 'S → aT\nT → [[A]] | ε\nA → b | ε\n', /T derives ε in two ways/, [/ε-rules/, 'S → aT | a\nT → A\nA → b\n']],
  ['not-context-free', 'S → abC | SC\n[[Cb]] → bC\nC → c\n', /type 1/],
];

for (const [code, marked, message, fix] of cases) {
  test(`${code} in ${JSON.stringify(marked)}`, async (t) => {
    const editor = await Editor.start(t, { initializationOptions: { searchTime: 60 } });
    const document = editor.open(marked.replace(/\[\[|\]\]/g, ''));
    const found = (await document.diagnostics(code)).filter((diagnostic) => diagnostic.code === code);
    assert.deepEqual(found.map(({ range }) => range), [document.at(marked)]);
    assert.match(found[0].message, message);
    assert.deepEqual(found[0].tags, ['unreachable', 'useless', 'duplicate-rule'].includes(code) ? [1] : undefined);
    if (fix) assert.equal(await document.apply(marked, fix[0]), fix[1]);
  });
}

test('a half-typed line gives one error and no cascade', async (t) => {
  const editor = await Editor.start(t);
  for (const line of ['T', 'T -', "T → 'b", 'T U']) {
    const diagnostics = await editor.open(`S → aT\n${line}${line.includes('U') ? '' : ' U'}\nU → c\n`).diagnostics();
    assert.deepEqual(diagnostics.map(({ code }) => code), ['syntax'], line);
  }
});

test('an INI file gets one remark and no action', async (t) => {
  const document = (await Editor.start(t)).open('[metadata]\nname = demo\nversion: 1.0\n');
  assert.deepEqual((await document.diagnostics()).map(({ code }) => code), ['notation']);
  assert.deepEqual(await document.actions('[metadata]'), []);
});

test('thousands of conflicts are capped, with a count of the rest', async (t) => {
  const rules = Array.from({ length: 2000 }, (_, n) => `V${n} -> 'a' V${n + 1} | 'a'`).join('\n');
  const editor = await Editor.start(t, { initializationOptions: { searchTime: 0 } });
  const diagnostics = await editor.open(`${rules}\nV2000 -> 'b'`).diagnostics();
  assert.equal(diagnostics.length, 100);
  assert.match(diagnostics.at(-1).message, /not shown: 1900/);
});

test('an ambiguity does not flicker while only a comment changes', async (t) => {
  const document = (await Editor.start(t)).open('S → SS | a\n');
  await document.diagnostics('ambiguous');
  document.replace('[[]]S →', '// note\n');
  const moved = (await document.diagnostics()).find(({ code }) => code === 'ambiguous');
  assert.equal(document.textOf(moved.range), 'SS');
});

test('a client gets only what it has said that it understands', async (t) => {
  const editor = await Editor.start(t, { capabilities: {} });
  const document = editor.open('S → SS | a\nT → b\n');
  for (const diagnostic of await document.diagnostics('ambiguous')) {
    assert.deepEqual(Object.keys(diagnostic).sort(), ['code', 'message', 'range', 'severity', 'source']);
  }
  assert.deepEqual(await document.actions(), []);
  assert.equal((await document.askAt('hover', 'S')).contents.kind, 'plaintext');
  assert.equal((await document.ask('documentSymbol'))[0].location.uri, document.uri);
  assert.deepEqual(Object.keys(await document.askAt('rename', 'T', { newName: 'U' })), ['changes']);
  assert.deepEqual(editor.messages.filter((message) => message.method && 'id' in message), []);
});

test('settings apply without a restart, pushed or pulled', async (t) => {
  const capabilities = { workspace: { configuration: true } };
  const answers = { 'workspace/configuration': [{ diagnostics: { unreachable: 'error' } }] };
  const editor = await Editor.start(t, { capabilities, answers, locale: 'fr-CA' });
  editor.open('S → a\nT → b\n');
  const published = (check) => editor.waitFor(({ params }) => params?.diagnostics && check(params.diagnostics));
  await published(([first]) => first?.severity === 1 && /pas accessible/.test(first.message));
  editor.notify('workspace/didChangeConfiguration', { settings: { cfgls: { language: 'en', searchTime: 'long' } } });
  await published(([first]) => first?.severity === 2 && /unreachable/.test(first.message));
  await editor.waitFor(({ method, params }) => method === 'window/showMessage' && /searchTime/.test(params.message));
  answers['workspace/configuration'] = [{ diagnostics: { unreachable: 'off' } }];
  editor.notify('workspace/didChangeConfiguration', { settings: null });
  await published((diagnostics) => diagnostics.length === 0);
});

for (const [languageId, open, close] of [['markdown', '```cfg', '```'], ['latex', '\\begin{cfg}', '\\end{cfg}']]) {
  test(`each grammar inside ${languageId} stands alone`, async (t) => {
    const sheet = (second) => `Exercice : 😀\n${open}\nS → aS | b\n${close}\nS → prose\n${open}\n${second}\n${close}\n`;
    const document = (await Editor.start(t)).open(sheet('S → aT\nT → c | ε\nU → d'), 'untitled:td', languageId);
    assert.deepEqual((await document.diagnostics()).map(({ range }) => range), [document.at('U')]);
    assert.match((await document.askAt('hover', 'T →')).contents.value, /is nullable/);
    assert.equal(await document.askAt('hover', 'S → prose'), null);
    assert.deepEqual(await document.actions('prose'), []);
    assert.equal(await document.apply('U', 'refactor.rewrite.reduce'), sheet('S → aT\nT → c | ε'));
    assert.equal(await document.apply('T →', 'refactor.rewrite.epsilon'), sheet('S → aT | a\nT → c'));
  });
}
