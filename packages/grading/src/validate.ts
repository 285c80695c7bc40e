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
import { openFile, type Cfg, type ParseOptions } from '@stateproof/standard';
import { overOneAlphabet, testingPlugin, type Predicate } from '@stateproof/testing';
import { defineAssignment, type Assignment, type Constraints, type Problem } from './assignment.js';
import { operationsOf } from './isolation/forbid.js';
import { hasAllowedKind } from './marking/constraints.js';
import type { ReadyProblem } from './marking/marker.js';
import { ValueMarker, type ValueProblem } from './marking/value-marker.js';

/** The problems, with the files that they name read from `folder`. */
export function readyProblems(registry: Core, given: Assignment, folder: string): ReadyProblem[] {
  const { problems, partialCredit } = defineAssignment(given);
  return problems.map((problem: Problem) => {
    if ('transformer' in problem) {
      const { transformer, alphabet = transformer.alphabet } = problem;
      return { ...problem, transformer: { ...transformer, alphabet } };
    }
    if (!('reference' in problem || 'computes' in problem)) return problem;
    const { plus, asIntended, acceptBy, alphabet } = problem;
    const doubts: string[] = [];
    const read = <T>(source: T | string, options: ParseOptions): T | Value => {
      if (typeof source !== 'string') return source;
      try {
        return openFile(source, readFileSync(resolve(folder, source)), {
          registry,
          plus,
          asIntended,
          acceptBy,
          alphabet,
          ...options,
        }).value;
      } catch (cause) {
        if (cause instanceof StateproofError) throw cause;
        throw new StateproofError(`The problem ${problem.id} names the file ${quote(source)}, which cannot be read.`, {
          cause,
        });
      }
    };
    const reference =
      'reference' in problem ? read(problem.reference, { warn: (doubt) => doubts.push(doubt) }) : undefined;
    const solution = read(problem.solution, { expects: symbolsOf(registry, reference) });
    const expects =
      alphabet ?? symbolsOf(registry, reference ?? ('inputs' in problem && problem.inputs ? undefined : solution));
    if (!('reference' in problem)) return { ...problem, solution, expects };
    // A predicate is written for its alphabet, and an answer may bring other symbols along.
    const guarded = (word: Word): boolean =>
      word.every((symbol) => alphabet?.includes(symbol)) && (reference as Predicate)(word);
    return {
      partialCredit,
      ...problem,
      solution,
      expects,
      doubts,
      reference: isValue(reference) ? reference : guarded,
    };
  });
}

/** The input symbols of `x`, unless they are in doubt. */
function symbolsOf(registry: Core, x: unknown): Word | undefined {
  if (!isValue(x)) return undefined;
  const { languages, doubtful } = overOneAlphabet(registry, [x]);
  return doubtful.length === 0 ? (languages[0] as Value).alphabet : undefined;
}

/** In `E -> E+E | ID | 1`, the language is not empty, but ID is two names with no rules all the same. */
function misreadReference(registry: Core, x: unknown): string | undefined {
  if (!isValue(x) || registry.supports('misreading', x) !== 'directly') return undefined;
  const { nonterminals, rules } = x as Cfg;
  const rewritten = new Set(rules.map(([left]) => left));
  const idle = new Set(nonterminals.filter((name) => !rewritten.has(name) && /^\p{Lu}$/u.test(name)));
  const [token] = rules.flatMap(
    ([, right]) =>
      right
        .map((symbol) => (idle.has(symbol) ? symbol : ' '))
        .join('')
        .match(/\S{2,}/) ?? [],
  );
  if (token === undefined) return registry.call('misreading', x) as string | undefined;
  return `${token} is read as nonterminals, which have no rules. If it is a terminal, write '${token}' in quotes, or give an alphabet that has it.`;
}

export function validate(registry: Core, problems: readonly ReadyProblem[], seed?: number): void {
  const faults: Fault[] = [];
  const entries = registry.list();
  const kinds = entries.flatMap(({ role, name }) => (role === 'constructor' ? name : []));
  const operations = [...kinds, ...operationsOf(registry)];
  for (const problem of problems) {
    const unknown = (names: readonly string[] = [], known: readonly string[], noun: string): string[] =>
      names.flatMap((name) =>
        known.includes(name) ? [] : `there is no ${noun} ${quote(name)}.${didYouMean(name, known)}`,
      );
    const messages = [
      ...unknown((problem as Constraints).kinds, kinds, 'kind'),
      ...unknown(problem.forbid, operations, 'operation'),
      ...unknown(problem.allow, [...operations, 'freshName', 'explore'], 'operation'),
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
  const misreading = 'reference' in problem && misreadReference(registry, problem.reference);
  if (misreading) return `the reference may be misread. ${misreading}`;
  if ('transformer' in problem && problem.transformer.parameters?.some((x) => typeof x === 'function'))
    return "a function cannot be sent to a student's module. Give each parameter as data, such as a table.";
  if ('transformer' in problem || 'observer' in problem) {
    const { status, message } =
      'observer' in problem
        ? checkObserver(registry)(problem.observer, { seed, reference: problem.observer, alphabet: problem.alphabet })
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
  if (normalForm === 'chomsky' || normalForm === 'greibach')
    return make(normalForm === 'chomsky' ? 'toChomsky' : 'toGreibach');
  if (normalForm) {
    if (!registry.supports('minimize', reference)) return undefined;
    const rightLinear = (x: Value): Value =>
      registry.convert(make('toGrammar', make('trim', make('minimize', x))), 'cfg');
    const model =
      normalForm === 'right-linear' ? rightLinear(reference) : make('reverse', rightLinear(make('reverse')));
    return hasAllowedKind(model, problem) && maxStates === undefined ? model : undefined;
  }
  const needsDfa =
    minimal === true ||
    (kinds ? kinds.every((kind) => kind === 'dfa' || (kind === 'nfa' && deterministic)) : deterministic);
  if (needsDfa && registry.supports('minimize', reference)) return make('trim', make('minimize'));
  return hasAllowedKind(reference, problem) && (maxStates === undefined || reference.kind !== 'regex')
    ? reference
    : undefined;
}
