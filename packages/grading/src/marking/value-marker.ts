/** Marks a machine, a grammar or an expression against one problem. */
import { createHash } from 'node:crypto';
import {
  freshName,
  isValue,
  printWord,
  quoteWord,
  readWord,
  type Check,
  type Core,
  type Value,
  type Word,
} from '@stateproof/kernel';
import {
  overOneAlphabet,
  testingPlugin,
  type Counterexample,
  type EquivalenceOptions,
  type Language,
} from '@stateproof/testing';
import type { FunctionProblem, LanguageProblem } from '../assignment.js';
import { closeness } from './closeness.js';
import { brokenConstraint, whyNotMinimal } from './constraints.js';
import { LIMITS, type Mark } from './mark.js';
import { Sample } from './sample.js';

export type ValueProblem = (FunctionProblem | (LanguageProblem & { readonly reference: Language })) & {
  /** The symbols with which answers are read, if they are known. */
  readonly expects?: Word;
  /** What was doubtful in the reading of the reference. */
  readonly doubts?: readonly string[];
};

const { checkComputation, testEquivalence } = testingPlugin.tools;

/** Once one run has used up its budget, the others get this many steps, and only so many may use those up. */
const [QUICK_STEPS, MOST_UNKNOWN] = [2000, 100];

export class ValueMarker {
  private readonly options: EquivalenceOptions;
  private sample?: Sample;
  /** The words on which the answer at hand has been run, if it must halt on them. */
  private tried: Word[] = [];
  private readonly onWord?: (word: Word) => void;

  constructor(
    private readonly registry: Core,
    private readonly problem: ValueProblem,
    private readonly seed?: number,
  ) {
    const { maxSteps, alphabet, accepts = [], rejects = [], solution, halts } = problem;
    this.onWord = halts ? (word) => this.tried.push(word) : undefined;
    const examples = [...accepts, ...rejects, ...(isValue(solution) ? [solution] : [])];
    this.options = { ...LIMITS, maxSteps, alphabet, seed, examples, onWord: this.onWord };
  }

  mark(given: Value): Mark {
    const { registry, problem } = this;
    const broken = brokenConstraint(registry, given, problem);
    if (broken) return { status: 'invalid', message: broken };
    const [x] = overOneAlphabet(
      registry,
      'reference' in problem ? [given, problem.reference] : [given],
      'reference' in problem ? problem.alphabet : problem.expects,
    ).languages as [Value];
    this.tried = [];
    const main =
      'reference' in problem ? this.againstReference(given, x, problem.reference) : this.againstFunction(x, problem);
    const wasteful = (): string | undefined => (problem.minimal ? whyNotMinimal(registry, x) : undefined);
    // What costs a right answer all its marks costs a wrong one its partial credit.
    if (main.status === 'refuted') return main.share && (wasteful() ?? this.halting(x)) ? { ...main, share: 0 } : main;
    const further = this.listedWords(x) ?? this.halting(x);
    if (further || main.status === 'undecided') return further ?? main;
    const message = wasteful();
    return message ? { status: 'invalid', message } : { share: 1, ...main };
  }

  private againstReference(given: Value, x: Value, reference: Language): Mark {
    const { registry, problem, seed } = this;
    const check = testEquivalence(registry)(given, reference, this.options);
    const [first] = check.counterexamples;
    if (!first) return summaryOf(check);
    const mark = this.refutation(x, first.word, check.counterexamples.map((found) => claimOf(found, x)).join(' '));
    if (first.outputs) return { ...mark, fingerprint: hashOf(first) };

    const credit = 'reference' in problem && problem.partialCredit;
    const exact = registry.supports('minimize', x) && this.minimalForm(x);
    if (exact && !credit) return { fingerprint: exact, ...mark };
    this.sample ??= new Sample(registry, reference, problem.alphabet, seed, problem.solution as Value | undefined);
    const sample = this.sample.verdictsOf(x, check.counterexamples);
    for (const { word } of sample) this.onWord?.(word);
    const fingerprint = exact || hashOf([check.counterexamples, sample.map(({ actual }) => actual[0]).join('')]);
    return { fingerprint, share: credit ? (credit === true ? 0.5 : credit) * closeness(sample) : 0, ...mark };
  }

