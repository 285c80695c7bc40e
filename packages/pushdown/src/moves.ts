/** A PDA cut into moves that touch at most one stack symbol, and that accepts in one state with an empty stack. */
import { EPSILON, type Word } from '@stateproof/kernel';
import type { Pda } from './pda.js';

export interface Move {
  readonly from: number;
  readonly to: number;
  readonly read: string;
  readonly pop?: string;
  readonly push?: string;
  /** On the first move of one of the PDA's rules: which one. */
  readonly rule?: number;
}

export interface Moves {
  readonly start: number;
  readonly end: number;
  readonly moves: readonly Move[];
}

export function movesOf(m: Pda): Moves {
  const numbers = new Map(m.states.map((state, i) => [state, i]));
  const number = (state: string): number => numbers.get(state) as number;
  const moves: Move[] = [];
  let size = m.states.length;

  const chain = (from: number, read: string, pop: Word, to: number, push: Word, rule?: number): void => {
    const actions = [...pop.map((x) => ({ pop: x })), ...push.toReversed().map((x) => ({ push: x }))];
    (actions.length > 0 ? actions : [{}]).forEach((action, i, all) => {
      const next = i === all.length - 1 ? to : size++;
      moves.push({ from, to: next, ...action, ...(i === 0 ? { read, rule } : { read: EPSILON }) });
      from = next;
    });
  };
  m.rules.forEach(([from, read, pop, to, push], rule) => chain(number(from), read, pop, number(to), push, rule));

  const [start, end] = [m.initialStack.length > 0 ? size++ : number(m.start), size++];
  if (m.initialStack.length > 0) chain(start, EPSILON, [], number(m.start), m.initialStack);
  for (const state of m.acceptBy === 'empty' ? m.states : m.finals) chain(number(state), EPSILON, [], end, []);
  for (const x of m.acceptBy === 'final' ? m.stackAlphabet : []) chain(end, EPSILON, [x], end, []);
  return { start, end, moves };
}
