/**
 * Looks for a shortest word with two parse trees. Ambiguity is undecidable, so finding none proves nothing.
 *
 * Length by length, it collects the words of each nonterminal with up to two trees each, until no rule adds one.
 */
import { wholeNumber, type Word } from '@stateproof/kernel';
import { Budget } from '@stateproof/kernel/internal';
import { costOf, shortestYields } from '../cheapest.js';
import { contextFree } from '../constructors.js';
import type { ContextFree } from '../kinds.js';
import type { ParseTree } from '../parsing/parse-tree.js';
import { usefulPart } from '../transformers/remove-useless.js';

export interface AmbiguityOptions {
  /** Default 30. */
  readonly maxLength?: number;
  /** How many partial trees to try. Default 1,000,000. */
  readonly maxSteps?: number;
}

export interface Ambiguity {
  readonly word?: Word;
  readonly trees?: readonly [ParseTree, ParseTree];
  /** No word up to this length is ambiguous. */
  readonly upTo: number;
}

/** For each word, with one character a symbol, at most two ways to derive it. */
type Ways<T> = Map<string, T[]>;

export function findAmbiguity(given: ContextFree, options?: AmbiguityOptions): Ambiguity {
  const g = usefulPart(contextFree(given));
  const maxLength = wholeNumber('maxLength', options?.maxLength ?? 30);
  const budget = new Budget(wholeNumber('maxSteps', options?.maxSteps ?? 1_000_000));
  const yields = shortestYields(g);

  /** By symbol, and then by length. */
  const known = new Map<string, Ways<ParseTree>[]>(g.nonterminals.map((name) => [name, []]));
  g.alphabet.forEach((symbol, i) =>
    known.set(symbol, [new Map<string, ParseTree[]>(), new Map([[String.fromCharCode(i), [{ symbol }]]])]),
  );
  const slicesOf = (symbol: string): Ways<ParseTree>[] => known.get(symbol) as Ways<ParseTree>[];

  const childrenFor = (body: Word, length: number): Ways<ParseTree[]> => {
    let prefixes: Ways<ParseTree[]> = new Map([['', [[]]]]);
    let reserved = costOf(body, yields);
    for (const [i, symbol] of body.entries()) {
      const longer: Ways<ParseTree[]> = new Map();
      reserved -= costOf([symbol], yields);
      for (const [prefix, lists] of prefixes) {
        const room = Math.max(0, length - prefix.length - reserved + 1);
        for (const slice of slicesOf(symbol).slice(i === body.length - 1 ? Math.max(0, room - 1) : 0, room)) {
          for (const [word, trees] of slice) {
            if (!budget.covers()) return new Map();
            const ways = lists.flatMap((list) => trees.map((tree) => [...list, tree]));
            longer.set(prefix + word, [...(longer.get(prefix + word) ?? []), ...ways].slice(0, 2));
          }
        }
      }
      prefixes = longer;
    }
    return body.length > 0 || length === 0 ? prefixes : new Map<string, ParseTree[][]>();
  };

  for (let length = 0; length <= maxLength; length++) {
    for (const name of g.nonterminals) slicesOf(name).push(new Map());
    for (let grew = true; grew && budget.covers();) {
      grew = false;
      for (const [symbol, body] of g.rules) {
        const slice = slicesOf(symbol)[length];
        for (const [word, lists] of childrenFor(body, length)) {
          const trees = slice.get(word) ?? [];
          slice.set(word, trees);
          for (const children of lists) {
            const isKnown = trees.some(
              (tree) =>
                tree.children?.length === children.length && tree.children.every((child, i) => child === children[i]),
            );
            if (!isKnown && trees.length < 2) grew = trees.push({ symbol, children }) > 0;
          }
        }
      }
    }
    for (const [word, [first, second]] of slicesOf(g.start)[length]) {
      if (second)
        return {
          word: word.split('').map((c) => g.alphabet[c.charCodeAt(0)]),
          trees: [first, second],
          upTo: length - 1,
        };
    }
    if (budget.left < 0) return { upTo: length - 1 };
  }
  return { upTo: maxLength };
}
