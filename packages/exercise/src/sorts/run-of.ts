/** `runOf`: the answer is a run of this machine on this word, to its end. If the word is accepted, the run accepts. */
import { quoteWord, StateproofError, type Value } from '@stateproof/kernel';
import { recordOf, VALUE, WORD } from '../fields.js';
import type { RunProblem } from '../problem.js';
import type { Setting } from '../sort.js';
import { ConfigurationReader, namesIn, type Claim } from '../written/configurations.js';
import { isIn, wordOver } from '../languages.js';
import { Runs } from '../written/runs.js';
import { markSheet, withRival, withSolution } from '../written/written-sort.js';

function runsOf({ runOf, maxSteps }: RunProblem, { registry }: Setting): Runs {
  const m = runOf.machine as Value;
  const word = wordOver(m, runOf.word);
  return new Runs(registry, m, word, isIn(registry, m, word, maxSteps));
}

export const runOf = withSolution<RunProblem>({
  field: 'runOf',
  takes: 'text',
  fields: { runOf: recordOf({ machine: VALUE, word: WORD }) },
  paths: ['runOf.machine'],
  prepare: (problem, { valueAt }) => ({
    ...problem,
    runOf: { ...problem.runOf, machine: valueAt(problem.runOf.machine) },
  }),

  validate(problem, setting) {
    const runs = runsOf(problem, setting);
    return runs.canEnd()
      ? undefined
      : `a search found no run on ${quoteWord(runs.word)} that ends. If there is one, give it as solution.`;
  },

  mark(text, problem, setting) {
    const runs = runsOf(problem, setting);
    return markSheet(text, namesIn(runs.m), 'a run', (sheet) => {
      const claims = new ConfigurationReader(sheet, runs.m).claims();
      const turned = (claim: Claim | StateproofError): Claim | StateproofError =>
        claim instanceof StateproofError ? claim : { ...claim, stack: claim.stack?.toReversed() };
      return withRival(runs.judge(claims), 'the top of the stack were written last', () =>
        runs.judge(claims.map(turned)),
      );
    });
  },
});
