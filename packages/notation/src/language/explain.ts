/** Why a word is in a language, or is not: the values that fit, or the first condition that no values meet. */
import {
  printWord,
  quote,
  readWord,
  unlessTooLarge,
  type RunOptions,
  type Word,
  type WordInput,
} from '@stateproof/kernel';
import { isLanguage, scopeOf, type Scope, type SetLanguage } from './language.js';
import { apply, Judge } from './search/membership.js';
import { Printer } from './text/print.js';
import type { Builder, WordSet } from './tree.js';

const printer = new Printer();

export function explain(x: SetLanguage, input: WordInput, options?: RunOptions): string {
  const scope = scopeOf(x);
  const word = readWord(input, x.alphabet);
  const foreign = word.find((symbol) => !x.alphabet.includes(symbol));
  if (foreign !== undefined) return `${quote(foreign)} is not in the alphabet.`;
  const verdict = apply(x, word, options);
  if (verdict === 'unknown') return 'No values that fit were found within the budget, and there may be some beyond it.';
  return (
    unlessTooLarge(() => account(scope.tree, scope, word, options)) ?? `It is ${verdict}ed by the language's automaton.`
  );
}

function account(set: WordSet, scope: Scope, word: Word, options?: RunOptions): string {
  if (set.type === 'builder') return accountOfBuilder(set, scope, word, options);
  const isOperation = set.type === 'union' || set.type === 'intersect' || set.type === 'difference';
  if (isOperation)
    return [set.first, set.second]
      .map((part) => (part.type === 'builder' ? `${printer.set(part)}: ` : '') + account(part, scope, word, options))
      .join('\n');
  const named = set.type === 'named' ? scope.where[set.name] : undefined;
  if (isLanguage(named)) return `${printer.set(set)}: ${explain(named, word, options)}`;
  const verdict = new Judge(scope, options).verdictOf(set, word);
  return `It ${{ accept: 'is', reject: 'is not', unknown: 'may be' }[verdict]} in ${printer.set(set)}.`;
}

function accountOfBuilder(
  { pattern, conditions, variables }: Builder,
  scope: Scope,
  word: Word,
  options?: RunOptions,
): string {
  const fit = (count: number): string | undefined => {
    const search = new Judge(scope, options).search();
    if (search.find({ pattern, conditions: conditions.slice(0, count) }, word) !== 'accept') return undefined;
    const shown = (value: Word | bigint): string =>
      typeof value === 'bigint' ? String(value) : printWord(value, scope.symbols);
    return [...variables.keys()]
      .flatMap((name) => (search.values.has(name) ? `${name} = ${shown(search.values.get(name) as Word)}` : []))
      .join(', ');
  };
  for (let count = conditions.length; count >= 0; count--) {
    const values = fit(count);
    if (values === undefined) continue;
    if (count === conditions.length) return values ? `It fits, with ${values}.` : 'It fits.';
    return `${values ? `With ${values}, the` : 'The'} condition ${printer.condition(conditions[count])} fails, and no other values fit.`;
  }
  return `It does not have the form ${printer.pattern(pattern)}.`;
}
