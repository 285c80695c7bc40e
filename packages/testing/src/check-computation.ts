/** Tests a machine that computes: its final tape and head against a function, on the shortest inputs first. */
import {
  BLANK,
  contractsOf,
  DEFAULT_SEED,
  isValue,
  plural,
  quoteWord,
  readWord,
  seededRandom,
  StateproofError,
  UnsupportedError,
  wholeNumber,
  type Check,
  type Core,
  type SampleOptions,
  type Value,
  type Word,
  type WordInput,
} from '@stateproof/kernel';
import { overOneAlphabet } from './common-alphabet.js';
import { budgetAfter, MOST_FAILED_PROOFS } from './judge.js';
import { randomMembers, shortestMembers } from './words/members.js';
import { below, uniformWord } from './words/random-words.js';
import { affordableLength, keyOf, shortWords } from './words/short-words.js';

/** Blanks at either end of a tape do not count. `head` indexes `tape`, and is not checked if it is left out. */
export interface TapeAndHead<Tape = Word> {
  readonly tape: Tape;
  readonly head?: number;
}

/** What the machine should leave, or nothing for an input that it need not handle. */
export type Computation = (input: Word) => WordInput | TapeAndHead<WordInput> | undefined;

export interface ComputationOptions extends SampleOptions {
  /** The tapes to start from: a language, such as a regex, or a list. Default: all words over the alphabet. */
  readonly inputs?: Value | Iterable<WordInput>;
  /** The problem's symbols. Default: the machine's own, which cannot show that it lacks one. */
  readonly alphabet?: readonly string[];
  /** Where the head starts. Default 0. */
  readonly head?: number | ((input: Word) => number);
  readonly maxSteps?: number;
  /** About how long random inputs get. Default 20. */
  readonly maxLength?: number;
  /** Told of each input that is run. */
  readonly onWord?: (word: Word) => void;
}

export interface ComputationCheck extends Check {
  readonly failure?: {
    /** It cannot run the input, never halts, leaves the right tape in a state that is not final, or leaves another tape. */
    readonly code?: 'throws' | 'loops' | 'stuck' | 'tape';
    readonly input: Word;
    readonly expected: TapeAndHead;
    readonly actual?: TapeAndHead;
    readonly error?: string;
  };
  readonly tested: number;
  /** The inputs on which the run outlasted its budget. */
  readonly unknown: readonly Word[];
}

type Computer = Value & { readonly blank?: string; readonly tapeAlphabet?: Word; readonly finals?: Word };

const SHORT_INPUTS = 300;

