/** Sample words with their verdicts: ε, the shortest words, and random ones from inside and outside the language. */
import {
  contractsOf,
  isValue,
  quote,
  seededRandom,
  StateproofError,
  unlessTooLarge,
  wholeNumber,
  type Core,
  type SampleOptions,
  type Value,
  type Verdict,
  type Word,
} from '@stateproof/kernel';
import { overOneAlphabet } from './common-alphabet.js';
import { QUICK_STEPS } from './judge.js';
import { MODEST, randomMembers, shortestMembers } from './words/members.js';
import { below, nearMiss, pick, stretched, uniformWord } from './words/random-words.js';
import { affordableLength, keyOf, shortestFirst, shortWords } from './words/short-words.js';

export interface TestWordsOptions extends SampleOptions {
  readonly maxSteps?: number;
}

export interface TestedWord {
  readonly word: Word;
  readonly verdict: Verdict;
}

const USUAL_LENGTH = 20;
const SEARCHED_WORDS = 1200;

/** `count` different words, shortest first. An empty alphabet has only one. */
export function testWords(registry: Core, given: Value, options: TestWordsOptions = {}): TestedWord[] {
  const [x] = overOneAlphabet(registry, [given]).languages;
  if (!isValue(x))
    throw new StateproofError(`testWords needs a machine, a grammar or an expression, but got ${quote(x)}.`);
  const { alphabet } = x;
  const count = wholeNumber('count', options.count ?? 100, alphabet.length === 1 ? 5000 : 1_000_000);
  const random = seededRandom(options.seed);
  const chosen = new Map<string, Word>();
  const choose = (words: Iterable<Word>, share: number): void => {
    const goal = Math.min(count, chosen.size + Math.ceil(share));
    for (const word of words) {
      if (chosen.size >= goal) return;
      chosen.set(keyOf(word), word);
    }
  };

  const { accepted, rejected } = examples(registry, x, Math.ceil(count / 10));
  choose([[], ...accepted.slice(0, 1), ...rejected.slice(0, 1)], 3);
  choose(shortWords(alphabet, Infinity), count / 6);
  choose(accepted, count / 10);
  choose(rejected, count / 10);
  const members = [
    ...randomMembers(registry, x, count, USUAL_LENGTH, random),
    ...accepted.flatMap((w) => [...stretched(w, USUAL_LENGTH)]),
  ];
  choose(members, count / 4);
  choose(
    members.map(() => nearMiss(pick(members, random), alphabet, random)),
    count / 8,
  );
  while (chosen.size < count && alphabet.length > 0) {
    const longest = alphabet.length === 1 ? Math.max(USUAL_LENGTH, 2 * count) : USUAL_LENGTH + Math.log2(count) / 2;
    choose([uniformWord(alphabet, below(longest, random), random)], 1);
  }
  const words = [...chosen.values()].sort(shortestFirst(alphabet));
  return words.map((word) => ({ word, verdict: registry.apply(x, word, { maxSteps: options.maxSteps }) }));
}

/** Short words on each side: listed where the kind can list them, and searched for otherwise. */
function examples(registry: Core, x: Value, count: number): { accepted: Word[]; rejected: Word[] } {
  const listed = contractsOf(registry).can('words', x);
  const accepted = shortestMembers(registry, x, count);
  const complement =
    listed && contractsOf(registry).can('complement', x)
      ? unlessTooLarge(() => contractsOf(registry).complement(x, MODEST))
      : undefined;
  const rejected = isValue(complement) ? shortestMembers(registry, complement, count) : [];
  const searched = {
    accept: listed ? undefined : accepted,
    reject: complement ? undefined : rejected,
    unknown: undefined,
  };
  for (const word of shortWords(x.alphabet, affordableLength(x.alphabet.length, SEARCHED_WORDS, 2 * USUAL_LENGTH))) {
    if ([searched.accept, searched.reject].every((words) => !words || words.length >= count)) break;
    searched[registry.apply(x, word, { maxSteps: QUICK_STEPS })]?.push(word);
  }
  return { accepted: accepted.slice(0, count), rejected: rejected.slice(0, count) };
}
