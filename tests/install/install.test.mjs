// What `cmake --install` and CPack give, used from outside the checkout.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { folderWith, program, root } from '../e2e/program.mjs';

const build = dirname(program);
const env = { ...process.env, LANG: 'C.UTF-8', LC_ALL: '', LC_MESSAGES: '', MANWIDTH: '200' };
const runIn = (cwd, command, ...args) => execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

function checkProgram(folder, prefix) {
  const cfgls = (...args) => runIn(folder, join(prefix, 'bin/cfgls'), ...args);
  assert.equal(cfgls('transform', 'reduce', 'td.cfg'), 'S → a\n');
  const manual = (path) => runIn(folder, 'man', '--local-file', join(prefix, 'share/man', path, 'cfgls.1'));
  assert.match(manual('man1'), /import yacc FILE\s+Read the grammar[^]*EXIT STATUS/);
  assert.match(manual('fr/man1'), /vérifier[^]*CODE DE RETOUR/);
  assert.match(readFileSync(join(prefix, 'share/doc/cfgls/LICENSE'), 'utf8'), /^MIT License/);
}

test('the installed program and library work, even after the prefix has moved', (t) => {
  const folder = folderWith(t, { 'td.cfg': 'S → a | B\nB → bB\n' });
  const prefix = join(folder, 'moved here');
  runIn(folder, 'cmake', '--install', build, '--prefix', join(folder, 'prefix'));
  renameSync(join(folder, 'prefix'), prefix);
  checkProgram(folder, prefix);

  cpSync(join(root, 'tests/install/user'), join(folder, 'user'), { recursive: true });
  runIn(folder, 'cmake', '-S', 'user', '-B', 'built', `-DCMAKE_PREFIX_PATH=${prefix}`);
  runIn(folder, 'cmake', '--build', 'built');
  assert.equal(runIn(folder, 'built/user'), "S' → aSX_b | aX_b\nS → aSX_b | aX_b\nX_b → b\n");
});

test('the Debian package holds a working program, and names what it needs', (t) => {
  const folder = folderWith(t, { 'td.cfg': 'S → a | B\nB → bB\n' });
  runIn(folder, 'cpack', '--config', join(build, 'CPackConfig.cmake'), '-B', folder);
  const deb = readdirSync(folder).find((name) => /^cfgls_.*\.deb$/.test(name));
  assert.match(runIn(folder, 'dpkg-deb', '--field', deb, 'Depends'), /libc6.*libutf8proc/);
  runIn(folder, 'dpkg-deb', '--extract', deb, 'unpacked');
  checkProgram(folder, join(folder, 'unpacked/usr'));
});

// Building it would only compile grammar_core once more.
const skip = !existsSync(join(root, '.git')) && 'this is not a git checkout';
test("a project can fetch the library from a git URL, without the server's dependencies", { skip }, (t) => {
  const folder = folderWith(t);
  cpSync(join(root, 'tests/install/user'), join(folder, 'user'), { recursive: true });
  const source = [
    `-DCFGLS_GIT_URL=${pathToFileURL(root)}`,
    `-DCFGLS_GIT_TAG=${runIn(root, 'git', 'rev-parse', 'HEAD').trim()}`,
  ];
  const absent = ['nlohmann_json', 'CLI11', 'fmt', 'Catch2'].map((name) => `-DCMAKE_DISABLE_FIND_PACKAGE_${name}=ON`);
  runIn(folder, 'cmake', '-S', 'user', '-B', 'built', ...source, ...absent);
  const targets = runIn(folder, 'cmake', '--build', 'built', '--target', 'help');
  assert.match(targets, /grammar_core/);
  assert.doesNotMatch(targets, /server|package/);
});

test('cfg.sty typesets a sheet that cfgls checks', (t) => {
  const sheet = String.raw`\documentclass{article}
\usepackage{cfg}
\begin{document}
\begin{cfg}
S → aSb | A₁ | ε
A₁ → #A₁$
\end{cfg}
\begin{cfg*}
T &\to aT \mid \varepsilon \\
U &\to b
\end{cfg*}
\end{document}
`;
  const folder = folderWith(t, { 'td.tex': sheet, 'cfg.sty': readFileSync(join(root, 'editors/latex/cfg.sty')) });
  assert.match(runIn(folder, 'pdflatex', '-halt-on-error', '-interaction=nonstopmode', 'td.tex'), /td\.pdf \(1 page/);
  assert.match(
    runIn(folder, program, 'check', 'td.tex'),
    /td\.tex:6:1: .*non-productive[^]*td\.tex:10:1: .*unreachable/,
  );
});
