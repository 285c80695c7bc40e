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
import { longestTmWord } from '../inputs/turing-machines.js';
import { budgetAfter } from '../judge.js';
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
  /** Symbols to try besides those of the operands and the result. Default: the characters quoted in the law. */
  readonly alphabet?: Word;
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

interface Wrong {
  readonly word: Word;
  readonly accepted: boolean;
  /** For a transducer, whose fault lies in its output. */
  readonly error?: string;
}

const SHORT_WORDS = 130;
const LONGEST_WORD = 8;
const MEMBERS = 6;

export class ResultJudge {
  readonly method: 'law' | 'reference';
  undecided?: { inputs: readonly Value[]; word: Word };
  /** Every word up to this length was tried on every input. */
  upTo = Infinity;
  private exhausted = 0;
  private readonly reference: TransformerOptions['reference'];
  private readonly extraSymbols: Word;
  private readonly law?: TransformerOptions['law'];

  constructor(
    private readonly registry: Core,
    private readonly t: AnyTransformer,
    private readonly options: TransformerOptions,
  ) {
    // What a transducer must keep is its outputs, of which a law cannot speak.
    const keepsOutputs = t.keepsLanguage && !options.law && ['mealy', 'moore'].includes(t.to);
    this.reference = options.reference ?? (keepsOutputs ? (m: Value) => m : undefined);
    this.method = this.reference ? 'reference' : 'law';
    this.law =
      options.law ??
      (t.law as TransformerOptions['law']) ??
      (t.keepsLanguage ? (word, x) => registry.accepts(x, word) : undefined);
    // A marker that the law names must be tried, even if the construction forgot it. The inputs bring their own a, b, c.
    const named = Array.from(String(this.law).matchAll(/(['"])([^\sabc'"\\])\1/gu), (match) => match[2]);
    this.extraSymbols = options.alphabet ?? named.slice(0, 3);
    if (!this.law && !this.reference)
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
    const wrong = this.reference ? this.againstReference(inputs, result) : this.againstLaw(inputs, result);
    if (wrong?.error) return { word: wrong.word, error: wrong.error, result };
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

  private get maxSteps(): number | undefined {
    return budgetAfter(this.exhausted, this.options.maxSteps);
  }

  private giveUp(inputs: readonly Value[], word: Word): void {
    this.undecided ??= { inputs, word };
    this.exhausted++;
  }

  private againstLaw(inputs: readonly Value[], result: Value): Wrong | undefined {
    const alphabet = [...new Set([...alphabetOf(...inputs, result), ...this.extraSymbols])];
    const members = this.isSearched(inputs)
      ? []
      : [result, ...inputs].flatMap((x) => shortestMembers(this.registry, x, MEMBERS));
    const length = this.isSearched(inputs)
      ? longestTmWord(alphabet)
      : affordableLength(alphabet.length, SHORT_WORDS, LONGEST_WORD);
    this.upTo = Math.min(this.upTo, length);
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

  private againstReference(inputs: readonly Value[], result: Value): Wrong | undefined {
    const { reference } = this;
    const expected = (typeof reference === 'function' ? reference : reference?.run)?.(...(inputs as never)) as Value;
    const maxLength = this.isSearched(inputs) ? longestTmWord(alphabetOf(...inputs)) : LONGEST_WORD;
    const { counterexamples, unknown, status, message } = testEquivalence(this.registry, result, expected, {
      count: 0,
      maxLength,
      maxSteps: this.maxSteps,
    });
    if (status === 'undecided') this.giveUp(inputs, unknown[0] ?? []);
    const [found] = counterexamples;
    const error =
      found?.outputs &&
      message
        .replace('Not equivalent: on', 'On')
        .replace('the first', 'the result')
        .replace('the second', 'the reference');
    return found && { word: found.word, accepted: found.acceptedBy === 'first', error };
  }

  /** Whether an operand's verdicts come from a search, which only short words can afford. */
  private isSearched(inputs: readonly Value[]): boolean {
    return inputs.some(({ kind }) => ['tm', 'mttm', 'ctm', 'csg'].includes(kind));
  }
}
