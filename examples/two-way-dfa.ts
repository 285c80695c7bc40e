// A whole new kind, as a plugin: a DFA whose head moves both ways, between the end markers ⊢ and ⊣.
// It accepts on reaching a final state. Try: stateproof run examples/two-way-dfa.json abab --plugin examples/two-way-dfa.ts
import {
  Definition,
  definePlugin,
  defineSimulator,
  defineTransformer,
  describeKind,
  fileFormats,
  freeze,
  freshName,
  StateproofError,
  type Machine,
  type Trace,
  type Word,
} from 'stateproof';

type Rule = readonly [from: string, symbol: string, to: string, move: string];

export interface TwoWayDfa extends Machine<Rule> {
  readonly kind: 'twoWayDfa';
  readonly finals: readonly string[];
}

declare global {
  interface StateproofKinds {
    twoWayDfa: TwoWayDfa;
  }
}

export function twoWayDfa(description: Omit<TwoWayDfa, 'kind'>): TwoWayDfa {
  const definition = new Definition('two-way DFA', description, ['states', 'alphabet', 'start', 'finals', 'rules']);
  const states = definition.names('states', 'state', true);
  const alphabet = definition.names('alphabet', 'symbol');
  const columns = [
    states,
    Definition.among('symbol', [...alphabet.list, '⊢', '⊣']),
    states,
    Definition.among('move', ['L', 'R']),
  ];
  const rules: Rule[] = [];
  definition.rules('[from, symbol, to, move]', [4], (parts) => {
    const [from, symbol, to, move] = columns.map((names, i) => names.list[definition.member('rules', names, parts[i])]);
    if (rules.some((rule) => rule[0] === from && rule[1] === symbol))
      definition.fault('rules', 'there is a rule for this state and symbol already.');
    rules.push([from, symbol, to, move]);
  });
  const start = states.list[definition.member('start', states, definition.get('start'))];
  const finals = definition.subset('finals', states);
  definition.finish();
  return freeze({ kind: 'twoWayDfa', states: states.list, alphabet: alphabet.list, start, finals, rules });
}

function trace(m: TwoWayDfa, word: Word): Trace<{ state: string; position: number }> {
  if (!word.every((symbol) => m.alphabet.includes(symbol))) return { verdict: 'reject', path: [] };
  const tape = ['⊢', ...word, '⊣'];
  const path = [{ state: m.start, position: 0 }];
  // A run with more steps than there are configurations has repeated one, and never halts.
  for (
    let { state, position } = path[0];
    path.length <= m.states.length * (tape.length + 2);
    path.push({ state, position })
  ) {
    if (m.finals.includes(state)) return { verdict: 'accept', path };
    const rule = m.rules.find(([from, symbol]) => from === state && symbol === tape[position + 1]);
    if (!rule) break;
    state = rule[2];
    position = position + (rule[3] === 'R' ? 1 : -1);
  }
  return { verdict: 'reject', path };
}

// What the tools need: a label for each arrow, and inputs on which to test constructions.
const description = describeKind({
  kind: 'twoWayDfa',
  title: 'Two-way DFA',
  edge: ([, symbol, to, move], print) => ({ to, label: `${print(symbol)} ${move === 'L' ? '◁' : '▷'}` }),
  inputs: {
    random(draw) {
      const states = draw.states(4);
      const alphabet = draw.alphabet();
      const cells = draw.product(states, [...alphabet, '⊢', '⊣']).filter(() => draw.chance(0.8));
      const rules = cells.map(([from, symbol]) => [from, symbol, draw.pick(states), draw.pick(['L', 'R', 'R'])]);
      return { states, alphabet, start: states[0], finals: draw.finals(states), rules };
    },
  },
});

// A .2dfa file has a line each for the states, the alphabet, the start and the final states, and then one for each rule.
const format = fileFormats.of({
  extensions: ['.2dfa'],
  kinds: ['twoWayDfa'],
  read(_registry, text) {
    const [states, alphabet, [start] = [], finals, ...rules] = text.split('\n').map((line) => line.match(/\S+/g) ?? []);
    return twoWayDfa({ states, alphabet, start, finals, rules: rules.filter((rule) => rule.length > 0) as never });
  },
  write(_registry, x) {
    const { states, alphabet, start, finals, rules } = x as TwoWayDfa;
    const lines = [states, alphabet, [start], finals, ...rules];
    if (lines.flat().some((name) => /\s/.test(name)))
      throw new StateproofError('A .2dfa file cannot hold a name with a space in it.');
    return lines.map((line) => `${line.join(' ')}\n`).join('');
  },
});

// Theorem: these machines are closed under reversal. Walk to the last symbol, and then run the mirror image.
export const mirror = defineTransformer({
  name: 'mirror',
  from: ['twoWayDfa'],
  to: 'twoWayDfa',
  run(m) {
    const start = freshName('walk', m.states);
    const opposite = (sign: string, [one, other]: string): string =>
      sign === one ? other : sign === other ? one : sign;
    const walk = [
      ...m.alphabet.map((symbol): Rule => [start, symbol, start, 'R']),
      [start, '⊣', m.start, 'L'] as const,
    ];
    const mirrored = m.rules.map(([from, symbol, to, move]): Rule => [
      from,
      opposite(symbol, '⊢⊣'),
      to,
      opposite(move, 'LR'),
    ]);
    return twoWayDfa({ ...m, states: [start, ...m.states], start, rules: [...walk, ...mirrored] });
  },
  law: (word, m) => trace(m, word.toReversed()).verdict === 'accept',
});

export default definePlugin({
  name: 'two-way',
  constructors: { twoWayDfa },
  simulators: [defineSimulator({ kind: 'twoWayDfa', apply: (m, word) => trace(m, word).verdict, trace })],
  transformers: [mirror],
  provides: [description, format],
});
