/** Hints on a wrong answer, and partial credit by how few edits would mend it. */
import type { Core, Grammar, Value, Word } from '@stateproof/kernel';
import {
  testingPlugin,
  wholeMistake,
  type EquivalenceCheck,
  type Hint,
  type HintOptions,
  type Language,
} from '@stateproof/testing';
import type { Mark } from '../mark.js';
import { closeness, type Sampled } from './closeness.js';
import { shareWritten } from './rewriting.js';

/** Each edit costs this much of the credit, or more if the answer is so small that little of it is left. */
const PER_EDIT = 0.2;
/** For an answer that takes more edits than were tried. */
const MOST_WITHOUT_REPAIR = 0.2;
/** A repair that writes this share of itself mends no slip, and earns nothing. */
const WRITTEN_ANEW = 1 / 2;
/** Several edits can build much from little, so their credit begins to fall at this share. */
const WRITTEN_BY_SLIPS = 1 / 3;
/** An answer that is this close on words is no guess, however much its repair writes. */
const MOSTLY_RIGHT = 1 / 2;
/** Words up to this length can be made exceptions with no thought for the language. */
const SHORT = 2;

export const hintOn = (registry: Core, answer: Value, reference: Language, options: HintOptions): Hint | undefined =>
  testingPlugin.tools.hint(registry)(answer, reference, options);

export function withHint(
  registry: Core,
  mark: Mark,
  answer: Value,
  reference: Language,
  check: EquivalenceCheck,
  found?: Hint,
): Mark {
  const hint = found?.message ?? wholeMistake(registry, answer, reference, check);
  return hint === undefined ? mark : { ...mark, message: `${mark.message}\n${hint}`, hint, places: found?.places };
}

/** For an answer whose credit is by edits, if the search for them threw `error`. */
export function withoutCredit(mark: Mark, error: unknown): Mark {
  const note = `The search for a repair failed, so partial credit is still to be given (${String(error)}).`;
  return { ...mark, notes: [...(mark.notes ?? []), note], needsReview: true };
}

/** A machine's rules, the symbols of a grammar's right sides, or an expression's symbols and stars. */
function sizeOf(x: Value): number {
  const { rules, nonterminals, source = '' } = x as Partial<Grammar<readonly Word[]>> & { source?: string };
  if (!rules) return source.replace(/[()|]/g, '').length;
  return nonterminals ? rules.reduce((sum, [, right]) => sum + Math.max(1, right.length), 0) : rules.length;
}

export function closenessByEdits(answer: Value, found: Hint | undefined, sample: readonly Sampled[]): number {
  if (acceptsAnything(sample) || ignoresSymbols(sample)) return 0;
  if (!found) return Math.min(closeness(sample), MOST_WITHOUT_REPAIR);
  // To accept nothing can be a slip, if a machine or a grammar lacks one rule or final state.
  if (sample.every(({ actual }) => actual !== 'accept') && !('rules' in answer)) return 0;

  const written = shareWritten(answer, found.repair);
  const perEdit = Math.max(PER_EDIT, 1 / Math.min(sizeOf(answer), sizeOf(found.repair)));
  const byEdits = Math.max(0, 1 - found.edits * perEdit);
  if (closeness(sample) >= MOSTLY_RIGHT) return byEdits;
  if (written >= WRITTEN_ANEW) return 0;
  if (found.edits === 1 || written <= WRITTEN_BY_SLIPS) return byEdits;
  return (byEdits * (WRITTEN_ANEW - written)) / (WRITTEN_ANEW - WRITTEN_BY_SLIPS);
}

/** To accept everything is no slip. Nor is it to accept all but the shortest words, unless the language is like that. */
function acceptsAnything(sample: readonly Sampled[]): boolean {
  if (sample.every(({ actual }) => actual === 'accept')) return true;
  const longer = sample.filter(({ word }) => word.length > SHORT);
  return longer.every(({ actual }) => actual === 'accept') && longer.some(({ expected }) => expected === 'reject');
}

/** Nor is it to go by a word's length alone, where the language does not. */
function ignoresSymbols(sample: readonly Sampled[]): boolean {
  const goesByLength = (side: 'actual' | 'expected'): boolean => {
    const verdicts = new Map(sample.map((entry) => [entry.word.length, entry[side]]));
    return sample.every((entry) => entry[side] === verdicts.get(entry.word.length));
  };
  const acceptsSymbols = sample.some(({ word, actual }) => word.length > 0 && actual === 'accept');
  return acceptsSymbols && goesByLength('actual') && !goesByLength('expected');
}
