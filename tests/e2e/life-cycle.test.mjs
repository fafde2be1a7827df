import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { test } from 'node:test';
import { Editor, frame, fullCapabilities } from './editor.mjs';

// An instance of Post's problem that no search solves and no proof rules out.
const undecided = 'S → A | B\nA → 1101Aa | 0110Ab | 1Ac | 1101#a | 0110#b | 1#c\nB → 1Ba | 11Bb | 110Bc | 1#a | 11#b | 110#c\n';
const codeOf = async (response) => (await response).error?.code;

test('the life cycle has the specified errors and exit statuses', async (t) => {
  const editor = new Editor(t);
  editor.notify('textDocument/didOpen', { textDocument: { uri: 'file:///early.cfg', version: 1, text: 'S' } });
  assert.equal(await codeOf(editor.request('shutdown')), -32002);
  const { serverInfo } = await editor.result('initialize', { capabilities: {} });
  assert.equal(serverInfo.name, 'cfgls');
  assert.equal(await codeOf(editor.request('initialize', { capabilities: {} })), -32600);
  assert.equal(await codeOf(editor.request('textDocument/nothing', {})), -32601);
  assert.equal(await codeOf(editor.request('$/nothing', {})), -32601);
  editor.notify('$/nothing', {});
  assert.equal(await editor.result('shutdown'), null);
  assert.equal(await codeOf(editor.request('textDocument/hover', {})), -32600);
  editor.notify('exit');
  assert.equal(await editor.exited, 0);
  assert.deepEqual(editor.messages.filter((message) => message.method), []);
});

test('exit without shutdown gives 1', async (t) => {
  const editor = await Editor.start(t);
  editor.notify('exit');
  assert.equal(await editor.exited, 1);
});

test('the end of the input ends a search, and the requests before it are answered', async (t) => {
  const editor = await Editor.start(t, { initializationOptions: { searchTime: 3600 } });
  const document = editor.open(undecided);
  const verdict = document.request('cfgls/solution', { id: 'ambiguity' });
  editor.process.stdin.end();
  assert.equal(await editor.exited, 1);
  assert.equal(await codeOf(verdict), -32800);
});

test('the server ends with the editor, even if its input stays open', async (t) => {
  const parent = spawn('sleep', ['3600']);
  const editor = await Editor.start(t, { processId: parent.pid, initializationOptions: { searchTime: 3600 } });
  await editor.open(undecided).diagnostics();
  parent.kill();
  assert.equal(await editor.exited, 1);
});

test('a request can be cancelled while typing and hover go on', async (t) => {
  const editor = await Editor.start(t, { initializationOptions: { searchTime: 3600 } });
  const document = editor.open(undecided);
  const verdict = document.request('cfgls/solution', { id: 'ambiguity' });
  assert.match((await document.askAt('hover', 'B →')).contents.value, /FIRST/);
  document.replace(undecided, 'S → SS | a\n');
  await document.diagnostics('ambiguous');
  editor.notify('$/cancelRequest', { id: verdict.id });
  assert.equal(await codeOf(verdict), -32800);
});

test('a long search shows its progress, and the user can stop it', async (t) => {
  const capabilities = { ...fullCapabilities, window: { workDoneProgress: true } };
  const editor = await Editor.start(t, { capabilities, initializationOptions: { searchTime: 3600 } });
  editor.open(undecided);
  const { params } = await editor.waitFor((message) => message.params?.value?.kind === 'begin');
  assert(params.value.cancellable);
  editor.notify('window/workDoneProgress/cancel', { token: params.token });
  await editor.waitFor((message) => message.params?.value?.kind === 'end' && message.params.token === params.token);
});

test('broken messages get their error, and the server goes on', async (t) => {
  const editor = await Editor.start(t);
  const document = editor.open('S → a\n');
  await document.diagnostics();
  const cases = [
    [frame('{"id": 1,'), -32700],
    [frame('['.repeat(100_000)), -32700],
    [frame('[]'), -32600],
    [frame('{"jsonrpc":"2.0","id":"x","method":7}'), -32600],
    [frame('{"jsonrpc":"2.0","id":{},"method":"shutdown"}'), -32600],
    ['Content-Length: many\r\n\r\n', -32700],
  ];
  for (const [bytes, code] of cases) {
    const since = editor.messages.length;
    editor.write(bytes);
    assert.equal((await editor.waitFor((message) => message.error, since)).error.code, code, bytes.toString().slice(0, 80));
  }
  for (const position of [undefined, 3, { line: -1, character: 0 }, { line: '0', character: 0 }]) {
    assert.equal(await codeOf(document.request('hover', { position })), -32602);
  }
  assert.equal(await codeOf(editor.request('textDocument/hover', { textDocument: { uri: 'file:///closed.cfg' } })), -32602);
  assert.equal(await document.ask('hover', { position: { line: 99, character: 99 } }), null);
  editor.notify('textDocument/didChange', { textDocument: { uri: 'file:///closed.cfg', version: 2 }, contentChanges: [{ text: '' }] });
  editor.notify('textDocument/didChange', { textDocument: { uri: document.uri, version: 9 }, contentChanges: [{ text: 'T → b' }, { text: 5 }] });
  assert.equal((await document.ask('documentSymbol'))[0].name, 'S');
});

