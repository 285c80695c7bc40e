/** `.jff` files, and JFLAP 8's `.jflap`. */
import { jflapPlugin } from '@stateproof/jflap';
import type { FileFormat, FileOptions, Rival } from './format.js';

const MODES = {
  final: 'it accepted by final state',
  empty: 'it accepted by empty stack',
  'final-and-empty': 'it accepted in a final state with an empty stack',
} as const;

export const jffFormat: FileFormat = {
  extensions: ['.jff', '.jflap'],
  isUnmistakable: true,
  keepsGuess: true,
  recognizes: (text) => /^\s*(<\?xml|<!--|<!DOCTYPE|<structure(>\s*<|\s+\w+=))/.test(text),
  read(registry, text, options) {
    const read = (changes: FileOptions = {}): Rival['value'] =>
      jflapPlugin.tools.readJff(registry)(text, { ...options, ...changes });
    const value = read();
    // The file does not say how a PDA accepts.
    const modes = 'acceptBy' in value && !options.acceptBy ? (Object.keys(MODES) as (keyof typeof MODES)[]) : [];
    const rivals = (): Rival[] =>
      modes
        .filter((mode) => !('acceptBy' in value) || mode !== value.acceptBy)
        .map((acceptBy) => ({ value: read({ acceptBy, warn: undefined }), condition: MODES[acceptBy] }));
    return { value, rivals };
  },
  write: (registry, x, options) => jflapPlugin.tools.writeJff(registry)(x, options),
};
