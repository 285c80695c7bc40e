/**
 * The words of one variable, as an automaton whose moves say what each use of the variable makes of a symbol. It is the
 * product of the DFA of its range with the Mealy machine of each use, such as f in f(w). A plain use copies its symbols.
 */
import type { Dfa } from '@stateproof/finite';
import type { Word } from '@stateproof/kernel';
import type { Use } from '../../language/regular/patterns.js';
import { Numbering } from '../numbering.js';
import { tooLarge } from './give-up.js';

interface Move {
  readonly symbol: string;
  readonly outputs: ReadonlyMap<Use, Word>;
  readonly to: number;
}

export interface Source {
  readonly starts: readonly number[];
  readonly ends: readonly number[];
  /** By state. */
  readonly moves: readonly (readonly Move[])[];
}

export const MOST_STATES = 20_000;

export function sourceOf(range: Dfa, uses: readonly Use[]): Source {
  const states = new Numbering<{ inRange: string; inWriters: Word }>();
  const start = states.numberOf({ inRange: range.start, inWriters: uses.map(({ writer }) => writer.start) });
  const ends: number[] = [];
  const moves: Move[][] = [];
  for (const [state, { inRange, inWriters }] of states.items.entries()) {
    if (states.items.length > MOST_STATES) throw tooLarge();
    if (range.finals.includes(inRange)) ends.push(state);
    moves.push([]);
    for (const [from, symbol, target] of range.rules) {
      if (from !== inRange) continue;
      const steps = uses.map(({ writer }, i) => writer.step(inWriters[i], symbol));
      // Where f has no rule, f(w) has no value.
      if (!steps.every((step) => step !== undefined)) continue;
      const to = states.numberOf({ inRange: target, inWriters: steps.map(([next]) => next) });
      const outputs = new Map(steps.map(([, output], i) => [uses[i], output]));
      moves[state].push({ symbol, outputs, to });
    }
  }
  return { starts: [start], ends, moves };
}

/** It makes up the same words, from right to left. */
export function turnedRound({ starts, ends, moves }: Source): Source {
  const turned = moves.map((): Move[] => []);
  for (const [from, leaving] of moves.entries()) {
    for (const move of leaving) turned[move.to].push({ ...move, to: from });
  }
  return { starts: ends, ends: starts, moves: turned };
}
