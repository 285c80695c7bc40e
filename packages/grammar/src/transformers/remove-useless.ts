/**
 * Removes the nonterminals that take part in no derivation of a word. The start symbol always stays.
 *
 * First go those that derive no word, and then those that cannot be reached. The other order would miss some. O(|G|).
 */
import { shortestYields } from '../cheapest.js';
import { cfg, contextFree, oncePerGrammar, rg } from '../constructors.js';
import { symbolsUnder, type Draft } from '../draft.js';
import { reachedFrom } from '../graph.js';
import type { ContextFree } from '../kinds.js';

export function removeUseless<G extends ContextFree>(g: G): G {
  return (g.kind === 'rg' ? rg : cfg)(withoutUseless(contextFree(g))) as G;
}

export const usefulPart = oncePerGrammar((g: ContextFree) => withoutUseless(g));

export function withoutUseless(g: Draft): Draft {
  const generating = new Set([...g.alphabet, ...shortestYields(g).keys()]);
  const rules = g.rules.filter(([, right]) => right.every((symbol) => generating.has(symbol)));
  const reachable = reachableSymbols({ ...g, rules });
  return {
    nonterminals: g.nonterminals.filter((name) => reachable.has(name)),
    alphabet: g.alphabet,
    start: g.start,
    rules: rules.filter(([left]) => reachable.has(left)),
  };
}

export function reachableSymbols(g: Draft): Set<string> {
  const under = symbolsUnder(g);
  return reachedFrom([g.start], (symbol) => under.get(symbol) ?? []);
}
