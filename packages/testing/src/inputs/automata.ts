/** Finite automata, transducers and PDAs to test with. */
import { EPSILON, plural, type Random } from '@stateproof/kernel';
import { below, pick } from '../words/random-words.js';
import { several, someAlphabet, someFinals, someStates, tierSymbols } from './choices.js';
import {
  product,
  sublists,
  tidyStates,
  type Data,
  type InputOptions,
  type Part,
  type Rule,
  type Source,
  type Tier,
} from './shapes.js';

type Candidates = (states: string[], alphabet: string[]) => Rule[];

/** All machines with these states, and up to `rules` of the candidate rules. */
export function tier(
  fields: (states: string[]) => object[],
  kind: string,
  size: number,
  letters: number,
  rules: number,
  candidates: Candidates,
  options: InputOptions,
): Tier {
  const [states, { alphabet, used, over }] = [tidyStates(size), tierSymbols(letters, options)];
  return {
    description: `${plural(size, 'state')} and up to ${plural(rules, 'rule')} ${over}`,
    all: () =>
      sublists(candidates(states, used), rules).flatMap((chosen) =>
        fields(states).map((more) => ({ kind, states, alphabet, start: 'q0', rules: chosen, ...more })),
      ),
  };
}

const anyFinals = (states: string[]): object[] => sublists(states, states.length).map((finals) => ({ finals }));

function finite(kind: 'dfa' | 'nfa'): Source {
  const candidates: Candidates = (states, alphabet) =>
    product(states, kind === 'nfa' ? [...alphabet, EPSILON] : alphabet, states);
  return {
    tiers: (options) =>
      (
        [
          [1, 1, 2],
          [1, 2, 3],
          [2, 1, 2],
          [2, 2, kind === 'dfa' ? 4 : 2],
        ] as const
      ).map(([size, letters, rules]) => tier(anyFinals, kind, size, letters, rules, candidates, options)),
    random(random, options) {
      const [states, alphabet] = [someStates(5, random), someAlphabet(random, options)];
      // Now and then, nothing leads to the second state.
      const targets = random() < 0.15 ? states.toSpliced(1, 1) : states;
      const cells = product(states, alphabet);
      const density = pick(kind === 'dfa' ? [1, 1, 0.8, 0.5] : [1, 0.6, 0.3], random);
      const sink = random() < 0.3 ? states.at(-1) : undefined;
      const rules = cells.flatMap(([from, a]) =>
        from === sink ? [[from, a, from]] : random() < density ? [[from, a, pick(targets, random)]] : [],
      );
      const extra =
        kind === 'dfa'
          ? []
          : several(below(states.length + 2, random), () => [
              pick(states, random),
              pick([...alphabet, EPSILON, EPSILON], random),
              pick(targets, random),
            ]);
      const chain = kind === 'nfa' && random() < 0.2 ? states.slice(1).map((to, i) => [states[i], EPSILON, to]) : [];
      return {
        kind,
        states,
        alphabet,
        start: states[0],
        finals: someFinals(states, random),
        rules: [...rules, ...extra, ...chain],
      };
    },
  };
}

export const dfas = finite('dfa');
export const nfas = finite('nfa');

const MODES = ['final-and-empty', 'final', 'empty'];

export const pdas: Source = {
  tiers: (options) =>
    [1, 2].map((rules) =>
      tier(
        () => MODES.map((acceptBy) => ({ stackAlphabet: ['x'], finals: ['q0'], acceptBy })),
        'pda',
        1,
        1,
        rules,
        (states, alphabet) => product<Part>(states, [...alphabet, EPSILON], [[], ['x']], states, [[], ['x']]),
        options,
      ),
    ),
  random(random, options): Data {
    const [states, alphabet] = [someStates(3, random), someAlphabet(random, options)];
    const stackAlphabet = [...pick(['x', 'x', 'xy', 'x$', 'xZ'], random)];
    const stack = (): string[] => several(pick([0, 0, 0, 1, 1, 1, 2], random), () => pick(stackAlphabet, random));
    const rule = (): Rule => [
      pick(states, random),
      pick([...alphabet, ...alphabet, EPSILON], random),
      stack(),
      pick(states, random),
      stack(),
    ];
    return {
      kind: 'pda',
      states,
      alphabet,
      stackAlphabet,
      start: states[0],
      finals: someFinals(states, random),
      initialStack: random() < 0.3 ? stack() : [],
      acceptBy: pick([MODES[0], ...MODES], random),
      rules: several(1 + below(3 * states.length + 1, random), rule),
    };
  },
};

function transducers(kind: 'mealy' | 'moore'): Source {
  const outputAlphabet = ['0', '1'];
  const output = (random: Random): string[] =>
    several(pick([1, 1, 1, 0, 2], random), () => pick(outputAlphabet, random));
  return {
    tiers: () => [],
    random(random, options) {
      const { states = [], alphabet, start, rules = [] } = dfas.random(random, options);
      if (kind === 'mealy')
        return { kind, states, alphabet, outputAlphabet, start, rules: rules.map((rule) => [...rule, output(random)]) };
      return {
        kind,
        states,
        alphabet,
        outputAlphabet,
        start,
        rules,
        outputs: Object.fromEntries(states.map((state) => [state, output(random)])),
      };
    },
  };
}

export const mealys = transducers('mealy');
export const moores = transducers('moore');
