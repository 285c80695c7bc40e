/** Checks that an assignment can be answered: its names exist, and its references earn full marks. */
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import {
  DefinitionError,
  didYouMean,
  isValue,
  quote,
  readWord,
  StateproofError,
  type Core,
  type Fault,
  type Value,
  type Word,
} from '@stateproof/kernel';
import { parseFile } from '@stateproof/standard';
import { testingPlugin, type Predicate } from '@stateproof/testing';
import { defineAssignment, type Assignment, type Constraints, type Problem } from './assignment.js';
import { hasAllowedKind } from './marking/constraints.js';
import type { ReadyProblem } from './marking/marker.js';
import { ValueMarker, type ValueProblem } from './marking/value-marker.js';

/** The problems, with the files that they name read from `folder`. */
export function readyProblems(registry: Core, given: Assignment, folder: string): ReadyProblem[] {
  const { problems, partialCredit } = defineAssignment(given);
  return problems.map((problem: Problem) => {
    if (!('reference' in problem || 'computes' in problem)) return problem;
    const { plus, asIntended, acceptBy, alphabet } = problem;
    const read = <T>(source: T | string): T | Value => {
      if (typeof source !== 'string') return source;
      try {
        return parseFile(source, readFileSync(resolve(folder, source)), {
          registry,
          plus,
          asIntended,
          acceptBy,
          alphabet,
        });
      } catch (cause) {
        throw cause instanceof StateproofError
          ? cause
          : new StateproofError(`The problem ${problem.id} names the file ${quote(source)}, which cannot be read.`, {
              cause,
            });
      }
    };
    const solution = read(problem.solution);
    if (!('reference' in problem)) return { ...problem, solution };
    const reference = read(problem.reference);
    // A predicate is written for its alphabet, and an answer may bring other symbols along.
    const guarded = (word: Word): boolean =>
      word.every((symbol) => alphabet?.includes(symbol)) && (reference as Predicate)(word);
    return { partialCredit, ...problem, solution, reference: isValue(reference) ? reference : guarded };
  });
}

export function validate(registry: Core, problems: readonly ReadyProblem[], seed?: number): void {
  const faults: Fault[] = [];
  const entries = registry.list();
  const kinds = entries.flatMap(({ role, name }) => (role === 'constructor' ? name : []));
  const operations = [...entries.map(({ name }) => name), 'convert', 'accepts'];
  for (const problem of problems) {
    const unknown = (names: readonly string[] = [], known: readonly string[], noun: string): string[] =>
      names.flatMap((name) =>
        known.includes(name) ? [] : `there is no ${noun} ${quote(name)}.${didYouMean(name, known)}`,
      );
    const messages = [
      ...unknown((problem as Constraints).kinds, kinds, 'kind'),
      ...unknown(problem.forbid, operations, 'operation'),
    ];
    try {
      if (messages.length === 0) messages.push(...[shortfall(registry, problem, seed) ?? []].flat());
    } catch (error) {
      messages.push(error instanceof Error ? error.message : String(error));
    }
    faults.push(...messages.map((message) => ({ field: problem.id, message })));
  }
  if (faults.length > 0) throw new DefinitionError('assignment', faults);
}

function shortfall(registry: Core, problem: ReadyProblem, seed?: number): string | undefined {
  const { checkObserver, checkTransformer } = testingPlugin.tools;
  if ('transformer' in problem || 'observer' in problem) {
    const { status, message } =
      'observer' in problem
        ? checkObserver(registry)(problem.observer, { seed, reference: problem.observer })
        : checkTransformer(registry)(problem.transformer, {
            seed,
            reference: problem.transformer.law ? undefined : problem.transformer,
          });
    return status === 'passed' ? undefined : `the reference does not earn full marks: ${message}`;
  }

  const model = isValue(problem.solution) ? problem.solution : modelAnswer(registry, problem);
  if (model) {
    const { share, message } = new ValueMarker(registry, problem, seed).mark(model);
    const advice = problem.solution ? '' : ' If another answer would, give it as solution.';
    return share === 1
      ? undefined
      : `the ${problem.solution ? 'solution' : 'reference'} does not earn full marks: ${message}${advice}`;
  }
  if (!('reference' in problem)) return undefined;
  // Nothing of an allowed kind is at hand, but the reference must still agree with the words that are listed.
  const { id, points, reference, alphabet = [], accepts = [], rejects = [], maxSteps } = problem;
  if (isValue(reference))
    return shortfall(
      registry,
      { id, points, reference, accepts, rejects, maxSteps, solution: reference },
      seed,
    )?.replace('solution', 'reference');
  const wrong = [...accepts, ...rejects].find(
    (word, i) => reference([...readWord(word, alphabet)]) !== i < accepts.length,
  );
  return wrong === undefined ? undefined : `the reference does not agree with the listed word ${quote(wrong)}.`;
}

/** The reference in the form that the problem asks for, where that can be made from it. */
function modelAnswer(registry: Core, problem: ValueProblem): Value | undefined {
  if (!('reference' in problem) || !isValue(problem.reference)) return undefined;
  const { reference, kinds, minimal, normalForm, deterministic, maxStates } = problem;
  const make = (name: string, x: Value = reference): Value => registry.call(name, x) as Value;
  if (normalForm) return make(normalForm === 'chomsky' ? 'toChomsky' : 'toGreibach');
  const needsDfa =
    minimal === true ||
    (kinds ? kinds.every((kind) => kind === 'dfa' || (kind === 'nfa' && deterministic)) : deterministic);
  if (needsDfa && registry.supports('minimize', reference)) return make('trim', make('minimize'));
  return hasAllowedKind(reference, problem) && (maxStates === undefined || reference.kind !== 'regex')
    ? reference
    : undefined;
}
