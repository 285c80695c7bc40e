/**
 * Step 5: refute.
 *
 * A run that only one side has needs certain words to be in the languages, and others not. Make DFAs for which that holds
 * and little else does. The other side may still accept the input, so these are only suspects: the caller runs the real
 * construction and the real theorem on them.
 */
import { complement, dfa, type Dfa } from '@stateproof/finite';
import type { Word } from '@stateproof/kernel';
import type { Run } from './transducer.js';

const LONG = 20;
const MODULI = [7, 11, 13];

const name = (node: number): string => `q${node}`;

export function* suspectsFor({ facts }: Run, alphabet: Word, operands: number): Generator<Dfa[]> {
  const wordsFor = (operand: number, isIn: boolean): Word[] =>
    facts.flatMap((fact) => (fact.operand === operand && fact.isIn === isIn ? [fact.word] : []));
  const machines = (isIn: boolean): Dfa[] =>
    Array.from({ length: operands }, (_, i) => {
      const listed = listing(wordsFor(i, isIn), alphabet);
      return isIn ? listed : complement(listed);
    });
  // A long word makes a large tree, where counting its length may do as well.
  for (const modulus of facts.some(({ word }) => word.length > LONG) ? MODULI : [])
    yield Array.from({ length: operands }, (_, i) => counting(wordsFor(i, true), modulus, alphabet));
  yield machines(true);
  if (facts.some(({ isIn }) => !isIn)) yield machines(false);
}

/** The tree of the words' prefixes. */
function listing(words: readonly Word[], alphabet: Word): Dfa {
  const children = [new Map<string, number>()];
  const ends = words.map((word) =>
    word.reduce((node, symbol) => {
      if (!children[node].has(symbol)) children[node].set(symbol, children.push(new Map()) - 1);
      return children[node].get(symbol) as number;
    }, 0),
  );
  const rules = children.flatMap((moves, from) => [...moves].map(([symbol, to]) => [name(from), symbol, name(to)]));
  return dfa({
    states: children.map((_, node) => name(node)),
    alphabet,
    start: name(0),
    finals: [...new Set(ends)].map(name),
    rules,
  });
}

/** The words whose length is that of one of these, modulo `modulus`. */
function counting(words: readonly Word[], modulus: number, alphabet: Word): Dfa {
  const states = Array.from({ length: modulus }, (_, n) => name(n));
  const rules = states.flatMap((from, n) => alphabet.map((symbol) => [from, symbol, name((n + 1) % modulus)]));
  return dfa({
    states,
    alphabet,
    start: name(0),
    finals: [...new Set(words.map(({ length }) => name(length % modulus)))],
    rules,
  });
}
