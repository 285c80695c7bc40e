/** `runOf`: the answer is a run of this machine on this word, to its end. If the word is accepted, the run accepts. */
import { quoteWord, StateproofError, type Value } from '@stateproof/kernel';
import { recordOf, VALUE, WORD } from '../fields.js';
import type { Mark } from '../mark.js';
import type { RunProblem } from '../problem.js';
import type { Setting } from '../sort.js';
import { ConfigurationReader, namesIn, type Claim } from '../written/configurations.js';
import { isIn, wordOver } from '../languages.js';
import { Runs } from '../written/runs.js';
import { markSheet, unlessDenied, withRival, withSolution } from '../written/written-sort.js';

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
  help: () =>
    'Write one state or configuration on each line: q0, or (q0, unread, stack) for a PDA, or "left q0 right" for a tape.',

  givens(problem) {
    const machine = problem.runOf.machine as Value;
    return { machine, word: wordOver(machine, problem.runOf.word) };
  },

  prepare: (problem, { valueAt }) => ({
    ...problem,
    runOf: { ...problem.runOf, machine: valueAt(problem.runOf.machine, { isSubject: true }) },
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
      const denies = (remark: string): boolean =>
        runs.isAccepted
          ? /\breject(?:s|ed)?\b|not accept/i.test(remark)
          : /\baccept(?:s|ed)\b|^\W*accept\W*$/i.test(remark) && !/\b(?:no|not|none|never)\b|n't/i.test(remark);
      const rereading = (change: (claim: Claim) => Claim) => (): Mark =>
        runs.judge(claims.map((claim) => (claim instanceof StateproofError ? claim : change(claim))));

      const mark = withRival(
        runs.judge(claims),
        'the top of the stack were written last',
        rereading((claim) => ({ ...claim, stack: claim.stack?.toReversed() })),
      );
      const hasLoneSymbols = claims.every(
        (claim) => !('text' in claim) || [...(claim.read ?? []), ...(claim.unread ?? [])].length <= 1,
      );
      const statesAlone = rereading((claim) => ({ ...claim, read: undefined, unread: undefined }));
      return unlessDenied(
        hasLoneSymbols && runs.word.length > 1
          ? withRival(mark, 'the symbols beside its states were left out', statesAlone)
          : mark,
        sheet,
        denies,
      );
    });
  },
});
