/** Textbook exercises, each with several right answers that rest on different ideas. */
import { cfg } from '../dist/index.js';
import { machine } from './textbook.js';

export const rightAnswers = {
  aⁿbⁿ: [
    cfg('S -> aSb | ε'),
    cfg('S -> aaSbb | ab | ε'),
    cfg('S -> aT | ε; T -> aTb | b'),
    cfg('S -> aPB | aB | ε; P -> aPB | aB; B -> b'),
    machine('s a - s x; s - - f -; f b x f -'),
    machine('s - - p Z; p a - p x; p b x q -; q b x q -; q - Z f -; s - - f -', { acceptBy: 'final' }),
  ],
  'aⁿb²ⁿ': [
    cfg('S -> aSbb | ε'),
    cfg('S -> aTb | ε; T -> Sb'),
    machine('s a - s xx; s - - f -; f b x f -'),
    machine('s a - s x; s - - f -; f b - q -; q b x f -'),
  ],
  'aⁿbᵐ, n > m': [
    cfg('S -> aSb | aS | a'),
    cfg('S -> AT; A -> aA | a; T -> aTb | ε'),
    cfg('S -> aSb | A; A -> Aa | a'),
    machine('s a - s x; s - - q -; q b x q -; q - x f -', { acceptBy: 'final' }),
  ],
  'aⁿbᵐ, n ≠ m': [
    cfg('S -> aSb | A | B; A -> aA | a; B -> bB | b'),
    cfg('S -> AT | TB; T -> aTb | ε; A -> aA | a; B -> bB | b'),
    cfg('S -> X | Y; X -> aXb | aX | a; Y -> aYb | Yb | b'),
  ],
  'aⁿbᵐ, n ≤ m ≤ 2n': [
    cfg('S -> aSb | aSbb | ε'),
    cfg('S -> aSbB | ε; B -> b | ε'),
    cfg('S -> aSbb | T; T -> aTb | ε'),
    machine('s a - s x; s a - s xx; s - - f -; f b x f -'),
  ],
  palindromes: [
    cfg('S -> aSa | bSb | a | b | ε'),
    cfg('S -> E | O; E -> aEa | bEb | ε; O -> aOa | bOb | a | b'),
    cfg('S -> aA | bB | ε; A -> Sa | ε; B -> Sb | ε'),
    machine('s a - s x; s b - s y; s - - f -; s a - f -; s b - f -; f a x f -; f b y f -'),
  ],
  'not palindromes': [
    cfg('S -> aSa | bSb | aTb | bTa; T -> aT | bT | ε'),
    cfg('S -> XSX | T; T -> aUb | bUa; U -> XUX | X | ε; X -> a | b'),
    cfg('S -> aSa | bSb | aTb | bTa; T -> TT | a | b | ε'),
  ],
  'as many a as b': [
    cfg('S -> aSbS | bSaS | ε'),
    cfg('S -> SS | aSb | bSa | ε'),
    cfg('S -> aB | bA | ε; A -> aS | bAA; B -> bS | aBB'),
    machine('s - - q Z; q a Z q xZ; q a x q xx; q a y q -; q b Z q yZ; q b y q yy; q b x q -; q - Z f -'),
  ],
  'two sorts of brackets': [
    cfg('S -> (S)S | [S]S | ε'),
    cfg('S -> SS | (S) | [S] | ε'),
    cfg('S -> S(S) | S[S] | ε'),
    cfg('S -> TS | ε; T -> (S) | [S]'),
    machine('f ( - f x; f [ - f y; f ) x f -; f ] y f -'),
  ],
  'aⁱbʲcᵏ, i = j or j = k': [
    cfg('S -> XC | AY; X -> aXb | ε; Y -> bYc | ε; A -> aA | ε; C -> cC | ε'),
    cfg('S -> P | Q; P -> Pc | X; Q -> aQ | Y; X -> aXb | ε; Y -> bYc | ε'),
    machine(
      's - - p -; p a - p x; p - - q -; q b x q -; q - - f -; s - - r -; r a - r -; r - - t -; t b - t y; t - - u -; u c y u -; q - - v -; v c - v -; v - - f -; u - - f -',
    ),
  ],
  'aⁿbᵐcⁿ⁺ᵐ': [
    cfg('S -> aSc | T; T -> bTc | ε'),
    cfg('S -> aSc | bTc | ε; T -> bTc | ε'),
    machine('s a - s x; s - - q -; q b - q x; q - - f -; f c x f -'),
  ],
  'aⁿbⁿ⁺ᵐcᵐ': [
    cfg('S -> XY; X -> aXb | ε; Y -> bYc | ε'),
    cfg('S -> aXbY | Y; X -> aXb | ε; Y -> bZ | ε; Z -> bZc | c'),
    machine('s a - s x; s - - p -; p b x p -; p - - q -; q b - q y; q - - f -; f c y f -'),
  ],
  arithmetic: [
    cfg('E -> E+T | T; T -> T*F | F; F -> (E) | x'),
    cfg('E -> E+E | E*E | (E) | x'),
    cfg('E -> TA; A -> +TA | ε; T -> FB; B -> *FB | ε; F -> (E) | x'),
  ],
  'not ww': [
    cfg('S -> AB | BA | A | B; A -> XAX | a; B -> XBX | b; X -> a | b'),
    cfg('S -> AB | BA | O; A -> XAX | a; B -> XBX | b; O -> XXO | X; X -> a | b'),
  ],
};
