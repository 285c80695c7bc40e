/** What the tools need to know of this family's kinds. */
import {
  describeKind,
  EPSILON,
  type Contribution,
  type KindDescription,
  type MachineText,
  type Stepping,
} from '@stateproof/kernel';
import type { FiniteAutomaton } from './automaton.js';
import { dfas, mealys, moores, nfas } from './inputs.js';

const edge: KindDescription<FiniteAutomaton>['edge'] = ([, symbol, to], print) => ({ to, label: print(symbol) });

const steps: Stepping<FiniteAutomaton> = {
  start: (m) => ({ state: m.start, word: [] }),
  after: (_, [, symbol, to], { word }) => ({ state: to, word: symbol === EPSILON ? word : [...word, symbol] }),
  parts: ({ kind, states, alphabet }) => [states, kind === 'dfa' ? alphabet : [...alphabet, EPSILON], states],
};

const rules: MachineText['rules'] = (from, to, label) => [[from, label.symbol('alphabet'), to]];

const mealyText: MachineText = {
  fields: { outputAlphabet: 'symbols' },
  sampleLabel: 'a / output',
  rules(from, to, label) {
    const symbol = label.symbol('alphabet');
    label.sign('/', '→', '|', ';');
    return [[from, symbol, to, label.row('outputAlphabet')]];
  },
};

const automaton = { isRegular: true, edge, steps, text: { fields: { finals: 'states' }, rules } } as const;
const transducer = { isDeterministic: true, writesOutput: true };

export const descriptions: readonly Contribution[] = [
  describeKind({ kind: 'dfa', title: 'DFA', ...automaton, isDeterministic: true, countsAs: ['nfa'], inputs: dfas }),
  describeKind({ kind: 'nfa', title: 'NFA', ...automaton, inputs: nfas }),
  describeKind({
    kind: 'mealy',
    title: 'Mealy machine',
    ...transducer,
    edge: ([, symbol, to, output], print) => ({ to, label: `${print(symbol)} / ${print(output)}` }),
    text: mealyText,
    inputs: mealys,
  }),
  describeKind({
    kind: 'moore',
    title: 'Moore machine',
    ...transducer,
    edge: ([, symbol, to], print) => ({ to, label: print(symbol) }),
    text: {
      fields: { outputAlphabet: 'symbols', outputs: { rowByState: 'outputAlphabet' } },
      rules,
      starterLines: () => ['outputs: q0 / ε'],
    },
    inputs: moores,
  }),
];
