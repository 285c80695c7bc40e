/**
 * Operands whose states are terms. `next` only makes a term's word longer, and `isFinal` and `same` are questions.
 *
 * A register means something only during the call that was handed it, and a guess only within its callback. A state that
 * the construction keeps for longer would be taken for another one, so the prover gives up on it.
 */
import type { Word } from '@stateproof/kernel';
import { Meter, operandOf, unwrap, wrap, type Meaning, type Operand } from '../operand.js';
import type { Leaves } from '../states.js';
import { GuessedLists } from './guessed-list.js';
import type { Questioner } from './questions.js';
import { mapTerms, renumberGuesses, type Term } from './terms.js';

/** A term, with the call in which its register was read. */
type DatedTerm = Term & { readonly call?: number };

const LONGEST_WORD = 1000;

const keyOf = (...terms: Term[]): string =>
  JSON.stringify(terms.map(({ operand, register, guess, word }) => [operand, register, guess, word]));

export class SymbolicOperands {
  readonly meter = new Meter();
  readonly leaves: Leaves<DatedTerm>;
  readonly lists: GuessedLists;
  private call = 0;

  constructor(
    private readonly alphabet: Word,
    private readonly questioner: Questioner,
  ) {
    this.leaves = {
      make: (term) => wrap<DatedTerm>(term.register === undefined ? term : { call: this.call, ...term }),
      read: (x) => this.termIn(x),
      onSet: () => questioner.giveUp("a Set holds an operand's states"),
    };
    this.lists = new GuessedLists(questioner, this.leaves);
  }

  operand(number: number): Operand {
    const meaning: Meaning<DatedTerm> = {
      start: { operand: number, word: [] },
      states: () => this.lists.allStates(number),
      alphabet: () => this.lists.ordinary(this.alphabet),
      after: (q, word) => this.after(q, word),
      isFinal: (q) => this.isFinal(q),
      same: (p, q) => this.same(p, q),
    };
    return operandOf(meaning, this.alphabet, this.leaves, this.meter);
  }

  /** From now on, the registers that were handed out so far are out of date. */
  beginCall(): void {
    this.call++;
  }

  /** What a call gave, with no dates, and with its guesses numbered from 0. */
  plain<T>(data: T): T {
    const undated = mapTerms(data, (term) => {
      this.requireUpToDate(term);
      const { operand, register, guess, word } = term;
      return { operand, register, guess, word };
    });
    return renumberGuesses(
      undated,
      () => true,
      (earlier) => earlier,
    );
  }

  private termIn(x: object): DatedTerm | undefined {
    const term = unwrap<DatedTerm>(x);
    if (!term) return undefined;
    this.requireUpToDate(term);
    if (term.guess !== undefined && !this.lists.inScope.has(term.guess))
      this.questioner.giveUp('a state of m.states is kept outside its callback');
    return term;
  }

  private requireUpToDate({ call }: DatedTerm): void {
    if (call !== undefined && call !== this.call) this.questioner.giveUp('a state is kept from an earlier call');
  }

  private after(q: DatedTerm, word: Word): DatedTerm {
    if (q.word.length > LONGEST_WORD) this.questioner.giveUp('one call follows ever longer words');
    return { ...q, word: [...q.word, ...word] };
  }

  private isFinal(q: Term): boolean {
    return this.questioner.ask({ key: keyOf(q), yes: [[{ final: q, is: true }]], no: [[{ final: q, is: false }]] });
  }

  /** Whether two words lead to different states depends on the DFA, and not only on its language. So a no cannot be said. */
  private same(p: Term, q: Term): boolean {
    if (keyOf(p) === keyOf(q)) return true;
    const no = 'a move depends on two states being different';
    return this.questioner.ask({ key: keyOf(p, q), yes: [[{ same: [p, q] }]], no });
  }
}
