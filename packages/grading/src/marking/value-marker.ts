/** Marks a machine, a grammar or an expression against one problem. */
import { createHash } from 'node:crypto';
import {
  printWord,
  quoteWord,
  readWord,
  type Check,
  type Core,
  type Value,
  type Verdict,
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

export type ValueProblem = FunctionProblem | (LanguageProblem & { readonly reference: Language });

const { checkComputation, testEquivalence, testWords } = testingPlugin.tools;

export class ValueMarker {
  private readonly options: EquivalenceOptions;
  private sample?: Sample;

  constructor(
    private readonly registry: Core,
    private readonly problem: ValueProblem,
    private readonly seed?: number,
  ) {
    this.options = { ...LIMITS, maxSteps: problem.maxSteps, alphabet: problem.alphabet, seed };
  }

  mark(given: Value): Mark {
    const { registry, problem } = this;
    const broken = brokenConstraint(registry, given, problem);
    if (broken) return { status: 'invalid', message: broken };
    const [x] = overOneAlphabet(
      registry,
      'reference' in problem ? [given, problem.reference] : [given],
      problem.alphabet,
    ).languages as [Value];

    const main =
      'reference' in problem ? this.againstReference(given, x, problem.reference) : this.againstFunction(x, problem);
    if (main.status === 'refuted') return main;
    const further = this.listedWords(x) ?? (problem.halts ? this.halting(x) : undefined);
    if (further || main.status === 'undecided') return further ?? main;
    const wasteful = problem.minimal ? whyNotMinimal(registry, x) : undefined;
    return wasteful ? { status: 'invalid', message: wasteful } : { share: 1, ...main };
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
    this.sample ??= new Sample(registry, reference, problem.alphabet, seed);
    const sample = this.sample.verdictsOf(x, check.counterexamples);
    const fingerprint = exact || hashOf([check.counterexamples, sample.map(({ actual }) => actual[0]).join('')]);
    return { fingerprint, share: credit ? (credit === true ? 0.5 : credit) * closeness(sample) : 0, ...mark };
  }

  private againstFunction(x: Value, { computes, inputs, head, maxSteps }: FunctionProblem): Mark {
    if (this.registry.supports('run', x) !== 'directly')
      return { status: 'invalid', message: `The answer must be a Turing machine, but is of kind ${x.kind}.` };
    const check = checkComputation(this.registry)(x, computes, { inputs, head, maxSteps, seed: this.seed });
    return {
      ...summaryOf(check),
      ...(check.failure && { answer: this.registry.toJSON(x), fingerprint: hashOf(check.failure) }),
    };
  }

  private listedWords(x: Value): Mark | undefined {
    const { accepts = [], rejects = [], maxSteps, alphabet = [] } = this.problem;
    for (const [i, input] of [...accepts, ...rejects].entries()) {
      const word = readWord(input, [...new Set([...alphabet, ...x.alphabet])]);
      const verdict = this.registry.apply(x, word, { maxSteps });
      if (verdict === 'unknown')
        return { status: 'undecided', message: `Undecided: the run on ${quoteWord(word)} ran out of steps.` };
      if ((verdict === 'accept') !== i < accepts.length)
        return this.refutation(x, word, claimOf({ word, acceptedBy: verdict === 'accept' ? 'first' : 'second' }, x));
    }
    return undefined;
  }

  /** A nondeterministic machine is determinized, since that halts just when all its branches do. */
  private halting(x: Value): Mark | undefined {
    const { registry, problem, seed } = this;
    if (registry.supports('run', x) !== 'directly' || !('reference' in problem)) return undefined;
    const m = registry.call('isDeterministic', x) ? x : (registry.call('determinize', x, LIMITS) as Value);
    for (const { word } of testWords(registry)(x, { seed, maxSteps: 0 }).filter(
      (tried) => m === x || tried.word.length <= 6,
    )) {
      const { halted, verdict } = registry.call('run', m, word, { maxSteps: problem.maxSteps }) as {
        halted: boolean;
        verdict: Verdict;
      };
      if (verdict === 'unknown')
        return {
          status: 'undecided',
          message: `Undecided: the machine must halt, but on ${quoteWord(word)} it ran out of steps.`,
        };
      if (!halted)
        return this.refutation(
          x,
          word,
          `The machine must halt on every word, but on ${quoteWord(word)} it never does.`,
        );
    }
    return undefined;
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
