/**
 * Intersection with a regular language, by the product construction. The finite automaton needs no stack, so it can
 * run beside the PDA in its states. Only pairs that the rules connect are made. O(|M| · |A|).
 */
import { complement, removeEpsilon, type FiniteAutomaton } from '@stateproof/finite';
import { alphabetOf, distinctNames, EPSILON, LimitError, limitOf, type Limits } from '@stateproof/kernel';
import { pda, valid, type Pda } from '../pda.js';

export function intersect(given: Pda, automaton: FiniteAutomaton, limits?: Limits): Pda {
  const m = valid(given);
  const a = removeEpsilon(automaton, limits);
  const maxStates = limitOf('maxStates', limits);
  const rulesFrom = new Map(m.states.map((p) => [p, [] as Pda['rules'][number][]]));
  const movesFrom = new Map(a.states.map((q) => [q, [[EPSILON, q]]]));
  for (const rule of m.rules) rulesFrom.get(rule[0])?.push(rule);
  for (const [q, symbol, to] of a.rules) movesFrom.get(q)?.push([symbol, to]);

  const pairs: (readonly [string, string])[] = [];
  const numbers = new Map<string, number>();
  const numberOf = (...pair: [string, string]): number => {
    if (!numbers.has(JSON.stringify(pair))) numbers.set(JSON.stringify(pair), pairs.push(pair) - 1);
    return numbers.get(JSON.stringify(pair)) as number;
  };
  const rules = [];
  numberOf(m.start, a.start);
  for (const [from, [p, q]] of pairs.entries()) {
    for (const [, read, pop, to, push] of rulesFrom.get(p) ?? []) {
      for (const [symbol, next] of movesFrom.get(q) ?? [])
        if (symbol === read) rules.push({ from, read, pop, to: numberOf(to, next), push });
    }
    if (Math.max(pairs.length, rules.length) > maxStates)
      throw new LimitError('The product construction', 'maxStates', maxStates);
  }

  // Accepting by empty stack is accepting by both, with every state final.
  const finalInM = new Set(m.acceptBy === 'empty' ? m.states : m.finals);
  const finalInA = new Set(a.finals);
  const states = distinctNames(pairs.map((pair) => `(${pair.join()})`));
  return pda({
    ...m,
    states,
    alphabet: alphabetOf(m, a),
    start: states[0],
    finals: states.filter((_, i) => finalInM.has(pairs[i][0]) && finalInA.has(pairs[i][1])),
    acceptBy: m.acceptBy === 'final' ? 'final' : 'final-and-empty',
    rules: rules.map(({ from, read, pop, to, push }) => [states[from], read, pop, states[to], push] as const),
  });
}

export function difference(m: Pda, automaton: FiniteAutomaton, limits?: Limits): Pda {
  return intersect(m, complement(automaton, { ...limits, alphabet: m.alphabet }), limits);
}
