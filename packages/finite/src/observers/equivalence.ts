/**
 * Exact comparison of two regular languages, with a shortest word that only the one has, and only the other.
 *
 * Walk both machines in step, breadth-first, determinizing as far as the walk goes. That settles most cases in
 * linear time, and gives the first witnesses in the order of the alphabet. Where the walk grows faster than the
 * machines, two DFAs are minimized first, and NFAs are left to the antichain search.
 */
import { alphabetOf, LimitError, type Comparison, type Limits, type Word } from '@stateproof/kernel';
import type { FiniteAutomaton } from '../automaton.js';
import { nfaTableOf, tableOf } from '../compile.js';
import { DfaTable } from '../tables/dfa-table.js';
import { NO_SYMBOL } from '../tables/nfa-table.js';
import { PairIndex } from '../tables/pair-index.js';
import { ROOT, SearchTree } from '../tables/search-tree.js';
import { StateLimit } from '../tables/state-limit.js';
import { deterministic } from '../tables/subset-automaton.js';
import type { Table } from '../tables/values.js';
import { minimalTable } from '../transformers/minimize.js';
import { shortestEscape } from './inclusion.js';

interface Witnesses {
  onlyFirst?: Word;
  onlySecond?: Word;
}

/** At the limit it throws, unless it has found a difference: then the answer is not `exact`, and may lack a side. */
export function compare(a: FiniteAutomaton, b: FiniteAutomaton, limits?: Limits): Comparison {
  const alphabet = alphabetOf(a, b);
  const first = tableOf(a).over(alphabet);
  const second = tableOf(b).over(alphabet);
  const limit = new StateLimit('Comparing the two languages', limits);
  const found: Witnesses = {};
  try {
    const patience = Math.min(200 + 2 * (first.size + second.size), limit.maxStates / 2);
    if (walk(first, second, found, limit, patience)) return { ...found, exact: true };
    if (first instanceof DfaTable && second instanceof DfaTable) {
      walk(minimalTable(first), minimalTable(second), found, limit, Infinity);
    } else {
      found.onlyFirst ??= shortestEscape(first.asNfa(), second.asNfa(), limit);
      found.onlySecond ??= shortestEscape(second.asNfa(), first.asNfa(), limit);
    }
    return { ...found, exact: true };
  } catch (error) {
    if (error instanceof LimitError && (found.onlyFirst ?? found.onlySecond)) return { ...found, exact: false };
    throw error;
  }
}

/** Whether L(a) ⊆ L(b). */
export function isSubset(a: FiniteAutomaton, b: FiniteAutomaton, limits?: Limits): boolean {
  const alphabet = alphabetOf(a, b);
  const limit = new StateLimit('Comparing the two languages', limits);
  return shortestEscape(nfaTableOf(a, alphabet), nfaTableOf(b, alphabet), limit) === undefined;
}

/** Fills in `found`. Returns false if it gave up, after `patience` pairs of states. */
function walk(first: Table, second: Table, found: Witnesses, limit: StateLimit, patience: number): boolean {
  const { alphabet } = first;
  const a = deterministic(first, limit);
  const b = deterministic(second, limit);
  const pairs = new PairIndex();
  const tree = new SearchTree();
  pairs.intern(a.start, b.start);
  tree.add(ROOT, NO_SYMBOL);
  for (let pair = 0; pair < pairs.size; pair++) {
    const p = pairs.left(pair);
    const q = pairs.right(pair);
    if (a.accepts(p) && !b.accepts(q)) found.onlyFirst ??= tree.wordTo(pair, alphabet);
    if (b.accepts(q) && !a.accepts(p)) found.onlySecond ??= tree.wordTo(pair, alphabet);
    if (found.onlyFirst && found.onlySecond) return true;
    if (pair > patience) return false;
    for (let symbol = 0; symbol < alphabet.length; symbol++) {
      if (pairs.intern(a.step(p, symbol), b.step(q, symbol)) === tree.size) tree.add(pair, symbol);
    }
    limit.check(pairs.size);
  }
  return true;
}
