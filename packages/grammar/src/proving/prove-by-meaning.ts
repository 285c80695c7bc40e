/**
 * Tries to prove two grammars equal by guessing what their nonterminals mean, and then checking the guess. That helps where
 * the two cut a word in different ways, so that no rule of the one answers to a rule of the other.
 */
import * as finite from '@stateproof/finite';
import { alphabetOf, unlessTooLarge, type Word } from '@stateproof/kernel';
import { Budget } from '@stateproof/kernel/internal';
import { compareWithin, countable, machineFor } from '../bounded/compare-bounded.js';
import { oncePerGrammar } from '../constructors.js';
import { finished, type Draft } from '../draft.js';
import type { ContextFree } from '../kinds.js';
import { intersect } from '../transformers/intersect.js';
import { usefulPart } from '../transformers/remove-useless.js';
import { includesByCounting, weightsOver } from './counting.js';
import { GaveUp } from './gave-up.js';
import { LIMITS, properForm, type ProperForm } from './proper-form.js';
import { proveEqual } from './prove-equal.js';
import { regularParts, withPlainParts } from './regular-parts.js';
import { membershipIn, shortWordsOver } from './short-words.js';

interface Analysed extends ProperForm {
  readonly parts: ReadonlyMap<string, finite.Dfa>;
}

const MOST_RULES = 200;
const MOST_SYMBOLS = 6;
const COUNTING_WORK = 60_000;
const SHORT_WORDS = 400;

const analysed = oncePerGrammar((g: ContextFree): Analysed | undefined => {
  const form =
    usefulPart(g).rules.length <= MOST_RULES && g.alphabet.length <= MOST_SYMBOLS && properForm(usefulPart(g));
  return form && form.draft.rules.length <= MOST_RULES ? { ...form, parts: regularParts(form.draft) } : undefined;
});

export function proveByMeaning(first: ContextFree, second: ContextFree): boolean {
  const isProved = unlessTooLarge(() => {
    const [g, h] = [first, second].map(analysed);
    if (!g || !h || g.hasEmptyWord !== h.hasEmptyWord) return false;
    const alphabet = alphabetOf(first, second);
    return (
      areOneRegular(g, h) ||
      countAlike(g, h, alphabet) ||
      agreeOnBothSidesOfBound(g, h, alphabet) ||
      areEqualWithPlainParts(g, h)
    );
  });
  return isProved ?? false;
}

function areOneRegular(...both: readonly (Analysed | undefined)[]): boolean {
  const [m, n] = both.map((g) => g?.parts.get(g.draft.start));
  const comparison = m && n && finite.compare(m, n);
  return comparison !== undefined && !comparison.onlyFirst && !comparison.onlySecond;
}

/** The cutting goes from left to right, so a grammar that works from the right is read in the mirror. */
function countAlike(g: Analysed, h: Analysed, alphabet: Word): boolean {
  const budget = new Budget(COUNTING_WORK, () => new GaveUp());
  const mirrored = (x: Draft): Draft => ({ ...x, rules: x.rules.map(([left, right]) => [left, right.toReversed()]) });
  const includes = (smaller: Analysed, { draft, parts }: Analysed): boolean => {
    const reversed = new Map(
      Array.from(parts, ([name, m]) => [name, finite.trim(finite.minimize(finite.reverse(m), LIMITS))]),
    );
    return weightsOver(alphabet).some(
      (weights) =>
        includesByCounting(smaller.draft, draft, parts, weights, budget) ||
        includesByCounting(mirrored(smaller.draft), mirrored(draft), reversed, weights, budget),
    );
  };
  try {
    return includes(g, h) && includes(h, g);
  } catch (error) {
    if (error instanceof GaveUp) return false;
    throw error;
  }
}

/** For complements, such as that of aⁿbⁿ. Within a*b* arithmetic decides, and outside it both are likely to be regular. */
function agreeOnBothSidesOfBound(g: Analysed, h: Analysed, alphabet: Word): boolean {
  const derives = membershipIn(g.draft);
  const missing = shortWordsOver(g.draft.alphabet, SHORT_WORDS).filter((word) => !derives(g.draft.start, word));
  const blocksOf = (word: Word): Word => word.filter((symbol, i) => symbol !== word[i - 1]);
  const bound = missing
    .map(blocksOf)
    .reduce((a, b) => (b.length > a.length ? b : a))
    .map((symbol) => [symbol]);
  if (bound.length < 2 || bound.length > alphabet.length + 1) return false;
  const inside = finite.minimize(machineFor(bound));
  if (!missing.every((word) => finite.accepts(inside, word))) return false;

  const partsIn = (m: finite.Dfa): ContextFree[] =>
    [g, h].map(({ draft, parts }) => intersect(finished(withPlainParts(draft, parts)), m, LIMITS));
  if (!areOneRegular(...partsIn(finite.complement(inside, { alphabet })).map(analysed))) return false;
  const within = compareWithin(bound, (arithmetic) => partsIn(inside).map((x) => countable(x, arithmetic)));
  return within?.exact === true && !within.onlyFirst && !within.onlySecond;
}

function areEqualWithPlainParts(...both: readonly Analysed[]): boolean {
  const [g, h] = both.map(({ draft, parts }) => finished(withPlainParts(draft, parts)));
  return both.some(({ parts }) => parts.size > 0) && proveEqual(g, h);
}
