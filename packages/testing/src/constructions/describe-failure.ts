/** The sentences for a construction or a procedure that is wrong. They are written from the failure's fields. */
import { quoteWord, type Value, type Word } from '@stateproof/kernel';
import { printAnswer, printInputs } from './print-value.js';

interface Refuted {
  readonly failure?: {
    readonly inputs: readonly Value[];
    readonly parameter?: unknown;
    readonly word?: Word;
    readonly expected?: unknown;
    readonly actual?: unknown;
    readonly error?: string;
    readonly advice?: string;
  };
}

/** @internal A heading, the inputs as code, and what is wrong with what was made of them. */
export function describeFailure(name: string, { failure }: Refuted): [heading: string, inputs: string, why: string] {
  const { inputs = [], word, expected, actual, error, advice } = failure ?? {};
  const shown = printInputs(failure && 'parameter' in failure ? [...inputs, failure.parameter] : inputs);
  const [should, does] = expected === 'accept' ? ['accept', 'rejects'] : ['reject', 'accepts'];
  const why = word
    ? `The result should ${should} ${quoteWord(word)}, but it ${does} it.`
    : `The answer should be ${printAnswer(expected)}, but it is ${printAnswer(actual)}.`;
  return [`${name} is wrong on this input:`, shown, (error ?? why) + (advice === undefined ? '' : `\n${advice}`)];
}

export const howToReplay = (seed: number): string =>
  `To replay, check with seed ${seed}, or pass the input above as inputs: [[…]].`;
