/**
 * Symbolic states, and the questions that a construction asks about them.
 *
 * A question has no answer, so the code is run once for each sequence of answers. The guard of an outcome is the answers
 * that led to it, less each that makes no difference to it.
 */
import type { Word } from '@stateproof/kernel';

/** The state δ*(root, word) of an operand. The root is a register, a guess, or else the start. */
export interface Term {
  readonly operand: number;
  readonly register?: number;
  readonly guess?: number;
  readonly word: Word;
}

export type Fact = { readonly final: Term; readonly is: boolean } | { readonly same: readonly [Term, Term] };

/** All of its facts hold, for some values of its guesses. */
export type Guard = readonly Fact[];

/** What a yes means, as guards of which one holds, and what a no means, if the prover can say that. */
export interface Question {
  readonly key: string;
  readonly yes: readonly Guard[];
  readonly no: readonly Guard[] | string;
}

/** Something that the code gave, and when. */
export interface Outcome<T> {
  readonly value: T;
  readonly guard: Guard;
}

type Answers = ReadonlyMap<string, readonly [Question, boolean]>;

const MOST_RUNS = 200;
const MOST_GUARDS = 200;

/** The same data with each term changed. */
export function mapTerms<T>(data: T, change: (term: Term) => Term): T {
  if (typeof data !== 'object' || data === null) return data;
  if (Array.isArray(data)) return data.map((part: unknown) => mapTerms(part, change)) as T;
  if ('word' in data) return change(data as unknown as Term) as T;
  return Object.fromEntries(Object.entries(data).map(([field, part]) => [field, mapTerms(part, change)])) as T;
}

export class Questioner {
  /** Why the proof is off. It is kept, since the construction may catch what is thrown. */
  obstacle?: string;
  /** The next guess's number. */
  guesses = 0;
  private current?: { readonly script: readonly boolean[]; readonly answers: Map<string, [Question, boolean]> };

  giveUp(reason: string): never {
    this.obstacle ??= reason;
    throw new Error(reason);
  }

  ask(question: Question): boolean {
    if (!this.current) this.giveUp('build itself asks a question about a state');
    const { script, answers } = this.current;
    if (!answers.has(question.key)) answers.set(question.key, [question, script[answers.size] ?? true]);
    if (answers.size > MOST_RUNS) this.giveUp('one call asks too many questions');
    return answers.get(question.key)?.[1] as boolean;
  }

  /** Equal for data that differs only in the numbers of its own guesses, which are those from `first` on. */
  keyOf(data: unknown, first: number): string {
    return JSON.stringify(this.renumbered(data, first, (i) => -1 - i));
  }

  renumbered<T>(data: T, first: number, numberOf: (i: number) => number): T {
    const numbers = new Map<number, number>();
    return mapTerms(data, (term) => {
      if (term.guess === undefined || term.guess < first) return term;
      if (!numbers.has(term.guess)) numbers.set(term.guess, numberOf(numbers.size));
      return { ...term, guess: numbers.get(term.guess) };
    });
  }

  /** All that `call` can give, for any answers. It returns outcomes, whose own guards are added to. */
  outcomesOf<T>(call: () => readonly Outcome<T>[]): Outcome<T>[] {
    const outer = this.current;
    const first = this.guesses;
    const runs: { answers: Answers; outcomes: Map<string, Outcome<T>> }[] = [];
    try {
      for (let script: boolean[] | undefined = []; script;) {
        const answers = new Map<string, [Question, boolean]>();
        this.current = { script, answers };
        const outcomes = new Map(call().map((outcome) => [this.keyOf(outcome, first), outcome]));
        const before = [...(runs.at(-1)?.answers.keys() ?? [])].slice(0, script.length);
        if ([...answers.keys()].slice(0, script.length).join() !== before.join())
          this.giveUp('a call gives something else when it is repeated');
        if (runs.push({ answers, outcomes }) > MOST_RUNS) this.giveUp('one call asks too many questions');
        // The next sequence says no to the last question that got a yes.
        const given: boolean[] = [...answers.values()].map(([, answer]) => answer);
        const last: number = given.lastIndexOf(true);
        script = last < 0 ? undefined : [...given.slice(0, last), false];
      }
    } finally {
      this.current = outer;
    }

    const found = new Map<string, Outcome<T>>();
    for (const { answers, outcomes } of runs) {
      for (const [key, { value, guard }] of outcomes) {
        const without = runs.filter((run) => !run.outcomes.has(key)).map((run) => run.answers);
        for (const facts of this.guardsOf(needed(answers, without))) {
          const outcome = { value, guard: [...facts, ...guard] };
          found.set(this.keyOf(outcome, first), outcome);
        }
      }
    }
    return [...found.values()];
  }

  private guardsOf(answers: Answers): Guard[] {
    let guards: Guard[] = [[]];
    for (const [{ yes, no }, answer] of answers.values()) {
      const choices = answer ? yes : no;
      if (typeof choices === 'string') this.giveUp(choices);
      guards = guards.flatMap((guard) => choices.map((choice) => [...guard, ...choice]));
      if (guards.length > MOST_GUARDS) this.giveUp('one call asks too many questions');
    }
    return guards;
  }
}

/** Enough of the answers to rule out each of the runs `without` the outcome. A no is dropped first, if it can be. */
function needed(answers: Answers, without: readonly Answers[]): Answers {
  const kept = new Map(answers);
  const rulesOut = (other: Answers): boolean => [...kept].some(([key, [, answer]]) => other.get(key)?.[1] === !answer);
  for (const [key, entry] of [...answers].sort(([, [, a]], [, [, b]]) => Number(a) - Number(b))) {
    kept.delete(key);
    if (!without.every(rulesOut)) kept.set(key, entry);
  }
  return kept;
}
