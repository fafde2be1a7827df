// The generated parsers are compiled and run, and must agree with Earley's parser.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { data, folderWith, json, output, run } from './program.mjs';
import { awkwardTerminals, quoted } from './typesetting.mjs';

const lisp = readFileSync(data('exercises/td6-lisp.cfg'), 'utf8');

// Each reads one word to a line, with tabs between its terminals, and prints 1 or 0.
const drivers = {
  ocaml: `
let () = try while true do
  let names = List.filter ((<>) "") (String.split_on_char '\\t' (input_line stdin)) in
  print_int (Bool.to_int (accepts (List.map (fun name -> Option.get (token_of_string name)) names)))
done with End_of_file -> ()`,
  python: `
import sys
from generated import accepts
for line in sys.stdin:
    print(int(accepts([name for name in line[:-1].split("\\t") if name])), end="")`,
};

function execute(command, args, options) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { ...options, encoding: 'utf8' });
  assert.ifError(error);
  assert.deepEqual([status, stderr], [0, '']);
  return stdout;
}

function answersOf(t, grammar, words, language = 'en') {
  const generate = (target) => output(['generate', target, '-', '--lang', language], { input: grammar });
  const cwd = folderWith(t, { 'main.ml': generate('ocaml') + drivers.ocaml, 'generated.py': generate('python'), 'main.py': drivers.python });
  const options = { cwd, input: words.map((word) => `${word.join('\t')}\n`).join('') };
  execute('ocamlc', ['main.ml', '-o', 'main'], { cwd });
  return [execute('./main', [], options), execute('python3', ['-X', 'utf8', '-W', 'error', 'main.py'], options)];
}

/** On every word of up to `length` terminals, and on longer ones of the language. Gives how many are accepted. */
function assertAgreement(t, grammar, length, language) {
  const { terminals } = json(['analyze', '-'], { input: grammar }).grammar;
  const words = [[]];
  for (const word of words) {
    if (word.length < length) {
      words.push(...terminals.map((terminal) => [...word, terminal]));
    }
  }
  words.push(...json(['words', '-', '--random'], { input: grammar }).words);
  // Bare names, unless one needs its quotes.
  const typed = (name) => (/['" |]|^ε$/.test(name) ? quoted(name) : name);
  const cwd = folderWith(t, { list: words.map((word) => `${word.map(typed).join(' ')}\n`).join('') });
  const lines = output(['parse', '-', '--words-from', 'list'], { input: grammar, cwd }).trim().split('\n');
  const expected = lines.map((line) => Number(line.startsWith('yes'))).join('');
  assert.deepEqual(answersOf(t, grammar, words, language), [expected, expected], grammar);
  return expected.replaceAll('0', '').length;
}

test('the Lisp grammar gets the functions of the exercise', (t) => {
  const program = output(['generate', 'ocaml', '-'], { input: lisp });
  const use = 'let _ : token list -> token list = parseE\nlet () = print_string (string_of_bool (accepts [Lpar; Sym; Rpar; Eof] && parseL [Sym; Rpar] = [Rpar]))';
  assert.equal(execute('ocaml', ['lisp.ml'], { cwd: folderWith(t, { 'lisp.ml': program + use }) }), 'true');
  assert(assertAgreement(t, lisp, 6, 'fr') > 20);
});

test('random LL(1) grammars', (t) => {
  let seed = 1;
  const below = (bound) => (seed = (seed * 48271) % 2147483647) % bound;
  const some = (most, make) => Array.from({ length: below(most + 1) }, make);
  const body = () => some(3, () => 'abcabcSAB'[below(9)]).join(' ') || 'ε';
  let accepted = 0;
  for (let count = 0; count < 15; ) {
    const grammar = [...'SAB'].map((head) => `${head} → ${[body(), ...some(2, body)].join(' | ')}\n`).join('');
    if (run(['generate', 'python', '-'], { input: grammar }).status === 0) {
      accepted += assertAgreement(t, grammar, 5);
      ++count;
    }
  }
  assert(accepted > 50);
});

test('any spelling is safe', (t) => {
  const terminals = [...awkwardTerminals, 'a', 'A', '0', 'T0', 'None', 'Some', 'SyntaxError', 'ε', '\u202e', '😀', '\\n', '(', '*', 'lpar'];
  const rules = terminals.map((name) => `${quoted(name)} <a "b*)> <E'>`).join(' | ');
  const grammar = `<S> -> ${rules}\n<a "b*)> -> <é> <è> <E_> <E>\n<é> -> ''\n<è> -> ''\n<E_> -> ''\n<E> -> ''\n<E'> -> <S> | ''`;
  assert(assertAgreement(t, grammar, 1) >= terminals.length);
});

test('languages without terminals or without words', (t) => {
  assert.deepEqual(['S → ε', '%start S', 'S → aS | U'].map((grammar) => assertAgreement(t, grammar, 2) > 0), [true, false, false]);
});

test('a deep word does not overflow the stack', (t) => {
  const word = [...Array(20_000).fill('('), ...Array(20_000).fill(')'), '#'];
  assert.deepEqual(answersOf(t, lisp, [word, word.slice(1)]), ['10', '10']);
});

test('a grammar with conflicts is refused, and they are named', () => {
  const { status, stdout, stderr } = run(['generate', 'ocaml', data('exercises/td6-lisp-left.cfg')]);
  assert.deepEqual([status, stdout], [2, '']);
  assert.match(stderr, /on '\(': L' → ε or L' → L'E'\n {2}on 'sym': /);
});
