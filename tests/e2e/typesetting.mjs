// Checks that LaTeX and Graphviz accept what the program writes.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { folderWith } from './program.mjs';

/** Names that mean something to LaTeX, DOT, SVG, OCaml or Python. */
export const awkwardTerminals = ['\\', '"', '{', '}', '[', ']', '$', '%', '&', '#', '_', '^', '~', '<b>', ',', '=', '(*', '*)', "'", '{|', '"""', 'é', '中', 'none', 'a b'];
export const quoted = (name) => `'${name.replace(/['\\]/g, '\\$&')}'`;

export function assertTypesets(t, latex) {
  const cwd = folderWith(t, { 'page.tex': latex });
  const { status, stdout, error } = spawnSync('pdflatex', ['-interaction=nonstopmode', '-halt-on-error', '-draftmode', 'page.tex'], { cwd, encoding: 'utf8' });
  assert.ifError(error);
  assert.equal(status, 0, stdout.slice(-1500));
}

/** One document for several outputs of `--format latex-body` or `--draw tikz`, with the packages that they name. */
export function documentOf(parts) {
  const preamble = new Set(parts.flatMap((part) => part.match(/(?<=^% )\\use.*/gm)));
  return `\\documentclass{article}\n${[...preamble].join('\n')}\n\\begin{document}\n${parts.join('\n')}\\end{document}\n`;
}

/** The texts that Graphviz shows. */
export async function labelsOf(dot) {
  const { instance } = await import('@viz-js/viz');
  const { objects, edges = [] } = (await instance()).renderJSON(dot);
  return [...objects, ...edges].flatMap((part) => part._ldraw_ ?? []).flatMap(({ text }) => text ?? []);
}
