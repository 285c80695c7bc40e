/** Every habit, by what is being read, in the order in which they are tried: from the page, to the line, to the symbol. */
import { ebnf } from './ebnf.js';
import * as expression from './expressions.js';
import * as grammar from './grammars.js';
import type { Habit } from './habit.js';
import { headers, tuples } from './headers.js';
import * as machine from './machines.js';
import { fancyLetters, html, latex, markdown } from './markup.js';
import { itemNumbers, numbering } from './numbering.js';
import { comments, remarks, sentences } from './prose.js';
import { bracketedRanges, ranges } from './ranges.js';
import { subexpressions } from './subexpressions.js';
import { captions, justifications } from './written.js';

const PAGE = [fancyLetters, html, markdown, latex, comments];

/** Before a left side, a number cannot be symbols. */
const ruleNumbers: Habit = { ...numbering, isTranslation: true };

export const GRAMMAR_HABITS: readonly Habit[] = [
  ...PAGE,
  grammar.yacc,
  grammar.indices,
  ruleNumbers,
  tuples,
  headers,
  sentences,
  grammar.labels,
  grammar.derivations,
  grammar.arrows,
  grammar.layout,
  remarks,
  grammar.closers,
  grammar.weights,
  ranges,
  bracketedRanges,
  grammar.commas,
  grammar.unions,
  grammar.standIns,
  grammar.powers,
  ebnf,
  grammar.longSymbols,
];

export const REGEX_HABITS: readonly Habit[] = [
  ...PAGE,
  expression.header,
  sentences,
  numbering,
  remarks,
  expression.closers,
  expression.languageOf,
  subexpressions,
  expression.equations,
  expression.delimiters,
  ranges,
  expression.longSymbols,
  expression.emptyLanguage,
  expression.braces,
  expression.squareBrackets,
  expression.unions,
  expression.standIns,
  expression.emptyAlternatives,
  expression.dots,
];

/** A machine's lines have a fixed form, so none of these needs the alphabet to be told from symbols. */
export const MACHINE_HABITS: readonly Habit[] = [
  ...PAGE.map((habit) => (habit === markdown ? machine.sparingBlanks(habit) : habit)),
  machine.arrows,
  itemNumbers,
  machine.unlessAmending(remarks),
  machine.unlessAmending(machine.sentences),
  machine.closers,
  machine.labelsOnArrows,
  machine.functionNotation,
].map((habit) => ({ ...habit, isUnmistakable: true, advice: undefined }));

/** For words, derivations and runs that are written out. These cannot change what the answer says. */
export const HARMLESS_HABITS: readonly Habit[] = [...PAGE, itemNumbers];
/** These leave text out, which a person should see if marks are lost. */
export const DOUBTFUL_HABITS: readonly Habit[] = [captions, justifications, sentences];
