import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { folderWith, root } from '../e2e/program.mjs';

/** `includes` gives, for each file of a small project, the header that it includes, if any. */
function faultsOf(t, includes) {
  const folder = folderWith(t);
  for (const [file, header] of Object.entries(includes)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), `#include <vector>\n${header ? `#include ${header}\n` : ''}`);
  }
  const { status, stderr } = spawnSync(process.execPath, [join(root, 'scripts/layers.mjs'), folder], { encoding: 'utf8' });
  assert.equal(status, stderr === '' ? 0 : 1, stderr);
  return stderr.split('\n').slice(0, -1);
}

test('a folder includes those below it, and no other', (t) => {
  const files = { 'grammar_core/model/a.hpp': '', 'server/render/b.hpp': '"grammar_core/model/a.hpp"' };
  assert.deepEqual(faultsOf(t, files), []);
  for (const header of ['"server/render/b.hpp"', '<server/render/b.hpp>']) {
    assert.deepEqual(faultsOf(t, { ...files, 'grammar_core/model/a.cpp': header }), [
      'grammar_core/model/a.cpp:2: grammar_core/model may not include server/render.',
    ]);
  }
});

test('topics may include one another, short of a cycle', (t) => {
  const chain = {
    'server/topics/a/x.hpp': '"server/topics/b/x.hpp"',
    'server/topics/b/x.hpp': '"server/topics/c/x.hpp"',
    'server/topics/c/x.hpp': '',
    'server/topics/d/x.hpp': '"server/topics/a/x.hpp"',
  };
  assert.deepEqual(faultsOf(t, chain), []);
  const faults = faultsOf(t, { ...chain, 'server/topics/c/x.cpp': '"server/topics/a/x.hpp"' });
  assert.equal(faults.length, 3);
  assert.equal(faults[2], 'server/topics/c/x.cpp:2: server/topics/c and server/topics/a are on a cycle.');
});

test('only the front ends know the protocol, and nothing uses what is kept for released programs', (t) => {
  const headers = { 'protocol/p.hpp': '', 'grammar_core/released/r.hpp': '', 'grammar_core/model/m.hpp': '' };
  assert.deepEqual(faultsOf(t, { ...headers, 'server/lsp/a.cpp': '"protocol/p.hpp"' }), []);
  for (const [file, header] of [
    ['server/editing/a.cpp', 'protocol/p.hpp'],
    ['protocol/a.cpp', 'grammar_core/model/m.hpp'],
    ['server/lsp/a.cpp', 'grammar_core/released/r.hpp'],
  ]) {
    assert.match(faultsOf(t, { ...headers, [file]: `"${header}"` }).join(), /may not include/, file);
  }
});

test('an unknown folder and a roundabout path are refused', (t) => {
  assert.match(faultsOf(t, { 'server/misc/a.cpp': '' }).join(), /^server\/misc: give this folder a place/);
  for (const header of ['"../lsp/b.hpp"', '"server/render/../lsp/b.hpp"', '"grammar_core/syntax/reader.hpp"']) {
    assert.match(faultsOf(t, { 'server/render/a.cpp': header, 'server/lsp/b.hpp': '' }).join(), /is not the path/);
  }
});
