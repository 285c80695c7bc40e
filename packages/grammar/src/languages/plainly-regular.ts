/**
 * The NFA of a cfg that shows by its form that its language is regular (Mohri and Nederhof).
 *
 * In each group of mutually recursive nonterminals, the recursion must be all at the right ends of rules, or all at
 * the left. Such a group is an automaton, whose edges carry terminals and nonterminals of the groups below it.
 */
import { nfa, type FiniteRule, type Nfa } from '@stateproof/finite';
import { EPSILON, type Word } from '@stateproof/kernel';
import { Budget } from '@stateproof/kernel/internal';
import { symbolsUnder, type Draft } from '../draft.js';
import { components, grouped } from '../graph.js';

const MOST_RULES = 100_000;

/** Nothing, if the grammar has no such form or the NFA would be large. */
export function plainNfaOf(g: Draft): Nfa | undefined {
  const under = symbolsUnder(g);
  const groupOf = components(g.nonterminals, (name) => under.get(name) ?? []);
  const rulesOf = grouped(g.rules.map((rule) => [groupOf.get(rule[0]), rule] as const));
  const turnsRight = new Map<number | undefined, boolean>();
  for (const [group, rules] of rulesOf) {
    const onlyAt = (end: (right: Word) => number): boolean =>
      rules.every(([, right]) => right.every((symbol, i) => groupOf.get(symbol) !== group || i === end(right)));
    turnsRight.set(
      group,
      onlyAt((right) => right.length - 1),
    );
    if (!turnsRight.get(group) && !onlyAt(() => 0)) return undefined;
  }

  const states = ['0', '1'];
  const newState = (): string => states[states.push(String(states.length)) - 1];
  const rules: FiniteRule[] = [];
  const pending: [from: string, label: Word, to: string][] = [['0', [g.start], '1']];
  const budget = new Budget(MOST_RULES);
  for (let edge = pending.pop(); edge; edge = pending.pop()) {
    if (pending.length > budget.left) return undefined;
    budget.covers(1);
    const [from, label, to] = edge;
    if (label.length > 1) {
      const stops = [from, ...label.slice(1).map(newState), to];
      label.forEach((symbol, i) => pending.push([stops[i], [symbol], stops[i + 1]]));
    } else if (!under.has(label[0])) {
      rules.push([from, label[0] ?? EPSILON, to]);
    } else {
      const group = groupOf.get(label[0]);
      const own = new Map<string, string>();
      const stateOf = (name: string): string => own.get(name) ?? (own.set(name, newState()).get(name) as string);
      const isRight = turnsRight.get(group);
      pending.push(isRight ? [from, [], stateOf(label[0])] : [stateOf(label[0]), [], to]);
      for (const [left, right] of rulesOf.get(group) ?? []) {
        const end = right.at(isRight ? -1 : 0) ?? EPSILON;
        const recurs = groupOf.get(end) === group;
        if (isRight)
          pending.push(recurs ? [stateOf(left), right.slice(0, -1), stateOf(end)] : [stateOf(left), right, to]);
        else pending.push(recurs ? [stateOf(end), right.slice(1), stateOf(left)] : [from, right, stateOf(left)]);
      }
    }
  }
  return nfa({ states, alphabet: g.alphabet, start: '0', finals: ['1'], rules });
}
