/**
 * The theorem's language for given DFAs, as an NFA: run its transducers, and feed each tape to its operand. The operand's
 * state at each cut between two tapes is guessed at the start, and checked at the end.
 */
import { nfa, type Dfa, type Nfa } from '@stateproof/finite';
import { EPSILON, type Word } from '@stateproof/kernel';
import { movesOf } from '../../language/regular/marked.js';
import type { Compiled } from './3-theorem.js';
import { fewestTapes, layoutsOf } from './layouts.js';
import { END, START, type Chain, type Transducer } from './transducer.js';

/** For one tape: the operand's state at the end that grows, and where that must end. With no goal, the chain's sign decides. */
type Head = readonly [at: string, goal?: string];

const layouts = new WeakMap<Compiled, Transducer[]>();

const product = <T>(choices: readonly (readonly T[])[]): T[][] =>
  choices.reduce<T[][]>((rows, items) => rows.flatMap((row) => items.map((item) => [...row, item])), [[]]);

/** The operands are complete. */
export function withOperands(theorem: Compiled, operands: readonly Dfa[], alphabet: Word): Nfa {
  if (!layouts.has(theorem))
    layouts.set(
      theorem,
      theorem.cases.flatMap((c) => (layoutsOf(c, fewestTapes(c)).next().value as Transducer | undefined) ?? []),
    );
  const moves = operands.map(movesOf);
  const states = ['start', 'end'];
  const rules = [] as string[][];

  for (const { edges, chains, isBackward } of layouts.get(theorem) as Transducer[]) {
    const chainOf = chains.flatMap((chain) => chain.tracks.map(() => chain));
    const fits = ({ operand, isIn }: Chain, q: string): boolean => operands[operand].finals.includes(q) === isIn;
    const guesses = (chain: Chain): Head[][] => {
      const m = operands[chain.operand];
      const last = chain.tracks.length - 1;
      const ends = isBackward[chain.tracks[last]] ? m.states.filter((q) => fits(chain, q)) : [undefined];
      return product([[m.start], ...chain.tracks.slice(1).map(() => m.states), ends]).map((cuts) =>
        chain.tracks.map((tape, i) => (isBackward[tape] ? [cuts[i + 1], cuts[i]] : [cuts[i], cuts[i + 1]]) as Head),
      );
    };
    const after = ([at, goal]: Head, word: Word, tape: number): Head[] => {
      const { operand } = chainOf[tape];
      const along = (from: string): string =>
        word.reduce((q, symbol) => moves[operand].get(q)?.get(symbol) as string, from);
      const next =
        isBackward[tape] && word.length > 0 ? operands[operand].states.filter((q) => along(q) === at) : [along(at)];
      return next.map((q) => [q, goal]);
    };

    const found = new Map<string, { name: string; state: number; heads: Head[] }>();
    const nameOf = (state: number, heads: Head[]): string => {
      const key = JSON.stringify([state, heads]);
      if (!found.has(key)) found.set(key, { name: String(states.push(String(states.length)) - 1), state, heads });
      return found.get(key)?.name as string;
    };
    for (const heads of product(chains.map(guesses))) rules.push(['start', EPSILON, nameOf(START, heads.flat())]);
    for (const { name, state, heads } of found.values()) {
      if (
        state === END &&
        heads.every(([at, goal], tape) => (goal === undefined ? fits(chainOf[tape], at) : at === goal))
      )
        rules.push([name, EPSILON, 'end']);
      for (const { reads, writes, to } of edges[state])
        for (const next of product(heads.map((head, tape) => after(head, writes[tape], tape))))
          rules.push([name, reads, nameOf(to, next)]);
    }
  }
  return nfa({ states, alphabet, start: 'start', finals: ['end'], rules });
}
