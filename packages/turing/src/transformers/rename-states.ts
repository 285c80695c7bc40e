/** The same machine with no state named as in `avoid`. Only the names that clash change. */
import { distinctNames } from '@stateproof/kernel';
import { valid } from '../constructors.js';
import type { TuringMachine } from '../kinds.js';

export function renameStates<M extends TuringMachine>(m: M, avoid: Iterable<string> = m.states): M {
  const states = distinctNames(valid(m).states, avoid);
  const renaming = new Map(m.states.map((state, i) => [state, states[i]]));
  const renamed = (state: string): string => renaming.get(state) as string;
  const rules = m.rules.map(([from, read, to, write, move]) => [renamed(from), read, renamed(to), write, move]);
  return valid({
    ...m,
    states,
    start: renamed(m.start),
    finals: m.finals.map(renamed),
    accept: m.accept?.map(renamed),
    rules,
  });
}
