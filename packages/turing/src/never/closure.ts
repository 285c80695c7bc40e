/**
 * Searches for a certificate, as the Busy Beaver Challenge's n-gram decider does: begin with what the start shows, and add
 * whatever a step could lead to, until nothing is new. A cell that comes into view may be any that fits a row seen so far.
 */
import { Budget } from '@stateproof/kernel/internal';
import { symbolsOf, type TuringMachine } from '../kinds.js';
import { Table } from '../running/table.js';
import { WALL, type Certificate, type Goal, type Start } from './certificate.js';

/** One character for each cell: its symbol's code. */
type Cells = string;

const MOST_STEPS = 20_000;

/** Nothing, if the set meets the goal or grows too large. */
export function closureOf(m: TuringMachine, start: Start, goal: Goal, n: number): Certificate | undefined {
  const table = Table.of(m);
  const symbols = [...symbolsOf(m), WALL];
  const cellOf = (symbol: string): Cells => String.fromCharCode(symbols.indexOf(symbol));
  const [blank, wall] = [m.blank, WALL].map(cellOf);
  const [lefts, rights] = [0, 1].map(() => start.tapes.map(() => new Set<Cells>()));
  const views = new Map<string, { state: number; cells: readonly Cells[] }>();
  const add = (state: number, cells: readonly Cells[]): void =>
    void views.set(`${state} ${cells.join('')}`, { state, cells });

  add(
    m.states.indexOf(start.state),
    start.tapes.map((word, tape) => {
      const all = (m.leftEnd === 'extend' ? blank : wall).repeat(n) + word.map(cellOf).join('') + blank.repeat(n + 1);
      const head = n + start.heads[tape];
      for (let from = 0; from + n <= head; from++) lefts[tape].add(all.slice(from, from + n));
      for (let from = head + 1; from + n <= all.length; from++) rights[tape].add(all.slice(from, from + n));
      return all.slice(head - n, head + n + 1);
    }),
  );

  const alphabet = symbols.map(cellOf);
  const size = (): number => [...lefts, ...rights].reduce((sum, rows) => sum + rows.size, 0);
  const steps = new Budget(MOST_STEPS);
  let known = 0;
  // A new row can give an old view new successors, so all are gone through again.
  while (known < size()) {
    known = size();
    for (const { state, cells } of views.values()) {
      const actions = table.actionsFor(
        state,
        cells.map((view) => view.charCodeAt(n)),
      );
      if (goal === 'accepts' ? table.isAccepting[state] : actions.length === 0) return undefined;
      for (const { to, write, shift } of actions) {
        const bumps = cells.map((view, tape) => shift[tape] < 0 && view[n - 1] === wall);
        if (m.leftEnd === 'reject' && bumps.includes(true)) {
          if (goal === 'halts') return undefined;
          continue;
        }
        const choices = cells.map((view, tape): Cells[] => {
          const left = view.slice(0, n);
          const here = String.fromCharCode(write[tape]);
          const right = view.slice(n + 1);
          if (shift[tape] === 0 || bumps[tape]) return [left + here + right];
          if (shift[tape] > 0) {
            lefts[tape].add(left.slice(1) + here);
            return alphabet
              .filter((far) => rights[tape].has(right.slice(1) + far))
              .map((far) => left.slice(1) + here + right + far);
          }
          rights[tape].add(here + right.slice(0, -1));
          return alphabet
            .filter((far) => lefts[tape].has(far + left.slice(0, -1)))
            .map((far) => far + left + here + right.slice(0, -1));
        });
        const successors = choices.reduce<Cells[][]>(
          (rows, own) => rows.flatMap((row) => own.map((view) => [...row, view])),
          [[]],
        );
        for (const next of successors) add(to, next);
        if (!steps.covers(1 + successors.length)) return undefined;
      }
    }
  }

  const named = (cells: Cells): string[] => cells.split('').map((cell) => symbols[cell.charCodeAt(0)]);
  return {
    n,
    views: Array.from(views.values(), ({ state, cells }) => ({ state: m.states[state], cells: cells.map(named) })),
    lefts: lefts.map((rows) => Array.from(rows, named)),
    rights: rights.map((rows) => Array.from(rows, named)),
  };
}
