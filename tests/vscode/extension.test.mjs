// What can be checked without starting VS Code.
import { buildSync } from 'esbuild';
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import * as path from 'node:path';
import { test } from 'node:test';

const root = path.resolve(import.meta.dirname, '../..');
const read = (name) => readFileSync(path.join(root, 'editors/vscode', name), 'utf8');

const entryPoints = [path.join(root, 'editors/vscode/src/looks-like-grammar.ts')];
const [compiled] = buildSync({ entryPoints, format: 'esm', write: false }).outputFiles;
const { looksLikeGrammar } = await import(`data:text/javascript,${encodeURIComponent(compiled.text)}`);

// The user has to choose the language for these.
const likeSettings = ['hash-starts-each-rule.cfg', 'no-arrows.cfg'];

test('every sample grammar is recognised', () => {
  for (const folder of ['exercises', 'notation', 'typed'].map((name) => path.join(root, 'tests/data', name))) {
    for (const name of readdirSync(folder).filter((file) => file.endsWith('.cfg') && !likeSettings.includes(file))) {
      const bytes = readFileSync(path.join(folder, name));
      assert.ok(looksLikeGrammar(bytes.toString(bytes[0] === 0xff ? 'utf16le' : 'utf8')), name);
    }
  }
});

test('a grammar is recognised from its first arrow', () => {
  for (const text of ['S ->', 'Exercice 2\nS → a', '%start S', 'S = aSb | ab']) {
    assert.ok(looksLikeGrammar(text), text);
  }
});

test('settings are left alone', () => {
  const settings = [
    '',
    '[metadata]\nname = demo\ndescription = text -> html\n',
    '[flake8]\nexclude =\n  a -> b\n',
    'home = /usr/bin\ninclude-system-site-packages = false\nversion = 3.11.2\n',
    'host: localhost\nport: 80\nmode: read|write\n',
    '# a -> b\nflow = a -> b\nurl: http://x/->y\n',
    "set timeout=5\nmenuentry 'Debian' {\n  linux /vmlinuz\n}\n",
    'bind "w" "+forward"\nsensitivity 2\n',
    'server=a\nserver=b\n',
  ];
  for (const text of settings) {
    assert.ok(!looksLikeGrammar(text), text);
  }
});

test('every text of the manifest exists in English and in French', () => {
  const used = [...new Set(read('package.json').match(/(?<="%)[\w.]+(?=%")/g))].sort();
  for (const bundle of ['package.nls.json', 'package.nls.fr.json']) {
    assert.deepEqual(Object.keys(JSON.parse(read(bundle))).sort(), used, bundle);
  }
});

test('the extension has the version of the server', () => {
  const [, version] = /project\(cfgls VERSION (\S+)/.exec(readFileSync(path.join(root, 'CMakeLists.txt'), 'utf8'));
  assert.equal(JSON.parse(read('package.json')).version, version);
});
