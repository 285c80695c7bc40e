/** `.jff` files, and JFLAP 8's `.jflap`. */
import { jflapPlugin } from '@stateproof/jflap';
import type { FileFormat } from './format.js';
import { otherAcceptance } from './unstored.js';

export const jffFormat: FileFormat = {
  extensions: ['.jff', '.jflap'],
  isUnmistakable: true,
  keepsGuess: true,
  recognizes: (text) => /^\s*(<\?xml|<!--|<!DOCTYPE|<structure(>\s*<|\s+\w+=))/.test(text),
  read(registry, text, options) {
    const value = jflapPlugin.tools.readJff(registry)(text, options);
    // The file does not say how a PDA accepts.
    return { value, rivals: () => (options.acceptBy ? [] : otherAcceptance(registry, value)) };
  },
  write: (registry, x, options) => jflapPlugin.tools.writeJff(registry)(x, options),
};
