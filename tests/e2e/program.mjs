// Runs the built program, which is $CFGLS or build/cfgls.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const program = resolve(process.env.CFGLS ?? join(root, 'build/cfgls'));
export const environment = { ...process.env, LANG: 'C', LC_ALL: '', LC_MESSAGES: '' };

/** Gives { status, stdout, stderr }. `input` is standard input. */
export function run(args, { input = '', env = {}, cwd = root } = {}) {
  const options = { input, cwd, env: { ...environment, ...env }, encoding: 'utf8', maxBuffer: 1 << 28 };
  const { status, stdout, stderr, error } = spawnSync(program, args, options);
  // The program may refuse its arguments before it reads its input.
  assert.ifError(error?.code === 'EPIPE' ? undefined : error);
  return { status, stdout, stderr };
}

/** The output of a command that must succeed. */
export function output(args, options) {
  const { status, stdout, stderr } = run(args, options);
  assert.equal(status, 0, stderr + stdout.slice(0, 2000));
  return stdout;
}

export const json = (args, options) => JSON.parse(output(['--json', ...args], options));

export const data = (name) => join(root, 'tests/data', name);
export const expected = (folder) => JSON.parse(readFileSync(data(`${folder}/expected.json`), 'utf8'));

/** A folder with these files, removed when the test ends. */
export function folderWith(t, files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'cfgls-'));
  t.after(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

/** A GRAMMAR of the JSON output in a form that can be compared whatever its order. */
export function canonical({ start, variables, terminals, rules }) {
  return {
    start,
    variables: variables.toSorted(),
    terminals: terminals.toSorted(),
    rules: rules.map(({ head, body }) => JSON.stringify([head, body])).sort(),
  };
}

/** By brute force, the words of at most five terminals. */
export function shortWords({ start, variables, rules }) {
  const words = new Map(variables.map((name) => [name, new Map()]));
  const total = () => [...words.values()].reduce((sum, known) => sum + known.size, 0);
  for (let before = -1; before < total(); ) {
    before = total();
    for (const { head, body } of rules) {
      let found = [[]];
      for (const { variable, terminal } of body) {
        const ends = variable === undefined ? [[terminal]] : [...words.get(variable).values()];
        found = found.flatMap((word) => ends.map((end) => [...word, ...end])).filter((word) => word.length <= 5);
      }
      for (const word of found) words.get(head).set(word.join(' '), word);
    }
  }
  return [...words.get(start).keys()].sort();
}
