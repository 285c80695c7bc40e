import type { Word } from '@stateproof/kernel';
import { IntList } from './int-list.js';
import { NO_SYMBOL } from './nfa-table.js';

export const ROOT = -1;

/** Remembers how a search reached each of its nodes 0, 1, 2, …, so that the word can be read back. */
export class SearchTree {
  private readonly parents = new IntList();
  private readonly symbols = new IntList();

  get size(): number {
    return this.parents.length;
  }

  add(parent: number, symbol: number): void {
    this.parents.push(parent);
    this.symbols.push(symbol);
  }

  /** The nodes from the root down to `node`, each with the symbol that led to it. */
  pathTo(node: number): { node: number; symbol: number }[] {
    const path = [];
    for (; node !== ROOT; node = this.parents.items[node]) path.push({ node, symbol: this.symbols.items[node] });
    return path.reverse();
  }

  wordTo(node: number, alphabet: readonly string[]): Word {
    return this.pathTo(node).flatMap(({ symbol }) => (symbol === NO_SYMBOL ? [] : [alphabet[symbol]]));
  }
}
