// node scripts/layers.mjs [ROOT]: refuses an include that goes the wrong way. docs/architecture.md has the picture.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';

/** Each folder may include itself and those before it. */
const layers = [
  'grammar_core/model',
  'grammar_core/text',
  'grammar_core/analysis',
  'grammar_core/analysis/lr',
  'grammar_core/transform',
  'grammar_core/parsing',
  'grammar_core/automata',
  'grammar_core/construct',
  'grammar_core/pushdown',
  'grammar_core/hierarchy',
  'grammar_core/decide',
  'grammar_core/decide/ambiguity',
  'grammar_core/decide/equivalence',
  'grammar_core/notation/tree',
  'grammar_core/notation/words',
  'grammar_core/notation/regex',
  'grammar_core/notation/pda',
  'grammar_core/notation/yacc',
  'grammar_core/notation/cfg/syntax',
  'grammar_core/notation/cfg/layout',
  'grammar_core/notation/cfg/symbols',
  'grammar_core/notation/cfg/habits',
  'grammar_core/notation/cfg',
  'grammar_core/edit',
  'grammar_core/released',
  'protocol',
  'server/platform',
  'server/render',
  'server/document',
  'server/question',
  // A new topic needs no row here. Topics may include one another, short of a cycle.
  'server/topics/*',
  'server/topics',
  'server/claims',
  'server/search',
  'server/actions',
  'server/diagnostics',
  'server/editing',
  'server/panel',
  'server/lsp',
  'server/cli',
  'server/wasm',
  'server',
];

/**
 * Folders that only some may include, whatever the order.
 * @type {[RegExp, RegExp][]}
 */
const reserved = [
  [/^grammar_core\/released$/, /^$/],
  [/^grammar_core\//, /^(grammar_core|server)\b/],
  [/^protocol$/, /^server(\/lsp|\/wasm)?$/],
];

/** @typedef {{ place: string, header: string, from: string, to: string }} Include */

/** @param {string} folder */
function rankOf(folder) {
  return layers.indexOf(layers.includes(folder) ? folder : `${posix.dirname(folder)}/*`);
}

/**
 * @param {string} root
 * @param {string} file
 * @returns {Include[]}
 */
function includesOf(root, file) {
  const lines = readFileSync(join(root, file), 'utf8').split('\n');
  return lines.flatMap((line, index) => {
    const header = /^\s*#\s*include\s*["<]([^">]+\.hpp)[">]/.exec(line)?.[1];
    const isOurs = header !== undefined && (line.includes(`"${header}"`) || existsSync(join(root, header)));
    return isOurs ? [{ place: `${file}:${index + 1}`, header, from: posix.dirname(file), to: posix.dirname(header) }] : [];
  });
}

/**
 * @param {string} start
 * @param {Include[]} includes
 */
function foldersReachedFrom(start, includes) {
  const reached = new Set([start]);
  for (const folder of reached) {
    includes.filter(({ from }) => from === folder).forEach(({ to }) => reached.add(to));
  }
  return reached;
}

/**
 * @param {string} root
 * @param {Include} include
 * @param {Include[]} amongPeers
 */
function faultOf(root, { header, from, to }, amongPeers) {
  if (header !== posix.normalize(header) || !existsSync(join(root, header))) {
    return `${header} is not the path of a header from the project's root.`;
  }
  if (from === to) return undefined;
  if (rankOf(to) === -1 || rankOf(to) > rankOf(from) || reserved.some(([what, who]) => what.test(to) && !who.test(from))) {
    return `${from} may not include ${to}.`;
  }
  const closesCycle = rankOf(to) === rankOf(from) && foldersReachedFrom(to, amongPeers).has(from);
  return closesCycle ? `${from} and ${to} are on a cycle.` : undefined;
}

const root = process.argv[2] ?? join(import.meta.dirname, '..');
const files = ['grammar_core', 'protocol', 'server']
  .filter((top) => existsSync(join(root, top)))
  .flatMap((top) => readdirSync(join(root, top), { recursive: true, encoding: 'utf8' }).map((name) => `${top}/${name}`))
  .filter((file) => /\.[ch]pp$/.test(file))
  .sort();
const unknown = new Set(files.map((file) => posix.dirname(file)).filter((folder) => rankOf(folder) === -1));
const includes = files.flatMap((file) => includesOf(root, file)).filter(({ from }) => !unknown.has(from));
const amongPeers = includes.filter(({ from, to }) => rankOf(from) === rankOf(to));

const faults = [...unknown].map((folder) => `${folder}: give this folder a place in scripts/layers.mjs.`);
for (const include of includes) {
  const fault = faultOf(root, include, amongPeers);
  if (fault !== undefined) faults.push(`${include.place}: ${fault}`);
}
faults.forEach((fault) => console.error(fault));
process.exitCode = faults.length === 0 ? 0 : 1;
