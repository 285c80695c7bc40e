// A whole new kind, as a plugin: a DFA whose head moves both ways, between the end markers ⊢ and ⊣.
// It accepts on reaching a final state. Try: stateproof run examples/two-way-dfa.json abab --plugin examples/two-way-dfa.ts
import { Definition, definePlugin, defineSimulator, freeze, type Machine, type Trace, type Word } from 'stateproof';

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
    [state, position] = [rule[2], position + (rule[3] === 'R' ? 1 : -1)];
  }
  return { verdict: 'reject', path };
}

export default definePlugin({
  name: 'two-way',
  constructors: { twoWayDfa },
  simulators: [defineSimulator({ kind: 'twoWayDfa', apply: (m, word) => trace(m, word).verdict, trace })],
});
