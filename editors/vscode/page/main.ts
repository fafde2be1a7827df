// The page of the grammar panel.
import type { ToPage } from '../src/panel-messages';
import type { Section } from '../src/requests';
import { element } from './dom';
import { post } from './host';
import { SectionView } from './section';

const order: Section[] = ['classes', 'ambiguity', 'sets', 'll1', 'words', 'parse', 'automaton', 'solution'];
const views = new Map<Section, SectionView>();

const banner = element('p', { className: 'banner', role: 'status' });
const sections = element('main');
let shownUri = '';

/** What was last shown stays, faded, so that the page does not jump while a line is being typed. */
function setObstacle(obstacle = ''): void {
  banner.textContent = obstacle;
  sections.inert = obstacle !== '';
}

function build(language: string): void {
  document.documentElement.lang = language;
  for (const section of order) {
    views.set(section, new SectionView(section, (word) => views.get('parse')?.enter(word)));
  }
  sections.replaceChildren(...[...views.values()].map((view) => view.root));
}

window.addEventListener('message', ({ data: message }: MessageEvent<ToPage>) => {
  switch (message.type) {
    case 'refresh':
      if (message.uri !== shownUri || message.language !== document.documentElement.lang) {
        shownUri = message.uri;
        build(message.language);
      }
      for (const view of views.values()) {
        view.refresh();
      }
      break;
    case 'answer': {
      setObstacle(message.view.obstacle);
      const view = message.view.obstacle === undefined ? views.get(message.section) : undefined;
      view?.show(message.view).catch((error: unknown) => {
        view.fail(String(error));
      });
      break;
    }
    case 'failure':
      views.get(message.section)?.fail(message.reason);
  }
});
document.body.append(banner, sections);
post({ type: 'ready' });
