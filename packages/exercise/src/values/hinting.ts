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

/** Each edit costs this much of the credit, or more if the answer is so small that little of it is left. */
const PER_EDIT = 0.2;
/** For an answer that takes more edits than were tried. */
const MOST_WITHOUT_REPAIR = 0.2;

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

/** A machine's rules, the symbols of a grammar's right sides, or an expression's symbols and stars. */
function sizeOf(x: Value): number {
  const { rules, nonterminals, source = '' } = x as Partial<Grammar<readonly Word[]>> & { source?: string };
  if (!rules) return source.replace(/[()|]/g, '').length;
  return nonterminals ? rules.reduce((sum, [, right]) => sum + Math.max(1, right.length), 0) : rules.length;
}

export function closenessByEdits(answer: Value, found: Hint | undefined, sample: readonly Sampled[]): number {
  if (!found) return Math.min(closeness(sample), MOST_WITHOUT_REPAIR);
  // To accept everything is no slip. To accept nothing can be, if a machine or a grammar lacks one rule or final state.
  const isEmpty = sample.every(({ actual }) => actual !== 'accept');
  if (sample.every(({ actual }) => actual === 'accept') || (isEmpty && !('rules' in answer))) return 0;
  return Math.max(0, 1 - found.edits * Math.max(PER_EDIT, 1 / Math.min(sizeOf(answer), sizeOf(found.repair))));
}
