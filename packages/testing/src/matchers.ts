/** Matchers for Vitest: `expect.extend(matchers(standard))`. An undecided check fails, with or without `.not`. */
import {
  contractsOf,
  quoteWord,
  readWord,
  UndecidedError,
  type AnyTransformer,
  type Check,
  type Core,
  type RunOptions,
  type Value,
  type WordInput,
} from '@stateproof/kernel';
import type {} from 'vitest';
import { checkTransformer } from './constructions/check-transformer.js';
import type { TransformerOptions } from './constructions/result-judge.js';
import type { Language } from './judge.js';
import { testEquivalence, type EquivalenceOptions } from './test-equivalence.js';

export interface StateproofMatchers<R = void> {
  toAccept: (word: WordInput, options?: RunOptions) => R;
  toReject: (word: WordInput, options?: RunOptions) => R;
  toBeEquivalentTo: (reference: Language, options?: EquivalenceOptions) => R;
  toSatisfyItsLaw: (options?: TransformerOptions<never>) => R;
}

declare module 'vitest' {
  // Its type parameters differ between releases of Vitest. They all have defaults, so they can be left out.
  interface Matchers extends StateproofMatchers {}
}

export interface MatcherResult {
  readonly pass: boolean;
  readonly message: () => string;
}

export type MatcherSet = {
  readonly [Name in keyof StateproofMatchers]: (
    received: unknown,
    ...args: Parameters<StateproofMatchers[Name]>
  ) => MatcherResult;
};

export function matchers(registry: Core): MatcherSet {
  const why = (x: Value, word: WordInput, options?: RunOptions): string =>
    contractsOf(registry).has('explain', x)
      ? `\n${contractsOf(registry).explain(x, word, options)}`.replaceAll('\n', '\n  ')
      : '';

  const verdict =
    (wanted: boolean) =>
    (received: unknown, word: WordInput, options?: RunOptions): MatcherResult => {
      const x = received as Value;
      const accepted = registry.accepts(x, word, options);
      const [should, does] = accepted ? ['rejected', 'accepted'] : ['accepted', 'rejected'];
      return {
        pass: accepted === wanted,
        message: () =>
          `${quoteWord(readWord(word, x.alphabet), x.alphabet)} should be ${should}, but is ${does}.${why(x, word, options)}`,
      };
    };

  const outcome = ({ status, message }: Check, details = (): string => ''): MatcherResult => {
    if (status === 'undecided') throw new UndecidedError(message);
    return {
      pass: status !== 'refuted',
      message: () => (status === 'refuted' ? message + details() : `Expected a counterexample. ${message}`),
    };
  };

  return {
    toAccept: verdict(true),
    toReject: verdict(false),
    toBeEquivalentTo(received, reference, options) {
      const check = testEquivalence(registry, received as Value, reference, options);
      return outcome(check, () =>
        typeof received === 'function' ? '' : why(received as Value, check.counterexamples[0].word),
      );
    },
    toSatisfyItsLaw: (received, options) =>
      outcome(checkTransformer(registry, received as AnyTransformer, options as TransformerOptions)),
  };
}
