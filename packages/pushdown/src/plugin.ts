import * as finite from '@stateproof/finite';
import * as grammar from '@stateproof/grammar';
import { defineObserver, definePlugin, defineSimulator, defineTransformer, type Limits } from '@stateproof/kernel';
import { findConflict, isDeterministic } from './observers/determinism.js';
import { isEmpty } from './observers/emptiness.js';
import { branches } from './observers/branches.js';
import { conclusion, explain } from './observers/explain.js';
import { warnings } from './observers/warnings.js';
import { pda, type Pda } from './pda.js';
import { accepts, apply, trace } from './simulate.js';
import { acceptByEmpty, acceptByFinal, acceptByFinalAndEmpty } from './transformers/acceptance.js';
import { concat, star, union } from './transformers/closure.js';
import { difference, intersect } from './transformers/intersect.js';
import { renameStates } from './transformers/rename-states.js';
import { toGrammar } from './transformers/to-grammar.js';
import { toMachine, toPda } from './transformers/to-machine.js';
import { descriptions } from './descriptions.js';

const FA = ['dfa', 'nfa'] as const;
const laws = finite.closureLaws<Pda | grammar.Cfg | finite.FiniteAutomaton>((x, word) =>
  x.kind === 'pda' ? accepts(x, word) : x.kind === 'cfg' ? grammar.accepts(x, word) : finite.accepts(x, word),
);
const same = laws.sameLanguage;
const acceptsBy = (mode: Pda['acceptBy']) => (m: Pda) =>
  m.acceptBy === mode || `The result must have acceptBy: '${mode}'.`;

const plugin = definePlugin({
  name: 'pushdown',
  requires: ['finite', 'grammar'],
  constructors: { pda },
  simulators: [defineSimulator({ kind: 'pda', apply, trace })],
  // prettier-ignore
  transformers: [
    defineTransformer({ name: 'toPda', from: [FA], to: 'pda', run: toPda, law: same, keepsLanguage: true, cost: 3 }),
    defineTransformer({ name: 'toMachine', from: ['cfg'], to: 'pda', run: toMachine, law: same, keepsLanguage: true, cost: 5 }),
    defineTransformer({ name: 'toGrammar', from: ['pda'], to: 'cfg', run: toGrammar, law: same, keepsLanguage: true, cost: 6 }),
    defineTransformer({ name: 'acceptByFinal', from: ['pda'], to: 'pda', run: acceptByFinal, law: same, ensures: acceptsBy('final') }),
    defineTransformer({ name: 'acceptByEmpty', from: ['pda'], to: 'pda', run: acceptByEmpty, law: same, ensures: acceptsBy('empty') }),
    defineTransformer({ name: 'acceptByFinalAndEmpty', from: ['pda'], to: 'pda', run: acceptByFinalAndEmpty, law: same, ensures: acceptsBy('final-and-empty') }),
    defineTransformer({ name: 'renameStates', from: ['pda'], to: 'pda', run: renameStates, law: same }),
    defineTransformer({ name: 'union', from: ['pda', 'pda'], to: 'pda', run: union, law: laws.union }),
    defineTransformer({ name: 'concat', from: ['pda', 'pda'], to: 'pda', run: concat, law: laws.concat }),
    defineTransformer({ name: 'star', from: ['pda'], to: 'pda', run: star, law: laws.star }),
    defineTransformer({ name: 'intersect', from: ['pda', FA], to: 'pda', run: intersect, law: laws.intersect }),
    defineTransformer({ name: 'intersect', from: [FA, 'pda'], to: 'pda', run: (a: finite.FiniteAutomaton, m: Pda, limits?: Limits) => intersect(m, a, limits), law: laws.intersect }),
    defineTransformer({ name: 'difference', from: ['pda', FA], to: 'pda', run: difference, law: laws.difference }),
  ],
  observers: [
    defineObserver({ name: 'isEmpty', from: ['pda'], run: isEmpty }),
    defineObserver({ name: 'isDeterministic', from: ['pda'], run: isDeterministic }),
    defineObserver({ name: 'findConflict', from: ['pda'], run: findConflict }),
    defineObserver({ name: 'explain', from: ['pda'], run: explain }),
    defineObserver({ name: 'conclusion', from: ['pda'], run: conclusion }),
    defineObserver({ name: 'branches', from: ['pda'], run: branches }),
    defineObserver({ name: 'warnings', from: ['pda'], run: warnings }),
  ],
  // prettier-ignore
  refusals: [
    { name: 'complement', from: ['pda'], reason: 'the languages of PDAs, the context-free ones, are not closed under complement.' },
    { name: 'intersect', from: ['pda', 'pda'], reason: 'the languages of PDAs, the context-free ones, are not closed under intersection, unless one is regular.' },
    { name: 'determinize', from: [['pda', 'cfg']], reason: 'some context-free languages, such as the palindromes, have no deterministic PDA.' },
  ],
  provides: descriptions,
});

type Contributions = typeof plugin;
export interface PushdownPlugin extends Contributions {}
export const pushdownPlugin: PushdownPlugin = plugin;
