/**
 * The same language under another mode of acceptance. O(|M|).
 *
 * Call the machine on top of a new bottom symbol, and pop that only after it has accepted. The stack is then empty
 * exactly when the one final state is reached, so all three modes agree.
 */
import { EPSILON, freshName } from '@stateproof/kernel';
import { valid, type AcceptBy, type Pda } from '../pda.js';
import { Assembly } from './assembly.js';

function withAcceptance(m: Pda, acceptBy: AcceptBy): Pda {
  if (valid(m).acceptBy === acceptBy) return valid(m);

  const result = new Assembly([m]);
  const [start, done, end] = ['start', 'done', 'end'].map((name) => result.freshState(name));
  const bottom = freshName('Z', m.stackAlphabet);
  result.call(start, m, done);
  result.add([done, EPSILON, [bottom], end, []]);
  return result.build(start, end, acceptBy, [bottom]);
}

export const acceptByFinal = (m: Pda): Pda => withAcceptance(m, 'final');
export const acceptByEmpty = (m: Pda): Pda => withAcceptance(m, 'empty');
export const acceptByFinalAndEmpty = (m: Pda): Pda => withAcceptance(m, 'final-and-empty');
