/** How this family's observers are put to a person. */
import {
  observerViews,
  plural,
  printWord,
  quoteWord,
  type Block,
  type Contribution,
  type ObserverView,
  type Word,
} from '@stateproof/kernel';
import type { Derivation } from './derive.js';
import type { AnyGrammar } from './kinds.js';
import type { Ambiguity } from './observers/ambiguity.js';
import type { SymbolSets } from './observers/first-follow.js';
import type { ParseTree } from './parsing/parse-tree.js';
import { printForm } from './text/print.js';

const MOST_LINES = 500;

const setOf = (members: Word, empty: string): string => `{${members.map((member) => member || empty).join(', ')}}`;

/** `empty` is what the empty string stands for in the sets. */
const tableOfSets =
  (heading: string, empty: string) =>
  (sets: SymbolSets): Block[] => [
    [['nonterminal', heading], ...Object.entries(sets).map(([name, members]) => [name, setOf(members, empty)])],
  ];

/** A line for each node, with its children indented below it. */
function printTree(root: ParseTree): string {
  const lines: string[] = [];
  const pending = [{ tree: root, opening: '', indent: '' }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (lines.length === MOST_LINES) return [...lines, '…'].join('\n');
    const { tree, opening, indent } = next;
    lines.push(opening + tree.symbol);
    const children = tree.children?.length === 0 ? [{ symbol: 'ε' }] : (tree.children ?? []);
    for (const [i, child] of children.toReversed().entries())
      pending.push({
        tree: child,
        opening: indent + (i === 0 ? '└ ' : '├ '),
        indent: indent + (i === 0 ? '  ' : '│ '),
      });
  }
  return lines.join('\n');
}

const ALL: readonly ObserverView[] = [
  { observer: 'first', show: tableOfSets('FIRST', 'ε') },
  { observer: 'follow', show: tableOfSets('FOLLOW', '⊣') },
  { observer: 'nullable', show: (names: Word) => [setOf(names, '')] },
  {
    observer: 'coveringWords',
    show: (words: readonly Word[], { operands: [g] }) => [...new Set(words.map((word) => printWord(word, g.alphabet)))],
  },
  {
    observer: 'cykTable',
    takes: 'word',
    show: (table: readonly (readonly Word[])[], { word }) => [
      word.length === 0
        ? 'The table of the empty word has no cells.'
        : [
            ['length', ...word],
            ...table.map((row, i) => [
              String(i + 1),
              ...row.map((names) => (names.length > 0 ? setOf(names, '') : '∅')),
            ]),
          ],
    ],
  },
  {
    observer: 'findAmbiguity',
    show({ word, trees, upTo }: Ambiguity, { operands: [g] }) {
      if (!word || !trees) return [`No word of up to ${plural(upTo, 'symbol')} has two parse trees.`];
      return [`${quoteWord(word, g.alphabet)} has two parse trees.`, ...trees.map((tree) => `\n${printTree(tree)}`)];
    },
  },
  {
    observer: 'twoTrees',
    takes: 'word',
    show: (trees: readonly ParseTree[]) => [
      ['The word has no parse tree.', 'The word has one parse tree.', 'The word has at least two parse trees.'][
        trees.length
      ],
      ...trees.map((tree) => `\n${printTree(tree)}`),
    ],
  },
  {
    observer: 'derive',
    takes: 'word',
    show({ verdict, steps, tree }: Derivation, { operands: [g] }) {
      if (verdict !== 'accept')
        return [verdict === 'reject' ? 'The word has no derivation.' : 'No derivation was found within the budget.'];
      return [
        steps.map((form) => printForm(form, g as AnyGrammar)).join(' ⇒ '),
        ...(tree ? [`\n${printTree(tree)}`] : []),
      ];
    },
  },
];

export const views: readonly Contribution[] = ALL.map(observerViews.of);
