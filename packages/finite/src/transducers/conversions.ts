/** Between Mealy and Moore machines. */
import { distinctNames, type Limits, type Word } from '@stateproof/kernel';
import { StateLimit } from '../tables/state-limit.js';
import { mealy, moore, valid, type Mealy, type Moore, type Transducer } from './kinds.js';

/** Each rule writes what its target state does. What a Moore machine writes before it reads anything is lost. O(|M|). */
export function toMealy(given: Transducer): Mealy {
  const m = valid(given);
  if (m.kind === 'mealy') return m;
  const { outputs, rules, ...fields } = m;
  return mealy({ ...fields, rules: rules.map(([from, a, to]) => [from, a, to, outputs[to]] as const) });
}

/** A state is split by the outputs with which it is entered. The start state writes nothing. O(|Σ| · |M|). */
export function toMoore(given: Transducer, limits?: Limits): Moore {
  const m = valid(given);
  if (m.kind === 'moore') return m;
  const entries: (readonly [string, Word])[] = [
    [m.start, []],
    ...m.rules.map(([, , to, output]) => [to, output] as const),
  ];
  const copies = [...new Map(entries.map((entry) => [JSON.stringify(entry), entry])).values()];
  const states = distinctNames(
    copies.map(([state, output]) => (output.length === 0 ? state : `${state}/${output.join('')}`)),
  );
  const nameOf = new Map(copies.map((copy, i) => [JSON.stringify(copy), states[i]]));
  const leaving = new Map(m.states.map((state) => [state, [] as string[][]]));
  for (const [from, a, to, output] of m.rules)
    leaving.get(from)?.push([a, nameOf.get(JSON.stringify([to, output])) as string]);
  const count = copies.reduce((sum, [state]) => sum + (leaving.get(state)?.length ?? 0), 0);
  new StateLimit('The Moore machine', limits).check(copies.length, 0, count);
  const rules = copies.flatMap(([state], i) => leaving.get(state)?.map((rest) => [states[i], ...rest]) ?? []);
  const outputs = Object.fromEntries(copies.map(([, output], i) => [states[i], output]));
  return moore({ states, alphabet: m.alphabet, outputAlphabet: m.outputAlphabet, start: states[0], outputs, rules });
}
