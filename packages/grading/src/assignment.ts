import {
  Definition,
  isValue,
  quote,
  type AnyObserver,
  type AnyTransformer,
  type Value,
  type WordInput,
} from '@stateproof/kernel';
import type { ParseOptions } from '@stateproof/standard';
import type { Computation, ComputationOptions, Language } from '@stateproof/testing';

interface Common {
  /** The name of the file that answers it, without its extension. */
  readonly id: string;
  readonly points: number;
  readonly title?: string;
  /** Library operations that a module may not use. */
  readonly forbid?: readonly string[];
  /** The only library operations that a module may use. Constructors and `freshName` need not be listed. */
  readonly allow?: readonly string[];
  /** The problem's symbols. Default: the reference's, or the transformer's. */
  readonly alphabet?: readonly string[];
}

/** What a machine, a grammar or an expression must be like, and how its file is read. */
export interface Constraints extends Pick<ParseOptions, 'alphabet' | 'plus' | 'asIntended' | 'acceptBy'> {
  /** A DFA counts as an NFA, and a grammar as one of any wider kind. */
  readonly kinds?: readonly string[];
  readonly deterministic?: boolean;
  /** A Turing machine must halt on every word that is tried, and on every branch. */
  readonly halts?: boolean;
  /** A DFA must have the fewest states that a complete one can or, if it is partial, that any can. */
  readonly minimal?: boolean;
  /** For a grammar, its nonterminals. */
  readonly maxStates?: number;
  readonly normalForm?: 'chomsky' | 'greibach' | 'left-linear' | 'right-linear';
  readonly accepts?: readonly WordInput[];
  readonly rejects?: readonly WordInput[];
  /** The budget of each run. */
  readonly maxSteps?: number;
  /** An answer that must earn full marks, or the path of its file. */
  readonly solution?: Value | string;
}

export interface LanguageProblem extends Common, Constraints {
  /** A value, a predicate (which needs an `alphabet`), or the path of a data file. */
  readonly reference: Language | string;
  /** The share of the points that a wrong answer can approach, below 1. `true` is a half. */
  readonly partialCredit?: number | boolean;
}

export interface FunctionProblem extends Common, Constraints, Pick<ComputationOptions, 'inputs' | 'head'> {
  readonly computes: Computation;
}

export interface TransformerProblem extends Common {
  readonly transformer: AnyTransformer;
}

export interface ObserverProblem extends Common {
  readonly observer: AnyObserver;
}

export type Problem = LanguageProblem | FunctionProblem | TransformerProblem | ObserverProblem;

export interface Assignment {
  readonly title: string;
  readonly problems: readonly Problem[];
  readonly seed?: number;
  /** The default for every problem that has a `reference`. */
  readonly partialCredit?: number | boolean;
}

type Rule = readonly [expected: string, isValid: (x: unknown) => boolean];

const isText = (x: unknown): boolean => typeof x === 'string' && x !== '';
const isWord = (x: unknown): boolean => typeof x === 'string' || (Array.isArray(x) && x.every(isText));
const isFunction = (x: unknown): boolean => typeof x === 'function';
const hasRun = (x: unknown): boolean =>
  isFunction((x as AnyObserver | null)?.run) && Array.isArray((x as AnyObserver).from);
const listOf = (what: string, isItem: Rule[1]): Rule => [
  `a list of ${what}`,
  (x) => Array.isArray(x) && x.every(isItem),
];
const oneOf = (...choices: unknown[]): Rule => [choices.map(quote).join(' or '), (x) => choices.includes(x)];
const FLAG = oneOf(true, false);
const COUNT: Rule = ['a whole number', (x) => Number.isSafeInteger(x) && (x as number) >= 0];
const CREDIT: Rule = [
  'true, false, or a share from 0 up to but not including 1',
  (x) => typeof x === 'boolean' || (typeof x === 'number' && x >= 0 && x < 1),
];

