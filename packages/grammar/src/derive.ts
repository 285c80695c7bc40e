/** Membership and derivations. Both are exact for an rg or a cfg; for a csg they stop at a budget. */
import {
  isAccept,
  LimitError,
  limitOf,
  readWord,
  StateproofError,
  wholeNumber,
  type RunOptions,
  type Verdict,
  type Word,
  type WordInput,
} from '@stateproof/kernel';
import { narrowest, oncePerGrammar, valid } from './constructors.js';
import type { AnyGrammar } from './kinds.js';
import { DottedRules } from './parsing/dotted-rules.js';
import { Earley } from './parsing/earley.js';
import { formsOf, treeOf, type ParseTree } from './parsing/parse-tree.js';
import { DerivationSearch } from './rewriting/search.js';

export interface DeriveOptions extends RunOptions {
  /** Which nonterminal each step of a context-free derivation rewrites. Default: the leftmost. */
  readonly order?: 'leftmost' | 'rightmost';
}

export interface Rejection {
  /** The length of the longest prefix of the word that begins some word of the language. */
  readonly position: number;
  /** The symbols that could come after that prefix. */
  readonly expected: readonly string[];
  /** Whether that prefix is itself in the language. */
  readonly couldEnd: boolean;
}

export interface Derivation {
  readonly verdict: Verdict;
  /** The sentential forms from the start symbol to the word. Those of a long word are written out on first use. */
  readonly steps: readonly Word[];
  readonly tree?: ParseTree;
  readonly rejection?: Rejection;
}

/** The budget of a csg's search, in rewrites tried. */
const DEFAULT_MAX_STEPS = 2_000_000;
const EAGER_SYMBOLS = 10_000;
const SYMBOLS_PER_SIZE = 50;

/** A parser is used again while its chart is small, unless it was stopped in the middle of a word. */
interface Parsing {
  readonly rules: DottedRules;
  spare?: Earley;
}

const engineOf = oncePerGrammar((given: AnyGrammar): DerivationSearch | Parsing => {
  const g = narrowest(given);
  return g.kind === 'csg' ? new DerivationSearch(g) : { rules: new DottedRules(g) };
});

function parse(
  parsing: Parsing,
  word: Word,
  options?: RunOptions,
  open = false,
): { parser: Earley; accepted: boolean } {
  const parser = parsing.spare ?? new Earley(parsing.rules);
  parsing.spare = undefined;
  const accepted = parser.run(word, limitOf('maxStates', options), open);
  if (parser.chart.items < 100_000) parsing.spare = parser;
  return { parser, accepted };
}

function prepare(given: AnyGrammar, input: WordInput, options?: RunOptions): [DerivationSearch | Parsing, Word] {
  const g = valid(given);
  const word = readWord(input, g.alphabet);
  return [engineOf(g), options?.head ? word.slice(wholeNumber('head', options.head, word.length)) : word];
}

const budgetOf = (options?: RunOptions): number => wholeNumber('maxSteps', options?.maxSteps ?? DEFAULT_MAX_STEPS);

export function apply(g: AnyGrammar, input: WordInput, options?: RunOptions): Verdict {
  const [engine, word] = prepare(g, input, options);
  if (engine instanceof DerivationSearch) return engine.derive(word, budgetOf(options)).verdict;
  return parse(engine, word, options).accepted ? 'accept' : 'reject';
}

export function accepts(g: AnyGrammar, word: WordInput, options?: RunOptions): boolean {
  return isAccept(apply(g, word, options));
}

export function derive(g: AnyGrammar, input: WordInput, options?: DeriveOptions): Derivation {
  const { order = 'leftmost' } = options ?? {};
  if (order !== 'leftmost' && order !== 'rightmost')
    throw new StateproofError('order must be "leftmost" or "rightmost".');
  const [engine, word] = prepare(g, input, options);
  if (engine instanceof DerivationSearch) return engine.derive(word, budgetOf(options));

  const { parser, accepted } = parse(engine, word, options);
  if (!accepted) {
    const { position } = parser;
    const prefix = parse(engine, word.slice(0, position), options, true);
    return {
      verdict: 'reject',
      steps: [],
      rejection: { position, expected: prefix.parser.expected(), couldEnd: prefix.accepted },
    };
  }
  const tree = treeOf(parser);
  let steps = formsOf(tree, order, EAGER_SYMBOLS);
  if (steps) return { verdict: 'accept', steps, tree };
  return {
    verdict: 'accept',
    get steps(): Word[] {
      const maxSize = limitOf('maxSize', options);
      steps ??= formsOf(tree, order, SYMBOLS_PER_SIZE * maxSize);
      if (steps) return steps;
      throw new LimitError('The derivation, written out,', 'maxSize', maxSize);
    },
    tree,
  };
}
