import { accepts as machineAccepts, closureLaws, type FiniteAutomaton } from '@stateproof/finite';
import { defineObserver, definePlugin, defineSimulator, defineTransformer, type Limits } from '@stateproof/kernel';
import { cfg, csg, rg } from './constructors.js';
import { accepts, apply, derive } from './derive.js';
import type { AnyGrammar, Cfg, Csg, Rg } from './kinds.js';
import { findAmbiguity } from './observers/ambiguity.js';
import { compare, isSubset } from './observers/compare.js';
import { coveringWords } from './observers/covering-words.js';
import { cykTable } from './observers/cyk.js';
import { isEmpty } from './observers/emptiness.js';
import { explain } from './observers/explain.js';
import { isFinite } from './observers/finiteness.js';
import { first, follow, nullable } from './observers/first-follow.js';
import { misreading } from './observers/misreading.js';
import { isChomsky, isGreibach } from './observers/normal-forms.js';
import { sampleWords } from './observers/sampling.js';
import { twoTrees } from './observers/two-trees.js';
import { warnings } from './observers/warnings.js';
import { countWords, words } from './observers/words.js';
import * as ensure from './promises.js';
import { printGrammar } from './text/print.js';
import { concat, reverse, star, union } from './transformers/closure.js';
import { difference, intersect } from './transformers/intersect.js';
import { toGrammar, toMachine } from './transformers/regular.js';
import { removeEpsilon } from './transformers/remove-epsilon.js';
import { removeLeftRecursion } from './transformers/remove-left-recursion.js';
import { removeUnitRules } from './transformers/remove-unit-rules.js';
import { removeUseless } from './transformers/remove-useless.js';
import { renameNonterminals } from './transformers/rename-nonterminals.js';
import { toChomsky } from './transformers/to-chomsky.js';
import { toGreibach } from './transformers/to-greibach.js';
import { toCfg, toCsg } from './transformers/widen.js';
import { descriptions } from './descriptions.js';
import { views } from './views.js';

const FA = ['dfa', 'nfa'] as const;
const CF = ['rg', 'cfg'] as const;
const ALL = ['rg', 'cfg', 'csg'] as const;
const laws = closureLaws<AnyGrammar | FiniteAutomaton>((x, word) =>
  'states' in x ? machineAccepts(x, word) : accepts(x, word),
);
const same = laws.sameLanguage;

