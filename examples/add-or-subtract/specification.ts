// The paper's exercise: from `op _ n [_]`, where op is add1 or sub1 and n is in unary, get to `op _ n±1 [_]`.
import { BLANK, buildingBlocks, regex, type Word } from 'stateproof';

export const alphabet = ['I', 'add1', 'sub1'];

const blocks = buildingBlocks(alphabet);

// The paper's names for them.
export const LI = blocks.left;
export const RI = blocks.right;
export const LB = blocks.findLeft();
export const RB = blocks.findRight();
export const I = blocks.write('I');
export const BL = blocks.write(BLANK);

/** The tapes that the machine starts on, with the head on the last blank. */
export const precondition = { inputs: regex("('add1'|'sub1') _ II* _"), head: (input: Word) => input.length - 1 };

export function postcondition([op, , ...rest]: Word): { tape: Word; head: number } {
  const n = rest.length - 1 + (op === 'add1' ? 1 : -1);
  return { tape: [op, BLANK, ...Array<string>(n).fill('I'), BLANK], head: n + 2 };
}
