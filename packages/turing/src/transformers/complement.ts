/**
 * Complement, of a machine that always halts. On a word where the operand loops, so does the result.
 *
 * A nondeterministic machine may both accept and reject a word, so it is determinized first. Then every way to reject
 * (a final state that does not accept, a missing rule, the left end) becomes acceptance, and the other way round.
 */
import type { AlphabetOptions } from '@stateproof/finite';
import { freshName, STAY, type Limits } from '@stateproof/kernel';
import { MachineBuilder } from '../builder.js';
import { acceptingStates, tm } from '../constructors.js';
import { symbolsOf, type Tm, type TmRule } from '../kinds.js';
import { intersect } from './closure.js';
import { determinize } from './determinize.js';
import { include, rulesByState, toTwoWay } from './operand.js';

export function complement(given: Tm, options?: AlphabetOptions): Tm {
  const m = toTwoWay(widened(determinize(given, options), options));
  const accepting = acceptingStates(m);
  const rules = rulesByState(m);
  const accept = freshName('accept', m.states);
  const running = m.states.filter((state) => !m.finals.includes(state));
  const gaps = running.flatMap((q) =>
    symbolsOf(m).flatMap((x): TmRule[] => (rules(q, x).length === 0 ? [[q, x, accept, x, STAY]] : [])),
  );
  return tm({
    ...m,
    guess: undefined, // The new rules are for the symbols that are known now.
    states: [...m.states, accept],
    finals: [...m.finals, accept],
    accept: [...m.finals.filter((state) => !accepting.includes(state)), accept],
    rules: [...m.rules, ...gaps],
  });
}

/** L(A) − L(B), where B always halts. */
export function difference(a: Tm, b: Tm, limits?: Limits): Tm {
  return intersect(a, complement(b, { ...limits, alphabet: a.alphabet }), limits);
}

function widened(m: Tm, options?: AlphabetOptions): Tm {
  const alphabet = [...new Set([...m.alphabet, ...(options?.alphabet ?? [])])];
  if (alphabet.length === m.alphabet.length) return m;
  const result = new MachineBuilder('The complement', alphabet, m.blank, options);
  return result.build(include(result, m, 1, 'M'));
}
