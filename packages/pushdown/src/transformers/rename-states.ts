/** The same machine with no state named as in `avoid`. Only the names that clash change. */
import { distinctNames } from '@stateproof/kernel';
import { pda, valid, type Pda } from '../pda.js';

export function renameStates(m: Pda, avoid: Iterable<string> = m.states): Pda {
  const states = distinctNames(valid(m).states, avoid);
  const renaming = new Map(m.states.map((state, i) => [state, states[i]]));
  const renamed = (state: string): string => renaming.get(state) as string;
  const rules = m.rules.map(([from, read, pop, to, push]) => [renamed(from), read, pop, renamed(to), push] as const);
  return pda({ ...m, states, start: renamed(m.start), finals: m.finals.map(renamed), rules });
}
