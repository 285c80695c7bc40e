/** `normalForm`: the answer is a grammar whose rules all have a certain shape. */
import { contractsOf, type Core, type Grammar, type Value, type Word } from '@stateproof/kernel';
import type { Constraint } from '../constraint.js';
import { oneOf } from '../fields.js';
import { smallestModel } from './minimal.js';

interface Form {
  /** Completes "a grammar…". */
  readonly description: string;
  readonly holds: (registry: Core, x: Value) => boolean;
  /** A grammar of this form for the language, if there surely is one. */
  readonly make: (registry: Core, x: Value) => Value | undefined;
}

const named = (name: 'Chomsky' | 'Greibach'): Form => ({
  description: `in ${name} normal form`,
  holds: (registry, x) => contractsOf(registry).has(`is${name}`, x) && contractsOf(registry)[`is${name}`](x),
  make: (registry, x) => contractsOf(registry)[`to${name}`](x),
});

/** Every rule has at most one nonterminal, at that end of its right side. */
const linear = (end: 'left' | 'right'): Form => ({
  description: `that is ${end}-linear`,
  holds(registry, x) {
    if (!contractsOf(registry).has('toCfg', x)) return false;
    const { nonterminals, rules } = x as Grammar<readonly [string, Word]>;
    const names = new Set(nonterminals);
    return rules.every(([, body]) =>
      (end === 'left' ? body.slice(1) : body.slice(0, -1)).every((symbol) => !names.has(symbol)),
    );
  },
  make(registry, x) {
    const lab = contractsOf(registry);
    const automaton = lab.can('minimize', x) && smallestModel(registry, end === 'left' ? lab.reverse(x) : x);
    if (!automaton) return undefined;
    const rightLinear = lab.toCfg(lab.toGrammar(automaton));
    return end === 'left' ? lab.reverse(rightLinear) : rightLinear;
  },
});

const FORMS = {
  chomsky: named('Chomsky'),
  greibach: named('Greibach'),
  'left-linear': linear('left'),
  'right-linear': linear('right'),
};

export const normalForm: Constraint<keyof typeof FORMS> = {
  field: 'normalForm',
  rule: oneOf(...Object.keys(FORMS)),

  checkForm: (x, { registry, wanted }) =>
    FORMS[wanted].holds(registry, x) ? undefined : `The answer must be a grammar ${FORMS[wanted].description}.`,

  model(reference, { registry, wanted, problem }) {
    // A linear grammar that is made from an automaton is seldom the smallest, or of the narrowest kind.
    const isBeyondUs = wanted.endsWith('linear') && (problem.maxStates !== undefined || problem.kinds !== undefined);
    return isBeyondUs ? undefined : FORMS[wanted].make(registry, reference);
  },

  excuses: (reference, { registry, wanted }) => !FORMS[wanted].holds(registry, reference),
};
