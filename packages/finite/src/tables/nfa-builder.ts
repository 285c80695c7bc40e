import { freshName } from '@stateproof/kernel';
import type { Nfa } from '../automaton.js';
import { NfaTable, NO_SYMBOL, RuleList } from './nfa-table.js';
import { StateNames } from './state-names.js';
import { fromTable } from './values.js';

/** Where a copied machine's start and final states are in the new one. */
export interface Copy {
  readonly start: number;
  readonly finals: readonly number[];
}

/** Puts an NFA together from disjoint copies of others, fresh states and ε-rules. */
export class NfaBuilder {
  private readonly rules = new RuleList();
  private readonly parts: (NfaTable | string)[] = [];
  private size = 0;

  constructor(private readonly alphabet: readonly string[]) {}

  freshState(name: string): number {
    this.parts.push(name);
    return this.size++;
  }

  copy(table: NfaTable): Copy {
    const offset = this.size;
    this.parts.push(table);
    this.size += table.size;
    table.over(this.alphabet).eachRule((from, symbol, to) => this.rules.add(offset + from, symbol, offset + to));
    return { start: offset + table.start, finals: table.finals().map((state) => offset + state) };
  }

  /** An ε-rule from each of `sources` to each of `targets`. */
  link(sources: readonly number[], targets: readonly number[]): void {
    for (const from of sources) for (const to of targets) this.rules.add(from, NO_SYMBOL, to);
  }

  build(start: number, finals: readonly number[]): Nfa {
    const isFinal = new Uint8Array(this.size);
    for (const state of finals) isFinal[state] = 1;
    const parts = this.parts.map((part) => (typeof part === 'string' ? part : part.names));
    const copied = parts.filter((part) => typeof part !== 'string');
    const names = StateNames.from(copied, (...lists) => {
      const taken = new Set(lists.flat());
      return parts.flatMap((part) => (typeof part === 'string' ? freshName(part, taken) : part.list()));
    });
    return fromTable(new NfaTable({ alphabet: this.alphabet, start, isFinal, names }, this.rules));
  }
}
