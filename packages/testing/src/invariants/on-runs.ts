/** Tests claims on runs: all the shortest, then one for each rule that those missed, and then random longer ones. */
import {
  plural,
  quote,
  quoteWord,
  StateproofError,
  type Configuration,
  type Core,
  type Random,
  type Rule,
  type Value,
  type Word,
} from '@stateproof/kernel';
import { Budget } from '@stateproof/kernel/internal';
import { below, pick, stretched, uniformWord } from '../words/random-words.js';
import { affordableLength, shortWords } from '../words/short-words.js';
import { printRule, type Finding } from './claims.js';
import type { Steppable, Stepper } from './stepping.js';

type Test = (configuration: Configuration) => boolean;

const SHORTEST_RUNS = 4000;
const COVERING_RUNS = 50_000;
const STEPS_PER_INPUT = 2000;
const TM_STEPS = 300_000;
const WALK = 60;

export function testOnRuns(
  registry: Core,
  stepper: Stepper,
  claims: ReadonlyMap<string, unknown>,
  count: number,
  random: Random,
): Finding {
  const { m, start: startOf, successors } = stepper;
  const tests = new Map(Array.from(claims, ([state, claim]) => [state, testOf(registry, stepper, claim)]));
  const uncovered = new Set(m.rules);
  let seen = 0;
  let worst: { configuration: Configuration; rule?: Rule } | undefined;
  const visit = (configuration: Configuration, rule?: Rule): void => {
    seen++;
    if (rule) uncovered.delete(rule);
    if (configuration.word.length >= (worst?.configuration.word.length ?? Infinity)) return;
    if (tests.get(configuration.state)?.(configuration) === false) worst = { configuration, rule };
  };

  /** Breadth-first, over the configurations that `keyOf` tells apart. */
  const explore = (start: Configuration, most: number, keyOf: (c: Configuration) => unknown): Configuration[] => {
    const budget = new Budget(most);
    const known = new Map([[JSON.stringify(keyOf(start)), start]]);
    visit(start);
    for (const configuration of known.values()) {
      for (const { rule, next } of successors(configuration)) {
        visit(next, rule);
        const key = JSON.stringify(keyOf(next));
        if (!known.has(key) && budget.covers(1 + key.length / 200)) known.set(key, next);
      }
    }
    return [...known.values()];
  };

  if (stepper.hasTape) {
    const runOn = (word: Word): Configuration[] =>
      worst || seen > TM_STEPS ? [] : explore(startOf(word), STEPS_PER_INPUT, (c) => c);
    const short = [...shortWords(m.alphabet, affordableLength(m.alphabet.length, 400, 12))];
    const halting = short.filter((word) => runOn(word).some(({ state }) => m.finals.includes(state)));
    // A word is worth extending only if some run looks past its end.
    const growing: Word[] = [[]];
    for (const word of growing) {
      if (uncovered.size === 0 || growing.length > COVERING_RUNS) break;
      if (runOn(word).some(({ tapes = [] }) => tapes[0].length > word.length))
        growing.push(...m.alphabet.map((a) => [...word, a]));
    }
    for (const word of halting.slice(0, 5)) for (const longer of stretched(word, 16)) runOn(longer);
    for (let i = 0; i < count; i++) runOn(uniformWord(m.alphabet, below(16, random), random));
  } else {
    explore(startOf(), SHORTEST_RUNS, (c) => c);
    const shortest = explore(startOf(), uncovered.size > 0 ? COVERING_RUNS : SHORTEST_RUNS, ({ state, stack }) => [
      state,
      stack,
    ]);
    for (let i = 0; i < count && !worst; i++) {
      let at = pick(shortest.slice(0, 10 * m.states.length), random);
      for (let step = 0; step < WALK; step++) {
        const moves = successors(at);
        if (moves.length === 0) break;
        const { rule, next } = pick(moves, random);
        visit(next, rule);
        at = next;
      }
    }
  }

  if (worst) return refutation(m, worst.configuration, worst.rule);
  const unused =
    uncovered.size === 0 ? 'every rule' : `every rule but ${[...uncovered].slice(0, 10).map(printRule).join(', ')}`;
  const message = `The claims hold in ${plural(seen, 'configuration')}, on runs that use ${unused}. This is a test, not a proof.`;
  return { status: 'passed', message, uncovered: [...uncovered] };
}

function testOf(registry: Core, { claimArguments }: Stepper, claim: unknown): Test {
  if (typeof claim !== 'function') return ({ word }) => registry.accepts(claim as Value, word);
  return (configuration) => {
    const { state, word } = configuration;
    const args = claimArguments(configuration).map(copied);
    let answer;
    try {
      answer = (claim as (...args: unknown[]) => unknown)(...args);
    } catch (cause) {
      throw new StateproofError(`The claim for ${state} throws on ${quoteWord(word)}: ${(cause as Error).message}`, {
        cause,
      });
    }
    if (typeof answer === 'boolean') return answer;
    throw new StateproofError(
      `The claim for ${state} must return true or false, but on ${quoteWord(word)} it returned ${quote(answer)}.`,
    );
  };
}

/** A claim is free to change what it is told. */
const copied = (data: unknown): unknown => (Array.isArray(data) ? data.map(copied) : data);

function refutation(m: Steppable, { state, word, stack, tapes, heads = [] }: Configuration, rule?: Rule): Finding {
  const details = tapes ? { tape: tapes[0], head: heads[0] } : stack && { stack };
  const withHead = (tape: Word, i: number): string => tape.map((x, at) => (at === heads[i] ? `[${x}]` : x)).join(' ');
  const memory = tapes
    ? ` with the tape ${tapes.map(withHead).join(' | ')}`
    : stack
      ? ` with the stack [${stack.join(', ')}]`
      : '';
  const how = rule ? `by the rule ${printRule(rule)}` : 'at the start';
  const message = `The claim for ${state} is false: ${tapes ? 'on' : 'after'} ${quoteWord(word, m.alphabet)} the machine is in ${state}${memory}, ${how}.`;
  return { status: 'refuted', message, failure: { cause: 'false', state, word, ...(rule && { rule }), ...details } };
}