const COMMON: Record<string, Rule> = {
  id: ['a name that a file can have', (x) => typeof x === 'string' && /^[^\s./\\][^/\\]*$/.test(x)],
  points: ['a number above 0', (x) => Number.isFinite(x) && (x as number) > 0],
  title: ['text', isText],
  forbid: listOf('names of operations', isText),
  allow: listOf('names of operations', isText),
  alphabet: listOf('symbols', isText),
};

const CONSTRAINTS: Record<string, Rule> = {
  kinds: ['a list of at least one kind', (x) => Array.isArray(x) && x.length > 0 && x.every(isText)],
  deterministic: FLAG,
  halts: FLAG,
  minimal: FLAG,
  maxStates: COUNT,
  normalForm: oneOf('chomsky', 'greibach', 'left-linear', 'right-linear'),
  accepts: listOf('words', isWord),
  rejects: listOf('words', isWord),
  maxSteps: COUNT,
  solution: ['a machine, a grammar, an expression or a path', (x) => isValue(x) || isText(x)],
  plus: oneOf('union', 'repeat'),
  asIntended: FLAG,
  acceptBy: oneOf('final', 'empty', 'final-and-empty'),
};

/** By the field that makes a problem one of that sort. */
const SORTS: Record<string, Record<string, Rule>> = {
  reference: {
    reference: ['a value, a predicate or a path', (x) => isValue(x) || isFunction(x) || isText(x)],
    partialCredit: CREDIT,
    ...CONSTRAINTS,
  },
  computes: {
    computes: ['a function from the input to the tape', isFunction],
    inputs: ['a language or a list of tapes', (x) => isValue(x) || Array.isArray(x)],
    head: ['a position, or a function that gives one', (x) => COUNT[1](x) || isFunction(x)],
    ...CONSTRAINTS,
  },
  transformer: { transformer: ['a transformer', (x) => hasRun(x) && isText((x as AnyTransformer).to)] },
  observer: { observer: ['an observer', hasRun] },
};

/** Checks the shape of an assignment. Whether its references earn full marks is checked when grading starts. */
export function defineAssignment(assignment: Assignment): Assignment {
  const definition = new Definition('assignment', assignment, ['title', 'problems', 'seed', 'partialCredit']);
  const check = (path: string, given: unknown, [expected, isValid]: Rule, isRequired = false): void => {
    if (given === undefined ? isRequired : !isValid(given)) definition.expected(path, expected, given);
  };
  check('title', definition.get('title'), COMMON.title, true);
  check('seed', definition.get('seed'), COUNT);
  check('partialCredit', definition.get('partialCredit'), CREDIT);

  const problems = definition.list('problems', 'problems');
  if (problems?.length === 0) definition.fault('problems', 'there are none.');
  const ids = new Set<string>();
  problems?.forEach((given, i) => {
    const problem = { ...(given as Record<string, unknown>) };
    const sorts = Object.keys(SORTS).filter((field) => problem[field] !== undefined);
    if (sorts.length !== 1)
      definition.fault(`problems[${i}]`, `expected exactly one of ${Object.keys(SORTS).join(', ')}.`);
    const rules = Object.assign(
      {},
      COMMON,
      ...(sorts.length === 1 ? [SORTS[sorts[0]]] : Object.values(SORTS)),
    ) as Record<string, Rule>;
    const fields = Definition.among('field', Object.keys(rules));
    for (const field of Object.keys(problem)) definition.member(`problems[${i}]`, fields, field);
    for (const [field, rule] of Object.entries(rules))
      check(`problems[${i}].${field}`, problem[field], rule, field === 'id' || field === 'points');
    if (isFunction(problem.reference) && !problem.alphabet)
      definition.fault(`problems[${i}]`, 'a predicate needs an alphabet.');
    if (ids.size === ids.add(String(problem.id).toLowerCase()).size)
      definition.fault(`problems[${i}].id`, `${quote(problem.id)} is used twice.`);
  });
  definition.finish();
  return Object.freeze({ ...assignment });
}
