/**
 * An operand as a construction sees it: a complete DFA whose states cannot be looked into.
 *
 * The prover runs the same code on symbolic states, and nothing may tell the two runs apart. So both get their states
 * from here, and a state is a new object each time that it is handed out.
 */
import { quote, readWord, StateproofError, type Word, type WordInput } from '@stateproof/kernel';
import { Budget } from '@stateproof/kernel/internal';
import type { State } from './states.js';

export interface Operand {
  readonly start: State;
  readonly states: readonly State[];
  readonly alphabet: Word;
  /** δ*(q, word). The word may be one symbol, or empty. */
  readonly next: (q: State, word: WordInput) => State;
  readonly isFinal: (q: State) => boolean;
  /** Whether p and q are one state. `===` and `Set.has` do not tell that. */
  readonly same: (p: State, q: State) => boolean;
}

/** What the states of one operand are underneath. */
export interface Meaning<Leaf> {
  readonly start: Leaf;
  readonly states: () => readonly State[];
  readonly alphabet: () => Word;
  readonly after: (q: Leaf, word: Word) => Leaf;
  readonly isFinal: (q: Leaf) => boolean;
  readonly same: (p: Leaf, q: Leaf) => boolean;
}

export const USE_SAME =
  'Compare states with m.same(p, q). They are new objects each time, so ===, includes and Set.has find no two equal.';

const MOST_USES = 300_000;

class OperandState<Leaf> {
  readonly #leaf: Leaf;

  constructor(leaf: Leaf) {
    this.#leaf = leaf;
    Object.freeze(this);
  }

  static leafIn(x: unknown): unknown {
    return typeof x === 'object' && x !== null && #leaf in x ? x.#leaf : undefined;
  }

  toJSON(): never {
    throw new StateproofError(
      "An operand's state has no name, and cannot be made into text or a number. Keep it as it is, in an array or an object: [q, 'before'].",
    );
  }

  toString(): never {
    return this.toJSON();
  }
}

export const wrap = <Leaf>(leaf: Leaf): State => new OperandState(leaf) as unknown as State;
export const unwrap = <Leaf>(x: unknown): Leaf | undefined => OperandState.leafIn(x) as Leaf | undefined;

/** A loop that waits to meet a state again never ends, if it compares objects. So each call has a budget. */
export class Meter {
  private readonly budget = new Budget(
    MOST_USES,
    () => new StateproofError(`One call of the construction goes on for ever, or nearly. ${USE_SAME}`),
  );

  reset(): void {
    this.budget.spent = 0;
  }

  use(): void {
    this.budget.spend();
  }
}

export function operandOf<Leaf extends { readonly operand: number }>(
  meaning: Meaning<Leaf>,
  alphabet: Word,
  { make, read }: { make: (leaf: Leaf) => State; read: (x: object) => Leaf | undefined },
  meter: Meter,
): Operand {
  const leafOf = (q: unknown, caller: string): Leaf => {
    meter.use();
    const leaf = typeof q === 'object' && q !== null ? read(q) : undefined;
    if (leaf?.operand === meaning.start.operand) return leaf;
    const hint = q === undefined ? ' Does next return a list of states, as in [[q, phase]]?' : '';
    throw new StateproofError(
      `${caller} needs a state of its own operand, but got ${leaf ? 'one of another' : quote(q)}.${hint}`,
    );
  };
  const wordOf = (input: WordInput): Word => {
    const word = alphabet.includes(input as string) ? [input as string] : readWord(input, alphabet);
    const stray = word.find((symbol) => !alphabet.includes(symbol));
    if (stray === undefined) return word;
    throw new StateproofError(
      `${quote(stray)} is not in the construction's alphabet, {${alphabet.join(', ')}}. Give it the field alphabet.`,
    );
  };
  return Object.freeze({
    get start() {
      return make(meaning.start);
    },
    get states() {
      return meaning.states();
    },
    get alphabet() {
      return meaning.alphabet();
    },
    next: (q: State, word: WordInput) => make(meaning.after(leafOf(q, 'next'), wordOf(word))),
    isFinal: (q: State) => meaning.isFinal(leafOf(q, 'isFinal')),
    same: (p: State, q: State) => meaning.same(leafOf(p, 'same'), leafOf(q, 'same')),
  });
}
