// One element for each kind of block that the server sends.
import type { Block, Cell, Entry } from '../src/requests';
import { button, element } from './dom';
import { graphFigure, railroadFigure, treeFigures } from './figures';
import { post } from './host';
import { label } from './labels';

const signs = { yes: '✓', no: '✗', undecided: '?' };

function entry({ text, range }: Entry): HTMLElement {
  return range === undefined
    ? element('div', {}, [text])
    : button(text, 'rule', post.bind(null, { type: 'reveal', range }), label('goToRule'));
}

function cell({ entries, conflict }: Cell, row: number, column: number): HTMLElement {
  const children = entries.map(entry);
  if (row === 0 || column === 0) {
    return element('th', { scope: row === 0 ? 'col' : 'row' }, children);
  }
  // Colour alone would not tell everyone.
  const mark = element('div', { className: 'mark' }, [label('conflict')]);
  return conflict ? element('td', { className: 'conflict' }, [...children, mark]) : element('td', {}, children);
}

function table(rows: Cell[][]): HTMLElement {
  const lines = rows.map((cells, row) =>
    element(
      'tr',
      {},
      cells.map((one, column) => cell(one, row, column)),
    ),
  );
  return element('div', { className: 'scrolls', tabIndex: 0 }, [element('table', {}, lines)]);
}

function badge({ label: name, holds }: { label: string; holds: boolean | null }): HTMLElement {
  const answer = holds === null ? 'undecided' : holds ? 'yes' : 'no';
  const sign = element('span', { role: 'img', ariaLabel: label(answer) }, [signs[answer]]);
  return element('li', { className: answer, title: label(answer) }, [sign, ' ', name]);
}

export async function draw(block: Block, tryWord: (word: string) => void): Promise<HTMLElement> {
  switch (block.kind) {
    case 'heading':
      return element('h3', {}, [block.text]);
    case 'paragraph':
      return element('p', {}, [block.text]);
    case 'code':
      return element('pre', { className: 'scrolls' }, [block.text]);
    case 'list':
      return element(
        'ul',
        {},
        block.items.map((item) => element('li', {}, [item])),
      );
    case 'words': {
      const words = block.items.map((word) => button(word, 'word', tryWord.bind(null, word), label('tryWord')));
      return element('div', { className: 'words' }, words);
    }
    case 'badges':
      return element('ul', { className: 'badges' }, block.items.map(badge));
    case 'table':
      return table(block.rows);
    case 'trees':
      return treeFigures(block.trees);
    case 'graph':
      return graphFigure(block.dot);
    case 'railroad':
      return railroadFigure(block.svg);
  }
}
