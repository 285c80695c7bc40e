/** The same grammar with no nonterminal named as in `avoid`. Only the names that clash change. */
import { distinctNames, type Word } from '@stateproof/kernel';
import { cfg, csg, rg, valid } from '../constructors.js';
import { rewritesOf, type AnyGrammar } from '../kinds.js';

export function renameNonterminals<G extends AnyGrammar>(g: G, avoid: Iterable<string> = g.nonterminals): G {
  const nonterminals = distinctNames(valid(g).nonterminals, [
    ...(typeof avoid === 'string' ? [avoid] : avoid),
    ...g.alphabet,
  ]);
  const renaming = new Map(g.nonterminals.map((name, i) => [name, nonterminals[i]]));
  const renamed = (symbols: Word): Word => symbols.map((symbol) => renaming.get(symbol) ?? symbol);
  const rules = rewritesOf(g).map(([left, right]) => [renamed(left), renamed(right)]);
  return { rg, cfg, csg }[g.kind]({ nonterminals, alphabet: g.alphabet, start: renamed([g.start])[0], rules }) as G;
}

/** Both grammars, renamed so that neither has a nonterminal named like any symbol of the other. */
export function apart<G extends AnyGrammar>(g: G, h: G): [G, G] {
  const first = renameNonterminals(g, h.alphabet);
  return [first, renameNonterminals(h, [...first.nonterminals, ...first.alphabet])];
}
