/** Running a finite automaton. An NFA follows all its paths at once, so a word costs O(|w| · |M|) and never loops. */
import {
  readWord,
  wholeNumber,
  type RunOptions,
  type Trace,
  type Verdict,
  type Word,
  type WordInput,
} from '@stateproof/kernel';
import type { FiniteAutomaton } from './automaton.js';
import { tableOf } from './compile.js';
import { DfaTable, NOWHERE } from './tables/dfa-table.js';
import { IntList } from './tables/int-list.js';
import { NO_SYMBOL, type NfaTable } from './tables/nfa-table.js';
import { ROOT, SearchTree } from './tables/search-tree.js';
import { StateLimit } from './tables/state-limit.js';
import { StateSet } from './tables/state-set.js';
import { FOREIGN, SymbolCodes } from './tables/symbol-codes.js';

export interface FiniteConfiguration {
  readonly state: string;
  /** How many symbols have been read. */
  readonly position: number;
}

export function apply(m: FiniteAutomaton, input: WordInput, options?: RunOptions): Verdict {
  const table = tableOf(m);
  const codes = SymbolCodes.of(table.alphabet);
  if (table instanceof DfaTable && typeof input === 'string' && codes.ofCharacter && options?.head === undefined) {
    const state = runOnText(table, input, codes.ofCharacter);
    if (state !== undefined) return table.accepts(state) ? 'accept' : 'reject';
  }
  const word = readWord(input, table.alphabet);
  const head = headOf(word, options);
  const accepted =
    table instanceof DfaTable ? dfaAccepts(table, word, head, codes) : nfaAccepts(table, word, head, codes);
  return accepted ? 'accept' : 'reject';
}

export function accepts(m: FiniteAutomaton, word: WordInput, options?: RunOptions): boolean {
  return apply(m, word, options) === 'accept';
}

/** A DFA's one path, as far as it goes. For an NFA, an accepting path, or none. */
export function trace(m: FiniteAutomaton, input: WordInput, options?: RunOptions): Trace<FiniteConfiguration> {
  const table = tableOf(m);
  const word = readWord(input, table.alphabet);
  const verdict = apply(m, word, options);
  const head = headOf(word, options);
  if (table instanceof DfaTable) return { verdict, path: dfaPath(table, word, head) };
  return { verdict, path: verdict === 'accept' ? acceptingPath(table, word, head) : [] };
}

const headOf = (word: Word, options?: RunOptions): number => wholeNumber('head', options?.head ?? 0, word.length);

/** Text is read a stretch at a time as bytes, which is quicker than asking a string for each character. */
const bytes = new Uint8Array(2 ** 14);
const encoder = new TextEncoder();

/** The state that `text` leads to, or nothing if it has a character that is no ASCII symbol and so needs splitting. */
function runOnText(table: DfaTable, text: string, codes: Int32Array): number | undefined {
  let state = table.start;
  for (let at = 0; at < text.length && state >= 0; at += bytes.length) {
    const stretch = text.slice(at, at + bytes.length);
    const { read, written } = encoder.encodeInto(stretch, bytes);
    if (read !== stretch.length || written !== read) return undefined;
    state = runOnBytes(table, state, written, codes);
  }
  return state === FOREIGN ? undefined : state;
}

function runOnBytes(table: DfaTable, state: number, length: number, codes: Int32Array): number {
  const nextRow = table.nextRow();
  const width = Math.max(1, table.alphabet.length);
  let row = state * width;
  for (let i = 0; i < length && row >= 0; i++) {
    const symbol = bytes[i] < codes.length ? codes[bytes[i]] : FOREIGN;
    if (symbol === FOREIGN) return FOREIGN;
    row = nextRow[row + symbol];
  }
  return row / width;
}

function dfaAccepts(table: DfaTable, word: Word, head: number, codes: SymbolCodes): boolean {
  let state = table.start;
  for (let i = head; i < word.length && state !== NOWHERE; i++) {
    const symbol = codes.get(word[i]);
    state = symbol === FOREIGN ? NOWHERE : table.step(state, symbol);
  }
  return table.accepts(state);
}

function nfaAccepts(table: NfaTable, word: Word, head: number, codes: SymbolCodes): boolean {
  let current = table.startSet();
  let next = new StateSet(table.size);
  for (let i = head; i < word.length && current.size > 0; i++) {
    const symbol = codes.get(word[i]);
    if (symbol === FOREIGN) return false;
    table.advance(current.items, 0, current.size, symbol, next);
    [current, next] = [next, current];
  }
  return current.meets(table.isFinal);
}

function dfaPath(table: DfaTable, word: Word, head: number): FiniteConfiguration[] {
  const names = table.names.list();
  const codes = SymbolCodes.of(table.alphabet);
  const path: FiniteConfiguration[] = [];
  for (let state = table.start, position = head; state !== NOWHERE; position++) {
    path.push({ state: names[state], position });
    const symbol = position < word.length ? codes.get(word[position]) : FOREIGN;
    state = symbol === FOREIGN ? NOWHERE : table.step(state, symbol);
  }
  return path;
}

/** Searches the configurations (state, position) one position after another. The word is known to be accepted. */
function acceptingPath(table: NfaTable, word: Word, head: number): FiniteConfiguration[] {
  const names = table.names.list();
  const codes = SymbolCodes.of(table.alphabet);
  const limit = new StateLimit('Tracing the word', undefined);
  const tree = new SearchTree();
  const states = new IntList();
  const seen = new StateSet(table.size);
  const reach = (targets: Iterable<number>, parent: number, symbol: number): void => {
    for (const state of targets) {
      if (seen.has(state)) continue;
      seen.add(state);
      states.push(state);
      tree.add(parent, symbol);
    }
  };

  let node = 0;
  reach([table.start], ROOT, NO_SYMBOL);
  for (let position = head; ; position++) {
    for (let from = node; from < tree.size; from++) reach(table.on(states.items[from], NO_SYMBOL), from, NO_SYMBOL);
    if (position === word.length) break;
    limit.check(0, tree.size);
    seen.clear();
    const symbol = codes.get(word[position]);
    for (const end = tree.size; node < end; node++) reach(table.on(states.items[node], symbol), node, symbol);
  }
  while (!table.isFinal[states.items[node]]) node++;
  let position = head;
  return tree.pathTo(node).map((step) => ({
    state: names[states.items[step.node]],
    position: step.symbol === NO_SYMBOL ? position : ++position,
  }));
}
