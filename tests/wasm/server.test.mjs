// The WebAssembly server is the native one, compiled again: it must say the same, and stay as responsive.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { Editor, fullCapabilities } from '../e2e/editor.mjs';
import { data, folderWith, root } from '../e2e/program.mjs';

const command = [process.execPath, join(root, 'build/wasm/cfgls.js'), '--stdio'];

async function allAnswers(editor, text, uri) {
  const document = editor.open(text, uri);
  const answers = [await document.diagnostics()];
  const ask = async (method, params) => {
    const { result, error } = await document.request(method, params);
    answers.push([method, result, error]);
    return result;
  };
  for (const method of ['semanticTokens/full', 'formatting', 'documentSymbol', 'codeLens']) {
    await ask(method);
  }
  for (const section of ['classes', 'sets', 'll1', 'automaton']) {
    await ask('cfgls/panel', { section });
  }
  await ask('hover', { position: { line: 0, character: 0 } });
  await ask('codeAction', { range: document.at(''), context: { diagnostics: [] } });
  for (const id of ['analysis', 'chomsky', 'greibach', 'lalr1']) {
    await ask('cfgls/solution', { id, format: 'latex' });
  }
  return answers;
}

test('both servers give the same answers on every sample', async (t) => {
  const options = { initializationOptions: { searchTime: 0 }, locale: 'fr' };
  const servers = await Promise.all([Editor.start(t, options), Editor.start(t, { ...options, command })]);
  const samples = ['exercises', 'notation'].flatMap((folder) =>
    readdirSync(data(folder))
      .filter((name) => name.endsWith('.cfg'))
      .map((name) => readFileSync(data(`${folder}/${name}`), 'utf8')),
  );
  samples.push('文 → 名詞 Ж | 𝔞 | Σ́\n名詞->e\u0301\u00a0é | ǅ\nЖ → ж | EPSILON | Λ\n');
  for (const [index, text] of samples.entries()) {
    const [native, wasm] = await Promise.all(servers.map((editor) => allAnswers(editor, text, `untitled:${index}`)));
    assert.deepEqual(wasm, native, text);
  }
});

test('a long search blocks neither hover nor typing, and the next search still runs', async (t) => {
  // Post's problem for (aab, b), (a, aab), (b, a), which has only very long solutions.
  const undecided = 'S → A | B\nA → aabA1 | aA2 | bA3 | aab1 | a2 | b3\nB → bB1 | aabB2 | aB3 | b1 | aab2 | a3\n';
  const editor = await Editor.start(t, {
    command,
    capabilities: { ...fullCapabilities, window: { workDoneProgress: true } },
    initializationOptions: { searchTime: 600 },
  });
  const isProgress = (kind) => (message) => message.method === '$/progress' && message.params.value.kind === kind;
  const document = editor.open(undecided);
  await editor.waitFor(isProgress('begin'));

  assert.match((await document.askAt('hover', '[[A]] →')).contents.value, /FIRST/);
  document.replace('S →', '// A comment leaves the search running.\nS →');
  await document.diagnostics('ll1-conflict');
  assert.ok(!editor.messages.some(isProgress('end')));

  document.replace('A | B', 'A | B | SS');
  await editor.waitFor(isProgress('end'));
  await document.diagnostics('ambiguous');
});

test('a claim reads another file from the disk, and again when that changes', async (t) => {
  const folder = folderWith(t, { 'corrigé 1.cfg': 'S → aSb | ε\n' });
  const editor = await Editor.start(t, { command });
  const open = (name, other) =>
    editor.open(`S → aSb | ab\n%equivalent ${other}\n`, pathToFileURL(join(folder, name)).href);
  const failure = async (document) =>
    (await document.diagnostics('claim-failed')).find(({ code }) => code === 'claim-failed');

  const answer = open('answer.cfg', "'corrigé 1.cfg'");
  assert.match((await failure(answer)).message, /ε/);
  writeFileSync(join(folder, 'corrigé 1.cfg'), 'S → aSb | ab | bbb\n');
  editor.notify('workspace/didChangeWatchedFiles', { changes: [] });
  await editor.waitFor(({ params }) => params?.diagnostics?.some(({ message }) => message.includes('bbb')));

  assert.match((await failure(open('lost.cfg', 'missing.cfg'))).message, /missing\.cfg/);
  assert.match((await failure(open('folder.cfg', '..'))).message, /folder/);
});

test('it leaves with the status that LSP asks for', async (t) => {
  const [polite, abrupt, abandoned] = await Promise.all([0, 1, 2].map(() => Editor.start(t, { command })));
  await polite.result('shutdown');
  polite.notify('exit');
  abrupt.notify('exit');
  abandoned.process.stdin.end();
  assert.deepEqual(await Promise.all([polite.exited, abrupt.exited, abandoned.exited]), [0, 1, 1]);
});
