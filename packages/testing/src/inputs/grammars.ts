/** Grammars and expressions to test with. */
import { plural, type Random } from '@stateproof/kernel';
import { below, pick } from '../words/random-words.js';
import { several, someAlphabet, someNonterminals } from './choices.js';
import { product, sublists, tidyNonterminals, type Part, type Rule, type Source, type Tier } from './shapes.js';

type Kind = 'rg' | 'cfg' | 'csg';

function tier(kind: Kind, size: number, letters: string, most: number): Tier {
  const [nonterminals, alphabet] = [tidyNonterminals(size), [...letters]];
  const symbols = [...nonterminals, ...alphabet];
  const bodies = [[], ...product(symbols), ...product(symbols, symbols)];
  const candidates = product<Part>(kind === 'csg' ? product(nonterminals) : nonterminals, bodies);
  return {
    description: `${plural(size, 'nonterminal')} and up to ${plural(most, 'rule')} of up to 2 symbols over {${alphabet.join(', ')}}`,
    all: () => sublists(candidates, most).map((rules) => ({ kind, nonterminals, alphabet, start: 'S', rules })),
  };
}

function grammars(kind: Kind): Source {
  return {
    tiers: [tier(kind, 1, 'a', 1), tier(kind, 1, 'ab', 2), tier(kind, 2, 'a', 2)],
    random(random) {
      const [nonterminals, alphabet] = [someNonterminals(3, random), someAlphabet(random)];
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

const LEAVES = ['a', 'b', 'ε', '∅'];

function expression(size: number, random: Random): string {
  if (size <= 1) return pick(random() < 0.8 ? LEAVES.slice(0, 2) : LEAVES, random);
  if (random() < 0.25) return `(${expression(size - 1, random)})*`;
  const left = 1 + below(size - 1, random);
  return `(${expression(left, random)}${random() < 0.4 ? '|' : ''}${expression(size - left, random)})`;
}

const asData = (source: string): { kind: string; alphabet: string[]; source: string } => ({
  kind: 'regex',
  alphabet: ['a', 'b'],
  source,
});

export const regexes: Source = {
  tiers: [
    { description: 'no operator', all: () => LEAVES.map(asData) },
    {
      description: 'one operator',
      all: () =>
        [...product(LEAVES, ['*']), ...product(LEAVES, ['', '|'], LEAVES)].map((parts) => asData(parts.join(''))),
    },
  ],
  random: (random) => asData(expression(2 + below(7, random), random)),
};
