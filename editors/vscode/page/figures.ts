// Trees, automata and railroad diagrams, with the buttons that export them.
import { instance, type Viz } from '@viz-js/viz';
import type { TreeDrawing } from '../src/requests';
import { button, drawing, element } from './dom';
import { post } from './host';
import { label, type Label } from './labels';

let graphviz: Promise<Viz> | undefined;

function figure(kind: Label, svg: string, dot?: string, latex?: string): HTMLElement {
  const canvas = element('div', { className: 'canvas fits', role: 'img', ariaLabel: label(kind), tabIndex: 0 }, [
    drawing(svg),
  ]);
  const zoom = button('1:1', 'link', () => {
    zoom.ariaPressed = String(!canvas.classList.toggle('fits'));
  });
  Object.assign(zoom, { title: label('actualSize'), ariaLabel: label('actualSize'), ariaPressed: 'false' });
  const tools = [
    button('SVG', 'link', post.bind(null, { type: 'save', text: svg, suffix: 'svg' }), label('saveSvg')),
    zoom,
  ];
  if (dot !== undefined) {
    tools.splice(1, 0, button('DOT', 'link', post.bind(null, { type: 'save', text: dot, suffix: 'dot' }), label('saveDot')));
  }
  if (latex !== undefined) {
    tools.unshift(button(label('copyLatex'), 'link', post.bind(null, { type: 'copy', text: latex })));
  }
  return element('figure', { className: kind }, [canvas, element('figcaption', {}, tools)]);
}

export function treeFigures(trees: TreeDrawing[]): HTMLElement {
  const figures = trees.map(({ svg, dot, forest }) => figure('tree', svg, dot, forest));
  return element('div', { className: 'trees' }, figures);
}

export function railroadFigure(svg: string): HTMLElement {
  return figure('railroad', svg);
}

export async function graphFigure(dot: string): Promise<HTMLElement> {
  const viz = await (graphviz ??= instance());
  return figure('graph', viz.renderString(dot, { format: 'svg' }), dot);
}
