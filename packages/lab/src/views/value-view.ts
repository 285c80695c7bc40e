/** What is shown of the last answer that could be read: its diagram, and its verdicts on the student's own words. */
import type { Json, Place, Word } from '@stateproof/kernel';
import { h } from '../../../diagram/page/dom.js';
import { PictureView } from '../../../diagram/page/picture-view.js';
import { Superseded, type Engine } from '../workspace/engine.js';
import type { Drawing, Run } from '../workspace/messages.js';
import { button, saveFile } from './parts.js';

const VERDICTS = { accept: '✓ accepted', reject: '✗ rejected', unknown: '? unknown' };
const EXPORTS = { SVG: '.svg', TikZ: '.tex', JFLAP: '.jff' };
const MOST_WORDS = 40;

export interface Host {
  readonly stepThrough: (run: Run, title: string) => void;
  readonly tell: (message: string) => void;
  readonly onWords: () => void;
  readonly fileName: () => string;
}

export class ValueView {
  readonly words = h('input', {
    id: 'words',
    type: 'text',
    placeholder: 'ε ab abba',
    autocomplete: 'off',
    autocapitalize: 'off',
    spellcheck: 'false',
  });
  readonly element: HTMLElement;
  private readonly heading = h('h2', {}, 'Diagram');
  private readonly age = h('span', { class: 'quiet' });
  private readonly frame = h('div', { class: 'frame' });
  private readonly list = h('ul', { class: 'words' });
  private value?: Json;
  private drawn = '';

  constructor(
    private readonly engine: Engine<Drawing>,
    private readonly host: Host,
  ) {
    const exports = Object.entries(EXPORTS).map(([label, extension]) =>
      button(label, () => this.export(extension), { class: 'small', 'aria-label': `Export ${label}` }),
    );
    this.words.oninput = () => (host.onWords(), this.runWords());
    this.element = h(
      'section',
      { class: 'card', 'aria-label': 'Diagram and words' },
      h('div', { class: 'row' }, this.heading, this.age, h('div', { class: 'row end' }, ...exports)),
      this.frame,
      h('div', { class: 'row' }, h('label', { for: 'words' }, 'Try words'), this.words),
      this.list,
    );
    this.clear();
  }

  clear(): void {
    this.value = undefined;
    this.drawn = '';
    this.element.hidden = true;
    for (const job of ['picture', 'verdicts'] as const) this.engine.drop(job);
    for (const part of [this.frame, this.list]) part.replaceChildren();
  }

  /** With no value, the last one stays. */
  show(value?: Json, places?: readonly Place[]): void {
    this.age.textContent = value ? '' : 'as it last could be read';
    const key = JSON.stringify([value, places]);
    if (!value || key === this.drawn) return;
    this.value = value;
    this.drawn = key;
    this.element.hidden = false;
    this.engine.ask('picture', [value, places]).then(
      ({ title, picture }) => {
        const wasOpen = this.frame.querySelector('details')?.open === true;
        const { element } = new PictureView(picture, title);
        for (const part of element.querySelectorAll<HTMLElement>('.stage, details')) part.tabIndex = 0;
        Object.assign(element.querySelector('details') ?? {}, { open: wasOpen });
        this.heading.textContent = title;
        this.frame.replaceChildren(element);
      },
      this.unlessSuperseded((message) => this.frame.replaceChildren(h('p', { class: 'quiet' }, message))),
    );
    this.runWords();
  }

  private runWords(): void {
    const { value } = this;
    // Long symbols stand apart by spaces, so then only commas are between words.
    const alphabet = (value?.alphabet ?? []) as Word;
    const between = alphabet.some((symbol) => [...symbol].length > 1) ? /,/ : alphabet.includes(',') ? /\s+/ : /[\s,]+/;
    const words = this.words.value
      .split(between)
      .map((word) => word.trim())
      .filter(Boolean)
      .slice(0, MOST_WORDS);
    if (!value) return;
    this.engine.ask('verdicts', [value, words]).then(
      (verdicts) =>
        this.list.replaceChildren(
          ...verdicts.map(({ verdict, output }, i) => {
            const run = { values: [value], captions: ['Your answer'], word: words[i] };
            const chip = button('', () => this.host.stepThrough(run, `The run on ${words[i]}`), {
              class: `word ${verdict}`,
              title: 'Step through',
            });
            chip.append(h('code', {}, words[i]), ` ${output === undefined ? VERDICTS[verdict] : `→ ${output}`}`);
            return h('li', {}, chip);
          }),
        ),
      this.unlessSuperseded((message) => this.list.replaceChildren(h('li', {}, message))),
    );
  }

  private export(extension: string): void {
    this.engine.ask('exported', [this.value as Json, extension]).then(({ text, notes }) => {
      saveFile(this.host.fileName() + extension, text);
      if (notes.length > 0) this.host.tell(notes.join(' '));
    }, this.unlessSuperseded(this.host.tell));
  }

  private unlessSuperseded(show: (message: string) => void): (error: Error) => void {
    return (error) => (error instanceof Superseded ? undefined : show(error.message));
  }
}
