/**
 * Long chains and cycles, as plain data. Small inputs cannot tell a search from a look that goes three symbols ahead, or
 * a fixed point from five rounds of it. These can, since what matters in them is `depth` steps away.
 */
import { distinctNames, EPSILON, type Rule, type Word } from '@stateproof/kernel';
import { tidyNonterminals, tidyStates, type Data, type InputOptions } from './shapes.js';

/** In increasing order, so that code which grows quickly with its input can be spared the last. */
export const DEPTHS = [4, 7, 12];
/** Right code may try all words that are as long as a chain. Past the first depth, there are at most this many. */
const MOST_WORDS = 5000;
/** A chain of several symbols goes no deeper than this. */
const DEEPEST_MIXED = 7;
const MOST_SYMBOLS = 3;

type Fields = Omit<Data, 'kind'> & { readonly alphabet: Word; readonly rules: readonly Rule[] };

const fieldsOf = (data: object): string => Object.keys(data).sort().join();

/** Those that have the same fields as `sample`. The kind's constructor may refuse some, as a DFA's does with ε-rules. */
export function chainsLike(sample: object, depth: number, { alphabet }: InputOptions): object[] {
  if (alphabet && depth > DEPTHS[0] && alphabet.length ** depth > MOST_WORDS) return [];
  const symbols = (alphabet ?? ['a', 'b']).slice(0, MOST_SYMBOLS);
  const patterns = symbols.map((symbol) => [symbol]);
  if (symbols.length > 1 && depth <= DEEPEST_MIXED) patterns.push(symbols);
  return patterns.flatMap((pattern) => {
    const word = Array.from({ length: depth }, (_, i) => pattern[i % pattern.length]);
    const own = alphabet ?? pattern;
    const all = [...automata(word, own), ...silentAutomata(word, own), ...grammars(word, own)];
    return all.filter((chain) => fieldsOf(chain) === fieldsOf(sample));
  });
}

/** A loop that updates as it goes gets through a chain in one round, if the rules come in the order that suits it. */
function backwards(fields: Fields): Fields {
  const lists = ['states', 'nonterminals', 'rules'].flatMap((field) => {
    const list = fields[field];
    return Array.isArray(list) ? [[field, list.toReversed()] as const] : [];
  });
  return { ...fields, ...Object.fromEntries(lists) };
}

interface Automaton extends Fields {
  readonly states: Word;
}

/** It reads the labels in turn. The last of them leads to the state with the number `end`. */
function path(labels: Word, end: number, finals: readonly number[], alphabet: Word): Automaton {
  const states = tidyStates(Math.max(labels.length, end + 1));
  const rules = labels.map((label, i) => [states[i], label, states[i + 1 < labels.length ? i + 1 : end]]);
  return { states, alphabet, start: states[0], finals: finals.map((i) => states[i]), rules };
}

function withTrap(m: Automaton): Automaton {
  const states = tidyStates(m.states.length + 1);
  const trap = states[m.states.length];
  const hasRule = (q: string, a: string): boolean => m.rules.some(([from, label]) => from === q && label === a);
  const missing = states.flatMap((q) => m.alphabet.filter((a) => !hasRule(q, a)).map((a) => [q, a, trap]));
  return { ...m, states, rules: [...m.rules, ...missing] };
}

function automata(word: Word, alphabet: Word): Fields[] {
  const last = word.length;
  const looping = [...word, word[0]];
  return [
    path(word, 0, [0], alphabet),
    path(word, last, [last], alphabet),
    path(word, last, [0, last], alphabet),
    path(looping, last, [last], alphabet),
    path(looping, last, [...word.keys()], alphabet),
  ].flatMap((m) => [m, backwards(withTrap(m))]);
}

/** Chains of ε-rules: after a symbol, before one, and round a cycle. */
function silentAutomata(word: Word, alphabet: Word): Fields[] {
  const silence = word.map(() => EPSILON);
  const last = word.length + 1;
  return [
    path([word[0], ...silence], last, [last], alphabet),
    path([...silence, word[0]], last, [last], alphabet),
    path([word[0], ...silence], 0, [0], alphabet),
  ].flatMap((m) => [m, backwards(m)]);
}

/** Each nonterminal leads to the next, and only the last ends the derivation. */
function grammars(word: Word, alphabet: Word): Fields[] {
  const nonterminals = distinctNames(tidyNonterminals(word.length + 1), alphabet);
  const [start] = nonterminals;
  const last = nonterminals[word.length];
  const [a] = word;
  const chain = (link: (next: string, symbol: string) => Word, ...endings: Word[]): Fields => {
    const links = word.map((symbol, i): Rule => [nonterminals[i], link(nonterminals[i + 1], symbol)]);
    return { nonterminals, alphabet, start, rules: [...links, ...endings.map((body): Rule => [last, body])] };
  };
  const chains = [
    chain((next) => [next], [a]),
    chain((next) => [next, last], []),
    chain((next, symbol) => [symbol, next], [a]),
    chain((next, symbol) => [symbol, next], [a], [a, start]),
  ];
  const longRule = { nonterminals: [start], alphabet, start, rules: [[start, word]] };
  return [...chains.flatMap((g) => [g, backwards(g)]), longRule];
}
