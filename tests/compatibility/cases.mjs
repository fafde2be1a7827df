// What is asked of the released program and of today's. record.mjs keeps the answers of the first.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Editor } from '../e2e/editor.mjs';
import { root, run } from '../e2e/program.mjs';

export const folder = join(root, 'tests/compatibility');
const files = readdirSync(join(folder, 'files')).sort();
const ending = (suffix) => files.filter((name) => name.endsWith(suffix));

/** These show how each saved file is read. */
export const readings = [
  ...files.filter((name) => !name.endsWith('.y')).map((name) => `check ${name}`),
  ...ending('.cfg').map((name) => `analyze ${name}`),
  ...ending('.pda').map((name) => `pda show ${name}`),
  'format sheet.md',
  'format sheet.tex',
];

export const commands = [
  'check --time-limit 0 ambiguous.cfg missing.cfg',
  'analyze ambiguous.cfg --lr slr1 --steps',
  'analyze faulty.cfg --method prestar',
  'ambiguity ambiguous.cfg',
  'ambiguity letters.cfg',
  'ambiguity ambiguous.cfg --time-limit 0',
  'hierarchy monotone.cfg',
  'parse letters.cfg aabb --steps --trees 2',
  'parse letters.cfg aab',
  'parse letters.cfg ab --method prestar',
  'parse monotone.cfg abc',
  'derives letters.cfg S aaSbb',
  'words words.cfg --max-length 3',
  'words letters.cfg --forms --count 4',
  'words regular.cfg --seed 7 --count 3',
  'subset letters.cfg (ab)*',
  'compare letters.cfg letters.cfg',
  'compare letters.cfg regular.cfg unread.cfg',
  'prestar letters.cfg ab',
  'parikh letters.cfg',
  'pump letters.cfg aabb',
  ...['reduce', 'epsilon', 'unit', 'greibach2', 'left-recursion', 'left-factor', 'll1'].map(
    (name) => `transform ${name} ambiguous.cfg`,
  ),
  'transform chomsky letters.cfg --method sipser --steps',
  'transform greibach ambiguous.cfg --max-size 5',
  'transform chomsky unread.cfg',
  'transform chomsky monotone.cfg',
  ...['union', 'concat'].map((name) => `combine ${name} letters.cfg regular.cfg`),
  ...['star', 'mirror'].map((name) => `combine ${name} letters.cfg`),
  'combine intersect letters.cfg aa*b*',
  'import regex (a|b)*b',
  'import yacc sum.y',
  'hamming 1 0* --alphabet 01',
  'dyck 2',
  'automaton regular.cfg',
  'automaton letters.cfg',
  'pda run counter.pda aabb',
  'pda grammar empty-stack.pda',
  'pda from letters.cfg --accept final-state',
  'pda prestar counter.pda q2',
  'generate python letters.cfg',
  'generate ocaml ambiguous.cfg',
  'export bison words.cfg',
  'format --check quoted.cfg letters.cfg',
  'words letters.cfg --no-such-option',
];

export function answerTo(command) {
  const { status, stdout } = run(['--json', ...command.split(' ')], { cwd: join(folder, 'files') });
  // A URI names the folder of the checkout.
  return { status, json: JSON.parse(stdout || 'null', (key, value) => (key === 'uri' ? '' : value)) };
}

/** The names by which a client chooses things, and the effect of the settings. */
export async function editorAnswers(t) {
  const initializationOptions = { language: 'fr', searchTime: 0, inlayHints: true, diagnostics: { unreachable: 'hint' } };
  const editor = await Editor.start(t, { initializationOptions });
  const file = editor.open('S → aS | b\nT → Ta | ε\n');
  const regular = editor.open('S → aS | b\n', 'file:///course/regular.cfg');
  const answers = {
    capabilities: editor.server.capabilities,
    diagnostics: await file.diagnostics(),
    hints: (await file.ask('inlayHint', { range: file.at(file.text) })).length,
    actions: Object.fromEntries((await file.actions('[[T]] →')).map(({ kind }) => [kind, true])),
    solutions: Object.fromEntries((await regular.ask('cfgls/solutions')).map(({ id }) => [id, true])),
    panel: {},
  };
  for (const section of ['classes', 'ambiguity', 'sets', 'll1', 'words', 'parse', 'automaton', 'solution']) {
    const { blocks, choices = [] } = await regular.ask('cfgls/panel', { section, input: 'ab' });
    answers.panel[section] = Object.fromEntries([...blocks, ...choices].map(({ kind, id }) => [kind ?? id, true]));
  }
  editor.process.kill();
  return answers;
}
