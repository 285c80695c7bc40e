/** The states and transitions of an automaton, before their labels mean anything. */
import { distinctNames, freshName, quote } from '@stateproof/kernel';
import type { Point } from '../positions.js';
import { childOf, errorAt, textOf, type Element } from '../xml.js';

export interface DrawnState {
  readonly element: Element;
  readonly name: string;
  readonly isFinal: boolean;
}

export interface DrawnTransition {
  readonly element: Element;
  readonly from: DrawnState;
  readonly to: DrawnState;
}

/** What the two layouts say of a state. */
export interface StateEntry {
  readonly element: Element;
  readonly id: string;
  readonly name: string;
  readonly isInitial: boolean;
  readonly isFinal: boolean;
  readonly position?: Element;
}

/** JFLAP reads an id that is no integer as -1. */
const idOf = (text: string): number => (/^[+-]?\d+$/.test(text.trim()) ? Number(text) : -1);

export class Drawing {
  readonly states: readonly DrawnState[];
  readonly transitions: readonly DrawnTransition[];
  readonly points = new Map<string, Point>();
  /** Every name in use, with those of states that reading has added. */
  readonly names: Set<string>;
  private readonly initial?: DrawnState;

  constructor(
    private readonly element: Element,
    entries: readonly StateEntry[],
    arrows: readonly { element: Element; from: string; to: string }[],
  ) {
    const names = distinctNames(entries.map(({ name, id }) => name || `q${idOf(id)}`));
    this.names = new Set(names);
    this.states = entries.map(({ element, isFinal }, i) => ({ element, name: names[i], isFinal }));
    const byId = new Map<number, DrawnState>();
    let highest = -Infinity;
    for (const [i, { element, id, isInitial, position }] of entries.entries()) {
      if (byId.has(idOf(id))) throw errorAt(element, `two states have the id ${quote(id)}.`);
      byId.set(idOf(id), this.states[i]);
      if (isInitial && idOf(id) > highest) {
        this.initial = this.states[i];
        highest = idOf(id);
      }
      const [x, y] = ['x', 'y'].map((axis) => parseFloat(textOf(position, axis)));
      if (Number.isFinite(x + y)) this.points.set(names[i], [x, y]);
    }
    this.transitions = arrows.map(({ element, ...ids }) => {
      const [from, to] = [ids.from, ids.to].map((id) => {
        const state = byId.get(idOf(id));
        if (!state) throw errorAt(element, `this transition names the state id ${quote(id)}, which no state has.`);
        return state;
      });
      return { element, from, to };
    });
  }

  /** In JFLAP 7's layout, where `parent` has the states, or an `<automaton>` that has them. */
  static of(parent: Element, namesByLabel = false): Drawing {
    const { children } = childOf(parent, 'automaton') ?? parent;
    const entries = children
      .filter(({ name }) => name === 'state' || name === 'block')
      .map((element) => ({
        element,
        id: element.attributes.id ?? '',
        name:
          (namesByLabel && textOf(element, 'label').trim()) ||
          (childOf(element, 'name')?.text ?? element.attributes.name ?? ''),
        isInitial: childOf(element, 'initial') !== undefined,
        isFinal: childOf(element, 'final') !== undefined,
        position: element,
      }));
    const arrows = children
      .filter(({ name }) => name === 'transition')
      .map((element) => ({ element, from: textOf(element, 'from'), to: textOf(element, 'to') }));
    return new Drawing(parent, entries, arrows);
  }

  get start(): DrawnState {
    if (this.initial) return this.initial;
    throw errorAt(this.element, 'the machine has no initial state. In JFLAP, right-click a state and choose Initial.');
  }

  get finals(): string[] {
    return this.states.filter(({ isFinal }) => isFinal).map(({ name }) => name);
  }

  /** A state inside a label of several symbols. */
  addState(base: string): string {
    const name = freshName(base.length > 60 ? `q${this.names.size}` : base, this.names);
    this.names.add(name);
    return name;
  }
}
