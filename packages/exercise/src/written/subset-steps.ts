/** The moves of a finite automaton on sets of states. */
import { aboutKind, EPSILON, type Core, type Machine, type Value, type Word } from '@stateproof/kernel';

export interface Automaton extends Machine<Word> {
  readonly finals: Word;
}

export function isAutomaton(registry: Core, x: Value): x is Automaton {
  const { isRegular, steps } = aboutKind(registry, x.kind);
  return isRegular === true && steps !== undefined;
}

const targets = (m: Automaton, from: ReadonlySet<string>, symbol: string): string[] =>
  m.rules.flatMap(([source, read, target]) => (from.has(source) && read === symbol ? target : []));

/** E(R): the states that ε-rules alone lead to from R, in the machine's order. */
export function closure(m: Automaton, states: Word): Word {
  const reached = new Set(states);
  for (let size = 0; size < reached.size;) {
    size = reached.size;
    for (const state of targets(m, reached, EPSILON)) reached.add(state);
  }
  return m.states.filter((state) => reached.has(state));
}

/** δ′(R, a) = E(δ(R, a)). */
export const after = (m: Automaton, states: Word, symbol: string): Word =>
  closure(m, targets(m, new Set(states), symbol));
