/** `notRegular` and `notContextFree`: the answer proves that of this language, by pumping or by a fooling set. */
import { isValue, StateproofError } from '@stateproof/kernel';
import { checkProof, knownToBe, proofSteps, readProof, type Proof, type ProofCheck } from '@stateproof/notation';
import type { Language } from '@stateproof/testing';
import { LANGUAGE } from '../fields.js';
import { LIMITS, markOfError, type Mark } from '../mark.js';
import type { WrittenProblem } from '../problem.js';
import { RemoteObject } from '../remote-object.js';
import type { TextSort } from '../sort.js';
import { keptTo, needsAlphabet, statedIn } from '../languages.js';
import { unreadable, withSolution } from '../written/written-sort.js';

type Field = 'notRegular' | 'notContextFree';
type Problem = WrittenProblem & Readonly<Record<Field, Language>>;

const markOfProof = ({ status, message, failure }: ProofCheck): Mark => ({
  status,
  message,
  fingerprint: failure && JSON.stringify(failure),
});

/** A proof that is not well formed may be one that we cannot read. */
function markOfFault(error: unknown): Mark {
  const mark = markOfError(error);
  return mark.status === 'invalid' ? unreadable(mark.message) : mark;
}

function proofSort(field: Field, claim: 'regular' | 'context-free'): TextSort<Problem> {
  const optionsOf = ({ alphabet, maxSteps }: Problem): object => ({ ...LIMITS, alphabet, maxSteps, isHandedIn: true });
  return withSolution<Problem>({
    field,
    takes: 'text',
    extensions: ['.proof'],
    fields: { [field]: LANGUAGE },
    paths: [field],
    starter: () => '// Give your word, in terms of p, and how often to pump.\nword = \npump = \n',
    checkFields: (problem) => needsAlphabet(problem, problem[field]),

    prepare(problem, { registry, valueAt }) {
      const language = valueAt(problem[field]);
      const stated = statedIn(registry, language);
      const statement = problem.statement ?? (stated && `Show that L = ${stated} is not ${claim}.`);
      return { ...problem, statement, [field]: keptTo(problem.alphabet, language) };
    },

    validate(problem, { registry }) {
      const known = knownToBe(registry, problem[field], claim);
      return known && `the language is ${known}, so no proof can be right.`;
    },

    mark(text, problem, { registry }) {
      if (text.trim() === '') return { status: 'invalid', message: 'The file is empty. It should hold a proof.' };
      try {
        return markOfProof(checkProof(registry, problem[field], readProof(text), claim, optionsOf(problem)));
      } catch (error) {
        return markOfFault(error);
      }
    },

    *markModule(problem, { registry }) {
      try {
        const proof = yield* RemoteObject.fetch();
        if (typeof proof.value !== 'object' || proof.value === null || isValue(proof.value))
          throw new StateproofError('The module should export a proof: { word, pump }, or else { prefix, suffix }.');
        const steps = proofSteps(registry, problem[field], proof.value as Proof, claim, optionsOf(problem));
        let step = steps.next();
        for (; !step.done; step = steps.next()) yield* proof.prepare(step.value);
        return markOfProof(step.value);
      } catch (error) {
        if (error instanceof StateproofError) return markOfFault(error);
        throw error;
      }
    },
  });
}

export const notRegular = proofSort('notRegular', 'regular');
export const notContextFree = proofSort('notContextFree', 'context-free');
