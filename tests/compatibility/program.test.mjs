// The two promises: a saved file keeps its meaning, and a script written for the released program keeps working.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { shortWords } from '../e2e/program.mjs';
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
