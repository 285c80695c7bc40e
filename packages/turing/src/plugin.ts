import * as finite from '@stateproof/finite';
import * as grammar from '@stateproof/grammar';
import { defineObserver, definePlugin, defineSimulator, defineTransformer } from '@stateproof/kernel';
import { diagram } from './combined/block-diagram.js';
import { ctm } from './combined/ctm.js';
import { mttm, tm } from './constructors.js';
import type { Mttm, Tm } from './kinds.js';
import { neverAccepts, neverHalts } from './never/never.js';
import { isDeterministic } from './observers/determinism.js';
import { branches } from './observers/branches.js';
import { everyBranch } from './observers/every-branch.js';
import { explain } from './observers/explain.js';
import { warnings } from './observers/warnings.js';
import { accepts, apply, run, trace, type AnyTm } from './simulate.js';
import { concat, intersect, star, union } from './transformers/closure.js';
import { complement, difference } from './transformers/complement.js';
import { determinize } from './transformers/determinize.js';
import { toMachine } from './transformers/from-csg.js';
import { toTwoWay } from './transformers/operand.js';
import { renameStates } from './transformers/rename-states.js';
import { toGrammar } from './transformers/to-grammar.js';
import { toTm } from './transformers/to-tm.js';
import { descriptions } from './descriptions.js';
import { views } from './views.js';

const ALL = ['tm', 'mttm', 'ctm'] as const;
const laws = finite.closureLaws<AnyTm | grammar.AnyGrammar | finite.FiniteAutomaton>((x, word) =>
  'nonterminals' in x
    ? grammar.accepts(x, word)
    : x.kind === 'dfa' || x.kind === 'nfa'
      ? finite.accepts(x, word)
      : accepts(x, word),
);
const same = laws.sameLanguage;
const RICE = "for Turing machines this is undecidable, by Rice's theorem.";

const plugin = definePlugin({
  name: 'turing',
  requires: ['finite', 'grammar'],
  constructors: { tm, mttm, ctm },
  simulators: ALL.map((kind) => defineSimulator({ kind, apply, applyToText: apply, trace })),
  // prettier-ignore
  transformers: [
    defineTransformer({ name: 'toTm', from: [ALL], to: 'tm', run: toTm, law: same, keepsLanguage: true }),
    defineTransformer({ name: 'toTm', from: [['dfa', 'nfa', 'cfg']], to: 'tm', run: toTm, law: same, keepsLanguage: true, cost: 30 }),
    defineTransformer({ name: 'toMachine', from: ['csg'], to: 'tm', run: toMachine, law: same, keepsLanguage: true, cost: 30 }),
    defineTransformer({ name: 'toGrammar', from: ['tm'], to: 'csg', run: toGrammar, law: same, keepsLanguage: true, cost: 60 }),
    defineTransformer({ name: 'toTwoWay', from: ['tm'], to: 'tm', run: toTwoWay, law: same, ensures: (m) => m.leftEnd === 'extend' || 'The tape of the result has a left end.' }),
    defineTransformer({ name: 'determinize', from: ['tm'], to: 'tm', run: determinize, law: same, ensures: (m) => isDeterministic(m) || 'The result is not deterministic.' }),
    defineTransformer({ name: 'renameStates', from: ['tm'], to: 'tm', run: renameStates<Tm>, law: same }),
    defineTransformer({ name: 'renameStates', from: ['mttm'], to: 'mttm', run: renameStates<Mttm>, law: same }),
    defineTransformer({ name: 'union', from: ['tm', 'tm'], to: 'tm', run: union, law: laws.union }),
    defineTransformer({ name: 'intersect', from: ['tm', 'tm'], to: 'tm', run: intersect, law: laws.intersect }),
    defineTransformer({ name: 'concat', from: ['tm', 'tm'], to: 'tm', run: concat, law: laws.concat }),
    defineTransformer({ name: 'star', from: ['tm'], to: 'tm', run: star, law: laws.star }),
    defineTransformer({ name: 'complement', from: ['tm'], to: 'tm', run: complement, law: laws.complement }),
    defineTransformer({ name: 'difference', from: ['tm', 'tm'], to: 'tm', run: difference, law: laws.difference }),
  ],
  observers: [
    defineObserver({ name: 'run', from: [ALL], run }),
    defineObserver({ name: 'isDeterministic', from: [ALL], run: isDeterministic }),
    defineObserver({ name: 'explain', from: [ALL], run: explain }),
    defineObserver({ name: 'branches', from: [ALL], run: branches }),
    defineObserver({ name: 'everyBranch', from: [ALL], run: everyBranch }),
    defineObserver({ name: 'neverAccepts', from: [ALL], run: neverAccepts }),
    defineObserver({ name: 'neverHalts', from: [ALL], run: neverHalts }),
    defineObserver({ name: 'diagram', from: ['ctm'], run: diagram }),
    defineObserver({ name: 'warnings', from: [['tm', 'mttm']], run: warnings }),
  ],
  refusals: [
    { name: 'isEmpty', from: ['tm'], reason: RICE },
    { name: 'isFinite', from: ['tm'], reason: RICE },
    { name: 'isSubset', from: ['tm', 'tm'], reason: RICE },
  ],
  provides: [...descriptions, ...views],
});

type Contributions = typeof plugin;
export interface TuringPlugin extends Contributions {}
export const turingPlugin: TuringPlugin = plugin;
