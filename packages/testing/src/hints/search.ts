/**
 * The repairs of a machine or a grammar, those with the fewest edits first.
 *
 * Take a word on which the value is wrong. Some edit of a repair must bear on that word, and it may as well be made first.
 * So try each such edit, and go on from there with one edit less. A value that is right on all the known words is offered.
 */
import {
  aboutKind,
  StateproofError,
  type Core,
  type Place,
  type Repair,
  type Target,
  type Value,
  type Word,
} from '@stateproof/kernel';
import { affordableLength, shortWords } from '../words/short-words.js';
import type { Edit, Editable, Mistake } from './edit.js';
import { grammarEdits } from './grammar-edits.js';
import { machineEdits } from './machine-edits.js';
import { priceOfRun } from './meter.js';

const MOST_EDITS = 3;
const SHORT_WORDS = 64;
const RUN_STEPS = 3000;

/** `registry` is a meter's, which counts the runs. */
export function* repairsByEdits(registry: Core, given: Value, target: Target): Generator<Repair> {
  const original = { ...(given as Editable), alphabet: [...new Set([...given.alphabet, ...target.alphabet])] };
  const isGrammar = 'nonterminals' in given;
  const { isRegular, countsAs = [] } = aboutKind(registry, given.kind);
  const cost = priceOfRun(registry, given);
  const sample = [...shortWords(target.alphabet, affordableLength(target.alphabet.length, SHORT_WORDS, 8))];
  let taken = 0;

  // A grammar that was read as regular may be mended by a rule that is not.
  const widest = (isGrammar && isRegular && countsAs[0]) || given.kind;
  const valueOf = (data: Editable, kind = widest): Value | undefined => {
    try {
      return registry.fromJSON({ ...data, kind });
    } catch (error) {
      if (error instanceof StateproofError) return undefined;
      throw error;
    }
  };
  /** A run that goes on and on is no mistake on a word that is outside the language. */
  const isWrong = (x: Value, word: Word): boolean => {
    const expected = target.has(word);
    return expected !== undefined && (registry.apply(x, word, { maxSteps: RUN_STEPS }) === 'accept') !== expected;
  };
  /** The word that caught the last candidate is the likeliest to catch the next. */
  let latest: Word[] = [];
  const mistakeIn = (x: Value, wantsShortest: boolean): Mistake | undefined => {
    sample.push(...target.counterexamples.slice(taken));
    taken = target.counterexamples.length;
    const word = [...(wantsShortest ? [] : latest), ...sample].find((each) => isWrong(x, each));
    if (word) latest = [word, ...latest.filter((other) => other !== word).slice(0, 3)];
    return word && { word, isMissing: target.has(word) === true };
  };

  function* from(data: Editable, made: readonly Edit[], left: number, seen: Map<string, number>): Generator<Repair> {
    const key = JSON.stringify(data);
    if (!target.spend(cost * (2 + data.rules.length / 2)) || (seen.get(key) ?? -1) >= left) return;
    seen.set(key, left);
    const x = valueOf(data);
    if (!x) return;
    const mistake = mistakeIn(x, left > 0);
    if (!mistake && left === 0)
      yield {
        repair: valueOf(data, given.kind) ?? x,
        edits: made.length,
        places: made.flatMap(({ at }) => placeOf(original, at)),
      };
    if (!mistake || left === 0) return;
    for (const edit of isGrammar ? grammarEdits(data, mistake) : machineEdits(registry, data, mistake, target.spend)) {
      if (!target.spend(0)) return;
      yield* from(edit.result, [...made, edit], left - 1, seen);
    }
  }
  for (let edits = 1; edits <= MOST_EDITS; edits++) yield* from(original, [], edits, new Map());
}

/** What an earlier edit made is not in the student's answer. A rule of that sort is put down to its source. */
function placeOf(original: Editable, at: Edit['at']): Place[] {
  const { states = [], nonterminals = states } = original as { states?: Word; nonterminals?: Word };
  if (typeof at === 'string') return nonterminals.includes(at) ? [{ name: at }] : [];
  const rule = original.rules.indexOf(at);
  return rule >= 0 ? [{ rule }] : placeOf(original, [at[0]].flat()[0]);
}
