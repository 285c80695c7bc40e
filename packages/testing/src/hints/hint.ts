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
import { Meter, Overdrawn } from './meter.js';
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
  /** Words on which the answer is known to be wrong. They spare the search a test of the answer. */
  readonly wrongOn?: readonly Word[];
  /** What a repair must be besides right, such as deterministic. */
  readonly allows?: (repair: Value) => boolean;
}

const BUDGET = 400_000;
/** What it costs to draw the words for a test, besides running them. */
const DRAWING_WORDS = 10_000;

export function hint(registry: Core, given: Value, reference: Language, options: HintOptions = {}): Hint | undefined {
  try {
    return firstRepair(registry, given, reference, options);
  } catch (error) {
    if (error instanceof LimitError || error instanceof Overdrawn) return undefined;
    throw error;
  }
}

function firstRepair(registry: Core, given: Value, reference: Language, options: HintOptions): Hint | undefined {
  const [answer, language] = overOneAlphabet(registry, [given, reference], options.alphabet).languages as [
    Value,
    Language,
  ];
  const { repairs, steps, writesOutput } = aboutKind(registry, answer.kind);
  if (writesOutput || !(repairs ?? steps?.parts ?? 'nonterminals' in answer)) return undefined;
  const alphabet = options.alphabet ?? (isValue(language) ? alphabetOf(language) : answer.alphabet);
  const counterexamples = [...(options.wrongOn ?? mistakesOf(registry, answer, language, options))];
  if (counterexamples.length === 0) return undefined;

  const meter = new Meter(registry, wholeNumber('budget', options.budget ?? BUDGET));
  const judge = new Judge(meter.registry, language, options.maxSteps);
  const verdicts = new Map<string, boolean | undefined>();
  const target: Target = {
    alphabet,
    counterexamples,
    spend: meter.spend,
    has(word) {
      const key = keyOf(word);
      if (!verdicts.has(key))
        verdicts.set(key, { accept: true, reject: false, unknown: undefined }[judge.verdict(word)]);
      return verdicts.get(key);
    },
  };

  for (const found of repairs ? repairs(answer, target) : repairsByEdits(meter.registry, answer, target)) {
    const {
      status,
      method,
      counterexamples: more,
      unknown,
    } = testEquivalence(meter.registry, found.repair, language, options);
    if ((status === 'proved' || status === 'passed') && options.allows?.(found.repair) !== false) {
      const places = [...new Map(found.places.map((place) => [JSON.stringify(place), place])).values()];
      return { ...found, places, message: pointAt(registry, answer, { ...found, places }, options.text) };
    }
    counterexamples.push(...more.map(({ word }) => word), ...unknown.slice(0, 1));
    if (!target.spend(method === 'search' ? DRAWING_WORDS : 0)) break;
  }
  return undefined;
}

function mistakesOf(registry: Core, answer: Value, language: Language, options: HintOptions): Word[] {
  return testEquivalence(registry, answer, language, options).counterexamples.map(({ word }) => word);
}
