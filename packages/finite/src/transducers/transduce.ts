/** Running and comparing transducers. As an acceptor, one accepts the words that it can read to the end. */
import {
  alphabetOf,
  quote,
  quoteWord,
  readWord,
  StateproofError,
  type Limits,
  type Trace,
  type Verdict,
  type Word,
  type WordInput,
} from '@stateproof/kernel';
import type { FiniteConfiguration } from '../simulate.js';
import { StateLimit } from '../tables/state-limit.js';
import { toMealy } from './conversions.js';
import { valid, type MealyRule, type Transducer } from './kinds.js';

export interface TransducerConfiguration extends FiniteConfiguration {
  /** What was written on arriving here. */
  readonly output: Word;
}

export interface OutputDifference {
  readonly word: Word;
  /** What each machine writes, or nothing if it cannot read the word. */
  readonly first?: Word;
  readonly second?: Word;
}

type Step = (state: string, symbol: string) => MealyRule | undefined;

const steps = new WeakMap<Transducer, Step>();

function stepOf(m: Transducer): Step {
  if (steps.has(m)) return steps.get(m) as Step;
  const rules = new Map(m.states.map((state) => [state, new Map<string, MealyRule>()]));
  for (const rule of toMealy(m).rules) rules.get(rule[0])?.set(rule[1], rule);
  const step: Step = (state, symbol) => rules.get(state)?.get(symbol);
  steps.set(m, step);
  return step;
}

const openingOf = (m: Transducer): Word => (m.kind === 'moore' ? m.outputs[m.start] : []);

export function trace(given: Transducer, input: WordInput): Trace<TransducerConfiguration> {
  const m = valid(given);
  const word = readWord(input, m.alphabet);
  const step = stepOf(m);
  const path = [{ state: m.start, position: 0, output: openingOf(m) }];
  for (const [i, symbol] of word.entries()) {
    const rule = step(path[i].state, symbol);
    if (!rule) return { verdict: 'reject', path };
    path.push({ state: rule[2], position: i + 1, output: rule[3] });
  }
  return { verdict: 'accept', path };
}

export const apply = (m: Transducer, word: WordInput): Verdict => trace(m, word).verdict;

/** What the machine writes. It is an error if it cannot read the whole word. */
export function transduce(m: Transducer, word: WordInput): Word {
  const written = outputOf(m, word);
  if (written) return written;
  throw new StateproofError(`The machine cannot read the whole word: ${explain(m, word)}.`);
}

function outputOf(m: Transducer, word: WordInput): Word | undefined {
  const { verdict, path } = trace(m, word);
  return verdict === 'accept' ? path.flatMap(({ output }) => output) : undefined;
}

export function explain(m: Transducer, input: WordInput): string {
  const word = readWord(input, m.alphabet);
  const { path } = trace(m, word);
  const arrows = path.slice(1, 101).map(({ state, output }, i) => ` ─${word[i]}/${output.join('') || 'ε'}→ ${state}`);
  return `${m.start}${arrows.join('')}${path.length > 101 ? ' …' : ''}, which ${conclusion(m, word)}`;
}

export function conclusion(m: Transducer, input: WordInput): string {
  const word = readWord(input, m.alphabet);
  const { verdict, path } = trace(m, word);
  const { state, position } = path[path.length - 1];
  const stuck = verdict === 'accept' ? '' : `, and then ${state} has no rule for ${quote(word[position])}`;
  const written = path.flatMap(({ output }) => output);
  return `writes ${quoteWord(written, m.outputAlphabet)}${stuck}`;
}

/**
 * A shortest input on which two transducers differ, by a breadth-first walk through their pairs of states.
 * Against a Mealy machine, what a Moore machine writes before it reads anything does not count.
 */
export function compareOutputs(first: Transducer, second: Transducer, limits?: Limits): OutputDifference | undefined {
  const [a, b] = [first, second].map((m) => (first.kind === second.kind ? valid(m) : toMealy(m)));
  const alphabet = alphabetOf(a, b);
  const stepA = stepOf(a);
  const stepB = stepOf(b);
  const limit = new StateLimit('Comparing the two machines', limits);
  const differ = (x?: Word, y?: Word): boolean => JSON.stringify(x) !== JSON.stringify(y);
  const on = (word: Word): OutputDifference => ({ word, first: outputOf(a, word), second: outputOf(b, word) });
  if (differ(openingOf(a), openingOf(b))) return on([]);

  type Pair = { p: string; q: string; symbol: string; parent?: Pair };
  const pairs = new Map<string, Pair>([[JSON.stringify([a.start, b.start]), { p: a.start, q: b.start, symbol: '' }]]);
  for (const pair of pairs.values()) {
    for (const symbol of alphabet) {
      const x = stepA(pair.p, symbol);
      const y = stepB(pair.q, symbol);
      if (differ(x?.[3], y?.[3])) {
        const word = [symbol];
        for (let at = pair; at.parent; at = at.parent) word.push(at.symbol);
        return on(word.reverse());
      }
      const key = JSON.stringify([x?.[2], y?.[2]]);
      if (x && y && !pairs.has(key)) pairs.set(key, { p: x[2], q: y[2], symbol, parent: pair });
    }
    limit.check(pairs.size);
  }
  return undefined;
}
