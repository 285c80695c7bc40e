/** `reference`: the answer must have this language. */
import {
  aboutKind,
  isValue,
  quote,
  quoteWord,
  readWord,
  type Core,
  type Grammar,
  type Value,
  type Word,
} from '@stateproof/kernel';
import { misreadingOf, testingPlugin, type EquivalenceCheck, type Hint, type Language } from '@stateproof/testing';
import { CREDIT, FLAG, LANGUAGE, oneOf } from '../fields.js';
import { keptTo, needsAlphabet, statedIn } from '../languages.js';
import { LIMITS, markOfCheck, undecided, type Mark } from '../mark.js';
import type { LanguageProblem, ValueProblem } from '../problem.js';
import type { ValueSort } from '../sort.js';
import { closeness } from '../values/closeness.js';
import { exactFingerprint, hashOf } from '../values/fingerprint.js';
import { closenessByEdits, hintOn, withHint, withoutCredit } from '../values/hinting.js';
import { claimOf, refutation } from '../values/refutation.js';
import { Sample } from '../values/sample.js';

type Problem = LanguageProblem & ValueProblem;

const languageOf = (problem: Problem): Language => problem.reference as Language;
const samples = new WeakMap<Problem, Sample>();

export const reference: ValueSort<Problem> = {
  field: 'reference',
  takes: 'value',
  fields: {
    reference: LANGUAGE,
    partialCredit: CREDIT,
    creditBy: oneOf('words', 'edits'),
    hints: FLAG,
  },
  paths: ['reference'],
  languageOf,

  kindOf({ reference: language }, { registry }) {
    if (!isValue(language)) return undefined;
    return aboutKind(registry, language.kind).typedAs ?? language.kind;
  },

  checkFields: (problem) => needsAlphabet(problem, problem.reference),

  prepare(problem, { registry, valueAt }) {
    const language = valueAt<Language>(problem.reference);
    // Where a statement may be the answer, this one would give it away.
    const isSecret = isValue(language) && problem.kinds?.includes(language.kind) === true;
    const statement = problem.statement ?? (isSecret ? undefined : statedIn(registry, language));
    return { ...problem, statement, reference: keptTo(problem.alphabet, language) };
  },

  validate(problem, { registry }) {
    const language = languageOf(problem);
    const misreading = isValue(language)
      ? (tokenWithoutRules(language) ?? misreadingOf(registry, language))
      : undefined;
    return misreading === undefined ? disagreement(registry, problem) : `the reference may be misread. ${misreading}`;
  },

  mark({ given, value, tried, text, allows }, problem, { registry, seed }) {
    const { maxSteps, alphabet, accepts = [], rejects = [], hints, creditBy } = problem;
    const cap = capOf(problem);
    const solution = problem.solution as Value | undefined;
    const examples = [...accepts, ...rejects, ...(solution ? [solution] : [])];
    const options = { ...LIMITS, maxSteps, alphabet, seed, examples, onWord: (word: Word) => void tried.push(word) };
    const check = testingPlugin.tools.testEquivalence(registry)(given, languageOf(problem), options);
    const [first] = check.counterexamples;
    if (!first) return markOfAgreement(check, value);

    const claims = check.counterexamples.map((found) => claimOf(found, value));
    let mark = refutation(registry, value, first.word, claims.join(' '), maxSteps);
    if (first.outputs) return { ...mark, fingerprint: hashOf(first) };
    const needsEdits = creditBy === 'edits' && cap > 0;
    const wrongOn = check.counterexamples.map(({ word }) => word);
    let found: Hint | undefined;
    try {
      if (hints || needsEdits)
        found = hintOn(registry, given, languageOf(problem), { ...options, onWord: undefined, text, allows, wrongOn });
      if (hints)
        mark = withHint(registry, { ...mark, finding: mark.message }, value, languageOf(problem), check, found);
    } catch (error) {
      // A hint is an extra, and the verdict stands without it.
      if (needsEdits && !found) return withoutCredit(mark, error);
    }
    const exact = exactFingerprint(registry, value);
    if (exact && cap === 0) return { ...mark, fingerprint: exact };

    if (!samples.has(problem))
      samples.set(problem, new Sample(registry, languageOf(problem), alphabet, seed, solution));
    const sample = (samples.get(problem) as Sample).verdictsOf(value, check.counterexamples);
    for (const { word } of sample) tried.push(word);
    const fingerprint = exact ?? hashOf([check.counterexamples, sample.map(({ actual }) => actual[0]).join('')]);
    return {
      ...mark,
      fingerprint,
      share: cap && cap * (creditBy === 'edits' ? closenessByEdits(value, found, sample) : closeness(sample)),
    };
  },
};

/** For a check that found no counterexample. */
function markOfAgreement(check: EquivalenceCheck, { alphabet }: Value): Mark {
  if (!check.cause) return markOfCheck(check);
  const mark = undecided(check.cause.phrase);
  if (check.cause.code !== 'steps') return mark;
  const word = quoteWord(check.unknown[0], alphabet);
  return { ...mark, finding: `No difference was found, but a run on ${word} ran out of steps. It may never halt.` };
}

/** To choose `creditBy` is to ask for partial credit. */
function capOf({ partialCredit, creditBy }: Problem): number {
  const cap = partialCredit ?? creditBy !== undefined;
  return typeof cap === 'number' ? cap : Number(cap) / 2;
}

/** In `E -> E+E | ID | 1`, the language is not empty, but ID is two names with no rules all the same. */
function tokenWithoutRules(x: Value): string | undefined {
  const { nonterminals = [], rules = [] } = x as Partial<Grammar<readonly [string | Word, Word]>>;
  if (nonterminals.length === 0) return undefined;
  const rewritten = new Set(rules.flatMap(([left]) => left));
  const idle = new Set(nonterminals.filter((name) => !rewritten.has(name) && /^\p{Lu}$/u.test(name)));
  const [token] = rules.flatMap(
    ([, right]) =>
      right
        .map((symbol) => (idle.has(symbol) ? symbol : ' '))
        .join('')
        .match(/\S{2,}/) ?? [],
  );
  return (
    token &&
    `${token} is read as nonterminals, which have no rules. If it is a terminal, write '${token}' in quotes, or give an alphabet that has it.`
  );
}

/** The reference must agree with the words that are listed, even if nothing of an allowed kind is at hand. */
function disagreement(registry: Core, problem: Problem): string | undefined {
  const { accepts = [], rejects = [], alphabet = [], maxSteps } = problem;
  const language = languageOf(problem);
  for (const [i, input] of [...accepts, ...rejects].entries()) {
    const word = readWord(input, [...new Set([...alphabet, ...(isValue(language) ? language.alphabet : [])])]);
    const isAccepted = isValue(language) ? registry.accepts(language, word, { maxSteps }) : language([...word]);
    if (isAccepted === i < accepts.length) continue;
    if (!isValue(language)) return `the reference does not agree with the listed word ${quote(input)}.`;
    return `the reference does not earn full marks: ${claimOf({ word, acceptedBy: isAccepted ? 'first' : 'second' }, language)}`;
  }
  return undefined;
}
