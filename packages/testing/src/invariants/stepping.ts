/** Takes automata, PDAs and Turing machines one rule at a time, along every branch, from their fields alone. */
import { EPSILON, LEFT, RIGHT, type Word } from '@stateproof/kernel';
import type { Rule } from '../inputs/shapes.js';

export interface Steppable {
  readonly kind: string;
  readonly states: readonly string[];
  readonly alphabet: readonly string[];
  readonly start: string;
  readonly finals: readonly string[];
  readonly rules: readonly Rule[];
  readonly initialStack?: Word;
  readonly tapes?: number;
  readonly blank?: string;
  readonly leftEnd?: string;
}

export interface Configuration {
  readonly state: string;
  /** What an automaton has read so far, or a Turing machine's input. */
  readonly word: Word;
  readonly stack: Word;
  readonly tapes: readonly Word[];
  readonly heads: readonly number[];
}

export const STEPPABLE = ['dfa', 'nfa', 'pda', 'tm', 'mttm'];

export const hasTape = (m: Steppable): boolean => m.blank !== undefined;

export function startOf(m: Steppable, word: Word = []): Configuration {
  const tapes = Array.from({ length: hasTape(m) ? (m.tapes ?? 1) : 0 }, (_, i) =>
    i === 0 && word.length > 0 ? word : [m.blank as string],
  );
  return { state: m.start, word, stack: m.initialStack ?? [], tapes, heads: tapes.map(() => 0) };
}

const leaving = new WeakMap<Steppable, Map<unknown, Rule[]>>();

/** An automaton is free to read any symbol next. */
export function successors(m: Steppable, from: Configuration): { rule: Rule; next: Configuration }[] {
  if (!leaving.has(m)) {
    const index = new Map<unknown, Rule[]>(m.states.map((state) => [state, []]));
    for (const rule of m.rules) index.get(rule[0])?.push(rule);
    leaving.set(m, index);
  }
  return (leaving.get(m)?.get(from.state) ?? []).flatMap((rule) => {
    const next = hasTape(m) ? onTapes(m, rule, from) : onInput(m, rule, from);
    return next ? [{ rule, next }] : [];
  });
}

function onInput(m: Steppable, rule: Rule, from: Configuration): Configuration | undefined {
  const [pop, state, push] = (m.kind === 'pda' ? rule.slice(2) : [[], rule[2], []]) as [Word, string, Word];
  if (pop.some((symbol, i) => from.stack[i] !== symbol)) return undefined;
  const word = rule[1] === EPSILON ? from.word : [...from.word, rule[1] as string];
  return { ...from, state, word, stack: [...push, ...from.stack.slice(pop.length)] };
}

function onTapes(m: Steppable, rule: Rule, from: Configuration): Configuration | undefined {
  const [, read, [state], write, move] = rule.map((part) => [part].flat());
  if (m.finals.includes(from.state) || read.some((symbol, i) => from.tapes[i][from.heads[i]] !== symbol))
    return undefined;
  const moved = from.heads.map((head, i) => head + Number(move[i] === RIGHT) - Number(move[i] === LEFT));
  if (m.leftEnd === 'reject' && moved.includes(-1)) return undefined;
  const tapes = from.tapes.map((old, i) => {
    const tape = old.with(from.heads[i], write[i]);
    return moved[i] < 0 && m.leftEnd !== 'stay'
      ? [m.blank as string, ...tape]
      : moved[i] === tape.length
        ? [...tape, m.blank as string]
        : tape;
  });
  return { ...from, state, tapes, heads: moved.map((head) => Math.max(0, head)) };
}
