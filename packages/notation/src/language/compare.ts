/** A language is compared exactly where it is regular by its form, and where arithmetic decides. The rest is left to tests. */
import * as finite from '@stateproof/finite';
import * as grammar from '@stateproof/grammar';
import { unlessTooLarge, type Comparison, type Limits, type Word } from '@stateproof/kernel';
import { isLanguage, scopeOf, type SetLanguage } from './language.js';
import { boundOf, powersIn } from './linear.js';
import { modestMachineOf } from './regular/sets.js';

type Other = finite.FiniteAutomaton | grammar.Cfg;

const isMachine = (x: Other | SetLanguage): x is finite.FiniteAutomaton => x.kind === 'dfa' || x.kind === 'nfa';

export function compare(first: Other | SetLanguage, second: Other | SetLanguage, limits?: Limits): Comparison {
  const [a, b] = [first, second].map((x) => (isLanguage(x) && modestMachineOf(scopeOf(x))) || x);
  if (isMachine(a) && isMachine(b)) return finite.compare(a, b, limits);
  const decided = [first, second].some(isLanguage) ? compareBounded([first, second], limits) : undefined;
  return decided ?? (isLanguage(a) || isLanguage(b) ? { exact: false } : grammar.compare(a, b, limits));
}

function compareBounded(sides: readonly (Other | SetLanguage)[], limits?: Limits): Comparison | undefined {
  const { registry } = scopeOf(sides.find(isLanguage) as SetLanguage);
  const boundFor = (x: SetLanguage): Word[] | undefined => unlessTooLarge(() => boundOf(scopeOf(x).tree, scopeOf(x)));
  const bounds = sides.map((x) => (isLanguage(x) ? boundFor(x) : undefined));
  // A side with no bound must be able to show a word outside the other's.
  const others = sides.map((x, i) => {
    if (bounds[i]) return undefined;
    return isLanguage(x) ? modestMachineOf(scopeOf(x)) : x;
  });
  if (!bounds.some((bound) => bound) || sides.some((_, i) => !bounds[i] && !others[i])) return undefined;
  const countableOf = (z: grammar.Arithmetic, i: number): grammar.Countable => {
    const other = others[i];
    if (!other) return { has: powersIn(registry, sides[i], z) };
    return grammar.countable(isMachine(other) ? grammar.toGrammar(other, limits) : other, z, limits);
  };
  return grammar.compareWithin(
    grammar.eitherOf(bounds[0] ?? [], bounds[1] ?? []),
    (z) => sides.map((_, i) => countableOf(z, i)),
    limits,
  );
}
