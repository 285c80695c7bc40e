/** Decides whether a construction's result is right for its inputs. */
import {
  alphabetOf,
  isValue,
  quote,
  quoteWord,
  StateproofError,
  UndecidedError,
  type AnyTransformer,
  type Core,
  type Value,
  type Word,
} from '@stateproof/kernel';
import { LONGEST_TM_WORD } from '../inputs/turing-machines.js';
import { PATIENCE, QUICK_STEPS } from '../judge.js';
import { testEquivalence } from '../test-equivalence.js';
import { shortestMembers } from '../words/members.js';
import { affordableLength, shortWords } from '../words/short-words.js';
import type { CampaignOptions, Outcome } from './campaign.js';

export interface TransformerOptions<
  Inputs extends readonly unknown[] = readonly Value[],
> extends CampaignOptions<Inputs> {
  /** The theorem, in place of the transformer's own. */
  readonly law?: (word: Word, ...operands: Inputs) => boolean;
  /** A construction that is known to be right, in place of a law. */
  readonly reference?: AnyTransformer | ((...operands: Inputs) => Value);
  readonly maxSteps?: number;
}

export interface Flaw {
  readonly word?: Word;
  readonly expected?: 'accept' | 'reject';
  readonly actual?: 'accept' | 'reject';
  /** What the construction made of the inputs. */
  readonly result?: Value;
  readonly error?: string;
}

const SHORT_WORDS = 130;
const LONGEST_WORD = 8;
const MEMBERS = 6;
const DEFAULT_MAX_STEPS = 200_000;

export class ResultJudge {
  readonly method: 'law' | 'reference';
  undecided?: { inputs: readonly Value[]; word: Word };
  private exhausted = 0;
  private readonly law?: TransformerOptions['law'];

  constructor(
    private readonly registry: Core,
    private readonly t: AnyTransformer,
    private readonly options: TransformerOptions,
  ) {
    this.method = options.reference ? 'reference' : 'law';
    this.law =
      options.law ??
      (t.law as TransformerOptions['law']) ??
      (t.keepsLanguage ? (word, x) => registry.accepts(x, word) : undefined);
    if (!this.law && !options.reference)
      throw new StateproofError(`${t.name} has no law to check. Give it one, or give a reference.`);
  }

  flawIn(inputs: readonly Value[], outcome: Outcome): Flaw | undefined {
    if ('error' in outcome) return { error: outcome.isFinal ? outcome.error : `It throws: ${outcome.error}` };
    let result;
    try {
      result = this.validated(outcome.result);
      this.registry.apply(result, [], { maxSteps: 0 });
    } catch (error) {
      if (!(error instanceof StateproofError)) throw error;
      return { error: error.message };
    }
    const wrong = this.options.reference ? this.againstReference(inputs, result) : this.againstLaw(inputs, result);
    return (
      wrong && {
        word: wrong.word,
        expected: wrong.accepted ? 'reject' : 'accept',
        actual: wrong.accepted ? 'accept' : 'reject',
        result,
      }
    );
  }

  private validated(result: unknown): Value {
    if (isValue(result) && result.kind === this.t.to) return this.registry.fromJSON({ ...result });
    throw new StateproofError(
      `It should return a value of kind ${this.t.to}, but returns ${isValue(result) ? `one of kind ${result.kind}` : quote(result)}.`,
    );
  }

  private get maxSteps(): number {
    const { maxSteps = DEFAULT_MAX_STEPS } = this.options;
    return this.exhausted < PATIENCE ? maxSteps : Math.min(maxSteps, QUICK_STEPS);
  }

  private giveUp(inputs: readonly Value[], word: Word): void {
    this.undecided ??= { inputs, word };
    this.exhausted++;
  }

  private againstLaw(inputs: readonly Value[], result: Value): { word: Word; accepted: boolean } | undefined {
    const alphabet = alphabetOf(...inputs, result);
    const members = this.isSearched(inputs)
      ? []
      : [result, ...inputs].flatMap((x) => shortestMembers(this.registry, x, MEMBERS));
    const length = this.isSearched(inputs)
      ? LONGEST_TM_WORD
      : affordableLength(alphabet.length, SHORT_WORDS, LONGEST_WORD);
    const longer = members
      .filter((word) => word.length > length && word.length <= 3 * LONGEST_WORD)
      .sort((a, b) => a.length - b.length);
    for (const word of [...shortWords(alphabet, length), ...longer]) {
      const [actual, expected] = [
        this.registry.apply(result, word, { maxSteps: this.maxSteps }),
        this.expectation(word, inputs),
      ];
      // One run that does not end is enough for an input.
      if (actual === 'unknown' || expected === undefined) return void this.giveUp(inputs, word);
      if ((actual === 'accept') !== expected) return { word, accepted: !expected };
    }
    return undefined;
  }

  private expectation(word: Word, inputs: readonly Value[]): boolean | undefined {
    let answer: unknown;
    try {
      answer = this.law?.([...word], ...inputs);
    } catch (cause) {
      if (cause instanceof UndecidedError) return undefined;
      throw new StateproofError(`The law of ${this.t.name} throws on ${quoteWord(word)}: ${(cause as Error).message}`, {
        cause,
      });
    }
    if (typeof answer === 'boolean') return answer;
    throw new StateproofError(
      `The law of ${this.t.name} must return true or false, but on ${quoteWord(word)} it returned ${quote(answer)}.`,
    );
  }

  private againstReference(inputs: readonly Value[], result: Value): { word: Word; accepted: boolean } | undefined {
    const { reference } = this.options;
    const expected = (typeof reference === 'function' ? reference : reference?.run)?.(...(inputs as never)) as Value;
    const maxLength = this.isSearched(inputs) ? LONGEST_TM_WORD : LONGEST_WORD;
    const { counterexamples, unknown, status } = testEquivalence(this.registry, result, expected, {
      count: 0,
      maxLength,
      maxSteps: this.maxSteps,
    });
    if (status === 'undecided') this.giveUp(inputs, unknown[0] ?? []);
    return counterexamples[0] && { word: counterexamples[0].word, accepted: counterexamples[0].acceptedBy === 'first' };
  }

  /** Whether an operand's verdicts come from a search, which only short words can afford. */
  private isSearched(inputs: readonly Value[]): boolean {
    return inputs.some(({ kind }) => ['tm', 'mttm', 'ctm', 'csg'].includes(kind));
  }
}
