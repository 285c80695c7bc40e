/** A Turing machine's building blocks: states that hold machines. */
import { quote } from '@stateproof/kernel';
import { descendants, errorAt, textOf, type Element } from '../xml.js';
import { Drawing, type DrawnState } from './drawing.js';
import { arrowOf, type Arrow } from './turing-labels.js';

const DEEPEST = 50;

export class Blocks {
  /** The transitions that leave each state, at any depth. */
  readonly leaving = new Map<DrawnState, Arrow[]>();
  /** The initial state inside each block that is not empty. */
  readonly entries = new Map<DrawnState, DrawnState>();
  private readonly inner = new Map<string, Drawing>();
  private byName?: Map<string, Element>;

  constructor(
    private readonly root: Element,
    top: Drawing,
    private readonly tapes: number,
    private readonly blank: string,
  ) {
    this.add(top, []);
  }

  private add(drawing: Drawing, enclosing: readonly string[]): void {
    for (const state of drawing.states) this.leaving.set(state, []);
    for (const transition of drawing.transitions)
      this.leaving.get(transition.from)?.push(arrowOf(transition, this.tapes, this.blank));
    for (const state of drawing.states.filter(({ element }) => element.name === 'block')) {
      const tag = textOf(state.element, 'tag').trim();
      if (enclosing.includes(tag)) throw errorAt(state.element, `the block ${quote(tag)} holds itself.`);
      if (enclosing.length === DEEPEST) throw errorAt(state.element, `blocks are nested more than ${DEEPEST} deep.`);
      // The first element of that name in the document.
      this.byName ??= new Map(
        descendants(this.root)
          .reverse()
          .map((element) => [element.name, element]),
      );
      const element = this.byName.get(tag);
      if (!element && tag !== '')
        throw errorAt(state.element, `the machine of the block ${quote(tag)} is not in the file.`);
      if (!element) continue;
      const inner = this.inner.get(tag) ?? Drawing.of(element);
      if (inner.states.length > 0) this.entries.set(state, inner.start);
      if (!this.inner.has(tag)) this.add(inner, [...enclosing, tag]);
      this.inner.set(tag, inner);
    }
  }
}
