/** The Boolean operations. They need no construction: the result is the text "A ∪ B", and so on. */
import { closureLaws } from '@stateproof/finite';
import { alphabetOf, freshName, type Value, type Word } from '@stateproof/kernel';
import { construct, isLanguage, printLanguage, scopeOf, withInferredAlphabet, type SetLanguage } from './language.js';

function joined(write: (...parts: string[]) => string, operands: readonly Value[], more?: Word): SetLanguage {
  const alphabet = [...new Set([...alphabetOf(...operands), ...(more ?? [])])];
  const where: Record<string, Value> = {};
  const parts = operands.map((x) => {
    // A text means the same elsewhere only if it has no names, and the alphabet is the same.
    const isPlain = isLanguage(x) && !x.where && scopeOf(x).doubts.length === 0;
    if (isPlain && x.alphabet.length === alphabet.length && x.source.length < 200)
      return scopeOf(x).tree.type === 'builder' ? printLanguage(x) : `(${printLanguage(x)})`;
    const taken = [...alphabet, ...Object.keys(where)];
    const name = ['L', 'K', 'M', 'N'].find((letter) => !taken.includes(letter)) ?? freshName('L', taken);
    where[name] = x;
    return name;
  });
  const { registry } = scopeOf(operands.find(isLanguage) as SetLanguage);
  const result = construct(registry, write(...parts), { alphabet, where });
  const isInferred = !more && operands.filter(isLanguage).every((x) => scopeOf(x).isAlphabetInferred);
  return isInferred ? withInferredAlphabet(result) : result;
}

const binary =
  (sign: string) =>
  (a: Value, b: Value): SetLanguage =>
    joined((first, second) => `${first} ${sign} ${second}`, [a, b]);

export const [union, intersect, difference] = ['∪', '∩', '−'].map(binary);

export const complement = (x: SetLanguage, options?: { readonly alphabet?: Word }): SetLanguage =>
  joined((text) => `Σ* − ${text}`, [x], options?.alphabet);

/** One operand is a language, and the registry that made it can run the other. */
export const lawOf =
  (name: 'union' | 'intersect' | 'difference') =>
  (word: Word, a: Value, b: Value): boolean =>
    closureLaws(scopeOf([a, b].find(isLanguage) as SetLanguage).registry.accepts)[name](word, a, b);
