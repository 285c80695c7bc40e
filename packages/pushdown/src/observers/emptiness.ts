/** The language is empty when the grammar of the machine's accepting runs derives none. */
import * as grammar from '@stateproof/grammar';
import type { Limits } from '@stateproof/kernel';
import { valid, type Pda } from '../pda.js';
import { runGrammarOf } from '../run-grammar.js';

export function isEmpty(m: Pda, limits?: Limits): boolean {
  return grammar.isEmpty(runGrammarOf(valid(m), limits).grammar);
}
