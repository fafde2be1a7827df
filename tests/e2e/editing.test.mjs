import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Editor, fullCapabilities } from './editor.mjs';

const open = async (t, text, options) => (await Editor.start(t, options)).open(text);
const kinds = (actions) => actions.map(({ kind }) => kind);

test('hover gives the facts of a variable and the lookaheads of its alternative', async (t) => {
  const document = await open(t, 'S → aTb | c\nT → xT | ε\nU → Ub\n');
  assert.deepEqual((await document.askAt('hover', 'a[[T]]b')).contents.value.split('\n\n'), [
    'The variable `T` is nullable.', 'FIRST: `{x}`', 'FOLLOW: `{b}`', 'Shortest words: `ε`, `x`, `xx`, `xxx`, `xxxx`, `xxxxx`, …',
    '`S → aTb` is selected by the lookaheads `{a}`.',
  ]);
  assert.equal((await document.askAt('hover', 'ε')).contents.value, '`T → ε` is selected by the lookaheads `{b}`.');
  assert.match((await document.askAt('hover', 'U →')).contents.value, /derives no word/);
});

test('definition, references and highlights find every place', async (t) => {
  const document = await open(t, '%start T\nS → aTb\nT → S\nT → c\n');
  const lines = (list) => list.map(({ range }) => range.start.line);
  assert.deepEqual(lines(await document.askAt('definition', 'Tb')), [2, 3]);
  assert.deepEqual(lines(await document.askAt('references', 'Tb', { context: { includeDeclaration: false } })), [0, 1]);
  assert.deepEqual((await document.askAt('documentHighlight', 'Tb')).map(({ kind }) => kind), [2, 2, 3, 3]);
});

test('the outline and the folds follow the rules and the comments', async (t) => {
  const document = await open(t, '# one\n# two\nS → aT\n  | b\nT → c\nT → d\n');
  assert.deepEqual((await document.ask('documentSymbol')).map(({ name, detail }) => `${name} ${detail}`), ['S → aT | b', 'T → c | d']);
  assert.deepEqual(await document.ask('foldingRange'), [{ startLine: 0, endLine: 1, kind: 'comment' }, { startLine: 2, endLine: 3 }, { startLine: 4, endLine: 5 }]);
});

test('the colours show how glued text was split', async (t) => {
  const document = await open(t, 'S → abSid | ε // 😀');
  const { tokenTypes } = document.editor.server.capabilities.semanticTokensProvider.legend;
  const { data } = await document.ask('semanticTokens/full');
  const tokens = [];
  for (let at = 0, column = 0; at < data.length; at += 5) {
    column += data[at + 1];
    tokens.push(`${document.text.slice(column, column + data[at + 2])} ${tokenTypes[data[at + 3]]} ${data[at + 4]}`);
  }
  assert.deepEqual(tokens, ['S class 1', '→ operator 0', 'a string 0', 'b string 2', 'S class 0', 'id string 0', '| operator 0', 'ε keyword 0', '// 😀 comment 0']);
});

test('the code lens gives the class, the verdict and the first words', async (t) => {
  const document = await open(t, '# finite\nS → a | ab\n');
  await document.editor.waitFor(({ method }) => method === 'workspace/codeLens/refresh');
  const [lens] = await document.ask('codeLens');
  assert.equal(lens.range.start.line, 1);
  assert.equal(lens.command.title, 'regular (type 3) · not LL(1) · SLR(1) · unambiguous · L = {a, ab}');
});

test('inlay hints are there on request', async (t) => {
  const range = { start: { line: 0, character: 0 }, end: { line: 9, character: 0 } };
  assert.deepEqual(await (await open(t, 'S → aSb | ε')).ask('inlayHint', { range }), []);
  const document = await open(t, 'S → aSb | ε', { locale: 'fr', initializationOptions: { inlayHints: true } });
  assert.equal((await document.ask('inlayHint', { range }))[0].label, 'Premiers {a}  Suivants {b, $}');
});

test('completion', async (t) => {
  const editor = await Editor.start(t);
  for (const [marked, label, text] of [
    ['Expr → x + Te[[]]\nTerme → y', 'Terme', 'Expr → x + Terme\nTerme → y'],
    ["S → abT[[]]\nT' → c", "T'", "S → abT'\nT' → c"],
    ['S → a | eps[[]]', 'ε', 'S → a | ε'],
    ['S → aT\nT to[[]]', '→', 'S → aT\nT →'],
    ['S → aT\nT -[[]]', '→', 'S → aT\nT →'],
    ['S → a\n%st[[]]', '%start', 'S → a\n%start'],
    ['S → a\n%allow left-[[]]', 'left-recursion', 'S → a\n%allow left-recursion'],
  ]) {
    const document = editor.open(marked.replace('[[]]', ''));
    const { items } = await document.askAt('completion', marked);
    assert.equal(document.edit([items.find((item) => item.label === label).textEdit]), text);
  }
  assert.deepEqual((await editor.open('S → a // S').askAt('completion', '// S[[]]')).items, []);
});

