/** The words on which wrong answers are held against the reference, for partial credit and for grouping. */
import {
  contractsOf,
  isValue,
  unlessTooLarge,
  type Core,
  type Value,
  type Verdict,
  type Word,
} from '@stateproof/kernel';
import { overOneAlphabet, testingPlugin, type Counterexample, type Language } from '@stateproof/testing';
import type { Sampled } from './closeness.js';
import { LIMITS } from '../mark.js';

const SHORT_WORDS = 512;
const STEPS = 20_000;

const keyOf = (word: Word): string => JSON.stringify(word);

/** All the short words, and those that `testWords` picks from the reference's own language. */
export class Sample {
  private readonly entries: readonly { word: Word; key: string; expected: Verdict }[];
  private readonly keys: ReadonlySet<string>;
  /** The length of the longest of the short words. */
  private readonly longest: number;

  constructor(
    private readonly registry: Core,
    given: Language,
    symbols?: Word,
    seed?: number,
    solution?: Value,
  ) {
    const [reference] = overOneAlphabet(registry, [given], symbols).languages;
    const words = shortWords(symbols ?? (reference as Value).alphabet);
    this.longest = words[words.length - 1].length;
    const model = isValue(reference) ? reference : solution;
    const tested = model ? testingPlugin.tools.testWords(registry)(model, { seed, count: 40 }) : [];
    for (const { word, verdict } of tested) if (verdict === 'accept' && word.length > this.longest) words.push(word);
    const expectedOf = (word: Word): Verdict =>
      isValue(reference) ? registry.apply(reference, word) : reference([...word]) ? 'accept' : 'reject';
    this.entries = words.map((word) => ({ word, key: keyOf(word), expected: expectedOf(word) }));
    this.keys = new Set(this.entries.map(({ key }) => key));
  }

  /** The verdicts of `x` on the sample, and on those of its counterexamples that are not in it. */
  verdictsOf(x: Value, counterexamples: readonly Counterexample[]): Sampled[] {
    const members = this.shortMembers(x);
    const verdictOn = (word: Word, key: string): Verdict => {
      if (!members || word.length > this.longest) return this.registry.apply(x, word, { maxSteps: STEPS });
      return members.has(key) ? 'accept' : 'reject';
    };
    const extra = counterexamples
      .map(({ word, acceptedBy }) => ({
        word,
        key: keyOf(word),
        expected: acceptedBy === 'first' ? ('reject' as const) : ('accept' as const),
      }))
      .filter(({ key }) => !this.keys.has(key));
    return [...this.entries, ...extra].map(({ word, key, expected }) => ({
      word,
      expected,
      actual: verdictOn(word, key),
    }));
  }

  /** Listing a language's short words, where its kind can and they are few, is quicker than running every word. */
  private shortMembers(x: Value): Set<string> | undefined {
    if (!contractsOf(this.registry).can('words', x)) return undefined;
    const members = new Set<string>();
    return unlessTooLarge(() => {
      const options = { maxStates: STEPS, maxSize: LIMITS.maxSize, maxLength: this.longest };
      for (const word of contractsOf(this.registry).words(x, options))
        if (word.length > this.longest) break;
        else if (members.add(keyOf(word)).size > SHORT_WORDS) return undefined;
      return members;
    });
  }
}

/** All words, up to the greatest length at which there are no more than `most`. */
export function shortWords(alphabet: Word, most = SHORT_WORDS): Word[] {
  const words: Word[] = [[]];
  for (
    let last = words.slice();
    alphabet.length > 0 && last[0].length < 16 && words.length + last.length * alphabet.length <= most;
    words.push(...last)
  ) {
    last = last.flatMap((word) => alphabet.map((a) => [...word, a]));
  }
  return words;
}
