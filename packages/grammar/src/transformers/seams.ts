/** Prepares a csg for standing next to another. Context-free rules see no neighbours, so those grammars pass unchanged. */
import { distinctNames, type Word } from '@stateproof/kernel';
import { csg, valid } from '../constructors.js';
import type { AnyGrammar } from '../kinds.js';

/**
 * The same language, from rules with no terminal on a left side. A rule such as aB → ab could otherwise use an a
 * that the neighbour made. Each such terminal gets a nonterminal to stand in for it until the end.
 */
export function sealed(g: AnyGrammar): { grammar: AnyGrammar; standIn: (symbol: string) => string } {
  if (g.kind !== 'csg') return { grammar: g, standIn: (symbol) => symbol };
  const onLeft = new Set(valid(g).rules.flatMap(([left]) => left));
  const exposed = g.alphabet.filter((a) => onLeft.has(a));
  const names = distinctNames(
    exposed.map((a) => `T_${a}`),
    [...g.nonterminals, ...g.alphabet],
  );
  const standIns = new Map(exposed.map((a, i) => [a, names[i]]));
  const standIn = (symbol: string): string => standIns.get(symbol) ?? symbol;
  const rules = [
    ...g.rules.map((rule) => rule.map((side) => side.map(standIn))),
    ...exposed.map((a) => [[standIn(a)], [a]]),
  ];
  return { grammar: csg({ ...g, nonterminals: [...g.nonterminals, ...names], rules }), standIn };
}

/**
 * Takes S → ε out of a csg whose S is on no right side. Under a new start symbol it would be a rule that shrinks, so
 * `starts` lists what to put there instead: S, and ε if the rule was taken out.
 */
export function withoutEmptyWord(g: AnyGrammar): { grammar: AnyGrammar; starts: Word[] } {
  if (g.kind !== 'csg' || valid(g).rules.some(([, right]) => right.includes(g.start)))
    return { grammar: g, starts: [[g.start]] };
  const rules = g.rules.filter(([left, right]) => right.length > 0 || left.length > 1 || left[0] !== g.start);
  return { grammar: csg({ ...g, rules }), starts: rules.length < g.rules.length ? [[g.start], []] : [[g.start]] };
}
