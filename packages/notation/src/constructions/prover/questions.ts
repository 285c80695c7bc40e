/**
 * The questions that a construction asks about symbolic states, such as `m.isFinal(q)`.
 *
 * A question has no answer, so the code is run once for each sequence of answers. The guard of an outcome is the answers
 * that led to it, less each that makes no difference to it. So `isFinal(p) || isFinal(q)` is true under two guards,
 * "p is final" and "q is final", and neither mentions the other state.
 *
 * On a real DFA the call goes as one of these runs does, and that run's guards hold. Conversely, a guard keeps enough
 * answers to contradict every run that lacks its outcome. So an outcome occurs just if one of its guards holds.
 * With n questions there are up to 2^n runs.
 */
import { keyUpToGuesses, type Guard } from './terms.js';

export interface Question {
  /** Equal for equal questions, which get the same answer within a run. */
  readonly key: string;
  /** What a yes means: one of these guards holds. */
  readonly yes: readonly Guard[];
  /** What a no means, or else the reason why the prover cannot say that. */
  readonly no: readonly Guard[] | string;
}

/** Something that the code gave, and when. */
export interface Outcome<T> {
  readonly value: T;
  readonly guard: Guard;
}

interface Answer {
  readonly question: Question;
  readonly isYes: boolean;
}

/** By the questions' keys, in the order of asking. */
type Answers = ReadonlyMap<string, Answer>;

/** The answers to give first. Any further question gets a yes. */
type Script = readonly boolean[];

interface Run<T> {
  readonly answers: Answers;
  /** By key. */
  readonly outcomes: ReadonlyMap<string, Outcome<T>>;
}

const MOST_RUNS = 200;
const MOST_GUARDS = 200;
const TOO_MANY = 'one call asks too many questions';

export const NOT_REPEATABLE = 'a call gives something else when it is repeated';

export class Questioner {
  /** Why the proof is off. It is kept, since the construction may catch what is thrown. */
  obstacle?: string;
  /** The next guess's number. */
  nextGuess = 0;
  private current?: { readonly script: Script; readonly answers: Map<string, Answer> };

  giveUp(reason: string): never {
    this.obstacle ??= reason;
    throw new Error(reason);
  }

  newGuess(): number {
    return this.nextGuess++;
  }

  ask(question: Question): boolean {
    if (!this.current) this.giveUp('build itself asks a question about a state');
    const { script, answers } = this.current;
    const answer = answers.get(question.key) ?? { question, isYes: script[answers.size] ?? true };
    answers.set(question.key, answer);
    if (answers.size > MOST_RUNS) this.giveUp(TOO_MANY);
    return answer.isYes;
  }

  /** All that `call` can give, for any answers. It returns outcomes, whose own guards are added to. */
  outcomesOf<T>(call: () => readonly Outcome<T>[]): Outcome<T>[] {
    const firstOwn = this.nextGuess;
    const runs = this.allRuns(call, firstOwn);
    const found = new Map<string, Outcome<T>>();
    for (const { answers, outcomes } of runs) {
      for (const [key, { value, guard }] of outcomes) {
        const runsWithout = runs.filter((run) => !run.outcomes.has(key));
        for (const facts of this.guardsOf(answersNeeded(answers, runsWithout))) {
          const outcome = { value, guard: [...facts, ...guard] };
          found.set(keyUpToGuesses(outcome, firstOwn), outcome);
        }
      }
    }
    return [...found.values()];
  }

  /** Walks the tree of answers depth first, yes before no. */
  private allRuns<T>(call: () => readonly Outcome<T>[], firstOwn: number): Run<T>[] {
    const runs: Run<T>[] = [];
    let script: Script | undefined = [];
    while (script) {
      const run: Run<T> = this.runWith(script, call, firstOwn);
      const previous = runs.at(-1);
      if (previous && !beginAlike(previous.answers, run.answers, script.length)) this.giveUp(NOT_REPEATABLE);
      runs.push(run);
      if (runs.length > MOST_RUNS) this.giveUp(TOO_MANY);
      script = scriptAfter(run.answers);
    }
    return runs;
  }

  private runWith<T>(script: Script, call: () => readonly Outcome<T>[], firstOwn: number): Run<T> {
    // A callback on m.states has runs of its own, in the middle of its caller's.
    const outer = this.current;
    const answers = new Map<string, Answer>();
    this.current = { script, answers };
    try {
      const outcomes = new Map(call().map((outcome) => [keyUpToGuesses(outcome, firstOwn), outcome]));
      return { answers, outcomes };
    } finally {
      this.current = outer;
    }
  }

  /** Each answer is an "or" of guards. This multiplies their "and" out. */
  private guardsOf(answers: Answers): Guard[] {
    let guards: Guard[] = [[]];
    for (const { question, isYes } of answers.values()) {
      const choices = isYes ? question.yes : question.no;
      if (typeof choices === 'string') this.giveUp(choices);
      guards = guards.flatMap((guard) => choices.map((choice) => [...guard, ...choice]));
      if (guards.length > MOST_GUARDS) this.giveUp(TOO_MANY);
    }
    return guards;
  }
}

/** Whether the first `count` questions are the same, as they are if the code is pure. */
function beginAlike(first: Answers, second: Answers, count: number): boolean {
  const beginningOf = (answers: Answers): string => [...answers.keys()].slice(0, count).join();
  return beginningOf(first) === beginningOf(second);
}

/** The next script says no to the last question that got a yes. There is none after a run with no yes. */
function scriptAfter(answers: Answers): Script | undefined {
  const given = [...answers.values()].map(({ isYes }) => isYes);
  const lastYes = given.lastIndexOf(true);
  if (lastYes < 0) return undefined;
  return [...given.slice(0, lastYes), false];
}

function contradict(first: Answers, second: Answers): boolean {
  return [...first].some(([key, { isYes }]) => second.get(key)?.isYes === !isYes);
}

/** Enough of the answers to contradict each of the other runs. A no is dropped first, since not every no can be said. */
function answersNeeded(answers: Answers, others: readonly Run<unknown>[]): Answers {
  const kept = new Map(answers);
  const noes = [...answers].filter(([, { isYes }]) => !isYes);
  const yeses = [...answers].filter(([, { isYes }]) => isYes);
  for (const [key, answer] of [...noes, ...yeses]) {
    kept.delete(key);
    const isNeeded = others.some((other) => !contradict(kept, other.answers));
    if (isNeeded) kept.set(key, answer);
  }
  return kept;
}
