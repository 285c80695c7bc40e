/** The verdict, and the buttons that go with it. */
import { h } from '../../../diagram/page/dom.js';
import type { Result } from '../workspace/messages.js';
import { OUTCOMES } from './parts.js';

export class VerdictView {
  private readonly status = h('div', { role: 'status' });
  private readonly actions = h('div', { class: 'row' });
  readonly element = h('section', { class: 'card outcome calm', 'aria-label': 'Verdict' }, this.status, this.actions);

  say(heading: string, text: string, ...actions: HTMLElement[]): void {
    this.fill('calm', [h('h2', {}, heading), h('p', {}, text)], actions);
  }

  show(
    { status, message, explanation, hint, notes = [], score }: Result,
    points: number | undefined,
    actions: HTMLElement[],
  ): void {
    const [sign, name, mood] = OUTCOMES[status];
    const isListing = /\n {2}/.test(message);
    const parts = [
      h(
        'h2',
        {},
        `${sign} ${name}`,
        score !== undefined && status !== 'undecided' && h('span', { class: 'score' }, ` ${score} / ${points}`),
      ),
      isListing ? h('pre', {}, message) : h('p', {}, message),
      explanation !== undefined && h('pre', {}, explanation),
      hint !== undefined && h('pre', { class: 'hint' }, hint),
      notes.length > 0 && h('ul', { class: 'notes' }, ...notes.slice(0, 8).map((note) => h('li', {}, note))),
    ];
    this.fill(
      mood,
      parts.filter((part) => part !== false),
      actions,
    );
  }

  /** While the text is ahead of the verdict. */
  set isStale(isStale: boolean) {
    this.status.setAttribute('aria-busy', String(isStale));
  }

  private fill(mood: string, parts: HTMLElement[], actions: HTMLElement[]): void {
    const hadFocus = this.actions.contains(document.activeElement);
    this.element.className = `card outcome ${mood}`;
    this.status.replaceChildren(...parts);
    this.actions.replaceChildren(...actions);
    this.isStale = false;
    // The button that was pressed is gone, and the keyboard must not lose its place.
    if (hadFocus) Object.assign(this.status, { tabIndex: -1 }).focus();
  }
}