  private againstFunction(x: Value, { computes, inputs, head, maxSteps }: FunctionProblem): Mark {
    const { registry, seed, onWord } = this;
    if (registry.supports('run', x) !== 'directly')
      return { status: 'invalid', message: `The answer must be a Turing machine, but is of kind ${x.kind}.` };
    const alphabet = this.problem.expects;
    const check = checkComputation(registry)(x, computes, { inputs, head, maxSteps, seed, alphabet, onWord });
    if (check.failure) return { ...summaryOf(check), answer: registry.toJSON(x), fingerprint: hashOf(check.failure) };
    if (alphabet ?? inputs) return summaryOf(check);
    // The answer chose the inputs. On the wrong symbols, a function such as reversal asks for nothing.
    const symbols = `{${x.alphabet.join(', ')}}`;
    const idle = registry.fromJSON({
      kind: 'tm',
      states: ['q'],
      alphabet: x.alphabet,
      blank: freshName('_', x.alphabet),
      start: 'q',
      finals: ['q'],
      rules: [],
    });
    if (checkComputation(registry)(idle, computes, { head, seed }).status === 'refuted')
      return {
        ...summaryOf(check),
        notes: [`The problem gives no alphabet, so the inputs were over the machine's own, ${symbols}.`],
      };
    return {
      status: 'undecided',
      message: `Undecided: over the machine's own symbols, ${symbols}, the function changes nothing. Give the problem an alphabet.`,
    };
  }

  private listedWords(x: Value): Mark | undefined {
    const { accepts = [], rejects = [], maxSteps, alphabet = [] } = this.problem;
    for (const [i, input] of [...accepts, ...rejects].entries()) {
      const word = readWord(input, [...new Set([...alphabet, ...x.alphabet])]);
      this.onWord?.(word);
      const verdict = this.registry.apply(x, word, { maxSteps });
      if (verdict === 'unknown')
        return { status: 'undecided', message: `Undecided: the run on ${quoteWord(word)} ran out of steps.` };
      if ((verdict === 'accept') !== i < accepts.length)
        return this.refutation(x, word, claimOf({ word, acceptedBy: verdict === 'accept' ? 'first' : 'second' }, x));
    }
    return undefined;
  }

  private halting(x: Value): Mark | undefined {
    const { registry, problem } = this;
    if (!problem.halts || registry.supports('everyBranch', x) !== 'directly') return undefined;
    const { head } = problem as FunctionProblem;
    const isTape = 'computes' in problem;
    const words = this.tried.filter((word) => isTape || word.every((symbol) => x.alphabet.includes(symbol)));
    const unknown: Word[] = [];
    for (const word of words.sort((a, b) => a.length - b.length)) {
      const maxSteps = unknown.length === 0 ? problem.maxSteps : QUICK_STEPS;
      const start = { maxSteps, head: typeof head === 'function' ? head([...word]) : head };
      const { halts } = registry.call('everyBranch', x, word, start) as { halts: boolean | 'unknown' };
      if (halts === 'unknown' && unknown.push(word) === MOST_UNKNOWN) break;
      if (halts !== false) continue;
      const who = registry.call('isDeterministic', x) ? 'it never does' : 'one of its branches never does';
      const message = `The machine must halt on every word, but on ${quoteWord(word)} ${who}.`;
      return isTape ? { status: 'refuted', message, answer: registry.toJSON(x) } : this.refutation(x, word, message);
    }
    if (unknown.length === 0) return undefined;
    const message = `Undecided: the machine must halt, but on ${quoteWord(unknown[0])} it ran out of steps.`;
    return { status: 'undecided', message };
  }

  private refutation(x: Value, word: Word, message: string): Mark {
    const { registry } = this;
    const explanation =
      registry.supports('explain', x) === 'directly'
        ? (registry.call('explain', x, word, { maxSteps: this.problem.maxSteps }) as string)
        : undefined;
    return { status: 'refuted', message, word, explanation, answer: registry.toJSON(x) };
  }

  /** Two regular languages are equal just when their trimmed minimal DFAs are. */
  private minimalForm(x: Value): string | undefined {
    const { registry } = this;
    try {
      const sorted = registry.fromJSON({ ...(registry.call('toNfa', x) as Value), alphabet: x.alphabet.toSorted() });
      const { start, finals, rules } = registry.call(
        'trim',
        registry.call('minimize', sorted, { maxStates: 2000 }),
      ) as { start: string; finals: Word; rules: Word[] };
      const numbers = new Map([start, ...rules.map(([, , to]) => to)].map((state, i) => [state, i]));
      return hashOf([
        finals.map((state) => numbers.get(state)),
        rules.map(([from, a, to]) => [numbers.get(from), a, numbers.get(to)]),
      ]);
    } catch {
      return undefined;
    }
  }
}

const summaryOf = ({ status, message }: Check): Mark => ({
  status,
  message: status === 'proved' ? 'Right, for all words.' : message,
});

const hashOf = (data: unknown): string => createHash('sha1').update(JSON.stringify(data)).digest('base64');

function claimOf({ word, acceptedBy, outputs }: Counterexample, { alphabet }: Value): string {
  const shown = (output?: Word): string => (output ? printWord(output) : 'nothing');
  if (outputs)
    return `${quoteWord(word, alphabet)} should give ${shown(outputs.second)}, but gives ${shown(outputs.first)}.`;
  return `${quoteWord(word, alphabet)} should be ${acceptedBy === 'first' ? 'rejected, but is accepted' : 'accepted, but is rejected'}.`;
}
