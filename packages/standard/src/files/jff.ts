/** `.jff` files, and JFLAP 8's `.jflap`. */
import { jflapPlugin } from '@stateproof/jflap';
import type { Format } from './format.js';

export const jffFormat: Format = {
  extensions: ['.jff', '.jflap'],
  recognizes: (text) => /^\s*(<\?xml|<!--|<!DOCTYPE|<structure(>\s*<|\s+\w+=))/.test(text),
  read: (registry, text, options) => jflapPlugin.tools.readJff(registry)(text, options),
  write: (registry, x, options) => jflapPlugin.tools.writeJff(registry)(x, options),
};
