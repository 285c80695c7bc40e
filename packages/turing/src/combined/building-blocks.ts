import { BLANK, freshName, LEFT, RIGHT, STAY } from '@stateproof/kernel';
import { tm } from '../constructors.js';
import type { Move, Tm } from '../kinds.js';
import { ctm, type Ctm, type CtmStep } from './ctm.js';

/** In the pictures, w is a word with no blank in it, and the brackets show the head. */
export interface BuildingBlocks {
  readonly left: Tm;
  readonly right: Tm;
  readonly write: (symbol: string) => Tm;
  /** Moves at least one cell, and stops on the first `symbol`. Default: a blank. */
  readonly findLeft: (symbol?: string) => Tm;
  readonly findRight: (symbol?: string) => Tm;
  /** `_ w [_]` becomes `w [_] _`. */
  readonly shiftLeft: Ctm;
  /** `_ w [_] _` becomes `_ _ w [_]`. */
  readonly shiftRight: Ctm;
  /** `_ w [_]` becomes `_ w _ w [_]`, given blanks to the right. */
  readonly copy: Ctm;
}

/** The usual parts of combined machines, for tapes over `alphabet` and the blank. */
export function buildingBlocks(given: readonly string[], blank = BLANK): BuildingBlocks {
  const alphabet = given.filter((symbol) => symbol !== blank);
  const symbols = [...alphabet, blank];
  const machine = (states: string[], rules: string[][]): Tm =>
    tm({ states, alphabet, blank, start: 's', finals: ['h'], rules });
  const once = (move: Move, written?: string): Tm =>
    machine(
      ['s', 'h'],
      symbols.map((x) => ['s', x, 'h', written ?? x, move]),
    );
  const find =
    (move: Move) =>
    (wanted = blank): Tm =>
      machine(
        ['s', 'seek', 'h'],
        [
          ...symbols.map((x) => ['s', x, 'seek', x, move]),
          ...symbols.filter((x) => x !== wanted).map((x) => ['seek', x, 'seek', x, move]),
          ['seek', wanted, 'h', wanted, STAY],
        ],
      );
  const left = once(LEFT);
  const right = once(RIGHT);
  const toLeft = find(LEFT)();
  const toRight = find(RIGHT)();

  const x = freshName('x', symbols);
  const erase = { write: blank };
  const putBack = { write: x };
  /** Takes `step`, and if that leads to a symbol, lifts it off the tape, does `body` and goes round again. */
  const each = (step: Tm, body: CtmStep[]): CtmStep => [
    { label: 'next' },
    step,
    {
      branch: Object.fromEntries(
        symbols.map((symbol) => [
          symbol,
          symbol === blank ? [] : { capture: x, steps: [erase, body, { goto: 'next' }] },
        ]),
      ),
    },
  ];
  return Object.freeze({
    left,
    right,
    write: (symbol: string) => once(STAY, symbol),
    findLeft: find(LEFT),
    findRight: find(RIGHT),
    shiftLeft: ctm({ alphabet, steps: [toLeft, each(right, [left, putBack, right]), left] }),
    shiftRight: ctm({ alphabet, steps: [each(left, [right, putBack, left]), right, toRight] }),
    copy: ctm({
      alphabet,
      steps: [toLeft, each(right, [toRight, toRight, putBack, toLeft, toLeft, putBack]), toRight],
    }),
  });
}
