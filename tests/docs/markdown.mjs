// The fenced blocks and the tables of the manual's pages.
import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../e2e/program.mjs';

const fence = /^( *)(`{3,}) *([^\s`]*)[^\n`]*\n([^]*?)^\1\2 *$/gm;
const table = /^(\|.*)\n\|[-:| ]+\n((?:\|.*\n?)+)/gm;

const lineAt = (text, offset) => text.slice(0, offset).split('\n').length;
const cellsOf = (line) => line.split(/(?<!\\)\|/).slice(1, -1).map((cell) => cell.trim().replaceAll('\\|', '|'));

function blocksOf(path, text) {
  return [...text.matchAll(fence)].map(({ 1: indent, 3: language, 4: body, index }) => ({
    place: `${path}:${lineAt(text, index)}`,
    language,
    text: body.replace(new RegExp(`^${indent}`, 'gm'), ''),
  }));
}

/** The rows of every table. `cells` has each cell under the title of its column. */
function rowsOf(path, text) {
  const prose = text.replace(fence, (block) => block.replace(/.+/g, ''));
  return [...prose.matchAll(table)].flatMap(({ 1: header, 2: body, index }) => {
    const titles = cellsOf(header);
    return body.trim().split('\n').map((line, number) => {
      const place = `${path}:${lineAt(prose, index) + 2 + number}`;
      const cells = cellsOf(line);
      assert.equal(cells.length, titles.length, `${place} has a cell for each column`);
      return { place, cells: Object.fromEntries(titles.map((title, column) => [title, cells[column]])) };
    });
  });
}

/** The texts between backticks. */
export const codeIn = (cell) => [...cell.matchAll(/`([^`]+)`/g)].map(([, code]) => code);

const manual = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md')).map((name) => `docs/${name}`);

export const pages = ['README.md', ...manual, 'examples/README.md', 'editors/vscode/README.md'].map((path) => {
  const text = readFileSync(join(root, path), 'utf8');
  return { path, blocks: blocksOf(path, text), rows: rowsOf(path, text) };
});
