/** What a DFA and an NFA have in common: the 5-tuple, and how it is read. */
import { Definition, isEpsilon, type Among, type Machine, type Names } from '@stateproof/kernel';
import { NO_SYMBOL } from './tables/nfa-table.js';

export type FiniteRule = readonly [from: string, symbol: string, to: string];

export interface Dfa extends Machine<FiniteRule> {
  readonly kind: 'dfa';
  readonly finals: readonly string[];
}

export interface Nfa extends Machine<FiniteRule> {
  readonly kind: 'nfa';
  readonly finals: readonly string[];
}

export type FiniteAutomaton = Dfa | Nfa;

declare global {
  interface StateproofKinds {
    dfa: Dfa;
    nfa: Nfa;
  }
}

export type Rows = readonly (readonly string[])[];

/** Literal names must be declared in `states` and `alphabet`. Computed ones are checked at run time. */
export interface FiniteDescription<Q, A, Start, Final, Rules extends Rows, Epsilon = never> {
  readonly kind?: string;
  readonly states: readonly Q[];
  readonly alphabet: readonly A[];
  readonly start: string extends Start ? Start : NoInfer<Q>;
  readonly finals: string extends Final ? readonly Final[] : readonly NoInfer<Q>[];
  readonly rules: number extends Rules[number]['length']
    ? Rules
    : NoInfer<
        readonly (readonly [
          Among<Rules[number][0], Q>,
          Among<Rules[number][1], A | Epsilon>,
          Among<Rules[number][2], Q>,
        ])[]
      >;
}

export interface Tuple {
  readonly definition: Definition;
  readonly states: Names;
  readonly alphabet: Names;
  readonly start: number;
  readonly finals: readonly string[];
  readonly isFinal: Uint8Array;
  /** Visits each rule whose names are all declared, with their numbers. */
  readonly eachRule: (visit: (from: number, symbol: number, to: number, index: number) => void) => void;
}

export function readTuple(what: string, description: unknown): Tuple {
  const definition = new Definition(what, description, ['states', 'alphabet', 'start', 'finals', 'rules']);
  const states = definition.names('states', 'state', true);
  const alphabet = definition.names('alphabet', 'symbol');
  const start = definition.member('start', states, definition.get('start'));
  const isFinal = new Uint8Array(states.list.length);
  const finals = definition.subset('finals', states, isFinal);

  // Rules mostly come in the order of their states, and then their first part needs no look-up.
  let from = 0;
  const eachRule: Tuple['eachRule'] = (visit) =>
    definition.rules('[from, symbol, to]', [3], (rule, index) => {
      const epsilon = isEpsilon(rule[1], alphabet);
      if (rule[0] === states.list[from + 1]) from++;
      if (rule[0] !== states.list[from] || !states.list[from]) from = definition.member('rules', states, rule[0]);
      const symbol = epsilon ? NO_SYMBOL : definition.member('rules', alphabet, rule[1]);
      const to = rule[2] === rule[0] ? from : definition.member('rules', states, rule[2]);
      if (from >= 0 && to >= 0 && (epsilon || symbol >= 0)) visit(from, symbol, to, index);
    });
  return { definition, states, alphabet, start, finals, isFinal, eachRule };
}
