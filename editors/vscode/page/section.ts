// One folding part of the page. It asks the server only while it is open.
import type { Section, View } from '../src/requests';
import { draw } from './blocks';
import { button, element } from './dom';
import { post, recall, remember } from './host';
import { label } from './labels';

export class SectionView {
  readonly root: HTMLDetailsElement;
  private readonly body = element('div', { className: 'body' });
  private readonly menu = element('select', { hidden: true });
  private readonly box = element('input', { type: 'text', spellcheck: false, autocomplete: 'off' });
  private input: string;
  /** What the body shows. An answer that says the same is not drawn again, so focus and scrolling stay. */
  private shown = '';

  constructor(
    readonly section: Section,
    private readonly tryWord: (word: string) => void,
  ) {
    const state = recall(section.id) ?? { open: !section.folded, input: '' };
    this.input = state.input;
    const title = element('summary', {}, [element('h2', {}, [section.title])]);
    this.root = element('details', { id: section.id, open: state.open }, [title, ...this.controls(), this.body]);
    this.root.ontoggle = () => {
      this.refresh();
    };
  }

  refresh(): void {
    const { input } = this;
    const section = this.section.id;
    remember(section, { open: this.root.open, input });
    this.root.ariaBusy = 'true';
    if (this.root.open) {
      post({ type: 'ask', section, input });
    }
  }

  enter(word: string): void {
    this.box.value = this.input = word;
    this.root.open = true;
    this.box.focus();
    this.refresh();
  }

  async show(view: View): Promise<void> {
    this.offer(view);
    const content = JSON.stringify(view.blocks);
    if (content !== this.shown) {
      this.shown = content;
      const blocks = await Promise.all(view.blocks.map((block) => draw(block, this.tryWord)));
      if (this.shown === content) {
        this.body.replaceChildren(...blocks);
      }
    }
    this.root.ariaBusy = 'false';
  }

  fail(reason: string): void {
    this.shown = '';
    this.offer({ blocks: [] });
    this.body.replaceChildren(element('p', { className: 'failure' }, [reason]));
    this.root.ariaBusy = 'false';
  }

  private offer({ choices = [], chosen = '' }: View): void {
    const offered = [...this.menu.options].map(({ value, text }) => ({ id: value, title: text }));
    if (JSON.stringify(offered) !== JSON.stringify(choices.map(({ id, title }) => ({ id, title })))) {
      this.menu.replaceChildren(...choices.map(({ id, title }) => new Option(title, id)));
    }
    this.menu.value = chosen;
    this.menu.hidden = choices.length < 2;
  }

  private controls(): HTMLElement[] {
    if (this.section.control === 'none') {
      return [];
    }
    const control = this.section.control === 'word' ? this.box : this.menu;
    Object.assign(this.box, { value: this.input, placeholder: label('wordHint') });
    control.ariaLabel = this.section.title;
    control.oninput = () => {
      this.input = control.value;
      this.refresh();
    };
    const copy = (name: 'copyLatex' | 'copyMarkdown', format: 'latex-body' | 'markdown') =>
      button(label(name), 'action', () => {
        post({ type: 'copySolution', id: this.menu.value, format });
      });
    const buttons =
      this.section.id === 'solution' ? [copy('copyLatex', 'latex-body'), copy('copyMarkdown', 'markdown')] : [];
    return [element('div', { className: 'controls' }, [control, ...buttons])];
  }
}
