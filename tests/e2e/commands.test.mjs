import assert from 'node:assert/strict';
import { chmodSync, lstatSync, readFileSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { canonical, data, folderWith, json, output, run } from './program.mjs';

test('help fits one screen in both languages, and every command has its own', () => {
  assert.match(output(['--version']), /^cfgls \d+\.\d+\.\d+\n$/);
  for (const language of ['en', 'fr']) {
    const lines = output(['--help', '--lang', language]).split('\n');
    assert(lines.length <= 42 && lines.every((line) => line.length <= 100), lines.join('\n'));
    for (const [, name] of lines.join('\n').matchAll(/^ {2}([a-z]+(?: [a-z]+(?= ))?)/gm)) {
      assert.match(output([...name.split(' '), '-h', '--lang', language]), new RegExp(`^Usage ?: cfgls ${name}`));
    }
  }
});

test('wrong usage gives 2 and names the cause', () => {
  for (const [args, message] of [
    [['chek'], /Did you mean cfgls check/],
    [['check'], /missing/],
    [['analyze', '-', 'more'], /too many: 'more'/],
    [['check', '--jsn', '-'], /Did you mean --json/],
    [['check', '-', '--time-limit'], /--time-limit needs a value/],
    [['check', '-', '--time-limit', 'nan'], /number of seconds/],
    [['check', '-', '--lang', 'de'], /en or fr/],
    [['check', 'nowhere.cfg'], /nowhere.cfg: there is no such file/],
    [['check', 'tests'], /folder/],
    [['transform', 'chomski', '-'], /chomsky/],
    [['transform', 'chomsky', '-', '--method', 'textbook'], /hopcroft-ullman or sipser/],
    [['transform', 'unit', '-', '--method', 'sipser'], /no --method/],
    [['analyze', '-'], /no rule/],
  ]) {
    const { status, stdout, stderr } = run(args);
    assert.deepEqual([status, stdout], [2, ''], args.join(' '));
    assert.match(stderr, message);
  }
});

test('check prints compiler-style lines with the source underlined', () => {
  const { status, stdout } = run(['check', '-'], { input: "Début → 'é' Suite | 'b'\n" });
  assert.equal(status, 1);
  assert.equal(stdout, "-:1:13: error: The variable Suite has no rule. [undefined-variable]\n    1 | Début → 'é' Suite | 'b'\n      |             ^~~~~\n");
});

test('the language comes from LANG or --lang', () => {
  const input = 'S → a\nT → b\n';
  assert.match(output(['check', '-'], { input, env: { LANG: 'fr_FR.UTF-8' } }), /pas accessible/);
  assert.match(output(['--lang', 'en', 'check', '-'], { input, env: { LANG: 'fr_FR.UTF-8' } }), /is unreachable/);
});

test('check goes on after an unreadable file, and reads the grammars of a sheet', (t) => {
  const cwd = folderWith(t, { 'td.md': '````\n```cfg\nquoted\n```\n````\n```cfg\nS → aB\n```\n' });
  const { status, stdout } = run(['check', '--json', 'gone.cfg', 'td.md'], { cwd });
  assert.equal(status, 2);
  assert.deepEqual(JSON.parse(stdout)[1].diagnostics.map(({ range }) => range.start.line).filter((line) => line !== 6), []);
  assert.match(run(['check', 'td.md'], { cwd }).stdout, /^td.md:7:6: error/m);
});

test('a syntax error stops a command, and an undefined variable does not', () => {
  const broken = { input: 'S → a\nT\n' };
  const stopped = run(['transform', 'reduce', '-'], broken);
  assert.deepEqual([stopped.status, stopped.stdout], [1, '']);
  assert.match(stopped.stderr, /^-:2:1: error/);
  const partial = run(['analyze', '--json', '-'], broken);
  assert.deepEqual([partial.status, JSON.parse(partial.stdout).useful], [1, ['S']]);
  const { status, stdout, stderr } = run(['transform', 'reduce', '-'], { input: 'S → a | B\n' });
  assert.deepEqual([status, stdout], [0, 'S → a\n']);
  assert.match(stderr, /B has no rule. It derives nothing/);
});

test('a syntax error in a file that is not UTF-8 names the encoding', () => {
  const input = Buffer.from('S \xe9 a\n', 'latin1');
  for (const command of ['check', 'analyze', 'format']) assert.match(run([command, '-'], { input }).stderr, /read as Windows-1252/);
});

test('a time limit of 0 skips the searches', () => {
  const input = 'S → SS | a';
  assert.doesNotMatch(output(['check', '-', '--time-limit', '0'], { input }), /ambiguous/);
  assert.equal(json(['analyze', '-', '--time-limit', '0'], { input }).classes.lalr1, null);
  assert.equal(json(['ambiguity', '-', '--time-limit', '0'], { input }).verdict, 'unknown');
});

test('the text of each transformation reads back as its JSON, and ends its steps', () => {
  const file = data('exercises/cnf-sipser.cfg');
  for (const name of ['reduce', 'epsilon', 'unit', 'chomsky', 'greibach', 'greibach2', 'left-recursion', 'left-factor', 'll1']) {
    const { grammar, steps } = json(['transform', name, file, '--steps']);
    assert.deepEqual(canonical(json(['analyze', '-', '--time-limit', '0'], { input: output(['transform', name, file]) }).grammar), canonical(grammar), name);
    assert.deepEqual(canonical(steps.at(-1)?.grammar ?? grammar), canonical(grammar), name);
    const empty = output(['transform', name, '-'], { input: 'S → Sa | Sb\n' });
    if (name !== 'll1') assert.match(empty, /language is empty[^]*%start S/, name);
  }
});

test('a result past the limit is refused with the reason', () => {
  const { status, stdout, stderr } = run(['transform', 'greibach', '--max-size', '20', data('exercises/cnf-sipser.cfg')]);
  assert.deepEqual([status, stdout], [2, '']);
  assert.match(stderr, /more than 20 symbols/);
});

test('analyze gives each LR conflict with a prefix that reaches it', () => {
  const input = 'E → E+E | a';
  const { lr } = json(['analyze', '-', '--lr', 'lalr1'], { input });
  assert.deepEqual(lr.conflicts, [{ state: 4, prefix: [{ variable: 'E' }, { terminal: '+' }, { variable: 'E' }], on: ['+'], shift: true, reductions: [0] }]);
  assert.equal(lr.states.length, 5);
  assert.match(output(['analyze', '-', '--lr', 'slr1'], { input }), /reached by E\+E, on \{\+\}: shift \/ reduce by E → E\+E/);
});

test('format checks, and rewrites a file in its own encoding', (t) => {
  const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
  const damaged = Buffer.concat([Buffer.from('S→a // é'), Buffer.of(0xff)]);
  const cwd = folderWith(t, { 'a.cfg': utf16('S→a|b\r\n'), 'b.cfg': Buffer.from('S->é|b\n', 'latin1'), 'c.cfg': damaged });
  chmodSync(join(cwd, 'a.cfg'), 0o640);
  symlinkSync('a.cfg', join(cwd, 'link.cfg'));
  assert.deepEqual(run(['format', '--check', 'a.cfg'], { cwd }), { status: 1, stdout: 'a.cfg: not formatted\n', stderr: '' });
  assert.equal(output(['format', 'a.cfg'], { cwd }), 'S → a | b\r\n');
  assert.equal(run(['format', '--write', 'c.cfg', 'link.cfg', 'b.cfg'], { cwd }).status, 2);
  assert.deepEqual(['a', 'b', 'c'].map((name) => readFileSync(join(cwd, `${name}.cfg`))), [utf16('S → a | b\r\n'), Buffer.from('S -> é | b\n', 'latin1'), damaged]);
  assert.equal(statSync(join(cwd, 'a.cfg')).mode & 0o777, 0o640);
  assert(lstatSync(join(cwd, 'link.cfg')).isSymbolicLink());
  assert.equal(readdirSync(cwd).length, 4);
  output(['format', '--check', 'a.cfg', 'b.cfg'], { cwd });
});