test('frames may be split or glued', async (t) => {
  const editor = new Editor(t);
  const message = (id, method) => frame(JSON.stringify({ jsonrpc: '2.0', id, method, params: { capabilities: {}, clientInfo: { name: 'é→' } } }));
  for (const byte of message(1, 'initialize')) await new Promise((done) => editor.process.stdin.write(Buffer.of(byte), done));
  editor.write(Buffer.concat([message(2, 'unknown'), message(3, 'shutdown')]));
  await editor.waitFor(({ id }) => id === 3);
  assert.deepEqual(editor.messages.map(({ id }) => id), [1, 2, 3]);
});

test('a lone surrogate or a stray byte keeps the positions in step', async (t) => {
  const editor = await Editor.start(t);
  const document = editor.open("S → '\ud800' 'b' // 😀\n");
  document.replace("'b'", 'Missing');
  assert.equal(document.textOf((await document.diagnostics('undefined-variable')).find(({ code }) => code === 'undefined-variable').range), 'Missing');
  const open = JSON.stringify({ jsonrpc: '2.0', method: 'textDocument/didOpen', params: { textDocument: { uri: 'file:///b.cfg', version: 1, text: 'S -> a@' } } });
  editor.write(frame(Buffer.from(open.replace('@', '\xff'), 'latin1')));
  assert.equal((await editor.waitFor(({ params }) => params?.uri === 'file:///b.cfg')).params.diagnostics[0].code, 'syntax');
});

test('positions are in UTF-16 unless UTF-8 is negotiated', async (t) => {
  for (const [positionEncodings, encoding, character] of [[undefined, 'utf-16', 9], [['utf-8', 'utf-16'], 'utf-8', 13]]) {
    const editor = await Editor.start(t, { capabilities: { general: { positionEncodings } } });
    assert.equal(editor.server.capabilities.positionEncoding, encoding);
    const diagnostics = await editor.open("S → '😀' B | 'a'").diagnostics();
    assert.deepEqual(diagnostics[0].range.start, { line: 0, character });
  }
});

test('documents are independent, and closing one clears its diagnostics', async (t) => {
  const editor = await Editor.start(t);
  const [good, bad] = [editor.open('S → a', 'file:///good.cfg'), editor.open('S → a\nT', 'untitled:1')];
  assert.deepEqual(await good.diagnostics(), []);
  assert.equal((await bad.diagnostics()).length, 1);
  editor.notify('textDocument/didClose', { textDocument: { uri: bad.uri } });
  await editor.waitFor(({ params }) => params?.uri === bad.uri && params.diagnostics.length === 0);
});

test('a storm of edits and cancellations gets one response for each request, and nothing stale', async (t) => {
  const editor = await Editor.start(t);
  const documents = [editor.open(undecided, 'file:///1.cfg'), editor.open('S → SS | a\n', 'file:///2.cfg')];
  const responses = [];
  for (let round = 0; round < 300; ++round) {
    const document = documents[round % 2];
    document.replace('S →[[]]', ` ${'abc'[round % 3].repeat(1 + (round % 5))}S |`);
    if (round % 20 === 19) document.replace(document.text, undecided);
    const method = ['codeLens', 'semanticTokens/full', 'codeAction', 'cfgls/solution', 'hover'][round % 5];
    responses.push(document.request(method, { id: 'greibach', range: document.at('S'), position: document.at('S').start, context: { diagnostics: [] } }));
    if (round % 3 === 0) editor.notify('$/cancelRequest', { id: responses.at(-1).id });
    if (round % 7 === 0) await document.diagnostics();
  }
  for (const { error } of await Promise.all(responses)) assert([undefined, -32800, -32801].includes(error?.code), error?.message);
  await editor.result('shutdown');
  editor.notify('exit');
  assert.equal(await editor.exited, 0);
  const ids = editor.messages.filter((message) => !message.method).map(({ id }) => id);
  assert.equal(ids.length, responses.length + 2);
  for (const { uri, version } of documents) {
    const versions = editor.messages.filter(({ params }) => params?.uri === uri).map(({ params }) => params.version);
    assert.deepEqual(versions, versions.toSorted((a, b) => a - b));
    assert.equal(versions.at(-1), version);
  }
});
