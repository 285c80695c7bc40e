/** What is legal in a grammar, but is seldom meant. */
import { didYouMean } from '@stateproof/kernel';
import { shortestYields } from '../cheapest.js';
import { narrowest, valid } from '../constructors.js';
import { rewritesOf, type AnyGrammar, type ContextFree } from '../kinds.js';
import { reachableSymbols } from '../transformers/remove-useless.js';

const listed = (names: readonly string[]): string => names.slice(0, 10).join(', ') + (names.length > 10 ? ', …' : '');

export function warnings(given: AnyGrammar): string[] {
  const g = narrowest(valid(given));
  const rewritten = new Set(rewritesOf(g).flatMap(([left]) => left));
  const idle = g.nonterminals.filter((name) => !rewritten.has(name));
  const found = idle.slice(0, 10).map(
    (name) =>
      `The nonterminal ${name} has no rules.${didYouMean(
        name,
        g.nonterminals.filter((other) => rewritten.has(other)),
      )}`,
  );
  const onRight = new Set(rewritesOf(g).flatMap(([, right]) => right));
  const twofold = g.nonterminals.find(
    (name) => onRight.has(name) && g.alphabet.includes(name.slice(-1)) && rewritten.has(name.slice(0, -1)),
  );
  if (twofold)
    found.push(
      `${twofold} is one nonterminal. In text, put a space in to mean ${twofold.slice(0, -1)} and then ${twofold.slice(-1)}.`,
    );
  if (g.kind === 'csg') return found;

  const reachable = reachableSymbols(g);
  const generating = shortestYields(g);
  const lost = g.nonterminals.filter((name) => !reachable.has(name));
  if (lost.length > 0) found.push(`${listed(lost)} cannot be reached from the start symbol ${g.start}.`);
  const endless = g.nonterminals.filter((name) => reachable.has(name) && rewritten.has(name) && !generating.has(name));
  if (!generating.has(g.start)) found.push(whyEmpty(g) as string);
  else if (endless.length > 0) found.push(`No derivation from ${listed(endless)} ever ends in a word.`);
  return found;
}

/** Why the language is empty, if it is. */
export function whyEmpty(g: ContextFree): string | undefined {
  const generating = shortestYields(g);
  if (generating.has(g.start)) return undefined;
  if (!g.rules.some(([left]) => left === g.start))
    return `The language is empty: the start symbol ${g.start} has no rules.`;
  const reachable = reachableSymbols(g);
  const stuck = g.nonterminals.filter((name) => reachable.has(name) && !generating.has(name));
  const again = stuck.length === 1 ? `${stuck[0]} again` : 'one of them again';
  return `The language is empty: no derivation ever ends, because every rule for ${listed(stuck)} brings in ${again}.`;
}
