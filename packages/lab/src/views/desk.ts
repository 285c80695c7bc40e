/** Where one sheet is worked on: the editors on one side, and the verdict and the diagram on the other. */
import { h } from '../../../diagram/page/dom.js';
import type { LabData, Sheet } from '../lab-data.js';
import { Editor } from './editor.js';
import { Engine, Superseded } from '../workspace/engine.js';
import { TYPES, type Extension } from '../workspace/file-type.js';
import { isFromLink } from '../workspace/link.js';
import type { Drawing, Marking, Read, Result, Run, Work } from '../workspace/messages.js';
import { button } from './parts.js';
import { showSteps } from './step-dialog.js';
import { LAST, type Store } from '../workspace/store.js';
import { ValueView } from './value-view.js';
import { VerdictView } from './verdict-view.js';

/** After the last key, and before a slow check offers to stop. */
const DEBOUNCE_MS = 150;
const PATIENCE_MS = 600;
const SIGNS = { ε: 'epsilon (Alt+E)', '→': 'arrow (Alt+.)', '⊔': 'blank', '∈': 'element of', '∅': 'empty set' };
const INVITATION =
  'Type a machine, a grammar, an expression, a language, a proof or a TypeScript module. Or open a file. The reference is what it is compared with.';

export class Desk {
  readonly element: HTMLElement;
  readonly answer = new Editor('Answer', () => this.changed());
  readonly reference = new Editor('Reference', () => this.changed());
  readonly values: ValueView;
  sheet: Sheet;
  private readonly marker: Engine<Marking>;
  private readonly drawer: Engine<Drawing>;
  private readonly verdict = new VerdictView();
  private readonly statement = h('section', { class: 'card question', 'aria-label': 'Statement' });
  private readonly type = h('span', { class: 'quiet' });
  private readonly claim = h('input', { type: 'checkbox' });
  private readonly claimLabel = h('label', { class: 'row' }, this.claim, 'Prove that it is not context-free');
  private readonly transformers = h('select', { id: 'transformer' });
  private readonly transforming = h(
    'div',
    { class: 'card row' },
    h('label', { for: 'transformer' }, 'Apply'),
    this.transformers,
    button('Watch the steps', () => this.transform()),
  );
  /** The links whose code the student has agreed to run. */
  private readonly trusted = new Set<string>();
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly data: LabData,
    workerUrl: string,
    private readonly store: Store,
    private readonly tell: (message: string) => void,
    private readonly onProgress: () => void,
  ) {
    this.sheet = data.sheets[0];
    this.marker = new Engine(workerUrl, data.code);
    this.drawer = new Engine(workerUrl, data.code);
    this.values = new ValueView(this.drawer, {
      tell,
      stepThrough: (run, title) => void this.stepThrough(run, title),
      onWords: () => store.set(this.sheet.id, { words: this.values.words.value }),
      fileName: () => this.fileName,
    });
    this.claim.onchange = () => this.changed();
    const signs = Object.entries(SIGNS).map(([sign, name]) =>
      button(sign, () => this.answer.insert(sign), { class: 'small', title: name, 'aria-label': `Insert ${name}` }),
    );
    const reset = button('Reset', () => this.answer.replace(this.sheet.starter), {
      class: 'small',
      title: 'Back to the starter. Ctrl+Z undoes this.',
    });
    const isFree = data.mode === 'free';
    const editors = h(
      'div',
      { class: 'side' },
      this.statement,
      h(
        'div',
        { class: 'card answer' },
        h('div', { class: 'row' }, h('h2', {}, 'Answer'), this.type, h('div', { class: 'row end' }, ...signs, reset)),
        this.answer.view.dom,
      ),
      isFree &&
        h('div', { class: 'card reference' }, h('h2', {}, 'Reference'), this.reference.view.dom, this.claimLabel),
    );
    this.element = h(
      'main',
      {},
      editors,
      h('div', { class: 'side' }, this.verdict.element, this.values.element, isFree && this.transforming),
    );
  }

  get fileName(): string {
    return this.sheet.problem ? this.sheet.id : 'answer';
  }

  open(sheet: Sheet): void {
    const {
      text = sheet.starter,
      reference = sheet.reference ?? '',
      words = sheet.words ?? '',
      isAboutGrammars = false,
    } = this.store.get(sheet.id);
    this.sheet = sheet;
    this.store.set(LAST, { text: sheet.id });
    const { problem, statement = '' } = sheet;
    // The statement was made from Markdown, with everything else escaped.
    this.statement.innerHTML = statement;
    if (problem)
      this.statement.prepend(
        h(
          'div',
          { class: 'row' },
          h('h2', {}, sheet.title),
          h('span', { class: 'quiet end' }, `${problem.points} point${problem.points === 1 ? '' : 's'}`),
        ),
      );
    this.statement.hidden = this.statement.childElementCount === 0;
    this.answer.load(
      sheet.id,
      text,
      problem?.placeholder ?? 'dfa\nstart: q0\nfinals: q1\nq0 -> q1: a',
      problem?.extension,
    );
    this.reference.load(sheet.id, reference, 'What it should accept: an expression, a grammar, a machine or { … | … }');
    this.values.words.value = words;
    this.claim.checked = isAboutGrammars;
    this.transforming.hidden = true;
    this.values.clear();
    this.verdict.say('Checking…', '');
    this.check();
  }

  /** Into the sheet that it is named after, or else into the open one. */
  async openFile(name: string, content: Uint8Array): Promise<readonly string[]> {
    const sheet =
      this.data.sheets.find(
        ({ id, problem }) => problem && name.toLowerCase().replace(/\.\w+$/, '') === id.toLowerCase(),
      ) ?? this.sheet;
    const { takes, fields } = sheet.problem ?? {};
    const { text, notes } = await this.drawer.ask('opened', [
      name,
      content,
      fields?.expects as string[],
      takes === 'text',
    ]);
    if (sheet !== this.sheet) this.open(sheet);
    this.answer.replace(text);
    return notes;
  }

  private changed(): void {
    this.store.set(this.sheet.id, {
      text: this.answer.text,
      reference: this.reference.text,
      isAboutGrammars: this.claim.checked,
      outcome: undefined,
    });
    this.verdict.isStale = true;
    this.marker.drop('check');
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.check(), DEBOUNCE_MS);
  }

  private get work(): Work | undefined {
    const answer = this.answer.typed;
    return (
      answer && { sheet: this.sheet, answer, reference: this.reference.typed, isAboutGrammars: this.claim.checked }
    );
  }

  private check(wantsHint = false): void {
    const { sheet, work } = this;
    const extension = work?.answer.extension as Extension | undefined;
    clearTimeout(this.timer);
    this.marker.drop('check');
    this.type.textContent = extension ? TYPES[extension] : '';
    this.claimLabel.hidden = extension !== '.proof' && !(extension === '.ts' && /\bpump\b/.test(this.answer.text));
    this.onProgress();
    if (!work || (sheet.problem && work.answer.text === sheet.starter)) {
      this.values.clear();
      this.transforming.hidden = true;
      this.answer.underline([]);
      const example = button('Try an example', () => this.open(this.data.sheets[1]), { class: 'primary' });
      return sheet.problem
        ? this.verdict.say('○ Not started', 'Your answer is checked as you type.')
        : this.verdict.say('Welcome', INVITATION, example);
    }
    if (isFromLink(sheet) && !this.trusted.has(sheet.id) && [extension, work.reference?.extension].includes('.ts')) {
      const run = button('Run this code', () => (this.trusted.add(sheet.id), this.check()), { class: 'primary' });
      return this.verdict.say('Not run yet', 'This code came with a link. Read it before you run it.', run);
    }

    let read: Read | undefined;
    this.timer = setTimeout(
      () =>
        this.verdict.say(
          'Checking…',
          'This is taking a while.',
          button('Stop', () => this.marker.stop('You stopped it.')),
        ),
      PATIENCE_MS,
    );
    const onRead = (given: Read): void => this.showRead((read = given));
    this.marker.ask('check', [{ ...work, wantsHint }], onRead).then(
      (result) => this.showResult(result, read, wantsHint),
      (error: Error) => {
        if (error instanceof Superseded) return;
        clearTimeout(this.timer);
        this.verdict.say(
          '■ Stopped',
          error.message,
          button('Try again', () => this.check()),
        );
      },
    );
  }

  private showRead({ value, underlines, referenceUnderlines, transformers }: Read): void {
    this.answer.underline(underlines);
    this.reference.underline(referenceUnderlines);
    if (!value && underlines.length === 0 && this.answer.typed?.extension === '.proof') this.values.clear();
    else this.values.show(value);
    if (transformers.length === 0) return;
    const chosen =
      transformers.find((name) => name === this.transformers.value) ?? transformers.find((name) => name === 'minimize');
    this.transformers.replaceChildren(
      ...transformers.map((name) => Object.assign(h('option', {}, name), { selected: name === chosen })),
    );
    this.transforming.hidden = false;
  }

  private showResult(result: Result, read: Read | undefined, hadHint: boolean): void {
    const { status, score, run, places, hint } = result;
    const { problem, id } = this.sheet;
    clearTimeout(this.timer);
    const mayHint = status === 'refuted' && read?.value !== undefined && (problem ? problem.hasHints : true);
    const actions = [
      run &&
        button('Step through it', () => this.stepThrough(run, result.message.split('\n')[0]), { class: 'primary' }),
      mayHint && !hadHint && button('Hint', () => this.check(true)),
    ];
    this.verdict.show(
      hadHint ? { ...result, hint: hint ?? 'No small change was found that would make it right.' } : result,
      problem?.points,
      actions.filter((action) => action instanceof HTMLElement),
    );
    if (places) this.values.show(read?.value, places);
    if (problem) this.store.set(id, { outcome: { status, score } });
    this.onProgress();
  }

  private async stepThrough(run: Run, title: string, ...actions: [string, () => void][]): Promise<void> {
    try {
      showSteps(title, await this.drawer.ask('stepThrough', [run, title]), ...actions);
    } catch (error) {
      if (!(error instanceof Superseded)) this.tell((error as Error).message);
    }
  }

  private transform(): void {
    const { work } = this;
    const name = this.transformers.value;
    if (!work) return;
    this.marker.ask('transform', [work, name]).then(
      (run) => this.stepThrough(run, name, ['Put the result in the editor', () => this.answer.replace(run.text)]),
      (error: Error) => error instanceof Superseded || this.tell(error.message),
    );
  }
}
