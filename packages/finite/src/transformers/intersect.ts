/**
 * Intersection, by the product construction: run both machines at once, and accept when both do.
 *
 * They read each symbol together, and take ε-rules alone. Only reachable pairs are built, and two DFAs give
 * a DFA. O(|A| · |B|).
 */
import { alphabetOf, type Limits } from '@stateproof/kernel';
import type { Dfa, FiniteAutomaton, Nfa } from '../automaton.js';
import { nfaTableOf } from '../compile.js';
import { DfaTable } from '../tables/dfa-table.js';
import { exploreNfa } from '../tables/explore.js';
import { NfaTable, NO_SYMBOL } from '../tables/nfa-table.js';
import { PairIndex } from '../tables/pair-index.js';
import { StateLimit } from '../tables/state-limit.js';
import { bracketed, StateNames } from '../tables/state-names.js';
import { fromTable } from '../tables/values.js';

type Product<A, B> = A extends Dfa ? B : Nfa;

export function intersect<A extends FiniteAutomaton, B extends FiniteAutomaton>(
  a: A,
  b: B,
  limits?: Limits,
): Product<A, B> {
  const alphabet = alphabetOf(a, b);
  const left = nfaTableOf(a, alphabet);
  const right = nfaTableOf(b, alphabet);
  const limit = new StateLimit('The product construction', limits);
  const pairs = new PairIndex();
  const start = pairs.intern(left.start, right.start);

  const leave = (pair: number, go: (symbol: number, to: number) => void): void => {
    const p = pairs.left(pair);
    const q = pairs.right(pair);
    for (const p2 of left.on(p, NO_SYMBOL)) go(NO_SYMBOL, pairs.intern(p2, q));
    for (const q2 of right.on(q, NO_SYMBOL)) {
      const repeatsALoop = q2 === q && left.on(p, NO_SYMBOL).includes(p);
      if (!repeatsALoop) go(NO_SYMBOL, pairs.intern(p, q2));
    }
    for (let x = 0; x < alphabet.length; x++)
      left.each(p, x, (p2) => right.each(q, x, (q2) => go(x, pairs.intern(p2, q2))));
  };
  const rules = exploreNfa(pairs, leave, (count) => limit.check(pairs.size, 0, count));

  const isFinal = new Uint8Array(pairs.size).map(
    (_, pair) => left.isFinal[pairs.left(pair)] & right.isFinal[pairs.right(pair)],
  );
  const names = StateNames.from([left.names, right.names], (ps, qs) =>
    Array.from(isFinal, (_, pair) => bracketed('()', [ps[pairs.left(pair)], qs[pairs.right(pair)]], pair)),
  );
  const frame = { alphabet, start, isFinal, names };
  const table = a.kind === 'dfa' && b.kind === 'dfa' ? DfaTable.of(frame, rules) : new NfaTable(frame, rules);
  return fromTable(table) as Product<A, B>;
}
