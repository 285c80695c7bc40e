/** Says where a wrong answer is wrong: find the fewest small edits that make it right, confirm that, and point at their places. */
import {
  aboutKind,
  alphabetOf,
  isValue,
  LimitError,
  wholeNumber,
  type Core,
  type Repair,
  type Target,
  type Value,
  type Word,
} from '@stateproof/kernel';
import { overOneAlphabet } from '../common-alphabet.js';
import { Judge, type Language } from '../judge.js';
import { testEquivalence, type EquivalenceOptions } from '../test-equivalence.js';
import { keyOf } from '../words/short-words.js';
import { pointAt } from './pointing.js';
import { repairsByEdits } from './search.js';

export interface Hint extends Repair {
  /** Says where to look, and never what to write. */
  readonly message: string;
}

export interface HintOptions extends EquivalenceOptions {
  /** The steps of the search. Default 400,000, which take about a second. */
  readonly budget?: number;
  /** What the student typed. An expression's part is underlined in this, if it can be found there. */
  readonly text?: string;
  /** What a repair must be besides right, such as deterministic. */
  readonly allows?: (repair: Value) => boolean;
}

const BUDGET = 400_000;
/** What it costs to test a repair in full. */
const CONFIRMING = { exact: 100, search: 10_000 };

export function hint(registry: Core, given: Value, reference: Language, options: HintOptions = {}): Hint | undefined {
  const [answer, language] = overOneAlphabet(registry, [given, reference], options.alphabet).languages as [
    Value,
    Language,
  ];
  const { repairs, steps, writesOutput } = aboutKind(registry, answer.kind);
  if (writesOutput || !(repairs ?? steps?.parts ?? 'nonterminals' in answer)) return undefined;
  const alphabet = options.alphabet ?? (isValue(language) ? alphabetOf(language) : answer.alphabet);
  const check = testEquivalence(registry, answer, language, options);
  if (check.status !== 'refuted') return undefined;

  const [judge, verdicts] = [new Judge(registry, language, options.maxSteps), new Map<string, boolean | undefined>()];
  const counterexamples: Word[] = check.counterexamples.map(({ word }) => word);
  let left = wholeNumber('budget', options.budget ?? BUDGET);
  const target: Target = {
    alphabet,
    counterexamples,
    spend: (work) => (left -= work) > 0,
    has(word) {
      const key = keyOf(word);
      if (!verdicts.has(key))
        verdicts.set(key, { accept: true, reject: false, unknown: undefined }[judge.verdict(word)]);
      return verdicts.get(key);
    },
  };

  try {
    for (const found of repairs ? repairs(answer, target) : repairsByEdits(registry, answer, target)) {
      const {
        status,
        method,
        counterexamples: more,
        unknown,
      } = testEquivalence(registry, found.repair, language, options);
      if ((status === 'proved' || status === 'passed') && options.allows?.(found.repair) !== false) {
        const places = [...new Map(found.places.map((place) => [JSON.stringify(place), place])).values()];
        return { ...found, places, message: pointAt(registry, answer, { ...found, places }, options.text) };
      }
      counterexamples.push(...more.map(({ word }) => word), ...unknown.slice(0, 1));
      if (!target.spend(CONFIRMING[method])) break;
    }
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
  }
  return undefined;
}
