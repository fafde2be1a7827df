// Runs the examples of the manual. A page needs only to follow these conventions:
// - A `cfg` or `pda` block that starts with `# NAME.cfg` is that file, for the commands on its page.
// - In a transcript, a line `…` stands for skipped lines, and a command that fails is followed by `$ echo $?`.
// - In a table, a grammar is one code span for each of its lines.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { Editor } from '../e2e/editor.mjs';
import { environment, folderWith, json, output, program, root, run } from '../e2e/program.mjs';
import { codeIn, pages } from './markdown.mjs';

const suffixes = { cfg: 'cfg', pda: 'pda', latex: 'tex' };
const isSource = ({ language, text }) =>
  language === 'latex' ? text.includes('\\begin{cfg') : Object.hasOwn(suffixes, language);
const isTranscript = ({ language, text }) => language === 'console' || /^\$ cfgls /m.test(text);
const commandsIn = ({ text }) => [...text.matchAll(/^(?:build\/)?(cfgls .*)/gm)].map(([, command]) => command);
const fileNameOf = ({ text }) => /^# ((?:[\w-]+\/)*[\w-]+\.(?:cfg|pda))\b/.exec(text)?.[1];
const grammarIn = (cell) => codeIn(cell).map((line) => `${line}\n`).join('');

const blocks = (isWanted) => pages.flatMap((page) => page.blocks.filter(isWanted).map((block) => ({ ...block, page })));
const rowsWith = (...titles) =>
  pages.flatMap(({ rows }) => rows).filter(({ cells }) => titles.every((title) => cells[title]));

/** One subtest for each example, named after its place. */
function testEach(title, examples, check) {
  test(title, async (t) => {
    assert(examples.length > 0, 'the pages have examples of this kind');
    for (const example of examples) await t.test(example.place, (subtest) => check(example, subtest));
  });
}

/** A folder with the files that a page's commands may name. */
function folderFor(t, page) {
  const folder = folderWith(t);
  cpSync(join(root, 'examples'), join(folder, 'examples'), { recursive: true });
  for (const block of page.blocks.filter(isSource).filter(fileNameOf)) {
    const path = join(folder, fileNameOf(block));
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, block.text, { flag: 'wx' });
  }
  return folder;
}

/** Gives the exit status, and both streams as a terminal would show them. */
function shell(command, cwd, lastStatus = 0) {
  const script = `exec 2>&1; cfgls() { "$CFGLS" "$@"; }; (exit ${lastStatus}); ${command}`;
  const options = { cwd, input: '', env: { ...environment, CFGLS: program }, encoding: 'utf8' };
  const { status, stdout, error } = spawnSync('bash', ['-o', 'pipefail', '-c', script], options);
  assert.ifError(error);
  return { status, printed: stdout };
}

function assertPrints(printed, shown) {
  const literal = (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  const pattern = new RegExp(`^${shown.split(/^…\n/m).map(literal).join('(?:.*\\n)+')}$`);
  // Comparing the texts, rather than the pattern, makes a failure show as a diff.
  assert.equal(pattern.test(printed) ? shown : printed, shown);
}

function diagnosticsOf(file, options) {
  const { status, stdout, stderr } = run(['check', '--json', '--time-limit', '60', file], options);
  assert([0, 1].includes(status), stderr);
  return JSON.parse(stdout)[0].diagnostics;
}

testEach('a block has no error, guess or unproved claim that its page does not show', blocks(isSource), (block, t) => {
  const cwd = folderFor(t, block.page);
  const file = fileNameOf(block) ?? `block.${suffixes[block.language]}`;
  writeFileSync(join(cwd, file), block.text);
  const shown = block.page.blocks.filter(isTranscript).flatMap(({ text }) => text.split('\n'));
  const faults = diagnosticsOf(file, { cwd })
    .filter(({ code, severity }) => severity === 1 || /claim|notation/.test(code))
    .filter(({ message, range }) =>
      !shown.some((line) => line.startsWith(`${file}:${range.start.line + 1}:`) && line.includes(message)));
  assert.deepEqual(faults.map(({ message }) => message), []);
});

testEach('a transcript is what the program prints', blocks(isTranscript), ({ page, text }, t) => {
  assert.match(text, /^\$ /);
  const cwd = folderFor(t, page);
  const steps = text.split(/^\$ /m).slice(1).map((step) => step.split(/\n([^]*)/));
  let lastStatus = 0;
  for (const [index, [command, shown]] of steps.entries()) {
    const { status, printed } = shell(command, cwd, lastStatus);
    assertPrints(printed, shown);
    if (steps[index + 1]?.[0] !== 'echo $?') assert.equal(status, 0, command);
    lastStatus = status;
  }
});

// The other lines of these blocks build and install, so they are not run.
const scripts = blocks((block) => block.language === 'sh' && commandsIn(block).length > 0);

testEach('a command that is shown without its output succeeds', scripts, (block, t) => {
  const cwd = folderFor(t, block.page);
  for (const command of commandsIn(block)) {
    const { status, printed } = shell(command, cwd);
    assert.equal(status, 0, `${command}\n${printed}`);
  }
});

const changes = rowsWith('Before', 'After');

testEach('a transformation gives what its row says', changes.filter(({ cells }) => !cells.Kind), ({ cells }) => {
  assert(cells.NAME, 'the row names a transformation, or a kind of code action');
  const result = output(['transform', ...codeIn(cells.NAME), '-'], { input: grammarIn(cells.Before) });
  assert.equal(result, grammarIn(cells.After));
});

testEach('a step in the editor gives what its row says', rowsWith('Before', 'After', 'Kind'), async ({ cells }, t) => {
  const document = (await Editor.start(t)).open(grammarIn(cells.Before));
  assert.equal(await document.apply(codeIn(cells.Selected)[0], codeIn(cells.Kind)[0]), grammarIn(cells.After));
});

testEach('the example of a diagnostic gets it', rowsWith('Code', 'Severity', 'Example'), ({ cells }) => {
  const severities = ['error', 'warning', 'information', 'hint'];
  const found = diagnosticsOf('-', { input: grammarIn(cells.Example) })
    .map(({ code, severity }) => `${code}: ${severities[severity - 1]}`);
  assert(found.includes(`${codeIn(cells.Code)[0]}: ${cells.Severity}`), found.join('\n'));
});

testEach('the example of a proof is proved by it', rowsWith('Proof', 'In JSON', 'Example'), ({ cells }) => {
  const { verdict, proof } = json(['ambiguity', '-', '--time-limit', '60'], { input: grammarIn(cells.Example) });
  assert(codeIn(cells['In JSON']).includes(proof), `${verdict}: ${proof}`);
});
