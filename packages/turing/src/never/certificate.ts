/**
 * A regular set of configurations that a machine never leaves, and the check of that. It shares no code with the search.
 *
 * A view is a state, and on each tape the cells within n of the head. A configuration is in the set if its view is listed,
 * if every n cells in a row to the left of a head are listed in `lefts`, and if those to the right are in `rights`.
 */
import type { Word } from '@stateproof/kernel';
import { liveRules, type TuringMachine } from '../kinds.js';

/** It fills the places to the left of a tape that has a left end. No symbol is empty. */
export const WALL = '';

export interface View {
  readonly state: string;
  /** For each tape, 2n + 1 cells with the head's in the middle. */
  readonly cells: readonly Word[];
}

export interface Certificate {
  readonly n: number;
  readonly views: readonly View[];
  /** For each tape. */
  readonly lefts: readonly (readonly Word[])[];
  readonly rights: readonly (readonly Word[])[];
}

export interface Start {
  readonly state: string;
  /** A tape that has a left end begins there. */
  readonly tapes: readonly Word[];
  readonly heads: readonly number[];
}

export type Goal = 'accepts' | 'halts';

/** Whether the set holds the start, is closed under steps, and has no configuration that meets the goal. */
export function provesNever(m: TuringMachine, start: Start, goal: Goal, certificate: Certificate): boolean {
  const { n, views, lefts, rights } = certificate;
  const key = JSON.stringify;
  const listed = new Set(views.map(({ state, cells }) => key([state, cells])));
  const [isLeft, isRight] = [lefts, rights].map((lists) => {
    const sets = lists.map((rows) => new Set(rows.map((row) => key(row))));
    return (tape: number, row: Word): boolean => sets[tape].has(key(row));
  });

  const row = (tape: number, from: number, length: number): Word =>
    Array.from(
      { length },
      (_, i) => start.tapes[tape][from + i] ?? (from + i < 0 && m.leftEnd !== 'extend' ? WALL : m.blank),
    );
  if (n < 1 || !listed.has(key([start.state, start.heads.map((head, tape) => row(tape, head - n, 2 * n + 1))])))
    return false;
  for (const [tape, head] of start.heads.entries()) {
    for (let from = -n; from <= head - n; from++) if (!isLeft(tape, row(tape, from, n))) return false;
    for (let from = head + 1; from <= Math.max(head + 1, start.tapes[tape].length); from++)
      if (!isRight(tape, row(tape, from, n))) return false;
  }

  const rules = liveRules(m);
  return views.every(({ state, cells }) => {
    const own = rules.filter(
      ([from, read]) => from === state && read.every((symbol, tape) => cells[tape][n] === symbol),
    );
    if (goal === 'accepts' ? (m.accept ?? m.finals).includes(state) : own.length === 0) return false;
    return own.every(([, , to, write, move]) => {
      const hitsWall = (tape: number): boolean => move[tape] === 'L' && cells[tape][n - 1] === WALL;
      if (m.leftEnd === 'reject' && cells.some((_, tape) => hitsWall(tape))) return goal === 'accepts';
      let successors: Word[][] = [[]];
      for (const [tape, old] of cells.entries()) {
        const written = old.with(n, write[tape]);
        let next = [written];
        if (move[tape] === 'R') {
          if (!isLeft(tape, written.slice(1, n + 1))) return false;
          next = rights[tape]
            .filter((far) => key(far.slice(0, -1)) === key(written.slice(n + 2)))
            .map((far) => [...written.slice(1), far[n - 1]]);
        } else if (move[tape] === 'L' && !hitsWall(tape)) {
          if (!isRight(tape, written.slice(n, 2 * n))) return false;
          next = lefts[tape]
            .filter((far) => key(far.slice(1)) === key(written.slice(0, n - 1)))
            .map((far) => [far[0], ...written.slice(0, -1)]);
        }
        successors = successors.flatMap((before) => next.map((view) => [...before, view]));
      }
      return successors.every((view) => listed.has(key([to, view])));
    });
  });
}
