/** `ambiguous`: the answer is a word that has two parse trees in this grammar. */
import { contractsOf, type Value } from '@stateproof/kernel';
import { searchForTwoTrees } from '../constraints/unambiguous.js';
import { VALUE } from '../fields.js';
import type { AmbiguityProblem } from '../problem.js';
import { symbolsOf } from '../languages.js';
import { markWords } from '../written/word-list.js';
import { withSolution } from '../written/written-sort.js';

export const ambiguous = withSolution<AmbiguityProblem>({
  field: 'ambiguous',
  takes: 'text',
  fields: { ambiguous: VALUE },
  paths: ['ambiguous'],
  prepare: (problem, { valueAt }) => ({ ...problem, ambiguous: valueAt(problem.ambiguous) }),

  validate(problem, { registry }) {
    const g = problem.ambiguous as Value;
    if (!contractsOf(registry).has('twoTrees', g))
      return `only a context-free grammar has parse trees, but this is of kind ${g.kind}.`;
    const { word, upTo } = searchForTwoTrees(registry, g);
    return word
      ? undefined
      : `no word of up to ${upTo} symbols has two parse trees. If a longer one has, give it as solution.`;
  },

  mark(text, problem, { registry }) {
    const g = problem.ambiguous as Value;
    return markWords(text, {
      alphabet: symbolsOf(registry, problem, g),
      count: 1,
      faultOf: (word) =>
        ['is not derived by the grammar', 'has only one parse tree'][contractsOf(registry).twoTrees(g, word).length],
      merit: 'has two parse trees',
      denial: /\bonly one|\b(?:un|not )ambiguous/i,
    });
  },
});
