// What the server sends, against the types of LSP 3.17 as its authors publish them, with and without each capability.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';
import { Editor } from './editor.mjs';
import { folderWith, root } from './program.mjs';

/** Each optional capability, and a sign of its use that must not appear without it. */
const optional = [
  ['general.positionEncodings', ['utf-8'], '"utf-8"'],
  ['workspace.applyEdit', true, 'workspace/applyEdit'],
  ['workspace.workspaceEdit.documentChanges', true, 'documentChanges'],
  ['workspace.configuration', true, 'workspace/configuration'],
  ['workspace.didChangeConfiguration.dynamicRegistration', true, 'workspace/didChangeConfiguration'],
  ['workspace.didChangeWatchedFiles.dynamicRegistration', true, 'globPattern'],
  ['workspace.codeLens.refreshSupport', true, 'codeLens/refresh'],
  ['workspace.inlayHint.refreshSupport', true, 'inlayHint/refresh'],
  ['textDocument.publishDiagnostics.relatedInformation', true, 'relatedInformation'],
  ['textDocument.publishDiagnostics.tagSupport', { valueSet: [1] }, '"tags"'],
  ['textDocument.publishDiagnostics.dataSupport', true, '"data":{"word"'],
  ['textDocument.codeAction.codeActionLiteralSupport', { codeActionKind: { valueSet: [] } }, 'codeActionKinds'],
  ['textDocument.codeAction.isPreferredSupport', true, 'isPreferred'],
  ['textDocument.codeAction.dataSupport', true, '"data":{"kind"'],
  ['textDocument.codeAction.resolveSupport', { properties: ['edit'] }, '"data":{"kind"'],
  ['textDocument.hover.contentFormat', ['markdown'], '"markdown"'],
  ['textDocument.documentSymbol.hierarchicalDocumentSymbolSupport', true, 'selectionRange'],
  ['textDocument.rename.prepareSupport', true, 'prepareProvider'],
];

const resultTypes = {
  hover: 'Hover',
  definition: 'Location[]',
  references: 'Location[]',
  documentHighlight: 'DocumentHighlight[]',
  completion: 'CompletionList',
  prepareRename: 'PrepareRenameResult',
  rename: 'WorkspaceEdit',
  formatting: 'TextEdit[]',
  documentSymbol: 'DocumentSymbol[] | lsp.SymbolInformation[]',
  foldingRange: 'FoldingRange[]',
  'semanticTokens/full': 'SemanticTokens',
  'semanticTokens/range': 'SemanticTokens',
  inlayHint: 'InlayHint[]',
  codeLens: 'CodeLens[]',
  codeAction: 'CodeAction[] | lsp.Command[]',
};

const parameterTypes = {
  'textDocument/publishDiagnostics': 'lsp.PublishDiagnosticsParams',
  'workspace/applyEdit': 'lsp.ApplyWorkspaceEditParams',
  'workspace/configuration': 'lsp.ConfigurationParams',
  'client/registerCapability': 'lsp.RegistrationParams',
  'window/showMessage': 'lsp.ShowMessageParams',
  'window/logMessage': 'lsp.LogMessageParams',
  'workspace/codeLens/refresh': 'undefined',
  'workspace/inlayHint/refresh': 'undefined',
};

function capabilitiesOf(chosen) {
  const capabilities = {};
  for (const [path, value] of chosen) {
    const keys = path.split('.');
    keys.slice(0, -1).reduce((parent, key) => (parent[key] ??= {}), capabilities)[keys.at(-1)] = value;
  }
  return capabilities;
}

/** Makes the server send every kind of message. Adds each to `typed`, and gives them all as text. */
async function converse(t, chosen, typed) {
  const editor = await Editor.start(t, { capabilities: capabilitiesOf(chosen) });
  const add = (type, value) => typed.add(`((_: ${type}) => {})(${JSON.stringify(value)});`);
  add('lsp.InitializeResult', editor.server);
  editor.notify('workspace/didChangeConfiguration', { settings: { cfgls: { inlayHints: true, codeLens: 3, searchTime: 60 } } });
  editor.notify('textDocument/didChange', {});
  const document = editor.open('// a\n// b\nS→SS | a\n | a\nT → b');
  await document.diagnostics('ambiguous');
  const range = { start: { line: 2, character: 0 }, end: { line: 4, character: 1 } };
  for (const [method, type] of Object.entries(resultTypes)) {
    const result = await document.ask(method, { position: range.start, range, newName: 'N', context: { diagnostics: [] } });
    add(`lsp.${type}`, result);
    if (method === 'codeAction' && result[0]?.data) add('lsp.CodeAction', await editor.result('codeAction/resolve', result[0]));
    if (method === 'codeAction' && result[0]?.arguments) add('null', await editor.result('workspace/executeCommand', result[0]));
  }
  await editor.result('shutdown');
  for (const { method, params } of editor.messages) if (method) add(parameterTypes[method], params);
  editor.process.kill();
  return JSON.stringify(editor.messages);
}

test('every message has its specified type, and uses only what the client has declared', async (t) => {
  const typed = new Set();
  let everything = await converse(t, optional, typed);
  const nothing = await converse(t, [], typed);
  for (const capability of optional) {
    const without = await converse(t, optional.filter((other) => other !== capability), typed);
    assert(!without.includes(capability[2]) && !nothing.includes(capability[2]), capability[0]);
    everything += await converse(t, [capability], typed);
  }
  for (const [path, , sign] of optional) assert(everything.includes(sign), path);

  const protocol = JSON.stringify(join(root, 'node_modules/vscode-languageserver-protocol'));
  const folder = folderWith(t, { 'messages.ts': `import type * as lsp from ${protocol};\n${[...typed].join('\n')}` });
  const compiled = ts.createProgram([join(folder, 'messages.ts')], { strict: true, noEmit: true, skipLibCheck: true, types: [], lib: ['lib.es2020.d.ts'] });
  assert.deepEqual(ts.getPreEmitDiagnostics(compiled).map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n').slice(-400)), []);
});
