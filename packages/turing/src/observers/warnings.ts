/** What is legal in a Turing machine, but is seldom meant. */
import * as finite from '@stateproof/finite';
import { EPSILON } from '@stateproof/kernel';
import { valid } from '../constructors.js';
import { liveRules, type TuringMachine } from '../kinds.js';

export function warnings(given: TuringMachine): string[] {
  const m = valid(given);
  const live = liveRules(m);
  const found = finite.warnings(
    finite.nfa({
      states: m.states,
      alphabet: [],
      start: m.start,
      finals: m.finals,
      rules: live.map(([from, , to]) => [from, EPSILON, to]),
    }),
  );
  if (live.length < m.rules.length)
    found.push('The rules that leave a final state are never used, because the machine halts there.');
  return found;
}
