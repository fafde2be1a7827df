// A small LSP client that drives the built program over its standard streams.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { environment, program } from './program.mjs';

export const fullCapabilities = {
  workspace: {
    applyEdit: true,
    workspaceEdit: { documentChanges: true },
    codeLens: { refreshSupport: true },
    inlayHint: { refreshSupport: true },
  },
  textDocument: {
    publishDiagnostics: { relatedInformation: true, tagSupport: { valueSet: [1, 2] }, dataSupport: true },
    codeAction: {
      codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix', 'refactor'] } },
      isPreferredSupport: true,
      disabledSupport: true,
      dataSupport: true,
      resolveSupport: { properties: ['edit'] },
    },
    hover: { contentFormat: ['markdown'] },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    rename: { prepareSupport: true },
  },
};

export const frame = (content) => Buffer.concat([Buffer.from(`Content-Length: ${Buffer.byteLength(content)}\r\n\r\n`), Buffer.from(content)]);

export class Editor {
  /** Everything that the server has sent. */
  messages = [];
  /** The result to give to a request of the server, by method. */
  answers = {};
  #buffer = Buffer.alloc(0);
  #listeners = new Set();
  #lastId = 0;

  constructor(t, command = [program, '--stdio']) {
    this.process = spawn(command[0], command.slice(1), { env: environment, stdio: ['pipe', 'pipe', 'inherit'] });
    this.exited = new Promise((resolve) => this.process.on('close', (status, signal) => resolve(status ?? signal)));
    this.process.stdin.on('error', () => {});
    this.process.stdout.on('data', (bytes) => this.#receive(bytes));
    t?.after(() => this.process.kill());
  }

  static async start(t, { capabilities = fullCapabilities, answers = {}, command, ...params } = {}) {
    const editor = new Editor(t, command);
    editor.answers = answers;
    editor.server = await editor.result('initialize', { processId: null, rootUri: null, capabilities, ...params });
    editor.notify('initialized', {});
    return editor;
  }

  #receive(bytes) {
    this.#buffer = Buffer.concat([this.#buffer, bytes]);
    for (let end; (end = this.#buffer.indexOf('\r\n\r\n')) >= 0; ) {
      const header = /^Content-Length: (\d+)$/.exec(this.#buffer.subarray(0, end).toString());
      assert(header, 'standard output holds nothing but messages');
      const size = end + 4 + Number(header[1]);
      if (this.#buffer.length < size) return;
      const message = JSON.parse(this.#buffer.subarray(end + 4, size).toString());
      this.#buffer = this.#buffer.subarray(size);
      if (message.method && 'id' in message) this.send({ id: message.id, result: this.answers[message.method] ?? null });
      this.messages.push(message);
      for (const listener of this.#listeners) listener(message);
    }
  }

  write(bytes) {
    this.process.stdin.write(bytes);
  }

  send(message) {
    this.write(frame(JSON.stringify({ jsonrpc: '2.0', ...message })));
  }

  notify(method, params) {
    this.send({ method, params });
  }

  /** The first message from index `from` on that passes the test. */
  waitFor(test, from = 0) {
    const found = this.messages.slice(from).find(test);
    if (found) return Promise.resolve(found);
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => reject(new Error(`no message passed ${test}`)), Number(process.env.CFGLS_PATIENCE ?? 120) * 1000).unref();
      const listener = (message) => {
        if (!test(message)) return;
        clearTimeout(timer);
        this.#listeners.delete(listener);
        resolve(message);
      };
      this.#listeners.add(listener);
    });
  }

  /** A promise of the response, with the request's `id` on it. */
  request(method, params) {
    const id = ++this.#lastId;
    this.send({ id, method, params });
    return Object.assign(this.waitFor((message) => message.id === id && !message.method, this.messages.length), { id });
  }

  async result(method, params) {
    const response = await this.request(method, params);
    assert.equal(response.error, undefined);
    return response.result;
  }

  open(text, uri = 'file:///course/td.cfg', languageId = 'cfg') {
    const document = new Document(this, uri, text);
    this.notify('textDocument/didOpen', { textDocument: { uri, languageId, version: 1, text } });
    return document;
  }
}

/** The editor's side of an open file. Positions are in UTF-16, as JavaScript's strings are. */
export class Document {
  version = 1;

  constructor(editor, uri, text) {
    Object.assign(this, { editor, uri, text, since: editor.messages.length });
  }

  position(offset) {
    const lines = this.text.slice(0, offset).split(/\r\n|\r|\n/);
    return { line: lines.length - 1, character: lines.at(-1).length };
  }

  offset({ line, character }) {
    const lines = this.text.split(/(?<=\n|\r(?!\n))/);
    return lines.slice(0, line).join('').length + character;
  }

  /** `at('a[[S]]b')` is the range of that S. */
  at(marked) {
    const [before, inside, after] = marked.includes('[[') ? marked.split(/\[\[|\]\]/) : ['', marked, ''];
    const offset = this.text.indexOf(before + inside + after);
    assert(offset >= 0, `${marked} is in the text`);
    return { start: this.position(offset + before.length), end: this.position(offset + before.length + inside.length) };
  }

  textOf(range) {
    return this.text.slice(this.offset(range.start), this.offset(range.end));
  }

  /** Applies TextEdits, and tells the server. */
  edit(edits) {
    const fromLast = edits.toSorted((a, b) => this.offset(a.range.start) - this.offset(b.range.start)).reverse();
    for (const { range, newText } of fromLast) {
      this.text = this.text.slice(0, this.offset(range.start)) + newText + this.text.slice(this.offset(range.end));
    }
    this.since = this.editor.messages.length;
    this.editor.notify('textDocument/didChange', {
      textDocument: { uri: this.uri, version: ++this.version },
      contentChanges: fromLast.map(({ range, newText }) => ({ range, text: newText })),
    });
    return this.text;
  }

  replace(marked, newText) {
    return this.edit([{ range: this.at(marked), newText }]);
  }

  applyEdit({ changes, documentChanges }) {
    if (documentChanges) assert.deepEqual(documentChanges[0].textDocument, { uri: this.uri, version: this.version });
    return this.edit(documentChanges ? documentChanges[0].edits : changes[this.uri]);
  }

  /** Those of this version; with a code, the first list that has it. */
  async diagnostics(code) {
    const fits = ({ method, params }) =>
      method === 'textDocument/publishDiagnostics' && params.uri === this.uri && params.version === this.version &&
      (!code || params.diagnostics.some((diagnostic) => diagnostic.code === code));
    return (await this.editor.waitFor(fits, this.since)).params.diagnostics;
  }

  request(method, params = {}) {
    return this.editor.request(method.includes('cfgls/') ? method : `textDocument/${method}`, { textDocument: { uri: this.uri }, ...params });
  }

  async ask(method, params) {
    const response = await this.request(method, params);
    assert.equal(response.error, undefined);
    return response.result;
  }

  askAt(method, marked, params) {
    return this.ask(method, { position: this.at(marked).start, ...params });
  }

  actions(marked = '', only = undefined) {
    return this.ask('codeAction', { range: this.at(marked), context: { diagnostics: [], only } });
  }

  /** Applies the action whose kind is, or whose title matches, `wanted`. Gives the new text. */
  async apply(marked, wanted) {
    const actions = await this.actions(marked);
    const action = actions.find(({ kind, title }) => (typeof wanted === 'string' ? kind === wanted : wanted.test(title)));
    assert(action, `${wanted} is among ${actions.map(({ title }) => title).join('; ')}`);
    return this.applyEdit(action.edit ?? (await this.editor.result('codeAction/resolve', action)).edit);
  }
}
