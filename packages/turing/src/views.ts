/** How this family's observers are put to a person. */
import { observerViews, type Contribution } from '@stateproof/kernel';
import type { Branches } from './observers/every-branch.js';
import { printTape } from './observers/explain.js';
import type { RunResult } from './simulate.js';

const MOST_ENDS = 20;

export const views: readonly Contribution[] = [
  observerViews.of({
    observer: 'run',
    takes: 'word',
    show: ({ verdict, state, steps, tape, head, reason }: RunResult) => [
      [
        ['verdict', 'state', 'steps', 'tape'],
        [verdict, state, String(steps), printTape(tape, head)],
      ],
      ...(reason ? [reason] : []),
    ],
  }),
  ...['neverAccepts', 'neverHalts'].map((observer) =>
    observerViews.of({
      observer,
      takes: 'word',
      show: (isProved: boolean) => [isProved ? 'That is proved.' : 'No proof of that was found.'],
    }),
  ),
  observerViews.of({
    observer: 'everyBranch',
    takes: 'word',
    show({ halts, accepting }: Branches) {
      const rows = [['accepts in', 'tape']];
      for (const { state, tape, head } of accepting) if (rows.push([state, printTape(tape, head)]) > MOST_ENDS) break;
      const known = halts ? 'Every branch halts.' : 'Some branch never halts.';
      return [
        halts === 'unknown' ? 'The budget ran out before every branch had halted.' : known,
        ...(rows.length > 1 ? [rows] : []),
      ];
    },
  }),
];
