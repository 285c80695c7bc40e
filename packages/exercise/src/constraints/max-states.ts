/** `maxStates`: the answer has at most so many states or, if it is a grammar, nonterminals. */
import { plural, type Grammar, type Machine, type Value } from '@stateproof/kernel';
import type { Constraint } from '../constraint.js';
import { COUNT } from '../fields.js';

function sizeOf(x: Value): { size?: number; noun: string } {
  const { states, nonterminals } = x as Partial<Machine & Grammar>;
  return nonterminals ? { size: nonterminals.length, noun: 'nonterminal' } : { size: states?.length, noun: 'state' };
}

export const maxStates: Constraint<number> = {
  field: 'maxStates',
  rule: COUNT,

  checkForm(x, { wanted }) {
    const { size, noun } = sizeOf(x);
    if (size !== undefined && size <= wanted) return undefined;
    return `The answer may have at most ${plural(wanted, noun)}, but ${size === undefined ? `is a ${x.kind}` : `has ${size}`}.`;
  },

  excuses: (reference) => sizeOf(reference).size === undefined,
};
