// Time and memory on large grammars, as ratios to Bison, to NLTK, and to ourselves. A second argument picks parts by name.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Editor } from '../e2e/editor.mjs';
import { json, output, program } from '../e2e/program.mjs';
import { corpus, machine, median, medianTime, peakMegabytes, printTable, scratchFile, timed } from './measure.mjs';

const large = (name) => resolve(corpus, 'large', name);
const postgresql = readFileSync(large('postgresql.cfg'), 'utf8');
const quickCheck = (file) => [program, 'check', '--time-limit', '0', file];
const ms = (value) => `${value.toFixed(value < 100 ? 1 : 0)} ms`;

function versus(work, ours, [peer, theirs], target) {
  const ratio = theirs / ours;
  return [work, ms(ours), `${peer}: ${ms(theirs)}`, `1/${ratio.toFixed(ratio < 10 ? 1 : 0)}`, `1/${target}${ratio >= target ? '' : ' (missed)'}`];
}

/** Adds and removes an alternative in the middle of the text. Gives the time until each edit's diagnostics. */
async function type(editor, text, count, pause) {
  const lines = text.split('\n');
  const line = lines.findIndex((content, index) => index > lines.length / 2 && /^\w+ +->/.test(content));
  const start = { line, character: lines[line].trimEnd().length };
  const added = " | 'fresh'";
  const document = editor.open(text);
  await document.diagnostics();
  const times = [];
  for (let edit = 0; edit < count; ++edit) {
    if (pause) await sleep(pause);
    const change = { range: { start, end: { line, character: start.character + (edit % 2) * added.length } }, text: edit % 2 ? '' : added };
    editor.messages.length = document.since = 0;
    const started = performance.now();
    editor.notify('textDocument/didChange', { textDocument: { uri: document.uri, version: ++document.version }, contentChanges: [change] });
    await document.diagnostics();
    times.push(performance.now() - started);
  }
  return times;
}

async function withEditor(use) {
  const editor = await Editor.start();
  try {
    return await use(editor);
  } finally {
    editor.process.kill();
  }
}

async function bison() {
  const peer = ['Bison', medianTime(['bison', '-fsyntax-only', '-Wnone', scratchFile('postgresql.y', output(['export', 'bison', large('postgresql.cfg')]))])];
  const edits = await withEditor((editor) => type(editor, postgresql, 100, 40));
  const withLalr = [program, 'check', scratchFile('lalr.cfg', `${postgresql}\n%expect lalr1\n%allow ambiguous\n`)];
  assert.match(timed(withLalr).stdout, /claim-failed/);
  const commandtalk = await withEditor((editor) => type(editor, readFileSync(large('commandtalk.cfg'), 'latin1'), 30, 40));
  printTable(['Work', 'cfgls', 'Peer', 'Ratio', 'Target'], [
    versus('An edit of postgresql.cfg, median of 100', median(edits), peer, 25),
    versus('The slowest of those edits', Math.max(...edits), peer, 8),
    versus(`\`check --time-limit 0\` on it (${peakMegabytes(quickCheck(large('postgresql.cfg'))).toFixed(0)} MB)`, medianTime(quickCheck(large('postgresql.cfg'))), peer, 10),
    versus('`check` with `%expect lalr1`', medianTime(withLalr), peer, 3),
    versus('An edit of commandtalk.cfg, median of 30', median(commandtalk), ['`check --time-limit 0`', medianTime(quickCheck(large('commandtalk.cfg')))], 3),
  ]);
}

const nltkCounter = `import sys, nltk
grammar = nltk.CFG.fromstring(open(sys.argv[1], encoding="latin-1").read())
parser = nltk.parse.chart.LeftCornerChartParser(grammar)
for line in open(sys.argv[2], encoding="utf-8"):
    try: print(sum(1 for _ in parser.parse(line.split())))
    except ValueError: print(0)`;

