/**
 * Do two languages have the same words?
 *
 * Where a plugin can `compare` the two kinds exactly, that is the answer. Otherwise every short word is tried, and
 * then seeded random ones: uniform, from each side's own language, and near misses of those.
 */
import {
  alphabetOf,
  contractsOf,
  DEFAULT_SEED,
  isValue,
  LimitError,
  option,
  plural,
  quoteWord,
  readWord,
  say,
  seededRandom,
  StateproofError,
  wholeNumber,
  worded,
  type Check,
  type Comparison,
  type Core,
  type Limits,
  type Phrase,
  type SampleOptions,
  type Value,
  type Word,
  type WordInput,
} from '@stateproof/kernel';
import { overOneAlphabet } from './common-alphabet.js';
import { compareTransducers, isTransducer } from './compare-transducers.js';
import { DifferenceSearch, type Counterexample } from './difference-search.js';
import { misreadingOf, missingVerdict, shortestOutsiders } from './evidence.js';
import { Judge, type Language } from './judge.js';
import { affordableLength, shortestFirst, shortWords } from './words/short-words.js';
import { furtherWords } from './words/sources.js';

export interface EquivalenceOptions extends SampleOptions, Limits {
  readonly maxSteps?: number;
  /** About how long random words get. Default 40, or 14 with a csg. */
  readonly maxLength?: number;
  /** Symbols to try besides those of the two alphabets: a predicate has none of its own. */
  readonly alphabet?: readonly string[];
  /** Words to try, and right answers to draw words from. A predicate cannot list its own. */
  readonly examples?: readonly (WordInput | Value)[];
  /** Told of each word that is run. */
  readonly onWord?: (word: Word) => void;
}

export interface EquivalenceCheck extends Check {
  readonly method: 'exact' | 'search';
  /** At most one for each side, shortest first. Each has been run on both. */
  readonly counterexamples: readonly Counterexample[];
  /** For a search: every word up to the length `upTo` was compared, and `words` were run one by one. */
  readonly tested?: { readonly upTo: number; readonly words: number };
  /** The words on which a run outlasted its budget, shortest first. */
  readonly unknown: readonly Word[];
  /** Why it is undecided: as a code, and as the message in parts. */
  readonly cause?: {
    readonly code: 'steps' | 'limit' | 'alphabet' | 'untested' | 'misreading';
    readonly phrase: Phrase;
  };
}

type Cause = NonNullable<EquivalenceCheck['cause']>;

const undecided = (check: EquivalenceCheck, code: Cause['code'], phrase: Phrase): EquivalenceCheck =>
  check.status === 'refuted'
    ? check
    : { ...check, status: 'undecided', message: `Undecided: ${worded(phrase)}`, cause: { code, phrase } };

const SHORT_WORDS = 4096;

export function testEquivalence(
  registry: Core,
  first: Language,
  second: Language,
  options: EquivalenceOptions = {},
): EquivalenceCheck {
  const check = findDifference(registry, first, second, options, true);
  if (check.status === 'refuted') return check;
  const [ofFirst, ofSecond] = [first, second].map((x) => misreadingOf(registry, x));
  const misreading = ofSecond ?? ofFirst;
  if (misreading === undefined) return check;
  return undecided(
    check,
    'misreading',
    say`the ${ofSecond ? 'second' : 'first'} grammar may be misread. ${misreading}`,
  );
}

/** With `needsBothVerdicts`, a test that met only words inside the languages, or only words outside, is undecided. */
export function findDifference(
  registry: Core,
  first: Language,
  second: Language,
  options: EquivalenceOptions,
  needsBothVerdicts = false,
): EquivalenceCheck {
  const { seed = DEFAULT_SEED } = options;
  if (isTransducer(registry, first) || isTransducer(registry, second))
    return compareTransducers(registry, first, second, seed, options);
  const { languages, guessed = [], doubtful } = overOneAlphabet(registry, [first, second], options.alphabet);
  const check = compareLanguages(registry, languages[0], languages[1], options, needsBothVerdicts);
  if (check.status === 'refuted' || doubtful.length === 0) return check;
  const [found] = findDifference(registry, first, second, {
    ...options,
    alphabet: [...guessed, ...doubtful],
  }).counterexamples;
  if (!found) return check;
  const phrase = say`the two differ on ${quoteWord(found.word)}, but the files do not say whether ${doubtful.join(', ')} can be in the input. Give the alphabet.`;
  return undecided(check, 'alphabet', phrase);
}

