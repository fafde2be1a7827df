// Large and deep inputs, with the memory, the stack and the processor time capped.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { Editor, frame } from './editor.mjs';
import { environment, program } from './program.mjs';

const capped = ['bash', '-c', 'ulimit -v 2000000 -s 512 -t 60; exec "$@"', 'capped', program];
const lines = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join('\n');

function run(args, input) {
  return spawnSync(capped[0], [...capped.slice(1), ...args, '-'], { input, env: environment, encoding: 'utf8', maxBuffer: 1 << 28 });
}

test('a file of over 16 MB is checked', () => {
  const input = lines(400_000, (n) => `Variable${Math.floor(n / 5)} -> 'word${n % 5000}' Variable${(n * 7 + 1) % 80_000} | 'x${n}'`);
  assert(input.length > 16 << 20);
  const { status, stdout } = run(['check', '--time-limit', '0', '--json'], `%allow ll1-conflict\n${input}\nOrphan -> 'a'`);
  assert.equal(status, 0);
  assert(JSON.parse(stdout)[0].diagnostics.some(({ message }) => message.startsWith('Orphan is unreachable')));
});

test('a file past the limits is refused', () => {
  for (const input of ['a'.repeat(33 << 20), '\n'.repeat(30 << 20)]) {
    const { status, stderr } = run(['check'], input);
    assert.equal(status, 2);
    assert.match(stderr, /limit of 32 MB or 4000000 lines/);
  }
});

test('sets of quadratic size are refused, and the other diagnostics remain', () => {
  const input = `${lines(100_000, (n) => `V${n} -> V${n + 1} | 't${n}'`)}\nV100000 -> V100000 'a' | 'b'`;
  assert.deepEqual(JSON.parse(run(['check', '--json', '--time-limit', '0'], input).stdout)[0].diagnostics.map(({ code }) => code), ['limit', 'left-recursion']);
  assert.equal(run(['analyze'], input).status, 2);
});

test('sets that are too long to print are refused', () => {
  const { status, stderr } = run(['analyze'], lines(5000, (n) => `V${n} -> V${(n + 1) % 5000} 'x' | 't${n}'`));
  assert.equal(status, 2);
  assert.match(stderr, /limit on size/);
});

test('depth never overflows the stack', () => {
  const depth = 30_000;
  const chain = `${lines(depth, (n) => `V${n} -> V${n + 1} 'a'`)}\nV${depth} -> 'b' | W\nW -> 'b'`;
  assert.match(run(['ambiguity', '--json', '--time-limit', '50'], chain).stdout, /"verdict":"ambiguous"/);
  const cycle = `${lines(depth, (n) => `V${n} -> V${(n + 1) % depth}`)} | 'a'`;
  for (const name of ['reduce', 'epsilon', 'unit', 'chomsky', 'greibach', 'left-recursion', 'left-factor']) {
    for (const input of [chain, cycle]) assert([0, 2].includes(run(['transform', name], input).status), name);
  }
  assert.match(run(['check'], `S -> 'a' ${'{ '.repeat(depth)}'b'${' }'.repeat(depth)}`).stdout, /limit of 200 nested/);
});

test('a result that would explode is refused', () => {
  const input = `${lines(30, (n) => `V${n} -> V${n + 1} 'a' | V${n + 1} 'b'`)}\nV30 -> V0 'c' | 'd'`;
  const { status, stderr } = run(['transform', 'greibach', '--method', 'textbook'], input);
  assert.equal(status, 2);
  assert.match(stderr, /more than 2000000 symbols/);
  assert.equal(run(['transform', 'greibach'], input).status, 0);
});

test('the server refuses a large message or document, and recovers', async (t) => {
  const editor = await Editor.start(t, { command: capped });
  editor.write(frame(' '.repeat(129 << 20)));
  assert.match((await editor.waitFor(({ error }) => error)).error.message, /128 MB/);
  const document = editor.open(`S → é${'\r\n'.repeat(5_000_000)}T → b`);
  assert.deepEqual((await document.diagnostics()).map(({ code }) => code), ['limit']);
  const range = { start: { line: 0, character: 5 }, end: { line: 4_999_999, character: 0 } };
  editor.notify('textDocument/didChange', { textDocument: { uri: document.uri, version: ++document.version }, contentChanges: [{ range, text: 'x' }] });
  assert.deepEqual((await document.diagnostics()).map(({ code, range }) => [code, range.start.line]), [['unreachable', 1]]);
  assert.match((await document.askAt('hover', 'S')).contents.value, /`éx`/);
});
