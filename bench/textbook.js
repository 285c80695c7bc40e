/** Grammars and PDAs of the sort that textbooks set as exercises. */
import { cfg, pda } from '../dist/index.js';

/** From rules written "from read pop to push", with - for nothing. The first state starts, and f is final. */
export function machine(text, more = {}) {
  const list = (symbols) => (symbols === '-' ? [] : [...symbols]);
  const rules = text.split(';').map((rule) => {
    const [from, read, pop, to, push] = rule.trim().split(' ');
    return [from, list(read).join(''), list(pop), to, list(push)];
  });
  const states = [...new Set(rules.flatMap(([from, , , to]) => [from, to]))];
  const alphabet = rules.flatMap(([, read]) => [...read]);
  const stackAlphabet = rules.flatMap(([, , pop, , push]) => [...pop, ...push]);
  return pda({ states, alphabet, stackAlphabet, start: states[0], finals: ['f'], rules, ...more });
}

export const textbook = {
  aⁿbⁿ: cfg('S -> aSb | ε'),
  'aⁿb²ⁿ': cfg('S -> aSbb | ε'),
  'aⁿbᵐ, n ≠ m': cfg('S -> aSb | A | B; A -> aA | a; B -> bB | b'),
  'aⁿbᵐ, n ≤ m ≤ 2n': cfg('S -> aSb | aSbb | ε'),
  palindromes: cfg('S -> aSa | bSb | a | b | ε'),
  'not palindromes': cfg('S -> aSa | bSb | aTb | bTa; T -> aT | bT | ε'),
  'as many a as b': cfg('S -> aB | bA | ε; A -> aS | bAA; B -> bS | aBB'),
  'twice as many a as b': cfg('S -> SaSaSbS | SaSbSaS | SbSaSaS | ε'),
  'not ww': cfg('S -> AB | BA | A | B; A -> XAX | a; B -> XBX | b; X -> a | b'),
  'two sorts of brackets': cfg('S -> (S)S | [S]S | ε'),
  'aⁱbʲcᵏ, i = j or j = k': cfg('S -> XC | AY; X -> aXb | ε; Y -> bYc | ε; A -> aA | ε; C -> cC | ε'),
  'aⁿbᵐcⁿ⁺ᵐ': cfg('S -> aSc | T; T -> bTc | ε'),
  arithmetic: cfg('E -> E+T | T; T -> T*F | F; F -> (E) | x'),
  'if then else': cfg('S -> M | U; M -> iMeM | s; U -> iS | iMeU'),
  'PDA aⁿbⁿ': machine('s a - s x; s - - f -; f b x f -'),
  'PDA wcwᴿ': machine('s a - s x; s b - s y; s c - f -; f a x f -; f b y f -'),
  'PDA wwᴿ': machine('s a - s x; s b - s y; s - - f -; f a x f -; f b y f -'),
  'PDA as many a as b': machine(
    's - - q Z; q a Z q xZ; q a x q xx; q a y q -; q b Z q yZ; q b y q yy; q b x q -; q - Z f -',
  ),
  'PDA aⁿbᵐ, n > m': machine('s a - s x; s - - q -; q b x q -; q - x f -', { acceptBy: 'final' }),
  'PDA a²ⁿb³ⁿ': machine('s a - t -; t a - s xxx; s - - f -; f b x f -'),
};
