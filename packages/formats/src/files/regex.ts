/** `.regex` files hold the text of one expression. */
import { printRegex, regex, type Regex } from '@stateproof/regex';
import { RULE_ARROW } from '@stateproof/kernel/internal';
import { REGEX_HABITS } from '../habits/catalogue.js';
import { plainSpaces, warnOfLostSymbols, type FileFormat, type FileOptions } from './format.js';
import { Draft } from '../habits/draft.js';
import { listed } from '../habits/habit.js';
import { ELLIPSIS } from '../habits/ranges.js';
import { readTyped, type Parsed, type Syntax } from '../habits/read-typed.js';
import { hasSetOfDigits, PLUS_DOUBTS, QUOTES, REGEX_DOUBTS } from '../habits/expressions.js';

export const regexFormat: FileFormat = {
  extensions: ['.regex'],
  kinds: ['regex'],
  isTyped: true,
  // One line with an operator in it, and nothing that reads as prose.
  recognizes: (text) =>
    !text.trim().includes('\n') && /[*∗|∪]/.test(text) && !/\p{L}{2}\s+\p{L}{2,}\s+\p{L}{2}/u.test(text),
  read(registry, text, options) {
    if (RULE_ARROW.test(text))
      options.warn?.('The file has an arrow. If it is a grammar, its name must end in .grammar.');
    return readTyped(registry, syntaxFor(options), plainSpaces(text), options).reading;
  },
  write(_registry, x, options) {
    const text = printRegex(x as Regex);
    warnOfLostSymbols(x, new Set(regex(text, { maxSize: options.maxSize }).alphabet), options);
    return `${text}\n`;
  },
};

function syntaxFor({ plus, maxSize }: FileOptions): Syntax {
  const parse = (text: string, alphabet: readonly string[] | undefined): Parsed => {
    const value = regex(text, { plus, alphabet, maxSize });
    const draft = new Draft(text, alphabet ?? [], QUOTES);
    const lines = text.split('\n').filter((line) => line.trim() !== '').length;
    const isOnlyBare = (sign: string): boolean =>
      !draft.isNotation(sign) && draft.alphabet.includes(sign) && text.includes(sign) && !text.includes(`\\${sign}`);
    const operators = [...'()[]{}*+?|'].filter(isOnlyBare);
    const warnings = [
      ...(lines > 1 ? [`The file has ${lines} lines, which were read as one expression.`] : []),
      ...(operators.length > 0
        ? [`${listed(operators)} was read as an operator. For the symbol, put it in quotes.`]
        : []),
    ];
    return {
      value,
      fits: !(text.includes('{') && hasSetOfDigits(draft)) && !ELLIPSIS.test(text),
      notes: [],
      warnings,
      isGuess: false,
    };
  };
  return {
    quotes: QUOTES,
    habits: REGEX_HABITS,
    doubts: plus ? REGEX_DOUBTS : [...REGEX_DOUBTS, ...PLUS_DOUBTS],
    parse,
    parseWithStrays({ text, alphabet }) {
      const used = regex(text.replace(/(?<!\\)Σ/g, 'ε').replaceAll('[^', '['), { plus, maxSize }).alphabet;
      return parse(text, [...new Set([...alphabet, ...used])]);
    },
    print: (r) => printRegex(r as Regex),
  };
}