function nltk() {
  const rows = [];
  for (const name of ['atis', 'commandtalk']) {
    const sentences = [...readFileSync(large(`${name}_sentences.txt`), 'latin1').matchAll(/^(\d+) *: *(.*)$/gm)];
    const list = scratchFile('sentences.txt', sentences.map(([, , words]) => `${words}\n`).join(''));
    const command = [program, 'parse', '--json', large(`${name}.cfg`), '--words-from', list];
    const counts = sentences.map(([, count]) => count);
    assert.deepEqual(timed(command).stdout.trim().split('\n').map((line) => JSON.parse(line).trees), counts);
    console.log(`All ${counts.length} tree counts of ${name} are exact.\n`);
    if (name === 'atis') {
      const peer = timed(['/usr/bin/python3', '-c', nltkCounter, large('atis.cfg'), list]);
      assert.deepEqual(peer.stdout.trim().split('\n'), counts);
      rows.push(versus('`parse` of the ATIS sentences', medianTime(command), ['NLTK', peer.ms], 100));
    }
  }
  printTable(['Work', 'cfgls', 'Peer', 'Ratio', 'Target'], rows);
}

function growth() {
  const lines = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join('\n');
  const shapes = {
    chain: (count) => lines(count, (n) => (n + 1 < count ? `V${n} -> 'a' V${n + 1}` : `V${n} -> 'b'`)),
    cycle: (count) => `${lines(count - 1, (n) => `V${n} -> V${(n + 1) % (count - 1)}`)} | 'a'`,
    EBNF: (count) => lines(count / 5, (n) => `v${n} = 'a', { ',', v${n + 1} }, [ 'b' ] ;`) + `\nv${count / 5} = 'c' ;`,
    'numbered, under a header': (count) => `V0\n${lines(count, (n) => `${n + 1}. V${n} => ${n + 1 < count ? `a V${n + 1} /* next */` : '#'}`)}`,
    'one wide variable': (count) => `S -> ${lines(count, (n) => `'t${n}' S`).replaceAll('\n', ' | ')} | 'end'`,
  };
  printTable(['`check --time-limit 0`', '10,000 rules', '100,000 rules', 'Time', 'Memory', 'Target'], Object.entries(shapes).map(([shape, text]) => {
    const [small, big] = [10_000, 100_000].map((count) => quickCheck(scratchFile(`${count}.cfg`, text(count)))).map((command) => [medianTime(command, 5), peakMegabytes(command)]);
    const ratios = [big[0] / small[0], big[1] / small[1]];
    return [shape, ...[small, big].map(([time, memory]) => `${ms(time)}, ${memory.toFixed(0)} MB`), ...ratios.map((ratio) => `× ${ratio.toFixed(1)}`), `× 15${Math.max(...ratios) <= 15 ? '' : ' (missed)'}`];
  }));
}

function transformations() {
  const check = medianTime(quickCheck(large('postgresql.cfg')));
  printTable(['On postgresql.cfg', 'Rules', 'Time', 'In quick `check` runs'], ['epsilon', 'unit', 'chomsky', 'left-recursion', 'left-factor'].map((name) => {
    const time = medianTime([program, 'transform', name, large('postgresql.cfg')], 5);
    return [`\`${name}\``, json(['transform', name, large('postgresql.cfg')]).grammar.rules.length.toLocaleString('en'), ms(time), (time / check).toFixed(1)];
  }));
}

/** Reads /proc, so it needs Linux. */
const memory = () => withEditor(async (editor) => {
  const resident = () => `${(Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${editor.process.pid}/status`, 'utf8'))[1]) / 1024).toFixed(0)} MB`;
  const ticks = () => readFileSync(`/proc/${editor.process.pid}/stat`, 'utf8').split(' ').slice(13, 15).reduce((sum, field) => sum + Number(field), 0);
  const row = [resident()];
  for (const count of [100, 10_000]) {
    await type(editor, postgresql, count, 0);
    await sleep(3000);
    row.push(resident());
  }
  const before = ticks();
  await sleep(3000);
  const idle = ticks() - before;
  editor.notify('textDocument/didClose', { textDocument: { uri: 'file:///course/td.cfg' } });
  await sleep(500);
  printTable(['At the start', 'After 100 edits of postgresql.cfg', 'After 10,000 more', 'Once closed', 'CPU in 3 idle seconds'], [[...row, resident(), `${10 * idle} ms`]]);
});

console.log(`${machine}\n`);
for (const [name, part] of Object.entries({ bison, nltk, growth, transformations, memory })) {
  if (process.argv[3]?.includes(name) ?? true) await part();
}