function compareLanguages(
  registry: Core,
  a: Language,
  b: Language,
  options: EquivalenceOptions,
  needsBothVerdicts: boolean,
): EquivalenceCheck {
  const { seed = DEFAULT_SEED, maxSteps, examples = [], onWord } = options;
  const search = new DifferenceSearch(new Judge(registry, a, maxSteps), new Judge(registry, b, maxSteps), onWord);
  const values = [a, b].filter((x) => isValue(x));
  if (values.length === 0 && !options.alphabet)
    throw new StateproofError('Comparing two predicates needs an alphabet.');
  const alphabet = [...new Set([...alphabetOf(...values), ...(options.alphabet ?? [])])];
  const count = wholeNumber('count', options.count ?? 100, 1_000_000);
  const maxLength = wholeNumber('maxLength', options.maxLength ?? usualLength(registry, values), 100_000);
  const random = seededRandom(seed);
  const order = shortestFirst(alphabet);

  const conclude = (
    method: EquivalenceCheck['method'],
    status: Check['status'],
    message: string,
    tested?: EquivalenceCheck['tested'],
  ): EquivalenceCheck => {
    const counterexamples = search.counterexamples.sort((x, y) => order(x.word, y.word));
    const [shortest] = counterexamples;
    return {
      status: shortest ? 'refuted' : status,
      message: shortest ? refutation(shortest, alphabet) : message,
      method,
      seed,
      counterexamples,
      ...(tested && { tested }),
      unknown: search.unknown.toSorted(order),
    };
  };

  const comparison = values.length === 2 ? compare(registry, values[0], values[1], options) : undefined;
  const compared = comparison instanceof LimitError ? undefined : comparison;
  const replayed = compared && replay(compared, search);
  if (replayed && (compared.exact || search.counterexamples.length > 0)) {
    return conclude(
      compared.exact ? 'exact' : 'search',
      'proved',
      'Equivalent: the two accept exactly the same words.',
    );
  }

  const affordable = affordableLength(alphabet.length, SHORT_WORDS, maxLength);
  let upTo = (replayed && compared.upTo) || -1;
  if (upTo < affordable && search.tryAll(shortWords(alphabet, affordable))) upTo = affordable;
  const solutions = examples.filter((x) => isValue(x));
  if (search.counterexamples.length === 0) {
    search.tryAll(examples.flatMap((x) => (isValue(x) ? [] : [readWord(x, alphabet)])));
    if (count > 0)
      search.tryAll(
        [...values, ...solutions].flatMap((x) => shortestOutsiders(registry, x, alphabet, Math.ceil(count / 10)) ?? []),
      );
    // Once all words of the usual lengths are settled, a few longer ones tell more than many of those.
    const isSettled = upTo >= maxLength && options.maxLength === undefined;
    const amount = isSettled ? { count: Math.ceil(count / 5), maxLength: 2 * maxLength } : { count, maxLength };
    const draw = { ...amount, alphabet, random, settled: upTo };
    search.tryAll(furtherWords(registry, [...values, ...solutions], search.members, draw));
    search.shrink();
  }
  const agrees = search.counterexamples.length === 0 && search.unknown.length === 0;
  const models = [b, ...solutions].filter((x) => isValue(x));
  const missing = needsBothVerdicts && agrees && missingVerdict(registry, search, models, alphabet, affordable);

  const [firstUnknown] = search.unknown.toSorted(order);
  const tested = {
    upTo: Math.min(upTo < 0 ? affordable : upTo, (firstUnknown?.length ?? Infinity) - 1),
    words: search.tried,
  };
  const covered = `on any word of up to ${plural(upTo, 'symbol')}, or on longer random ones (${plural(search.tried, 'word')} run, seed ${seed})`;
  const check = conclude('search', 'passed', `No difference ${covered}. This is a test, not a proof.`, tested);
  if (firstUnknown) {
    const member = search.unknownMember();
    const named = member
      ? `${quoteWord(member, alphabet)}, which should be accepted,`
      : quoteWord(firstUnknown, alphabet);
    const others = search.unknown.length > 1 ? ` and ${plural(search.unknown.length - 1, 'other word')}` : '';
    const found = `no difference was found, but a run on ${named}${others} ran out of steps.`;
    return undecided(check, 'steps', say`${found} It may never halt, or it may need a higher ${option('maxSteps')}.`);
  }
  if (comparison instanceof LimitError)
    return undecided(check, 'limit', say`no difference was found ${covered}. ${comparison.phrase}`);
  if (!missing) return check;
  const advice = `Give words that it ${missing}s, or a solution: as examples, or in a problem as ${missing}s or solution.`;
  return undecided(
    check,
    'untested',
    say`the reference ${missing}ed none of the ${plural(search.tried, 'word')} tried, so the test shows nothing. ${advice}`,
  );
}

/** A grammar whose words cannot be listed has no parser either, and searching for a long derivation is hopeless. */
function usualLength(registry: Core, values: readonly Value[]): number {
  return values.some((x) => 'nonterminals' in x && !contractsOf(registry).can('words', x)) ? 14 : 40;
}

function compare(
  registry: Core,
  a: Value,
  b: Value,
  { maxStates, maxSize }: Limits,
): Comparison | LimitError | undefined {
  try {
    return contractsOf(registry).can('compare', a, b)
      ? contractsOf(registry).compare(a, b, { maxStates, maxSize })
      : undefined;
  } catch (error) {
    if (error instanceof LimitError) return error;
    throw error;
  }
}

/** Runs the witnesses on the simulators. Returns false if one could not be confirmed within the budget. */
function replay({ onlyFirst, onlySecond }: Comparison, search: DifferenceSearch): boolean {
  for (const [side, word] of [
    ['first', onlyFirst],
    ['second', onlySecond],
  ] as const) {
    if (!word || search.try(word) === side) continue;
    if (search.unknown.includes(word)) return false;
    throw new StateproofError(
      `A simulator and a conversion disagree about ${quoteWord(word)}, so there is no verdict. ` +
        'Check the transformers that claim keepsLanguage.',
    );
  }
  return true;
}

function refutation({ word, acceptedBy }: Counterexample, alphabet: readonly string[]): string {
  const other = acceptedBy === 'first' ? 'second' : 'first';
  return `Not equivalent: the ${acceptedBy} accepts ${quoteWord(word, alphabet)}, but the ${other} rejects it.`;
}
