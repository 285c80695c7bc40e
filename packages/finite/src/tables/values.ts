/** From an integer table to the frozen, named machine that users see. */
import { EPSILON } from '@stateproof/kernel';
import type { Dfa, FiniteAutomaton, FiniteRule, Nfa, Tuple } from '../automaton.js';
import { DfaTable } from './dfa-table.js';
import { NO_SYMBOL, type NfaTable, type RuleList } from './nfa-table.js';

export type Table = DfaTable | NfaTable;

export const tables = new WeakMap<object, Table>();

/** A machine with more cells than this builds its named fields on first use. */
const EAGER_CELLS = 500;

/** A machine as its author wrote it: the finals and the rules keep their order. */
export function fromTuple(tuple: Tuple, rules: RuleList, table: Table): FiniteAutomaton {
  return named(table, rules, Object.freeze(tuple.finals));
}

export function fromTable(table: DfaTable): Dfa;
export function fromTable(table: NfaTable): Nfa;
export function fromTable(table: Table): FiniteAutomaton;
export function fromTable(table: Table): FiniteAutomaton {
  return named(table, table);
}

function named(table: Table, numbered: Table | RuleList, finals?: readonly string[]): FiniteAutomaton {
  let rules: readonly FiniteRule[] | undefined;
  const kind = table instanceof DfaTable ? ('dfa' as const) : ('nfa' as const);
  const alphabet = Object.freeze(table.alphabet);
  const states = (): readonly string[] => Object.freeze(table.names.list());
  const start = (): string => table.names.list()[table.start];
  const namedFinals = (): readonly string[] => {
    finals ??= Object.freeze(table.names.list().filter((_, state) => table.isFinal[state]));
    return finals;
  };
  const isSmall = table.size * (alphabet.length + 1) <= EAGER_CELLS;
  // prettier-ignore
  const m = Object.freeze(isSmall
    ? { kind, states: states(), alphabet, start: start(), finals: namedFinals(), rules: namedRules(table, numbered) }
    : {
        kind,
        get states() { return states(); },
        alphabet,
        get start() { return start(); },
        get finals() { return namedFinals(); },
        get rules() { rules ??= namedRules(table, numbered); return rules; },
      });
  tables.set(m, table);
  return m;
}

function namedRules(table: Table, numbered: Table | RuleList): readonly FiniteRule[] {
  const names = table.names.list();
  const rules: FiniteRule[] = [];
  numbered.eachRule((from, symbol, to) => {
    rules.push(
      Object.freeze([names[from], symbol === NO_SYMBOL ? EPSILON : table.alphabet[symbol], names[to]] as const),
    );
  });
  return Object.freeze(rules);
}
