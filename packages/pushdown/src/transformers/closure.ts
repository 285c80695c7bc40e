/** Union, concatenation and star, by calling the operands. They may accept in any mode. O(|A| + |B|). */
import type { Pda } from '../pda.js';
import { Assembly } from './assembly.js';

export function union(a: Pda, b: Pda): Pda {
  const result = new Assembly([a, b]);
  const start = result.freshState('start');
  const end = result.freshState('end');
  result.call(start, a, end);
  result.call(start, b, end);
  return result.build(start, end);
}

export function concat(a: Pda, b: Pda): Pda {
  const result = new Assembly([a, b]);
  const [start, middle, end] = ['start', 'middle', 'end'].map((name) => result.freshState(name));
  result.call(start, a, middle);
  result.call(middle, b, end);
  return result.build(start, end);
}

export function star(m: Pda): Pda {
  const result = new Assembly([m]);
  const hub = result.freshState('start');
  result.call(hub, m, hub);
  return result.build(hub, hub);
}
