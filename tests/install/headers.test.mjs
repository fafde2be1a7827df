// What other programs may include: the released headers, with all that they declared, and the public API.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { promisify } from 'node:util';
import { codeIn, pages } from '../docs/markdown.mjs';
import { folderWith, program, root } from '../e2e/program.mjs';

const recorded = readFileSync(join(root, 'tests/compatibility/headers.txt'), 'utf8');
const rows = [...recorded.matchAll(/^\/\/ header (\S+): (.*)$/gm)].map(([, header, parts]) => [header, parts.split(' ')]);
const uses = new Map(recorded.split(/^\/\/ part /m).map((part) => [part.split('\n')[0], part.replace(/.*\n/, '')]));

const prelude = `
#define JOINED(a, b) a##b
#define NUMBERED(a, b) JOINED(a, b)
#define USE(...) __attribute__((used)) static __VA_ARGS__ NUMBERED(use_, __COUNTER__)
#define IN(type) struct NUMBERED(use_, __COUNTER__) : type
#define PASS(name) static_cast<decltype(name)&&>(name)
template <typename T> using As = T;
`;

function programUsing(headers, parts) {
  const includes = headers.map((header) => `#include <grammar_core/${header}.hpp>\n`).join('');
  return `${includes}${prelude}namespace cfg {\n${parts.map((part) => uses.get(part)).join('')}}\nint main() {}\n`;
}

async function installed(t) {
  const folder = folderWith(t);
  const run = (command, ...args) => promisify(execFile)(command, args, { cwd: folder, maxBuffer: 1 << 26 });
  await run('cmake', '--install', dirname(program), '--prefix', folder, '--component', 'library');
  const library = readdirSync(folder, { recursive: true }).find((path) => path.endsWith('libgrammar_core.a'));
  const outputOf = async (file) => {
    await run('c++', '-std=c++20', '-w', '-Iinclude', file, library, '-lutf8proc', '-o', 'program');
    return (await run('./program')).stdout;
  };
  return { folder, run, outputOf };
}

test('each released header, included alone, gives all that it gave', async (t) => {
  const { folder, run } = await installed(t);
  assert.equal(rows.length, 114);
  // Most of the time would go to the standard library.
  const standard = ['algorithm', 'chrono', 'functional', 'map', 'memory', 'optional', 'span', 'string', 'variant', 'vector'];
  writeFileSync(join(folder, 'standard.hpp'), standard.map((name) => `#include <${name}>\n`).join(''));
  const compile = (...args) => run('clang++-19', '-std=c++20', '-w', '-Iinclude', ...args);
  await compile('-fpch-instantiate-templates', 'standard.hpp', '-o', 'standard.pch');
  const waiting = [...rows];
  const work = async (file) => {
    for (let row = waiting.pop(); row !== undefined; row = waiting.pop()) {
      writeFileSync(join(folder, file), programUsing([row[0]], row[1]));
      await compile('-include-pch', 'standard.pch', '-fsyntax-only', file).catch(({ stderr }) => {
        waiting.length = 0;
        assert.fail(`${row[0]}: ${stderr.slice(0, 3000)}`);
      });
    }
  };
  await Promise.all([work('first.cpp'), work('second.cpp')]);
});

test('the library defines every released function', async (t) => {
  const { folder, outputOf } = await installed(t);
  const parts = [...new Set(rows.flatMap(([, seen]) => seen))];
  writeFileSync(join(folder, 'all.cpp'), programUsing(rows.map(([header]) => header), parts));
  assert.equal(await outputOf('all.cpp'), '');
});

test('a header is installed only under a name of the table, or under internal/', async (t) => {
  const { folder } = await installed(t);
  const promised = readFileSync(join(root, 'grammar_core/headers.txt'), 'utf8').match(/^[a-z]\S*/gm);
  const headers = readdirSync(join(folder, 'include/grammar_core'), { recursive: true }).filter((path) => /\.hpp$/.test(path));
  assert.deepEqual(
    headers.filter((path) => !path.startsWith('internal/')).sort(),
    promised.map((name) => `${name}.hpp`).sort(),
  );
  assert.ok(!headers.includes('internal/text/substrings.hpp'));
});

test("the manual's example runs, and each public header has the names that the manual gives it", async (t) => {
  const { folder, run, outputOf } = await installed(t);
  const { blocks, rows: table } = pages.find(({ path }) => path === 'docs/library.md');
  const block = (wanted) => blocks.find(({ language }) => language === wanted).text;
  writeFileSync(join(folder, 'example.cpp'), block('cpp'));
  assert.equal(await outputOf('example.cpp'), block('text'));

  const programs = [];
  for (const { cells } of table) {
    const [header] = codeIn(Object.values(cells)[0]);
    if (header !== undefined) programs.push(`#include <grammar_core/${header}>\n`);
    programs[programs.length - 1] += codeIn(cells.Names).map((name) => `using cfg::${name};\n`).join('');
  }
  assert.equal(programs.length, 6);
  for (const text of programs) {
    writeFileSync(join(folder, 'names.cpp'), text);
    await run('c++', '-std=c++20', '-fsyntax-only', '-Iinclude', 'names.cpp');
  }
});
