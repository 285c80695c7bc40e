/** Turing machines to test with. They erase, wander and branch; unless asked, they do not loop on short words. */
import { BLANK, freshName, type Random } from '@stateproof/kernel';
import { startOf, successors, type Configuration, type Steppable } from '../invariants/stepping.js';
import { below, pick } from '../words/random-words.js';
import { affordableLength, shortWords } from '../words/short-words.js';
import { tier } from './automata.js';
import { several, someAlphabet, someStates } from './choices.js';
import { product, type Data, type InputOptions, type Rule, type Source } from './shapes.js';

/** The testers try Turing machines on words up to this length. */
export const longestTmWord = (alphabet: readonly string[]): number => affordableLength(alphabet.length, 40, 6);

const MOST_CONFIGURATIONS = 60;

/** Whether every branch soon halts, on every short word. */
function alwaysHalts(data: Data): boolean {
  const m = { blank: BLANK, ...data } as Steppable;
  return [...shortWords(m.alphabet, longestTmWord(m.alphabet))].every((word) => {
    const tree: Configuration[] = [startOf(m, word)];
    for (const configuration of tree) {
      if (tree.push(...successors(m, configuration).map(({ next }) => next)) > MOST_CONFIGURATIONS) return false;
    }
    return true;
  });
}

function machine(tapes: number | undefined, random: Random, options: InputOptions): Data {
  const [working, alphabet] = [someStates(2, random), someAlphabet(random, options)];
  const tapeAlphabet = random() < 0.3 ? [freshName(pick(['x', '#'], random), alphabet)] : [];
  const symbols = [BLANK, ...alphabet, ...tapeAlphabet];
  const each = (make: (tape: number) => string): string | string[] => (tapes ? several(tapes, make) : make(0));
  const branching = pick([0, 0.3], random);
  const rules = product(working, ...several(tapes ?? 1, () => symbols)).flatMap(([from, ...read]) =>
    several(random() < branching ? 2 : pick([0, 1, 1, 1, 1], random), (): Rule => [
      from,
      each((i) => read[i]),
      pick([...working, ...working, 'yes', 'yes', 'no'], random),
      each((i) => (random() < 0.5 ? read[i] : pick(symbols, random))),
      each(() => pick(['R', 'R', 'L', 'S'], random)),
    ]),
  );
  // A proof fixes one convention for the left end, so the others are drawn only with the other hard cases.
  const leftEnd = options.mayLoop ? pick(['extend', 'extend', 'stay', 'reject'], random) : 'extend';
  const fields = {
    states: [...working, 'yes', 'no'],
    alphabet,
    tapeAlphabet,
    start: working[0],
    finals: ['yes', 'no'],
    accept: ['yes'],
    leftEnd,
    rules,
  };
  return tapes ? { kind: 'mttm', tapes, ...fields } : { kind: 'tm', ...fields };
}

const isFair: Source['isFair'] = (data, { mayLoop }) => mayLoop === true || alwaysHalts(data);

export const tms: Source = {
  tiers: (options) => [
    tier(
      () => [{ finals: ['q1'] }],
      'tm',
      2,
      1,
      1,
      (states, [a]) => product(['q0'], [a, BLANK], states, [a, BLANK], ['L', 'R', 'S']),
      options,
    ),
  ],
  random: (random, options) => machine(undefined, random, options),
  isFair,
};

export const mttms: Source = { tiers: () => [], random: (random, options) => machine(2, random, options), isFair };

export const ctms: Source = {
  tiers: () => [],
  random(random, options) {
    const alphabet = someAlphabet(random, options);
    const symbols = [...alphabet, BLANK];
    const variable = freshName('x', symbols);
    const move = (way: string): Data => ({
      kind: 'tm',
      states: ['s', 'h'],
      alphabet,
      start: 's',
      finals: ['h'],
      rules: symbols.map((x) => ['s', x, 'h', way]),
    });
    const steps = (depth: number, names: readonly string[]): unknown[] =>
      several(below(4, random), () => {
        const form = below(depth > 0 ? 6 : 4, random);
        if (form < 3) return form === 0 ? { write: pick(names, random) } : move(pick(['L', 'R', 'R'], random));
        if (form === 3) return { goto: 'done' };
        if (form === 4) return { capture: variable, steps: steps(depth - 1, [...names, variable]) };
        return {
          branch: Object.fromEntries(symbols.filter(() => random() < 0.8).map((x) => [x, steps(depth - 1, names)])),
        };
      });
    return { kind: 'ctm', alphabet, steps: [...steps(2, symbols), { label: 'done' }] };
  },
};
