/**
 * Union, concatenation, star and reversal. The result has the wider kind of the operands.
 *
 * Regular grammars go through their NFAs. The others get a new start symbol above the old ones.
 */
import * as finite from '@stateproof/finite';
import { alphabetOf, freshName, type Limits, type Word } from '@stateproof/kernel';
import { cfg, csg, valid } from '../constructors.js';
import { rewritesOf, type AnyGrammar, type Cfg, type Csg, type CsgRule, type Rg } from '../kinds.js';
import { toGrammar, toMachine } from './regular.js';
import { apart } from './rename-nonterminals.js';
import { sealed, withoutEmptyWord } from './seams.js';

type Wider<G, H> = G extends Csg ? Csg : H extends Rg ? G : H;

export function union<G extends AnyGrammar, H extends AnyGrammar>(g: G, h: H, limits?: Limits): Wider<G, H> {
  if (g.kind === 'rg' && h.kind === 'rg')
    return toGrammar(finite.union(toMachine(g), toMachine(h)), limits) as Wider<G, H>;
  const [a, b] = apart<AnyGrammar>(g, h).map(withoutEmptyWord);
  return above([a.grammar, b.grammar], () => [...a.starts, ...b.starts]) as Wider<G, H>;
}

export function concat<G extends AnyGrammar, H extends AnyGrammar>(g: G, h: H, limits?: Limits): Wider<G, H> {
  if (g.kind === 'rg' && h.kind === 'rg')
    return toGrammar(finite.concat(toMachine(g), toMachine(h)), limits) as Wider<G, H>;
  const [a, b] = apart(sealed(g).grammar, sealed(h).grammar).map(withoutEmptyWord);
  return above([a.grammar, b.grammar], () => a.starts.flatMap((x) => b.starts.map((y) => [...x, ...y]))) as Wider<G, H>;
}

export function star<G extends AnyGrammar>(g: G, limits?: Limits): G {
  if (g.kind === 'rg') return toGrammar(finite.star(toMachine(g)), limits) as G;
  if (g.kind === 'cfg') return above([valid(g)], (start) => [[g.start, start], []]) as G;

  // Two rounds use the same nonterminals, so only a finished terminal may stand between them: the next round
  // begins when the last symbol of this one has become a terminal, which no rule rewrites.
  const { grammar, standIn } = sealed(withoutEmptyWord(g).grammar);
  const taken = [...grammar.nonterminals, ...g.alphabet];
  const rounds = freshName('R', taken);
  const more = freshName('M', taken);
  const rules: CsgRule[] = [
    [[rounds], [grammar.start]],
    [[rounds], [grammar.start, more]],
    ...g.alphabet.map((a): CsgRule => [
      [standIn(a), more],
      [a, rounds],
    ]),
    ...rewritesOf(grammar),
  ];
  return above([csg({ ...grammar, nonterminals: [rounds, more, ...grammar.nonterminals], rules })], () => [
    [rounds],
    [],
  ]) as G;
}

/** Reversing both sides of every rule reverses every sentential form. */
export function reverse<G extends AnyGrammar>(g: G, limits?: Limits): G {
  if (g.kind === 'rg') return toGrammar(finite.reverse(toMachine(g)), limits) as G;
  const rules = rewritesOf(valid(g)).map((rule) => rule.map((side) => side.toReversed()));
  return { cfg, csg }[g.kind]({ nonterminals: g.nonterminals, alphabet: g.alphabet, start: g.start, rules }) as G;
}

/** The rules of all the `parts`, under a new start symbol with these right sides. */
function above(parts: readonly AnyGrammar[], bodies: (start: string) => readonly Word[]): Cfg | Csg {
  const nonterminals = parts.flatMap((g) => g.nonterminals);
  const alphabet = alphabetOf(...parts);
  const start = freshName('S', [...nonterminals, ...alphabet]);
  const rules = [...bodies(start).map((body) => [[start], body]), ...parts.flatMap(rewritesOf)];
  return (parts.some((g) => g.kind === 'csg') ? csg : cfg)({
    nonterminals: [start, ...nonterminals],
    alphabet,
    start,
    rules,
  });
}
