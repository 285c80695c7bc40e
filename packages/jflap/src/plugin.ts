import { definePlugin, type Core, type Kind, type Value, type ValueOf } from '@stateproof/kernel';
import { guessedAlphabet, type GuessedAlphabet } from './guessed-alphabet.js';
import { readJff } from './reading/read-jff.js';
import type { JffOptions } from './reading/reader.js';
import { writeJff, type WriteJffOptions } from './writing/write-jff.js';

const plugin = definePlugin({
  name: 'jflap',
  tools: {
    readJff:
      (registry: Core) =>
      (content: string | Uint8Array, options?: JffOptions): ValueOf<Kind> =>
        readJff(registry, content, options),
    writeJff:
      (registry: Core) =>
      (x: Value, options?: WriteJffOptions): string =>
        writeJff(registry, x, options),
    guessedAlphabet:
      (registry: Core) =>
      (m: Value): GuessedAlphabet | undefined =>
        guessedAlphabet(registry, m),
  },
});

type Contributions = typeof plugin;
export interface JflapPlugin extends Contributions {}
export const jflapPlugin: JflapPlugin = plugin;
