/** Parse trees, and the derivations that they stand for. Nothing here recurses, since a tree is as deep as its word is long. */
import type { Word } from '@stateproof/kernel';
import { Budget } from '@stateproof/kernel/internal';
import type { Cheapest } from '../cheapest.js';
import { ERASED, SCANNED } from './chart.js';
import type { Earley } from './earley.js';

export interface ParseTree {
  readonly symbol: string;
  /** Absent for a terminal, and empty for a rule A → ε. */
  readonly children?: readonly ParseTree[];
}

/** The tree of the word that `parser` has just accepted, along the first way in which each item was reached. */
export function treeOf(parser: Earley): ParseTree {
  const { chart, rules } = parser;
  const { symbols, after, left } = rules;
  const leaves = symbols.map((symbol): ParseTree => ({ symbol }));
  const erased = erasingTrees(rules.erasures);
  if (parser.position === 0) return erased.get(symbols[rules.start]) as ParseTree;

  const items: number[] = [];
  const lists: ParseTree[][] = [];
  // All uses of a rule A → a share one node.
  const twigs = new Array<ParseTree | undefined>(after.length);
  const nodeOf = (item: number): ParseTree => {
    const dot = chart.dot[item];
    const symbol = symbols[left[dot]];
    if (rules.offset[dot] === 1 && chart.child[item] === SCANNED) {
      twigs[dot] ??= { symbol, children: [leaves[after[dot - 1]]] };
      return twigs[dot];
    }
    const children = new Array<ParseTree>(rules.offset[dot]);
    items.push(item);
    lists.push(children);
    return { symbol, children };
  };
  const root = nodeOf(parser.root);
  for (let children = lists.pop(); children; children = lists.pop()) {
    let item = items.pop() as number;
    for (let i = children.length - 1; i >= 0; i--) {
      const child = chart.child[item];
      const symbol = after[chart.dot[item] - 1];
      if (child === SCANNED) children[i] = leaves[symbol];
      else if (child === ERASED) children[i] = erased.get(symbols[symbol]) as ParseTree;
      else children[i] = nodeOf(withSkippedItems(parser, chart.previous[item], child));
      item = chart.previous[item];
    }
  }
  return root;
}

/** Makes the completed items that Leo's step went past on its way from `child` to the waiter `top`. */
function withSkippedItems(parser: Earley, top: number, child: number): number {
  const { chart } = parser;
  let waiter = parser.soleWaiter(chart.call[child]);
  while (waiter >= 0 && waiter !== top) {
    child = chart.addItem(chart.dot[waiter] + 1, chart.call[waiter], waiter, child);
    waiter = parser.soleWaiter(chart.call[child]);
  }
  return child;
}

function erasingTrees(erasures: ReadonlyMap<string, Cheapest>): Map<string, ParseTree> {
  const trees = new Map(Array.from(erasures.keys(), (symbol) => [symbol, { symbol, children: [] as ParseTree[] }]));
  for (const [symbol, { body }] of erasures)
    for (const part of body) trees.get(symbol)?.children.push(trees.get(part) as ParseTree);
  return trees;
}

/** The sentential forms of the leftmost or rightmost derivation, or nothing if they hold over `maxSymbols` in all. */
export function formsOf(tree: ParseTree, order: 'leftmost' | 'rightmost', maxSymbols: number): Word[] | undefined {
  const forms: Word[] = [[tree.symbol]];
  // Seen from the end that is rewritten first: the terminals behind us, and the trees to come, the next one last.
  const done: string[] = [];
  const pending: ParseTree[] = [tree];
  const symbols = new Budget(maxSymbols);
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (!next.children) {
      done.push(next.symbol);
      continue;
    }
    for (const child of order === 'leftmost' ? next.children.toReversed() : next.children) pending.push(child);
    if (!symbols.covers(1 + done.length + pending.length)) return undefined;
    const form = done.concat(pending.map(({ symbol }) => symbol).reverse());
    forms.push(order === 'leftmost' ? form : form.reverse());
  }
  return forms;
}
