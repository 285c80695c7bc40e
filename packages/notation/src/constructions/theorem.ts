/** A construction's theorem, as a law that is exact: no bound on any word is guessed. */
import { accepts, complete, dfa, type Dfa, type FiniteAutomaton } from '@stateproof/finite';
import { alphabetOf, isAccept, type Core, type Theorem, type Value, type Word } from '@stateproof/kernel';
import { construct, scopeOf, type SetLanguage } from '../language/language.js';
import { modestMachineOf } from '../language/regular/sets.js';
import { apply } from '../language/search/membership.js';
import { compiled, type Compiled } from './prover/3-theorem.js';
import { GiveUp } from './prover/give-up.js';
import { prove } from './prover/prove.js';
import { withOperands } from './prover/with-operands.js';

interface Statement {
  readonly text: string;
  /** The operands' names. */
  readonly names: Word;
  readonly where?: Readonly<Record<string, Value>>;
  readonly alphabet: Word;
}

/** The theorem's language for some operands: as an automaton, or else in the notation. */
interface Meaning {
  readonly operands: readonly Value[];
  readonly machine?: FiniteAutomaton;
  readonly language?: SetLanguage;
}

/** The places where a capital letter is part of the notation. */
const NOTATION = new RegExp(
  [
    // Quoted symbols.
    /'[^']*'|"[^"]*"/,
    // LaTeX, such as \mathbb{N} and \Sigma.
    /\\(?:mathbb|mathrm)\{\w\}|\\[a-zA-Z]+/,
    // The R of a reversal.
    /\^ ?[{(]? ?R\b|\^R/,
    // The N of N_a(w), and of n ∈ N.
    /N_|(?<=\b[a-t] ?(?:∈|in|\\in) ?)N\b/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

/** The capital letters that are neither symbols, nor bound by `where`, nor part of the notation. */
export function operandsIn(text: string, alphabet: Word, where: object = {}): string[] {
  const bound = Object.keys(where).sort((a, b) => b.length - a.length);
  const bare = bound.reduce(
    (rest, name) => (/^[A-Z]/.test(name) ? rest.replaceAll(name, ' ') : rest),
    text.replace(NOTATION, ' '),
  );
  const names = (bare.normalize('NFKC').match(/[A-Z](?:_?\d)?/g) ?? []).filter((name) => !alphabet.includes(name[0]));
  return [...new Set(names)].sort();
}

export function lawOf(registry: Core, statement: Statement): (word: Word, ...operands: Dfa[]) => boolean {
  const { text, names, where, alphabet } = statement;
  const languageOf = (operands: readonly Value[], symbols: Word): SetLanguage =>
    construct(registry, text, {
      alphabet: symbols,
      where: { ...where, ...Object.fromEntries(names.map((name, i) => [name, operands[i]])) },
    });
  const parsedOver = (symbols: Word): SetLanguage =>
    languageOf(
      names.map(() => dfa({ states: ['q'], alphabet: symbols, start: 'q', finals: [], rules: [] })),
      symbols,
    );
  // A slip in the theorem is found now, and not on some later operands.
  parsedOver(alphabet);

  const known = new Map<string, Compiled | GiveUp>();
  const compiledOver = (symbols: Word): Compiled | GiveUp => {
    const key = JSON.stringify(symbols);
    if (!known.has(key))
      known.set(
        key,
        GiveUp.caught(() => compiled(scopeOf(parsedOver(symbols)), names)),
      );
    return known.get(key) as Compiled | GiveUp;
  };

  const meaningFor = (operands: readonly Value[]): Meaning => {
    const symbols = [...new Set([...alphabet, ...alphabetOf(...operands)])];
    const theorem = compiledOver(symbols);
    if (theorem instanceof GiveUp) {
      const language = languageOf(operands, symbols);
      return { operands, language, machine: modestMachineOf(scopeOf(language)) };
    }
    const machines = operands.map((m) => complete(m as Dfa, { alphabet: symbols }));
    return { operands, machine: withOperands(theorem, machines, symbols) };
  };

  // A law is asked about many words for the same operands.
  let last: Meaning | undefined;
  const keptMeaningFor = (operands: readonly Value[]): Meaning => {
    const areSame = operands.every((m, i) => m === last?.operands[i] && Object.isFrozen(m));
    if (!last || !areSame) last = meaningFor(operands);
    return last;
  };

  const law = (word: Word, ...operands: Dfa[]): boolean => {
    const { machine, language } = keptMeaningFor(operands.slice(0, names.length));
    return machine ? accepts(machine, word) : isAccept(apply(language as SetLanguage, word));
  };
  const theorem: Theorem = {
    text,
    alphabet,
    over: (symbols) => lawOf(registry, { ...statement, alphabet: symbols }),
    languageFor: (operands) => keptMeaningFor(operands).machine,
    prove: (description) => prove(description, compiledOver(alphabet), alphabet, names.length),
  };
  return Object.assign(law, { theorem });
}
