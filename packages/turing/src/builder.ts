import { freshName, LEFT, LimitError, limitOf, RIGHT, STAY, type Limits } from '@stateproof/kernel';
import { tm } from './constructors.js';
import type { LeftEnd, Move, Tm, TmRule } from './kinds.js';

/** What to do on a symbol. Without `write`, the symbol stays. */
export interface Reaction {
  readonly to: string;
  readonly move: Move;
  readonly write?: string;
}

/** A state's rules: for each symbol one reaction, a choice of several, or none. */
export type Behaviour = (symbol: string) => Reaction | readonly Reaction[] | undefined | false;

export const left = (to: string, write?: string): Reaction => ({ to, move: LEFT, write });
export const right = (to: string, write?: string): Reaction => ({ to, move: RIGHT, write });
export const stay = (to: string, write?: string): Reaction => ({ to, move: STAY, write });

/**
 * Writes a Turing machine the way that a proof describes one: state by state, where a state may remember things.
 * `state(['carry', x], …)` is the same state whenever it is mentioned, and only states that are mentioned are made.
 */
export class MachineBuilder {
  readonly blank: string;
  private readonly symbols: Set<string>;
  private readonly states = new Map<string, Behaviour | undefined>();
  private readonly named = new Map<string, string>();
  private readonly taken = new Set<string>();
  private readonly accepting: string[] = [];
  private readonly maxSize: number;

  constructor(
    private readonly task: string,
    readonly alphabet: readonly string[],
    blank: string,
    limits?: Limits,
  ) {
    this.blank = freshName(blank, alphabet);
    this.symbols = new Set([this.blank, ...alphabet]);
    this.maxSize = limitOf('maxSize', limits);
  }

  /** A new work symbol. All must be made before `build`. */
  symbol(base: string): string {
    const name = freshName(base, this.symbols);
    this.symbols.add(name);
    return name;
  }

  /** The state for `key`, named after it. A number in front tells apart states that would otherwise be one. */
  state(key: string | readonly (string | number)[], behaviour?: Behaviour): string {
    const id = JSON.stringify(key);
    let name = this.named.get(id);
    if (name !== undefined) return name;
    const base = typeof key === 'string' ? key : key.slice(typeof key[0] === 'number' ? 1 : 0).join('.');
    name = freshName(base, this.taken);
    this.named.set(id, name);
    this.taken.add(name);
    this.states.set(name, behaviour);
    return name;
  }

  final(name: string, accepts: boolean): string {
    const state = this.state([accepts ? -1 : -2, name]);
    if (accepts && !this.accepting.includes(state)) this.accepting.push(state);
    return state;
  }

  get accept(): string {
    return this.final('accept', true);
  }

  /** A state that moves one way until it meets a symbol on which `atEnd` has something to do. */
  sweep(key: string | readonly (string | number)[], move: typeof left, atEnd: Behaviour): string {
    const self: string = this.state(key, (x) => atEnd(x) || move(self));
    return self;
  }

  build(start: string, leftEnd: LeftEnd = 'extend'): Tm {
    const { alphabet, blank } = this;
    const rules: TmRule[] = [];
    let work = 0;
    for (const [from, behaviour] of this.states) {
      for (const read of this.symbols) {
        for (const { to, write = read, move } of [behaviour?.(read) || []].flat())
          rules.push([from, read, to, write, move]);
      }
      work += this.symbols.size;
      if (Math.max(rules.length, work / 20) > this.maxSize) throw new LimitError(this.task, 'maxSize', this.maxSize);
    }
    const states = [...new Set([start, ...this.states.keys()])];
    const finals = states.filter((state) => !this.states.get(state));
    const tapeAlphabet = [...this.symbols].slice(1 + alphabet.length);
    return tm({ states, alphabet, tapeAlphabet, start, finals, accept: this.accepting, blank, leftEnd, rules });
  }
}
