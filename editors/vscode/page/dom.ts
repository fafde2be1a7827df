// Strings only ever become text nodes here, so a grammar's symbols cannot become markup.

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<Omit<HTMLElementTagNameMap[Tag], 'innerHTML' | 'outerHTML'>> = {},
  children: (Node | string)[] = [],
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  for (const child of children) {
    made.append(child);
  }
  return made;
}

export function button(text: string, className: string, onclick: () => void, title = ''): HTMLButtonElement {
  return element('button', { type: 'button', className, onclick, title }, [text]);
}

const shapes = new Set([
  'svg',
  'g',
  'text',
  'tspan',
  'line',
  'path',
  'polygon',
  'polyline',
  'rect',
  'circle',
  'ellipse',
]);

/** Keeps the shapes and texts of a drawing, and nothing that could act. */
export function drawing(svg: string): Element {
  const root = new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement;
  for (const node of [root, ...root.querySelectorAll('*')]) {
    if (!shapes.has(node.localName)) {
      node.remove();
    }
    for (const name of node.getAttributeNames().filter((attribute) => /^(on.*|id|style|.*href)$/i.test(attribute))) {
      node.removeAttribute(name);
    }
  }
  return document.importNode(root, true);
}
