import { defineObserver, definePlugin, defineSimulator, defineTransformer, type Word } from '@stateproof/kernel';
import type { Dfa, FiniteAutomaton, Nfa } from './automaton.js';
import { dfa } from './dfa.js';
import { elsewhere } from './elsewhere.js';
import { closureLaws } from './laws.js';
import { nfa } from './nfa.js';
import { countWords, sampleWords } from './observers/counting.js';
import { isDeterministic } from './observers/determinism.js';
import { isEmpty } from './observers/emptiness.js';
import { compare, isSubset } from './observers/equivalence.js';
import { branches } from './observers/branches.js';
import { conclusion, explain } from './observers/explain.js';
import { isFinite } from './observers/finiteness.js';
import { isMinimal } from './observers/minimality.js';
import { warnings } from './observers/warnings.js';
import { words } from './observers/words.js';
import * as ensure from './promises.js';
import { accepts, apply, trace } from './simulate.js';
import { toMealy, toMoore } from './transducers/conversions.js';
import { mealy, moore, type Transducer } from './transducers/kinds.js';
import * as transducer from './transducers/transduce.js';
import { complement } from './transformers/complement.js';
import { complete } from './transformers/complete.js';
import { concat } from './transformers/concat.js';
import { determinize } from './transformers/determinize.js';
import { difference } from './transformers/difference.js';
import { intersect } from './transformers/intersect.js';
import { minimize } from './transformers/minimize.js';
import { removeEpsilon } from './transformers/remove-epsilon.js';
import { renameStates } from './transformers/rename-states.js';
import { reverse } from './transformers/reverse.js';
import { star } from './transformers/star.js';
import { toNfa } from './transformers/to-nfa.js';
import { trim } from './transformers/trim.js';
import { union } from './transformers/union.js';
import { descriptions } from './descriptions.js';
import { views } from './views.js';

const FA = ['dfa', 'nfa'] as const;
const laws = closureLaws<FiniteAutomaton>(accepts);
const same = laws.sameLanguage;
const TRANSDUCER = ['mealy', 'moore'] as const;
const sameInputs = (word: Word, m: Transducer): boolean => transducer.apply(m, word) === 'accept';

const plugin = definePlugin({
  name: 'finite',
  constructors: { dfa, nfa, mealy, moore },
  simulators: [
    defineSimulator({ kind: 'dfa', apply, applyToText: apply, trace }),
    defineSimulator({ kind: 'nfa', apply, trace }),
    ...TRANSDUCER.map((kind) => defineSimulator({ kind, apply: transducer.apply, trace: transducer.trace })),
  ],
  // prettier-ignore
  transformers: [
    defineTransformer({ name: 'toNfa', from: [FA], to: 'nfa', run: toNfa, law: same, keepsLanguage: true }),
    defineTransformer({ name: 'determinize', from: [FA], to: 'dfa', run: determinize, law: same, ensures: ensure.deterministic, keepsLanguage: true, cost: 10 }),
    defineTransformer({ name: 'removeEpsilon', from: [FA], to: 'nfa', run: removeEpsilon, law: same, ensures: ensure.noEpsilonRules }),
    defineTransformer({ name: 'complete', from: [FA], to: 'dfa', run: complete, law: same, ensures: ensure.complete }),
    defineTransformer({ name: 'minimize', from: [FA], to: 'dfa', run: minimize, law: same, ensures: ensure.minimal }),
    defineTransformer({ name: 'trim', from: ['dfa'], to: 'dfa', run: trim<Dfa>, law: same, ensures: ensure.trimmed }),
    defineTransformer({ name: 'trim', from: ['nfa'], to: 'nfa', run: trim<Nfa>, law: same, ensures: ensure.trimmed }),
    defineTransformer({ name: 'renameStates', from: ['dfa'], to: 'dfa', run: renameStates<Dfa>, law: same }),
    defineTransformer({ name: 'renameStates', from: ['nfa'], to: 'nfa', run: renameStates<Nfa>, law: same }),
    defineTransformer({ name: 'union', from: [FA, FA], to: 'nfa', run: union, law: laws.union }),
    defineTransformer({ name: 'concat', from: [FA, FA], to: 'nfa', run: concat, law: laws.concat }),
    defineTransformer({ name: 'star', from: [FA], to: 'nfa', run: star, law: laws.star }),
    defineTransformer({ name: 'reverse', from: [FA], to: 'nfa', run: reverse, law: laws.reverse }),
    defineTransformer({ name: 'complement', from: [FA], to: 'dfa', run: complement, law: laws.complement }),
    defineTransformer({ name: 'intersect', from: ['dfa', 'dfa'], to: 'dfa', run: intersect<Dfa, Dfa>, law: laws.intersect }),
    defineTransformer({ name: 'intersect', from: ['dfa', 'nfa'], to: 'nfa', run: intersect<Dfa, Nfa>, law: laws.intersect }),
    defineTransformer({ name: 'intersect', from: ['nfa', FA], to: 'nfa', run: intersect<Nfa, FiniteAutomaton>, law: laws.intersect }),
    defineTransformer({ name: 'difference', from: ['dfa', FA], to: 'dfa', run: difference<Dfa>, law: laws.difference }),
    defineTransformer({ name: 'difference', from: ['nfa', FA], to: 'nfa', run: difference<Nfa>, law: laws.difference }),
    defineTransformer({ name: 'toMealy', from: [TRANSDUCER], to: 'mealy', run: toMealy, law: sameInputs, keepsLanguage: true }),
    defineTransformer({ name: 'toMoore', from: [TRANSDUCER], to: 'moore', run: toMoore, law: sameInputs, keepsLanguage: true }),
  ],
  observers: [
    defineObserver({ name: 'transduce', from: [TRANSDUCER], run: transducer.transduce }),
    defineObserver({ name: 'compareOutputs', from: [TRANSDUCER, TRANSDUCER], run: transducer.compareOutputs }),
    defineObserver({ name: 'explain', from: [TRANSDUCER], run: transducer.explain }),
    defineObserver({ name: 'isDeterministic', from: [FA], run: isDeterministic }),
    defineObserver({ name: 'isMinimal', from: ['dfa'], run: isMinimal }),
    defineObserver({ name: 'isEmpty', from: [FA], run: isEmpty }),
    defineObserver({ name: 'isFinite', from: [FA], run: isFinite }),
    defineObserver({ name: 'isSubset', from: [FA, FA], run: isSubset }),
    defineObserver({ name: 'compare', from: [FA, FA], run: compare }),
    defineObserver({ name: 'words', from: [FA], run: words }),
    defineObserver({ name: 'countWords', from: [FA], run: countWords }),
    defineObserver({ name: 'sampleWords', from: [FA], run: sampleWords }),
    defineObserver({ name: 'explain', from: [FA], run: explain }),
    defineObserver({ name: 'conclusion', from: [FA], run: conclusion }),
    defineObserver({ name: 'conclusion', from: [TRANSDUCER], run: transducer.conclusion }),
    defineObserver({ name: 'branches', from: [FA], run: branches }),
    defineObserver({ name: 'warnings', from: [FA], run: warnings }),
  ],
  elsewhere,
  provides: [...descriptions, ...views],
});

type Contributions = typeof plugin;
/** A name of its own keeps type errors short. */
export interface FinitePlugin extends Contributions {}
export const finitePlugin: FinitePlugin = plugin;
