/**
 * Step 5: refute.
 *
 * A run that only one side has needs certain words to be in the languages, and others not. Make DFAs for which that holds
 * and little else does.
 *
 * Reversal never gets here. But suppose that its author forgets the empty word, and has 'new' step straight to the states
 * from which a symbol leads to a final one. Then the theorem has a run that the construction lacks: it reads ε, and needs
 * ε to be in L. The suspect is the DFA that accepts ε alone, and on it the construction wrongly rejects ε.
 *
 * Why it is sound: it need not be. The other side may accept the input for some other reason, or the lead may have been too
 * short. So these are only suspects, and the caller runs the real construction and the real theorem on them.
 *
 * Cost: linear in the length of the run's words.
 */
import { complement, dfa, type Dfa } from '@stateproof/finite';
import type { Word } from '@stateproof/kernel';
import type { Run } from './transducer.js';

/** A longer word makes a large tree, where counting its length may do as well. */
const LONG = 20;
const MODULI = [7, 11, 13];

const name = (node: number): string => `q${node}`;

/** Each suspect has a DFA for each operand. */
export function* suspectsFor({ facts }: Run, alphabet: Word, operands: number): Generator<Dfa[]> {
  const wordsByOperand = (isIn: boolean): Word[][] =>
    Array.from({ length: operands }, (_, operand) =>
      facts.filter((fact) => fact.operand === operand && fact.isIn === isIn).map(({ word }) => word),
    );
  const accepted = wordsByOperand(true);
  const rejected = wordsByOperand(false);

  if (facts.some(({ word }) => word.length > LONG)) {
    for (const modulus of MODULI) yield accepted.map((words) => acceptingLengthsOf(words, modulus, alphabet));
  }
  yield accepted.map((words) => acceptingOnly(words, alphabet));
  if (facts.some(({ isIn }) => !isIn)) yield rejected.map((words) => complement(acceptingOnly(words, alphabet)));
}

/** The tree of the words' prefixes. */
function acceptingOnly(words: readonly Word[], alphabet: Word): Dfa {
  const children = [new Map<string, number>()];
  const finals = new Set<string>();
  for (const word of words) {
    let node = 0;
    for (const symbol of word) {
      const child = children[node].get(symbol) ?? children.length;
      children[node].set(symbol, child);
      children[child] ??= new Map();
      node = child;
    }
    finals.add(name(node));
  }
  const states = children.map((_, node) => name(node));
  const rules = children.flatMap((moves, from) => [...moves].map(([symbol, to]) => [name(from), symbol, name(to)]));
  return dfa({ states, alphabet, start: name(0), finals: [...finals], rules });
}

/** The words whose length is that of one of these, modulo `modulus`. */
function acceptingLengthsOf(words: readonly Word[], modulus: number, alphabet: Word): Dfa {
  const states = Array.from({ length: modulus }, (_, n) => name(n));
  const finals = new Set(words.map(({ length }) => name(length % modulus)));
  const rules = states.flatMap((from, n) => alphabet.map((symbol) => [from, symbol, name((n + 1) % modulus)]));
  return dfa({ states, alphabet, start: name(0), finals: [...finals], rules });
}