test('rename never changes the grammar', async (t) => {
  const document = await open(t, 'S → aTb | ab\nT → c\n');
  assert.equal((await document.askAt('prepareRename', 'aT[[]]b')).placeholder, 'T');
  const clash = await document.request('rename', { position: document.at('T').start, newName: 'S' });
  assert.match(clash.error.message, /already has a symbol named 'S'/);
  assert.equal(document.applyEdit(await document.askAt('rename', 'T', { newName: 'U' })), 'S → aUb | ab\nU → c\n');
  document.applyEdit(await document.askAt('rename', 'U', { newName: 'ab' }));
  assert.match((await document.askAt('hover', 'S')).contents.value, /Shortest words: `ab`, `acb`$/);
});

test('formatting aligns the arrows', async (t) => {
  const document = await open(t, 'Expr->Term|x // sum\nTerm  ->  y\nF->z');
  assert.equal(document.edit(await document.ask('formatting')), 'Expr -> Term | x  // sum\nTerm -> y\nF    -> z\n');
  assert.deepEqual(await document.ask('formatting'), []);
});

test('a conversion keeps comments, directives, untouched rules, line ends and style', async (t) => {
  const document = await open(t, '# TD 4\r\n%allow ambiguous\r\nS ::= aT|U // top\r\nT ::= b|eps\r\nU ::=   c\r\n');
  assert.deepEqual(kinds(await document.actions('', ['refactor.rewrite.greibach'])), ['refactor.rewrite.greibach']);
  assert.equal(await document.apply('', 'refactor.rewrite.epsilon'), '# TD 4\r\n%allow ambiguous\r\nS ::= aT|a|U // top\r\nT ::= b\r\nU ::=   c\r\n');
  assert(!kinds(await document.actions()).includes('refactor.rewrite.epsilon'));
});

test('the steps at the cursor', async (t) => {
  const editor = await Editor.start(t);
  for (const [marked, kind, text] of [
    ['S → a[[]]Tb\nT → x | yT\n', 'refactor.inline', 'S → axb | ayTb\nT → x | yT\n'],
    ['S → a[[bc]]d\n', 'refactor.extract', "S → aS'd\nS' → bc\n"],
    ['[[]]S → Sa | b\n', 'refactor.rewrite.step.recursion', "S → bS'\nS' → aS' | ε\n"],
    ['[[]]S → Sa | b\n', 'refactor.rewrite.step.inversion', 'S → bZ1 | b\nZ1 → aZ1 | a\n'],
    ['S → ab | [[]]ac\n', 'refactor.rewrite.step.factor', "S → aS'\nS' → b | c\n"],
    ['[[]]S → aS | b\n', 'refactor.rewrite.step.start', "S' → S\nS → aS | b\n"],
    ['[[]]E → E+E | E*E | a\n', 'refactor.rewrite.step.precedence', 'E → E+E1 | E1\nE1 → E1*E2 | E2\nE2 → a\n'],
  ]) {
    assert.equal(await editor.open(marked.replace(/\[\[|\]\]/g, '')).apply(marked, kind), text);
  }
});

test('trying for LL(1) says which conflicts remain', async (t) => {
  const document = await open(t, 'S → iS | iSeS | a\n');
  const [{ command }] = await document.actions('', ['refactor.rewrite.ll1']);
  await document.apply('', 'refactor.rewrite.ll1');
  await document.editor.result('workspace/executeCommand', command);
  const { params } = await document.editor.waitFor(({ method }) => method === 'window/showMessage');
  assert.equal(params.message, "The grammar is not LL(1). Conflicts: S' on {e}.");
});

test('no conversion runs over a syntax error or on an older version', async (t) => {
  const document = await open(t, 'S → aS | ε\n');
  const [action] = await document.actions('', ['refactor.rewrite.epsilon']);
  document.replace('ε\n[[]]', 'T\n');
  assert.equal((await document.editor.request('codeAction/resolve', action)).error.code, -32801);
  assert.deepEqual(await document.actions('', ['refactor']), []);
});

test('a client that cannot resolve gets the edits at once, and an older one gets commands', async (t) => {
  const { codeActionLiteralSupport } = fullCapabilities.textDocument.codeAction;
  const eager = await open(t, 'S → a\nT → b\n', { capabilities: { textDocument: { codeAction: { codeActionLiteralSupport } } } });
  const [action] = await eager.actions('', ['refactor.rewrite.reduce']);
  assert.equal(eager.applyEdit(action.edit), 'S → a\n');

  const old = await open(t, 'S → a\nT → b\n', { capabilities: { workspace: { applyEdit: true } } });
  const [command] = await old.actions('', ['refactor.rewrite.reduce']);
  await old.editor.result('workspace/executeCommand', command);
  assert.equal(old.applyEdit((await old.editor.waitFor(({ method }) => method === 'workspace/applyEdit')).params.edit), 'S → a\n');
});

test('every worked solution that is listed can be written', async (t) => {
  const document = await open(t, 'S → SaT | ε\nT → bT | S\n', { locale: 'fr' });
  const solutions = await document.ask('cfgls/solutions');
  assert(solutions.some(({ id }) => id === 'chomsky/sipser'));
  for (const { id } of solutions) {
    assert.match((await document.ask('cfgls/solution', { id, format: 'markdown' })).text, /grammaire|automate|langage|dériv|Variables|δ/, id);
  }
});
