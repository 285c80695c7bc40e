/**
 * Running a PDA. A search through configurations can push for ever, so the word is parsed instead, with the grammar
 * of the machine's runs. That always answers, in O(n³), and the parse tree is a run.
 */
import * as grammar from '@stateproof/grammar';
import {
  EPSILON,
  LimitError,
  limitOf,
  readWord,
  type RunOptions,
  type Trace,
  type Verdict,
  type Word,
  type WordInput,
} from '@stateproof/kernel';
import { findConflict } from './observers/determinism.js';
import { pda, valid, type Pda, type PdaRule } from './pda.js';
import { runGrammarOf } from './run-grammar.js';
import { Stack } from './stack.js';

export interface PdaConfiguration {
  readonly state: string;
  /** How many symbols have been read. */
  readonly position: number;
  /** The top comes first. */
  readonly stack: Word;
}

export interface PdaTrace extends Trace<PdaConfiguration> {
  /** Set when the word is rejected only because the stack is not empty. */
  readonly reason?: string;
}

export interface RunStep {
  readonly state: string;
  readonly position: number;
  readonly stack: Stack;
}

/** A higher stack is listed when it is first read. */
const EAGER_HEIGHT = 64;
/** A deterministic run is cut short after this many ε-moves that make no progress. The verdict does not depend on it. */
const MOST_IDLE_MOVES = 200;

export function apply(m: Pda, word: WordInput, options?: RunOptions): Verdict {
  return grammar.apply(runGrammarOf(valid(m), options).grammar, word, options);
}

export function accepts(m: Pda, word: WordInput, options?: RunOptions): boolean {
  return apply(m, word, options) === 'accept';
}

/** An accepting run. If there is none: a deterministic machine's one run, as far as it goes, and otherwise no path. */
export function trace(given: Pda, input: WordInput, options?: RunOptions): PdaTrace {
  const m = valid(given);
  const word = readWord(input, m.alphabet);
  const accepting = acceptingRun(m, word, options);
  if (accepting) return { verdict: 'accept', path: accepting.map(configurationOf) };
  const path = findConflict(m) ? [] : deterministicRun(m, word, options).map(configurationOf);
  return { verdict: 'reject', path, ...(runWithLeftovers(m, word, options) && { reason: leftoversReason(m) }) };
}

export function acceptingRun(m: Pda, word: Word, options?: RunOptions): RunStep[] | undefined {
  const { grammar: g, ruleOf } = runGrammarOf(m, options);
  const { tree } = grammar.derive(g, word, options);
  if (!tree) return undefined;
  const run = [firstStep(m, options)];
  for (const pending = [tree]; pending.length > 0; checkLength(run, options)) {
    const { symbol, children = [] } = pending.pop() as grammar.ParseTree;
    const rule = ruleOf.get(symbol);
    if (rule === undefined) pending.push(...children.toReversed());
    else run.push(follow(m.rules[rule], run[run.length - 1]));
  }
  return run;
}

/** A run that would accept, if the stack did not have to be empty. */
export function runWithLeftovers(m: Pda, word: Word, options?: RunOptions): RunStep[] | undefined {
  if (m.acceptBy === 'final') return undefined;
  const lenient = lenientVersions.get(m) ?? pda({ ...m, acceptBy: 'final' });
  lenientVersions.set(m, lenient);
  return acceptingRun(lenient, word, options);
}

const lenientVersions = new WeakMap<Pda, Pda>();

export const leftoversReason = (m: Pda): string =>
  `It reads the whole word and ends in a final state, but the stack is not empty, which acceptBy: '${m.acceptBy}' requires. ` +
  "Pop what is left, or set acceptBy: 'final'.";

export function deterministicRun(m: Pda, word: Word, options?: RunOptions): RunStep[] {
  const run = [firstStep(m, options)];
  for (let idle = 0, lowest = Infinity; idle < MOST_IDLE_MOVES + m.rules.length; checkLength(run, options)) {
    const last = run[run.length - 1];
    const [rule] = rulesAt(m, word, last);
    if (!rule) break;
    const next = follow(rule, last);
    if (next.position > last.position || next.stack.height < lowest) {
      idle = 0;
      lowest = next.stack.height;
    } else idle++;
    run.push(next);
  }
  return run;
}

/** Even the shortest run can be exponentially long. */
function checkLength(run: readonly RunStep[], options?: RunOptions): void {
  const maxStates = limitOf('maxStates', options);
  if (run.length > maxStates) throw new LimitError('The run', 'maxStates', maxStates);
}

export const rulesAt = (m: Pda, word: Word, { state, position, stack }: RunStep): PdaRule[] =>
  m.rules.filter(
    ([from, read, pop]) => from === state && (read === EPSILON || read === word[position]) && stack.pop(pop),
  );

export const firstStep = (m: Pda, options?: RunOptions): RunStep => ({
  state: m.start,
  position: options?.head ?? 0,
  stack: Stack.EMPTY.push(m.initialStack),
});

export const follow = ([, read, pop, to, push]: PdaRule, { position, stack }: RunStep): RunStep => ({
  state: to,
  position: read === EPSILON ? position : position + 1,
  stack: (stack.pop(pop) as Stack).push(push),
});

export function configurationOf({ state, position, stack }: RunStep): PdaConfiguration {
  if (stack.height <= EAGER_HEIGHT) return { state, position, stack: stack.toArray() };
  return {
    state,
    position,
    get stack(): Word {
      return stack.toArray();
    },
  };
}
