import { quote } from '@stateproof/kernel';
import type { Draft } from './draft.js';

/** One way in which people type what the strict parser wants otherwise. */
export interface Habit {
  readonly name: string;
  /** Text over {a, b} that needs it, and the same in the strict syntax. */
  readonly example: readonly [typed: string, strict: string];
  /** The text without the habit. Several drafts are several ways to read it. */
  readonly rewrite: (draft: Draft) => Draft | readonly Draft[];
  /** Says how the text was read, given a list of the pieces that were changed. */
  readonly note: (found: string) => string;
  /** It only translates signs. It leaves out nothing that could change the value, and it returns every reading. */
  readonly isTranslation?: boolean;
  /** Why a person should look at even a right answer, once this piece of the draft has been changed. */
  readonly doubt?: (piece: string, draft: Draft) => string | undefined;
  /** It can be told from symbols without knowing the alphabet. */
  readonly isUnmistakable?: boolean;
  /** With no alphabet, it is not applied, and this says how to write what was probably meant. */
  readonly advice?: string;
}

/** Another way to read text that fits as it is. It is never used, but a person is told if it would change a mark. */
export interface Doubt {
  /** Completes "It would be right if…". */
  readonly condition: string;
  readonly rewrite: (draft: Draft) => Draft;
}

const LISTED = 8;

export function listed(pieces: Iterable<string>): string {
  const all = [...new Set(pieces)].filter((piece) => piece !== '');
  const more = all.length > LISTED ? ` and ${all.length - LISTED} more` : '';
  return all.slice(0, LISTED).map(shown).join(', ') + more;
}

/** Backslashes and quotes stay as they were typed. */
const shown = (piece: string): string => quote(piece).replace(/\\(["\\])/g, '$1');
