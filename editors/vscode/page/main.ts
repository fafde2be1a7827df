// The page of the grammar panel.
import type { ToPage } from '../src/panel-messages';
import type { Section } from '../src/requests';
import { element } from './dom';
import { post } from './host';
import { SectionView } from './section';

const views = new Map<string, SectionView>();

const banner = element('p', { className: 'banner', role: 'status' });
const sections = element('main');
/** The page is built again only when its file, its language or its sections change. */
let builtFor = '';

/** What was last shown stays, faded, so that the page does not jump while a line is being typed. */
function setObstacle(obstacle = ''): void {
  banner.textContent = obstacle;
  sections.inert = obstacle !== '';
}

function tryWord(word: string): void {
  [...views.values()].find((view) => view.section.control === 'word')?.enter(word);
}

function build(language: string, list: Section[]): void {
  document.documentElement.lang = language;
  views.clear();
  for (const section of list) {
    views.set(section.id, new SectionView(section, tryWord));
  }
  sections.replaceChildren(...[...views.values()].map((view) => view.root));
}

window.addEventListener('message', ({ data: message }: MessageEvent<ToPage>) => {
  switch (message.type) {
    case 'refresh':
      if (JSON.stringify(message) !== builtFor) {
        builtFor = JSON.stringify(message);
        build(message.language, message.sections);
        setObstacle();
      }
      for (const view of views.values()) {
        view.refresh();
      }
      break;
    case 'obstacle':
      // The next refresh lifts it, even if every section is folded.
      builtFor = '';
      setObstacle(message.reason);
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
