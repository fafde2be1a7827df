// The extension's own texts. They are not in VS Code's bundles, because `cfgls.language` may differ from its language.
import * as vscode from 'vscode';

type Message = readonly [english: string, french: string];

const messages = {
  badServerPath: [
    "cfgls.serverPath names “{0}”, which cannot be run ({1}). The extension's own server is used.",
    "cfgls.serverPath désigne « {0} », qui ne peut pas être lancé ({1}). Le serveur de l'extension est utilisé.",
  ],
  noServer: [
    'This package has no grammar server for {0}. Install cfgls and name it in the setting cfgls.serverPath.',
    "Ce paquet n'a pas de serveur de grammaires pour {0}. Installez cfgls et indiquez-le dans cfgls.serverPath.",
  ],
  restarted: [
    'The grammar server stopped unexpectedly and was restarted. Your files are untouched.',
    "Le serveur de grammaires s'est arrêté de façon inattendue et a été relancé. Vos fichiers sont intacts.",
  ],
  gaveUp: [
    'The grammar server stopped {0} times in a few minutes, so it was not restarted.',
    "Le serveur de grammaires s'est arrêté {0} fois en quelques minutes ; il n'a pas été relancé.",
  ],
  notRunning: ['The grammar server is not running.', 'Le serveur de grammaires est arrêté.'],
  oldServer: [
    'The server that cfgls.serverPath names is too old for this panel. Update it, or empty that setting.',
    'Le serveur que désigne cfgls.serverPath est trop ancien pour ce panneau. Mettez-le à jour, ou videz ce réglage.',
  ],
  restart: ['Restart', 'Redémarrer'],
  showLog: ['Show the log', 'Voir le journal'],
  noGrammar: ['Open a grammar first.', "Ouvrez d'abord une grammaire."],
  newGrammar: [
    '# Type your rules. -> will do for →, and eps for ε.\nS → aSb | ε\n',
    '# Tapez vos règles. -> peut remplacer →, et eps peut remplacer ε.\nS → aSb | ε\n',
  ],
  whichSolution: ['Which worked solution?', 'Quel corrigé ?'],
  whichFormat: ['In which format?', 'Dans quel format ?'],
  plainText: ['Plain text', 'Texte brut'],
  noSolution: [
    'A worked solution needs a context-free grammar without syntax errors.',
    'Un corrigé demande une grammaire hors-contexte sans erreur de syntaxe.',
  ],
  whichConversion: ['Which conversion?', 'Quelle transformation ?'],
  noConversion: ['No conversion applies here.', "Aucune transformation ne s'applique ici."],
  applyQuestion: ['{0}: apply it to {1}?', '{0} : appliquer à {1} ?'],
  apply: ['Apply', 'Appliquer'],
  discard: ['Discard', 'Abandonner'],
  stalePreview: [
    'The file has changed since this preview. Nothing was applied.',
    "Le fichier a changé depuis cet aperçu. Rien n'a été appliqué.",
  ],
  panelTitle: ['Grammar: {0}', 'Grammaire : {0}'],
  copied: ['Copied to the clipboard.', 'Copié dans le presse-papiers.'],
  status: ['Grammar', 'Grammaire'],
  statusRunning: ['Open the grammar panel. Server: {0}', 'Ouvrir le panneau de la grammaire. Serveur : {0}'],
  statusStopped: [
    'The grammar server is not running. Click to restart it.',
    'Le serveur de grammaires est arrêté. Cliquez pour le relancer.',
  ],
} as const satisfies Record<string, Message>;

export type MessageName = keyof typeof messages;

export function language(): 'en' | 'fr' {
  const setting = vscode.workspace.getConfiguration('cfgls').get<string>('language', 'auto');
  return (setting === 'auto' ? vscode.env.language : setting).startsWith('fr') ? 'fr' : 'en';
}

export function say(name: MessageName, ...values: (string | number)[]): string {
  const text: string = messages[name][language() === 'fr' ? 1 : 0];
  return text.replace(/\{(\d)\}/g, (_, index: string) => String(values[Number(index)]));
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A notification makes a link of `[text](command:…)`, and a reason may quote the user's symbols. */
export function withoutLinks(text: string): string {
  return text.replaceAll('](', ']\u200b(');
}
