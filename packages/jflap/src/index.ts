export { decodeText } from './decode.js';
export type { GuessedAlphabet } from './guessed-alphabet.js';
export { jflapPlugin, type JflapPlugin } from './plugin.js';
export { guessInputs } from './reading/input-symbols.js';
export type { JffOptions } from './reading/reader.js';
export type { WriteJffOptions } from './writing/write-jff.js';
