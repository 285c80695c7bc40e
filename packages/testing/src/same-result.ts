import {
  alphabetOf,
  isAccept,
  isValue,
  readWord,
  type Core,
  type RunOptions,
  type Value,
  type WordInput,
} from '@stateproof/kernel';

/** Whether both accept the word, or both reject it. Throws if either verdict is `unknown`. */
export function sameResult(registry: Core, a: Value, b: Value, word: WordInput, options?: RunOptions): boolean {
  const [first, second] = answers(registry, [a, b], word, options);
  return first === second;
}

/** Whether both have the word. Throws if either verdict is `unknown`. */
export function bothDerive(registry: Core, g: Value, h: Value, word: WordInput, options?: RunOptions): boolean {
  return answers(registry, [g, h], word, options).every((answer) => answer);
}

/** Text is split once, by both alphabets, so that the two are asked about the same word. */
function answers(registry: Core, values: readonly Value[], input: WordInput, options?: RunOptions): boolean[] {
  const word = readWord(input, alphabetOf(...values.filter(isValue)));
  return values.map((x) => isAccept(registry.apply(x, word, options)));
}
