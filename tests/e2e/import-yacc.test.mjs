import assert from 'node:assert/strict';
import { test } from 'node:test';
import { canonical, json, output, run } from './program.mjs';

const input = `%union { int value; }
%token <value> NUM "number"
%left '+'
%%
lines: %empty | lines { prompt(); } sum '\\n' | error;
sum: sum '+' sum { $$ = $1 + $3; } | '#' "number" %prec '+' | epsilon;
epsilon: '|' '\\'' ' ';
%%
`;

test('import yacc writes a grammar file that says what was dropped', () => {
  const text = output(['import', 'yacc', '-'], { input });
  assert.match(text, /^\/\/ Actions dropped: 1\.$/m);
  assert.match(text, /^\/\/ Mid-rule actions dropped: 1\./m);
  assert.match(text, /^\/\/ +%left '\+'$/m);
  assert.match(output(['import', 'yacc', '-', '--lang', 'fr'], { input }), /Priorités omises/);

  const { grammar } = json(['import', 'yacc', '-'], { input });
  assert.deepEqual(canonical(grammar).terminals, [' ', '#', "'", '+', 'NUM', '\\n', 'error', '|']);
  assert.deepEqual(grammar.variables, ['lines', 'sum', 'epsilon']);
  assert.deepEqual(canonical(json(['analyze', '-'], { input: text }).grammar), canonical(grammar));
});

test('import yacc names the place of an error, and prints no grammar', () => {
  const { status, stdout, stderr } = run(['import', 'yacc', '-'], { input: "%%\ns: 'é' { f();\n" });
  assert.deepEqual({ status, stdout }, { status: 1, stdout: '' });
  assert.match(stderr, /^-:2:8: error: This \{ is never closed/);
});

test('import yacc warns of a name that is neither a token nor a head', () => {
  const { status, stderr } = run(['import', 'yacc', '-'], { input: '%%\nlist: lsit | ;' });
  assert.equal(status, 0);
  assert.match(stderr, /not declared: lsit/);
});
