/**
 * Comparing context-free languages. Equivalence is undecidable, so this proves it only where both grammars are plainly
 * regular, one is bounded, or a short search finds a proof. Otherwise it compares them length by length, as far as a fixed
 * amount of work reaches. Against a regular language, a word outside that is found however long it is.
 */
import * as finite from '@stateproof/finite';
import { alphabetOf, LimitError, limitOf, type Comparison, type Limits } from '@stateproof/kernel';
import { likelyBound } from '../bounded/bound.js';
import { compareWithin, countable } from '../bounded/compare-bounded.js';
import { shortestYields } from '../cheapest.js';
import { shortestOutside } from '../languages/outside.js';
import { contextFree, oncePerGrammar } from '../constructors.js';
import type { ContextFree } from '../kinds.js';
import { chomskyTableOf } from '../languages/chomsky-table.js';
import { LengthByLength } from '../languages/length-by-length.js';
import { plainNfaOf } from '../languages/plainly-regular.js';
import { proveByMeaning } from '../proving/prove-by-meaning.js';
import { proveEqual } from '../proving/prove-equal.js';
import { haveSameEquations } from '../proving/same-equations.js';
import { product } from '../transformers/intersect.js';
import { toGrammar } from '../transformers/regular.js';
import { usefulPart } from '../transformers/remove-useless.js';

type Language = ContextFree | finite.FiniteAutomaton;

const SHORT = 8;
const LONGEST = 40;
const EFFORT = 10_000;

const isMachine = (x: Language): x is finite.FiniteAutomaton => x.kind === 'dfa' || x.kind === 'nfa';
const machineOf = oncePerGrammar((g: ContextFree) => plainNfaOf(usefulPart(g)));
const boundOf = oncePerGrammar((g: ContextFree) => likelyBound(usefulPart(g)));

export function compare(first: Language, second: Language, limits?: Limits): Comparison {
  const [m, n] = [first, second].map((x) => (isMachine(x) ? x : machineOf(contextFree(x))));
  if (m && n) return finite.compare(m, n, limits);

  const [g, h] = [first, second].map((x) => (isMachine(x) ? toGrammar(x, limits) : contextFree(x)));
  if (proveEqual(g, h, 'quick')) return { exact: true };
  const tables = [g, h].map((x) => chomskyTableOf(x, limits));
  const lengths = new LengthByLength(tables, alphabetOf(g, h), Math.min(EFFORT, limitOf('maxStates', limits)));
  const { only } = lengths;
  // Most wrong answers differ on a short word, and are spared the search for a proof.
  lengths.compareUpTo(SHORT);
  const isAlike = !only[0] && !only[1];
  if (isAlike && (haveSameEquations(tables[0].draft, tables[1].draft) || proveEqual(g, h))) return { exact: true };
  const decided = isAlike && compareBounded(g, h, limits);
  if (decided) return decided;
  if (isAlike && proveByMeaning(g, h)) return { exact: true };
  lengths.compareUpTo(LONGEST);

  try {
    if (n) only[0] ??= shortestOutside(g, n, limits);
    if (m) only[1] ??= shortestOutside(h, m, limits);
  } catch (error) {
    if (!(error instanceof LimitError && (only[0] ?? only[1]))) throw error;
  }
  return { onlyFirst: only[0], onlySecond: only[1], exact: false, upTo: lengths.upTo };
}

function compareBounded(g: ContextFree, h: ContextFree, limits?: Limits): Comparison | undefined {
  const bounds = [g, h].map(boundOf).filter((bound) => bound !== undefined);
  const bound = bounds.sort((a, b) => a.length - b.length).at(0);
  return bound && compareWithin(bound, (arithmetic) => [g, h].map((x) => countable(x, arithmetic, limits)), limits);
}

/** Whether L(g) ⊆ L(m): that is so when L(g) ∩ (Σ* − L(m)) is empty. */
export function isSubset(g: ContextFree, m: finite.FiniteAutomaton, limits?: Limits): boolean {
  const outside = product(contextFree(g), finite.complement(m, { ...limits, alphabet: g.alphabet }), limits);
  return !shortestYields(outside).has(outside.start);
}
