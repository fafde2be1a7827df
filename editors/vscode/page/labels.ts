// The page's own texts, in English and French. Everything about the grammar comes worded from the server.

const labels = {
  wordHint: ['A word, or ε', 'Un mot, ou ε'],
  yes: ['yes', 'oui'],
  no: ['no', 'non'],
  undecided: ['not decided in time', 'non décidé dans le temps imparti'],
  conflict: ['conflict', 'conflit'],
  goToRule: ['Show in the grammar', 'Voir dans la grammaire'],
  tryWord: ['Show its tree', 'Voir son arbre'],
  tree: ['Parse tree', 'Arbre de dérivation'],
  graph: ['Automaton', 'Automate'],
  railroad: ['Railroad diagrams', 'Diagrammes syntaxiques'],
  actualSize: ['Actual size', 'Taille réelle'],
  copyLatex: ['Copy as LaTeX', 'Copier en LaTeX'],
  copyMarkdown: ['Copy as Markdown', 'Copier en Markdown'],
  saveSvg: ['Save as SVG…', 'Enregistrer en SVG…'],
  saveDot: ['Save as DOT…', 'Enregistrer en DOT…'],
} as const satisfies Record<string, readonly [english: string, french: string]>;

export type Label = keyof typeof labels;

export function label(name: Label): string {
  return labels[name][document.documentElement.lang === 'fr' ? 1 : 0];
}
