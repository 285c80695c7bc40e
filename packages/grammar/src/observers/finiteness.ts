/**
 * The language is infinite exactly when a word can be pumped: when some useful A ⇒⁺ xAy, where x and y between
 * them derive a word that is not empty. O(|G|).
 */
import { contextFree } from '../constructors.js';
import { symbolsUnder } from '../draft.js';
import { components, grouped, reachedFrom } from '../graph.js';
import type { ContextFree } from '../kinds.js';
import { usefulPart } from '../transformers/remove-useless.js';

export function isFinite(given: ContextFree): boolean {
  const g = usefulPart(contextFree(given));
  const under = symbolsUnder(g);
  const component = components(g.nonterminals, (name) => under.get(name) ?? []);
  const users = grouped(g.rules.flatMap(([left, right]) => right.map((symbol) => [symbol, left] as const)));
  const solid = reachedFrom(g.alphabet, (symbol) => users.get(symbol) ?? []);
  return !g.rules.some(([left, right]) => {
    const solids = right.filter((symbol) => solid.has(symbol));
    return solids.length > 1 && solids.some((symbol) => component.get(symbol) === component.get(left));
  });
}
