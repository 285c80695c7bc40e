/** `.regex` files hold the text of one expression. */
import { printRegex, regex, type Regex } from '@stateproof/regex';
import { plainSpaces, warnOfLostSymbols, type Format } from './format.js';

export const regexFormat: Format = {
  extensions: ['.regex'],
  kinds: ['regex'],
  // One line with an operator in it, and nothing that reads as prose.
  recognizes: (text) =>
    !text.trim().includes('\n') && /[*∗|∪]/.test(text) && !/\p{L}{2}\s+\p{L}{2,}\s+\p{L}{2}/u.test(text),
  read(_registry, text, { plus, alphabet, maxSize, warn }) {
    const lines = text.split('\n').filter((line) => line.trim() !== '').length;
    if (lines > 1) warn?.(`The file has ${lines} lines, which were read as one expression.`);
    if (/->|→|::=/.test(text)) warn?.('The file has an arrow. If it is a grammar, its name must end in .grammar.');
    return regex(plainSpaces(text), { plus, alphabet, maxSize });
  },
  write(_registry, x, options) {
    const text = printRegex(x as Regex);
    warnOfLostSymbols(x, new Set(regex(text, { maxSize: options.maxSize }).alphabet), options);
    return `${text}\n`;
  },
};
