import { accepts as machineAccepts, closureLaws, type FiniteAutomaton } from '@stateproof/finite';
import { defineObserver, definePlugin, defineSimulator, defineTransformer } from '@stateproof/kernel';
import { explain } from './explain.js';
import { printRegex, regex, type Regex } from './regex.js';
import { accepts, apply } from './simulate.js';
import { concat, reverse, star, union } from './transformers/operators.js';
import { simplify } from './transformers/simplify.js';
import { toNfa } from './transformers/to-nfa.js';
import { toRegex } from './transformers/to-regex.js';
import { warnings } from './warnings.js';
import { descriptions } from './descriptions.js';

const laws = closureLaws<Regex | FiniteAutomaton>((x, word) =>
  x.kind === 'regex' ? accepts(x, word) : machineAccepts(x, word),
);
const same = laws.sameLanguage;

const plugin = definePlugin({
  name: 'regex',
  requires: ['finite'],
  constructors: { regex },
  simulators: [defineSimulator({ kind: 'regex', apply })],
  // prettier-ignore
  transformers: [
    defineTransformer({ name: 'toNfa', from: ['regex'], to: 'nfa', run: toNfa, law: same, keepsLanguage: true }),
    defineTransformer({ name: 'toRegex', from: [['dfa', 'nfa']], to: 'regex', run: toRegex, law: same, keepsLanguage: true, cost: 20 }),
    defineTransformer({ name: 'simplify', from: ['regex'], to: 'regex', run: simplify, law: same }),
    defineTransformer({ name: 'union', from: ['regex', 'regex'], to: 'regex', run: union, law: laws.union }),
    defineTransformer({ name: 'concat', from: ['regex', 'regex'], to: 'regex', run: concat, law: laws.concat }),
    defineTransformer({ name: 'star', from: ['regex'], to: 'regex', run: star, law: laws.star }),
    defineTransformer({ name: 'reverse', from: ['regex'], to: 'regex', run: reverse, law: laws.reverse }),
  ],
  observers: [
    defineObserver({ name: 'printRegex', from: ['regex'], run: printRegex }),
    defineObserver({ name: 'explain', from: ['regex'], run: explain }),
    defineObserver({ name: 'warnings', from: ['regex'], run: warnings }),
  ],
  provides: descriptions,
});

type Contributions = typeof plugin;
export interface RegexPlugin extends Contributions {}
export const regexPlugin: RegexPlugin = plugin;
