/** Builders that parse, but can hardly mean what they would be read as. */
import { option, quote, say } from '@stateproof/kernel';
import { atomsOf, nodesOf, setsOf, variablesOf, type Condition, type Node, type Pattern } from '../tree.js';
import type { Cursor } from './cursor.js';
import { twoMeanings } from './letters.js';

const symbolsIn = (node: Node): string[] => nodesOf(node).flatMap((each) => (each.type === 'word' ? each.word : []));

export function refuseSlips(c: Cursor, pattern: Pattern, conditions: readonly Condition[]): void {
  const tied = new Set(variablesOf(pattern));
  const links = conditions.map(variablesOf);
  for (const name of tied) for (const other of links.filter((link) => link.includes(name)).flat()) tied.add(other);
  for (const [name, { index }] of c.variables) {
    if (!tied.has(name))
      c.fail(
        `the variable ${name} is not in the pattern, and no condition ties it to one that is.`,
        'unknown-name',
        index,
      );
    const isRaised = c.tokens
      .slice(Math.max(0, index - 3), index)
      .some(({ text }) => c.variables.get(text)?.role === 'word');
    if (/^[rT]$/.test(name) && isRaised && !links.flat().includes(name))
      c.fail(`for the reversal, write ^R. If ${name} is a number, add the condition ${name} ≥ 0.`, 'ambiguous', index);
  }
  if (c.setting.alphabet) return;

  // With no alphabet, any stray letter would become a symbol.
  const atoms = conditions.flatMap(atomsOf);
  const homes = atoms.filter((atom) => atom.type === 'in').filter(({ isNegated }) => !isNegated);
  for (const { base } of homes) {
    const [symbol, ...others] = symbolsIn(base);
    if (variablesOf(base).length === 0 && others.length === 0 && /^\p{L}$/u.test(symbol ?? '') && !c.isDeclared(symbol))
      twoMeanings(c, symbol, c.symbols.get(symbol));
  }
  const housed = homes.flatMap(({ base }) => variablesOf(base));
  const listed = homes
    .flatMap(({ set }) => setsOf(set))
    .flatMap((set) => (set.type === 'words' ? set.words.flat() : set.type === 'builder' ? symbolsIn(set.pattern) : []));
  if (homes.length === 0 || [...c.variables].some(([name, { role }]) => role === 'word' && !housed.includes(name)))
    return;
  for (const symbol of atoms.flatMap(symbolsIn))
    if (!listed.includes(symbol) && !symbolsIn(pattern).includes(symbol) && !c.isDeclared(symbol))
      c.fail(
        say`no word of this language has the symbol ${quote(symbol)}. If it is meant, give the ${option('alphabet')}.`,
        'not-in-alphabet',
        c.symbols.get(symbol),
      );
}
