/** `.regex` files hold the text of one expression. */
import { quote } from '@stateproof/kernel';
import { printRegex, regex, type Regex } from '@stateproof/regex';
import { plainSpaces, type Format } from './format.js';

export const regexFormat: Format = {
  extensions: ['.regex'],
  kinds: ['regex'],
  // One line with an operator in it, and nothing that reads as prose.
  recognizes: (text) =>
    !text.trim().includes('\n') && /[*∗|∪]/.test(text) && !/\p{L}{2}\s+\p{L}{2,}\s+\p{L}{2}/u.test(text),
  read(_registry, text, { plus, maxSize, warn }) {
    const lines = text.split('\n').filter((line) => line.trim() !== '').length;
    if (lines > 1) warn?.(`The file has ${lines} lines, which were read as one expression.`);
    return regex(plainSpaces(text), { plus, maxSize });
  },
  write(_registry, x, { maxSize, warn }) {
    const text = printRegex(x as Regex);
    const used = new Set(regex(text, { maxSize }).alphabet);
    const lost = x.alphabet.filter((symbol) => !used.has(symbol));
    if (lost.length > 0)
      warn?.(`The text does not use ${lost.map(quote).join(', ')}. Save as .json to keep the whole alphabet.`);
    return `${text}\n`;
  },
};
