import fc from 'fast-check';
import { arbitrary } from '@stateproof/testing/arbitraries';
import * as s from 'stateproof';
import { AWKWARD } from '../../../test/generators/finite.js';

export const KINDS = ['dfa', 'nfa', 'pda', 'tm', 'mttm', 'mealy', 'moore'] as const;

const SIGNS = [...'ab01eps_⊔␣$#&^>@=+-*/|\\,;:.\'"(){}[] \t\nελΣ→RLS∅“`\u00a0\u0301𝑎'];
const WORDS = [
  '->',
  '//',
  'eps',
  'none',
  'or',
  '0-9',
  'a b',
  'Z0',
  'dfa',
  'finals',
  'blank',
  '{q0}',
  '=SUM(A1)',
  '@x',
  'a, ',
  'sep=;',
];
const name = fc.oneof(
  fc.constantFrom(...AWKWARD, ...WORDS),
  fc.constantFrom(...SIGNS),
  fc.constantFrom(...'epsab'),
  fc.string({ unit: fc.constantFrom(...SIGNS), minLength: 1, maxLength: 3 }),
);

/** A machine of the kind, with its states and symbols renamed to what could be taken for syntax. */
export const awkward = (kind) =>
  fc
    .tuple(
      arbitrary(s.standard, kind, { mayLoop: true }),
      ...[0, 1].map(() => fc.uniqueArray(name, { minLength: 16, maxLength: 16 })),
      fc.boolean(),
    )
    .map(([m, forStates, forSymbols, keepsSymbols]) => {
      const renamer = (names) => {
        const known: string[] = [];
        const rename = (x) =>
          Array.isArray(x) ? x.map(rename) : x && names[known.includes(x) ? known.indexOf(x) : known.push(x) - 1];
        return rename;
      };
      const state = renamer(forStates);
      const symbol = keepsSymbols ? (x) => x : renamer(forSymbols);
      const isState = (i) => i === 0 || i === (kind === 'pda' ? 3 : 2);
      const change = {
        kind: (x) => x,
        rules: (rules) =>
          rules.map((rule) =>
            rule.map((part, i) => (isState(i) ? state(part) : i === 4 && kind !== 'pda' ? part : symbol(part))),
          ),
        outputs: (outputs) => Object.fromEntries(Object.entries(outputs).map(([q, row]) => [state(q), symbol(row)])),
        ...Object.fromEntries(['states', 'start', 'finals', 'accept'].map((field) => [field, state])),
        ...Object.fromEntries(['acceptBy', 'leftEnd', 'tapes'].map((field) => [field, (x) => x])),
      };
      return s.fromJSON(
        Object.fromEntries(Object.entries(m as object).map(([field, x]) => [field, (change[field] ?? symbol)(x)])),
      );
    });
