/** Grammars and expressions to test with. */
import { distinctNames, plural, type Random } from '@stateproof/kernel';
import { below, pick } from '../words/random-words.js';
import { several, someAlphabet, someNonterminals, tierSymbols } from './choices.js';
import {
  product,
  sublists,
  tidyNonterminals,
  type Data,
  type InputOptions,
  type Part,
  type Rule,
  type Source,
  type Tier,
} from './shapes.js';

type Kind = 'rg' | 'cfg' | 'csg';

function tier(kind: Kind, size: number, letters: number, most: number, options: InputOptions): Tier {
  const { alphabet, used, over } = tierSymbols(letters, options);
  const nonterminals = distinctNames(tidyNonterminals(size), alphabet);
  const symbols = [...nonterminals, ...used];
  const bodies = [[], ...product(symbols), ...product(symbols, symbols)];
  const candidates = product<Part>(kind === 'csg' ? product(nonterminals) : nonterminals, bodies);
  return {
    description: `${plural(size, 'nonterminal')} and up to ${plural(most, 'rule')} of up to 2 symbols ${over}`,
    all: () =>
      sublists(candidates, most).map((rules) => ({ kind, nonterminals, alphabet, start: nonterminals[0], rules })),
  };
}

function grammars(kind: Kind): Source {
  return {
    tiers: (options) => [tier(kind, 1, 1, 1, options), tier(kind, 1, 2, 2, options), tier(kind, 2, 1, 2, options)],
    random(random, options) {
      const alphabet = someAlphabet(random, options);
      const nonterminals = someNonterminals(3, alphabet, random);
      const [start] = nonterminals;
      const symbols = (count: number): string[] =>
        several(count, () => pick(random() < 0.55 ? alphabet : nonterminals, random));
      const rule = (i: number): Rule => {
        const left = nonterminals[i] ?? pick(nonterminals, random);
        const body = symbols(pick([0, 1, 1, 2, 2, 2, 3, 4], random));
        if (kind === 'cfg') return [left, body];
        if (kind === 'rg')
          return random() < 0.1
            ? [start, []]
            : [left, [pick(alphabet, random), ...several(pick([0, 1, 1], random), () => pick(nonterminals, random))]];
        const head =
          i < nonterminals.length || random() < 0.4 ? [left] : [left].toSpliced(below(2, random), 0, ...symbols(1));
        return [head, random() < 0.15 ? body : symbols(head.length + pick([0, 0, 1], random))];
      };
      return {
        kind,
        nonterminals,
        alphabet,
        start,
        rules: several(1 + below(3 * nonterminals.length + 1, random), rule),
      };
    },
    isFair: ({ rules = [] }, { mayLoop = false }) =>
      kind !== 'csg' || mayLoop || rules.every(([left, right]) => left.length <= right.length),
  };
}

export const [rgs, cfgs, csgs] = [grammars('rg'), grammars('cfg'), grammars('csg')];

/** Each symbol in quotes, which every symbol may have. */
const leavesOf = (alphabet: readonly string[]): string[] =>
  alphabet.map((a) => (/^[a-z\d]$/.test(a) ? a : `'${a.replace(/['\\]/g, '\\$&')}'`));

function expression(size: number, symbols: readonly string[], random: Random): string {
  if (size <= 1) return pick(random() < 0.8 ? symbols : [...symbols, 'ε', '∅'], random);
  if (random() < 0.25) return `(${expression(size - 1, symbols, random)})*`;
  const left = 1 + below(size - 1, random);
  return `(${expression(left, symbols, random)}${random() < 0.4 ? '|' : ''}${expression(size - left, symbols, random)})`;
}

export const regexes: Source = {
  tiers({ alphabet = ['a', 'b'] }) {
    const leaves = [...leavesOf(alphabet), 'ε', '∅'];
    const asData = (parts: string[]): Data => ({ kind: 'regex', alphabet, source: parts.join('') });
    return [
      { description: 'no operator', all: () => product(leaves).map(asData) },
      {
        description: 'one operator',
        all: () => [...product(leaves, ['*']), ...product(leaves, ['', '|'], leaves)].map(asData),
      },
    ];
  },
  random: (random, { alphabet = ['a', 'b'] }) => ({
    kind: 'regex',
    alphabet,
    source: expression(2 + below(7, random), leavesOf(alphabet), random),
  }),
};