export function checkComputation(
  registry: Core,
  given: Value,
  compute: Computation,
  options: ComputationOptions = {},
): ComputationCheck {
  if (!contractsOf(registry).has('run', given)) throw new UnsupportedError(`A ${given.kind} leaves no tape to check.`);
  // Inputs that are listed may use any symbol that the machine mentions.
  const [m] =
    options.inputs && !options.alphabet
      ? [given]
      : (overOneAlphabet(registry, [given], options.alphabet).languages as [Value]);
  const { alphabet = m.alphabet } = options;
  const { seed = DEFAULT_SEED, head = 0 } = options;
  const {
    blank = BLANK,
    tapeAlphabet = [],
    finals,
  } = ('blank' in m || !contractsOf(registry).can('toTm', m) ? m : contractsOf(registry).toTm(m)) as Computer;
  const symbols = [...new Set([...alphabet, ...m.alphabet, ...tapeAlphabet, blank])];
  const hasBranches = contractsOf(registry).has('everyBranch', m) && !contractsOf(registry).isDeterministic(m);
  const unknown: Word[] = [];
  let tested = 0;
  const conclude = (
    status: Check['status'],
    message: string,
    failure?: ComputationCheck['failure'],
  ): ComputationCheck => ({
    status,
    method: 'search',
    seed,
    message,
    ...(failure && { failure }),
    tested,
    unknown,
  });

  for (const input of inputsFor(registry, alphabet, symbols, options)) {
    const wanted = compute([...input]);
    if (wanted === undefined) continue;
    const parts = typeof wanted === 'object' && 'tape' in wanted ? wanted : { tape: wanted };
    const expected = { ...parts, tape: readWord(parts.tape, symbols) };
    const maxSteps = budgetAfter(unknown.length, options.maxSteps);
    const start = { head: typeof head === 'number' ? head : head([...input]), maxSteps };
    const should = `On ${quoteWord(input, symbols)} the machine should leave ${picture(expected, blank)}`;
    tested++;
    options.onWord?.(input);
    let run;
    try {
      run = contractsOf(registry).run(m, input, start);
    } catch (error) {
      if (!(error instanceof StateproofError)) throw error;
      return conclude('refuted', `${should}. ${error.message}`, {
        code: 'throws',
        input,
        expected,
        error: error.message,
      });
    }
    const actual = { tape: run.tape, head: run.head };
    const canProve =
      run.verdict === 'unknown' && unknown.length < MOST_FAILED_PROOFS && contractsOf(registry).has('neverAccepts', m);
    // With a choice of moves, one branch that never halts would not rule out a result.
    const hasNoResult = (): boolean =>
      hasBranches
        ? contractsOf(registry).neverAccepts(finals ? registry.fromJSON({ ...m, accept: finals }) : m, input, start)
        : contractsOf(registry).neverHalts(m, input, start);
    if (canProve && hasNoResult()) {
      const error = `It is proved that it never ${hasBranches ? 'reaches a final state' : 'halts'}.`;
      return conclude('refuted', `${should}. ${error}`, { code: 'loops', input, expected, actual, error });
    }
    if (run.verdict === 'unknown') unknown.push(input);
    else if (!run.halted)
      return conclude('refuted', `${should}. ${run.reason}`, {
        code: 'loops',
        input,
        expected,
        actual,
        error: run.reason,
      });
    else if (finals?.includes(run.state) === false) {
      const isRight = matches(actual, expected, blank);
      const message = `${should}${isRight ? ' and halt in a final state' : ''}. ${run.reason}`;
      return conclude('refuted', message, {
        code: isRight ? 'stuck' : 'tape',
        input,
        expected,
        actual,
        error: run.reason,
      });
    } else if (!matches(actual, expected, blank))
      return conclude('refuted', `${should}, but it leaves ${picture(actual, blank)}.`, {
        code: 'tape',
        input,
        expected,
        actual,
      });
    else if (hasBranches) {
      const { accepting, isComplete } = contractsOf(registry).everyBranch(m, input, start);
      for (const { tape, head } of accepting) {
        if (matches({ tape, head }, expected, blank)) continue;
        const message = `${should}, but one of its branches leaves ${picture({ tape, head }, blank)}.`;
        return conclude('refuted', message, { code: 'tape', input, expected, actual: { tape, head } });
      }
      if (!isComplete) unknown.push(input);
    }
  }
  if (tested === 0) throw new StateproofError('No input was tested: the function gave no result for any of them.');
  if (unknown.length > 0)
    return conclude(
      'undecided',
      `Undecided: no wrong result was found, but the run on ${quoteWord(unknown[0], symbols)} ran out of steps.`,
    );
  if (alphabet.length === 0 && !options.inputs)
    return conclude('undecided', 'Undecided: the alphabet is empty, so only ε was tried. Give the alphabet.');
  return conclude(
    'passed',
    `The right result on all ${plural(tested, 'input')} tried (seed ${seed}). This is a test, not a proof.`,
  );
}

/** Shortest first, so that the first failure is the smallest. */
function inputsFor(
  registry: Core,
  alphabet: Word,
  symbols: Word,
  { inputs, seed, ...options }: ComputationOptions,
): Word[] {
  const count = wholeNumber('count', options.count ?? 100, 1_000_000);
  const maxLength = wholeNumber('maxLength', options.maxLength ?? 20, 100_000);
  const random = seededRandom(seed);
  let words: Word[];
  if (isValue(inputs)) {
    const shortest = shortestMembers(registry, inputs, SHORT_INPUTS);
    words = [
      ...shortest.filter(({ length }) => length <= shortest[0].length + maxLength),
      ...randomMembers(registry, inputs, count, maxLength, random),
    ];
  } else if (inputs) words = Array.from(inputs, (input) => readWord(input, symbols));
  else {
    const longer = Array.from({ length: count }, () => uniformWord(alphabet, below(maxLength + 1, random), random));
    words = [...shortWords(alphabet, affordableLength(alphabet.length, SHORT_INPUTS, maxLength)), ...longer];
  }
  return [...new Map(words.map((word) => [keyOf(word), word])).values()].sort((a, b) => a.length - b.length);
}

function matches(actual: Required<TapeAndHead>, expected: TapeAndHead, blank: string): boolean {
  const [a, b] = [actual, expected].map(({ tape, head }) => {
    const first = tape.findIndex((symbol) => symbol !== blank);
    const content = tape.slice(first, tape.findLastIndex((symbol) => symbol !== blank) + 1);
    return keyOf([...content, first < 0 || expected.head === undefined ? '' : String((head as number) - first)]);
  });
  return a === b;
}

function picture({ tape, head }: TapeAndHead, blank: string): string {
  const cells = Array.from({ length: Math.max(tape.length, (head ?? 0) + 1) }, (_, i) => tape[i] ?? blank);
  const shown = cells.slice(0, 200).map((symbol, i) => (i === head ? `[${symbol}]` : symbol));
  return shown.join(' ') + (cells.length > 200 ? ' …' : '');
}
