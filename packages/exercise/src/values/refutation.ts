/** The mark of an answer that is wrong on a word. */
import { contractsOf, printWord, quoteWord, type Core, type Value, type Word } from '@stateproof/kernel';
import type { Counterexample } from '@stateproof/testing';
import type { Mark } from '../mark.js';

export function refutation(registry: Core, x: Value, word: Word, message: string, maxSteps?: number): Mark {
  const lab = contractsOf(registry);
  const explanation = lab.has('explain', x) ? lab.explain(x, word, { maxSteps }) : undefined;
  return { status: 'refuted', message, word, explanation, answer: registry.toJSON(x) };
}

export function claimOf({ word, acceptedBy, outputs }: Counterexample, { alphabet }: Value): string {
  const shown = (output?: Word): string => (output ? printWord(output) : 'nothing');
  if (outputs)
    return `${quoteWord(word, alphabet)} should give ${shown(outputs.second)}, but gives ${shown(outputs.first)}.`;
  return `${quoteWord(word, alphabet)} should be ${acceptedBy === 'first' ? 'rejected, but is accepted' : 'accepted, but is rejected'}.`;
}
