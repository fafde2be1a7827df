// The set-ups of editors/neovim and editors/emacs, in the real editors without a screen.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import * as path from 'node:path';
import { test } from 'node:test';

const root = path.resolve(import.meta.dirname, '../..');
const inRoot = (name) => path.resolve(root, name);

const editors = {
  Neovim: {
    mode: 'grammar',
    command: ['nvim', '--headless', '--clean', '-n'],
    scripts: ['-S', inRoot('editors/neovim/cfgls.lua'), '-S', inRoot('tests/editors/neovim.lua')],
  },
  Emacs: {
    mode: 'cfgls-mode',
    command: ['emacs', '--batch', '--funcall', 'package-initialize'],
    scripts: ['--load', inRoot('editors/emacs/cfgls.el'), '--load', inRoot('tests/editors/emacs.el')],
  },
};

for (const [name, { mode, command, scripts }] of Object.entries(editors)) {
  test(`${name} shows diagnostics, applies a conversion and leaves setup.cfg alone`, (t) => {
    const folder = mkdtempSync(path.join(tmpdir(), 'cfgls-editor-'));
    t.after(() => rmSync(folder, { recursive: true, force: true }));
    symlinkSync(inRoot(process.env.CFGLS ?? 'build/cfgls'), path.join(folder, 'cfgls'));
    copyFileSync(inRoot('tests/data/exercises/td4-useful.cfg'), path.join(folder, 'td4.cfg'));
    writeFileSync(path.join(folder, 'list.ebnf'), "list = 'a', {'b'};\n");
    writeFileSync(path.join(folder, 'setup.cfg'), '[metadata]\nsummary: text -> html\n');

    const env = { PATH: `${folder}${path.delimiter}${process.env.PATH}`, HOME: folder, LANG: 'C.UTF-8' };
    const options = { cwd: folder, env, timeout: 60_000, stdio: 'pipe' };
    const report = JSON.parse(execFileSync(command[0], [...command.slice(1), ...scripts], options));

    assert.deepEqual([report.grammar_mode, report.ebnf_mode], [mode, mode]);
    assert.notEqual(report.settings_mode, mode);
    assert.ok(report.diagnostics.some(({ line, message }) => line === 2 && /B derives no word/.test(message)));
    assert.equal(readFileSync(path.join(folder, 'td4.cfg'), 'utf8'), 'S → CA\nA → a\nC → b\n');
  });
}
