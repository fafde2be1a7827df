// The two promises: a saved file keeps its meaning, and a script written for the released program keeps working.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { answerTo, commands, editorAnswers, folder, readings } from './cases.mjs';

const recorded = (name) => JSON.parse(readFileSync(join(folder, name), 'utf8'));
const wording = ['message', 'reason', 'error', 'solution', 'title', 'explanation'];

/** Fields may be added. Those named in `free` keep only their type. */
function assertKept(now, then, free, path) {
  if (then === null || typeof then !== 'object') {
    assert.equal(now, then, path);
    return;
  }
  assert.equal(now?.constructor, then.constructor, path);
  assert.equal(now.length, then.length, `${path}.length`);
  for (const [key, value] of Object.entries(then)) {
    if (free.includes(key)) assert.equal(now[key]?.constructor, value?.constructor, `${path}.${key}`);
    else assertKept(now[key], value, free, `${path}.${key}`);
  }
}

/** By brute force, the words of at most five terminals. */
function shortWords({ start, variables, rules }) {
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

test('every case has its recorded answer', () => {
  assert.deepEqual(Object.keys(recorded('readings.json')), readings);
  assert.deepEqual(Object.keys(recorded('commands.json')), commands);
});

test('saved files are read as they were', () => {
  for (const [command, then] of Object.entries(recorded('readings.json'))) {
    assertKept(answerTo(command), then, wording, command);
  }
});

test('commands keep their exit status and their JSON', () => {
  for (const [command, then] of Object.entries(recorded('commands.json'))) {
    const now = answerTo(command);
    // Fresh names, and the choice among grammars for one language, may improve.
    const buildsGrammar = then.json?.grammar !== undefined && !command.startsWith('analyze');
    const built = buildsGrammar ? ['grammar', 'steps'] : [];
    assertKept(now, then, [...wording, ...built, ...(command.startsWith('format') ? [] : ['text'])], command);
    if (buildsGrammar) {
      assert.deepEqual(shortWords(now.json.grammar), shortWords(then.json.grammar), command);
      for (const key of Object.keys(then.json.steps?.[0] ?? {})) assert(key in now.json.steps[0], `${command}: ${key}`);
    }
  }
});

test('clients keep their capabilities, settings, actions, solutions and sections', async (t) => {
  assertKept(await editorAnswers(t), recorded('editor.json'), ['message'], 'editor');
});
