/** A regular grammar is an NFA by another name: A → aB is a rule from A to B, and A → a leads to a final state. O(|G|). */
import { nfa, removeEpsilon, trim, type FiniteAutomaton, type Nfa } from '@stateproof/finite';
import { distinctNames, freshName, LimitError, limitOf, type Limits } from '@stateproof/kernel';
import { rg, valid } from '../constructors.js';
import type { CfgRule, Rg } from '../kinds.js';
import { removeUseless } from './remove-useless.js';

export function toMachine(g: Rg): Nfa {
  const end = freshName('end', valid(g, ['rg']).nonterminals);
  return nfa({
    states: [...g.nonterminals, end],
    alphabet: g.alphabet,
    start: g.start,
    finals: g.rules.some(([, right]) => right.length === 0) ? [g.start, end] : [end],
    rules: g.rules.flatMap(([from, [symbol, to = end]]) => (symbol === undefined ? [] : [[from, symbol, to]])),
  });
}

export function toGrammar(given: FiniteAutomaton, limits?: Limits): Rg {
  const m = trim(withinSize(given, limits));
  const nonterminals = distinctNames(m.states, m.alphabet);
  const renaming = new Map(m.states.map((state, i) => [state, nonterminals[i]]));
  const named = (state: string): string => renaming.get(state) as string;
  const finals = new Set(m.finals);
  const rules = m.rules.flatMap(([from, a, to]): CfgRule[] => [
    [named(from), [a, named(to)]],
    ...(finals.has(to) ? [[named(from), [a]] as const] : []),
  ]);
  if (finals.has(m.start)) rules.push([named(m.start), []]);
  return removeUseless(rg({ nonterminals, alphabet: m.alphabet, start: named(m.start), rules }));
}

/** Removing ε-rules can square the number of rules, and a grammar has a lower limit than a table. */
function withinSize(m: FiniteAutomaton, limits?: Limits): Nfa {
  const maxSize = limitOf('maxSize', limits);
  try {
    return removeEpsilon(m, { maxStates: Math.ceil(maxSize / 40) });
  } catch (error) {
    throw error instanceof LimitError ? new LimitError('The regular grammar', 'maxSize', maxSize) : error;
  }
}
