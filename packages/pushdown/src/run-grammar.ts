/**
 * The grammar of a PDA's accepting runs.
 *
 * The nonterminal [p, q] derives what the machine can read on its way from p to q, leaving the stack as it found it
 * and never looking below that. Such a run is empty, or it ends in a move that leaves the stack alone, or in a pop
 * that matches an earlier push:
 *   [p, p] → ε
 *   [p, r] → [p, q] a              if q reads a and goes to r
 *   [p, r] → [p, q] a [s, t] b     if q reads a, pushes X and goes to s; and t reads b, pops X and goes to r
 * Only the pairs that some run connects are made. O(|M|³).
 */
import { cfg, removeUseless, type Cfg } from '@stateproof/grammar';
import { EPSILON, LimitError, limitOf, type Limits, type Word } from '@stateproof/kernel';
import { movesOf, type Move } from './moves.js';
import type { Pda } from './pda.js';

export interface RunGrammar {
  readonly grammar: Cfg;
  /** Each of the PDA's rules has a nonterminal that derives what it reads, so a parse tree lists the run's rules. */
  readonly ruleOf: ReadonlyMap<string, number>;
}

/** What is known about the runs that begin in one state. */
interface Entry {
  /** The states that they reach, each with the name of the pair. */
  readonly pairs: Map<number, string>;
  /** By stack symbol: the pushes that lead here, and the pops that can end such a run. */
  readonly pushes: Map<string, { outer: Entry; before: Word }[]>;
  readonly pops: Map<string, { to: number; after: Word }[]>;
}

const made = new WeakMap<Pda, RunGrammar>();

export function runGrammarOf(m: Pda, limits?: Limits): RunGrammar {
  const result = made.get(m) ?? build(m, limitOf('maxSize', limits));
  made.set(m, result);
  return result;
}

function build(m: Pda, maxSize: number): RunGrammar {
  const { start, end, moves } = movesOf(m);
  const leaving = new Map<number, Move[]>();
  for (const move of moves) listIn(leaving, move.from).push(move);

  let prefix = 'N';
  while (m.alphabet.some((a) => a.startsWith(prefix))) prefix += 'N';
  const nonterminals: string[] = [];
  const newNonterminal = (): string => nonterminals[nonterminals.push(prefix + nonterminals.length) - 1];
  const markers = m.rules.map(newNonterminal);
  const rules: [string, Word][] = m.rules.map(([, read], i) => [markers[i], read === EPSILON ? [] : [read]]);
  const marker = ({ rule }: Move): Word => (rule === undefined ? [] : [markers[rule]]);

  const entries = new Map<number, Entry>();
  const pending: [Entry, number][] = [];
  const add = (entry: Entry, to: number, body: Word): void => {
    if (!entry.pairs.has(to)) {
      entry.pairs.set(to, newNonterminal());
      pending.push([entry, to]);
    }
    if (rules.push([entry.pairs.get(to) as string, body]) > maxSize)
      throw new LimitError('The grammar of the PDA', 'maxSize', maxSize);
  };
  const enter = (state: number): Entry => {
    if (entries.has(state)) return entries.get(state) as Entry;
    const entry: Entry = { pairs: new Map(), pushes: new Map(), pops: new Map() };
    entries.set(state, entry);
    add(entry, state, []);
    return entry;
  };

  const root = enter(start);
  for (const [entry, state] of pending) {
    for (const move of leaving.get(state) ?? []) {
      const run = [entry.pairs.get(state) as string, ...marker(move)];
      if (move.push !== undefined) {
        const inner = enter(move.to);
        listIn(inner.pushes, move.push).push({ outer: entry, before: run });
        for (const { to, after } of listIn(inner.pops, move.push)) add(entry, to, [...run, ...after]);
      } else if (move.pop !== undefined) {
        listIn(entry.pops, move.pop).push({ to: move.to, after: run });
        for (const { outer, before } of listIn(entry.pushes, move.pop)) add(outer, move.to, [...before, ...run]);
      } else {
        add(entry, move.to, run);
      }
    }
  }
  const startSymbol = root.pairs.get(end) ?? newNonterminal();
  const grammar = removeUseless(cfg({ nonterminals, alphabet: m.alphabet, start: startSymbol, rules }));
  return { grammar, ruleOf: new Map(markers.map((name, i) => [name, i])) };
}

function listIn<K, T>(lists: Map<K, T[]>, key: K): T[] {
  if (!lists.has(key)) lists.set(key, []);
  return lists.get(key) as T[];
}
