/** How an observer is asked, and how its answer is put, when a person calls it. */
import { defineExtension, type Extension } from '../registry/extension.js';
import type { Value } from '../registry/value.js';
import type { Word } from '../toolkit/word.js';

/** Text, or a table with its headings in the first row. */
export type Block = string | readonly (readonly string[])[];

export interface ObserverView {
  readonly observer: string;
  /** What follows the operands. */
  readonly takes?: 'word' | 'length';
  /** Default: a list has a line for each item, and an object a line for each field. */
  readonly show?: (
    answer: never,
    subject: { readonly operands: readonly Value[]; readonly word: Word },
  ) => readonly Block[];
}

export const observerViews: Extension<ObserverView> = defineExtension('views', {
  noun: 'view',
  required: { observer: 'string' },
  optional: { takes: 'string', show: 'function' },
});
