/** `.grammar` files hold a grammar's text, which gets the narrowest kind that fits. */
import { printGrammar, readGrammar, type AnyGrammar } from '@stateproof/grammar';
import { plainSpaces, warnOfLostSymbols, type Format } from './format.js';

export const grammarFormat: Format = {
  extensions: ['.grammar'],
  kinds: ['rg', 'cfg', 'csg'],
  recognizes: (text) => /^[^\S\n]*\S{1,80}[^\S\n]*(->|→|⟶|::=)/m.test(text) && !/^\s*<[?!]/.test(text),
  read: (_registry, text, { alphabet }) => readGrammar(plainSpaces(text), { alphabet }),
  write(_registry, x, options) {
    const g = x as AnyGrammar;
    warnOfLostSymbols(g, new Set<string>(g.rules.flat(2)), options);
    return `${printGrammar(g)}\n`;
  },
};