const plugin = definePlugin({
  name: 'grammar',
  requires: ['finite'],
  constructors: { rg, cfg, csg },
  simulators: ALL.map((kind) => defineSimulator({ kind, apply })),
  // prettier-ignore
  transformers: [
    defineTransformer({ name: 'toMachine', from: ['rg'], to: 'nfa', run: toMachine, law: same, keepsLanguage: true }),
    defineTransformer({ name: 'toGrammar', from: [FA], to: 'rg', run: toGrammar, law: same, keepsLanguage: true, cost: 2 }),
    defineTransformer({ name: 'toCfg', from: [CF], to: 'cfg', run: toCfg, law: same, keepsLanguage: true, cost: 2 }),
    defineTransformer({ name: 'toCsg', from: [['cfg', 'csg']], to: 'csg', run: toCsg, law: same, keepsLanguage: true, cost: 7 }),
    defineTransformer({ name: 'toChomsky', from: [CF], to: 'cfg', run: toChomsky, law: same, ensures: ensure.inChomskyForm }),
    defineTransformer({ name: 'toGreibach', from: [CF], to: 'cfg', run: toGreibach, law: same, ensures: ensure.inGreibachForm }),
    defineTransformer({ name: 'removeEpsilon', from: [CF], to: 'cfg', run: removeEpsilon, law: same, ensures: ensure.hasNoEpsilonRules }),
    defineTransformer({ name: 'removeUnitRules', from: [CF], to: 'cfg', run: removeUnitRules, law: same, ensures: ensure.hasNoUnitRules }),
    defineTransformer({ name: 'removeLeftRecursion', from: [CF], to: 'cfg', run: removeLeftRecursion, law: same, ensures: ensure.hasNoLeftRecursion }),
    defineTransformer({ name: 'removeUseless', from: ['rg'], to: 'rg', run: removeUseless<Rg>, law: same, ensures: ensure.hasNoUselessSymbols }),
    defineTransformer({ name: 'removeUseless', from: ['cfg'], to: 'cfg', run: removeUseless<Cfg>, law: same, ensures: ensure.hasNoUselessSymbols }),
    defineTransformer({ name: 'trim', from: ['rg'], to: 'rg', run: removeUseless<Rg>, law: same, ensures: ensure.hasNoUselessSymbols }),
    defineTransformer({ name: 'trim', from: ['cfg'], to: 'cfg', run: removeUseless<Cfg>, law: same, ensures: ensure.hasNoUselessSymbols }),
    defineTransformer({ name: 'renameNonterminals', from: ['rg'], to: 'rg', run: renameNonterminals<Rg>, law: same }),
    defineTransformer({ name: 'renameNonterminals', from: ['cfg'], to: 'cfg', run: renameNonterminals<Cfg>, law: same }),
    defineTransformer({ name: 'renameNonterminals', from: ['csg'], to: 'csg', run: renameNonterminals<Csg>, law: same }),
    defineTransformer({ name: 'union', from: ['rg', 'rg'], to: 'rg', run: union<Rg, Rg>, law: laws.union }),
    defineTransformer({ name: 'union', from: ['cfg', 'cfg'], to: 'cfg', run: union<Cfg, Cfg>, law: laws.union }),
    defineTransformer({ name: 'union', from: ['csg', 'csg'], to: 'csg', run: union<Csg, Csg>, law: laws.union }),
    defineTransformer({ name: 'concat', from: ['rg', 'rg'], to: 'rg', run: concat<Rg, Rg>, law: laws.concat }),
    defineTransformer({ name: 'concat', from: ['cfg', 'cfg'], to: 'cfg', run: concat<Cfg, Cfg>, law: laws.concat }),
    defineTransformer({ name: 'concat', from: ['csg', 'csg'], to: 'csg', run: concat<Csg, Csg>, law: laws.concat }),
    defineTransformer({ name: 'star', from: ['rg'], to: 'rg', run: star<Rg>, law: laws.star }),
    defineTransformer({ name: 'star', from: ['cfg'], to: 'cfg', run: star<Cfg>, law: laws.star }),
    defineTransformer({ name: 'star', from: ['csg'], to: 'csg', run: star<Csg>, law: laws.star }),
    defineTransformer({ name: 'reverse', from: ['rg'], to: 'rg', run: reverse<Rg>, law: laws.reverse }),
    defineTransformer({ name: 'reverse', from: ['cfg'], to: 'cfg', run: reverse<Cfg>, law: laws.reverse }),
    defineTransformer({ name: 'reverse', from: ['csg'], to: 'csg', run: reverse<Csg>, law: laws.reverse }),
    defineTransformer({ name: 'intersect', from: ['cfg', FA], to: 'cfg', run: intersect, law: laws.intersect }),
    defineTransformer({ name: 'intersect', from: [FA, 'cfg'], to: 'cfg', run: (m: FiniteAutomaton, g: Cfg, limits?: Limits) => intersect(g, m, limits), law: laws.intersect }),
    defineTransformer({ name: 'difference', from: ['cfg', FA], to: 'cfg', run: difference, law: laws.difference }),
  ],
  observers: [
    defineObserver({ name: 'derive', from: [ALL], run: derive }),
    defineObserver({ name: 'explain', from: [ALL], run: explain }),
    defineObserver({ name: 'warnings', from: [ALL], run: warnings }),
    defineObserver({ name: 'misreading', from: [CF], run: misreading }),
    defineObserver({ name: 'printGrammar', from: [ALL], run: printGrammar }),
    defineObserver({ name: 'isEmpty', from: [CF], run: isEmpty }),
    defineObserver({ name: 'isFinite', from: [CF], run: isFinite }),
    defineObserver({ name: 'isChomsky', from: [CF], run: isChomsky }),
    defineObserver({ name: 'isGreibach', from: [CF], run: isGreibach }),
    defineObserver({ name: 'nullable', from: [CF], run: nullable }),
    defineObserver({ name: 'first', from: [CF], run: first }),
    defineObserver({ name: 'follow', from: [CF], run: follow }),
    defineObserver({ name: 'cykTable', from: [CF], run: cykTable }),
    defineObserver({ name: 'findAmbiguity', from: [CF], run: findAmbiguity }),
    defineObserver({ name: 'twoTrees', from: [CF], run: twoTrees }),
    defineObserver({ name: 'words', from: ['cfg'], run: words }),
    defineObserver({ name: 'countWords', from: ['cfg'], run: countWords }),
    defineObserver({ name: 'sampleWords', from: ['cfg'], run: sampleWords }),
    defineObserver({ name: 'coveringWords', from: ['cfg'], run: coveringWords }),
    defineObserver({ name: 'isSubset', from: ['cfg', FA], run: isSubset }),
    defineObserver({ name: 'compare', from: ['cfg', ['cfg', ...FA]], run: compare }),
    defineObserver({ name: 'compare', from: [FA, 'cfg'], run: compare }),
  ],
  // prettier-ignore
  refusals: [
    { name: 'complement', from: ['cfg'], reason: 'context-free languages are not closed under complement.' },
    { name: 'intersect', from: ['cfg', 'cfg'], reason: 'context-free languages are not closed under intersection, unless one is regular.' },
    { name: 'difference', from: ['cfg', 'cfg'], reason: 'context-free languages are not closed under difference, unless the second is regular.' },
    { name: 'isSubset', from: ['cfg', 'cfg'], reason: 'inclusion in a context-free language is undecidable. Try testEquivalence.' },
    { name: 'isEmpty', from: ['csg'], reason: 'emptiness of a context-sensitive language is undecidable.' },
    { name: 'isFinite', from: ['csg'], reason: 'finiteness of a context-sensitive language is undecidable.' },
  ],
  provides: [...descriptions, ...views],
});

type Contributions = typeof plugin;
export interface GrammarPlugin extends Contributions {}
export const grammarPlugin: GrammarPlugin = plugin;
