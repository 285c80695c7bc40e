// Model-written tuning set of context-free-grammar exercises, each with three right grammars.
export default {
  'at least three 1s': [
    'S -> R1R1R1R; R -> 0R | 1R | ε',
    'S -> 0S | S0 | 1S | S1 | 1Z1Z1; Z -> ZZ | 0 | ε',
    'S -> 0S | 1A; A -> 0A | 1B; B -> 0B | 1C; C -> 0C | 1C | ε',
  ],
  "an even number of a's": ['S -> SS | aSa | b | ε', 'S -> bS | aT | ε; T -> bT | aS', 'S -> SaSaS | bS | ε'],
  'contains 010': [
    'S -> 0S | 1S | S0 | S1 | 010',
    'S -> R010R; R -> RR | 0 | 1 | ε',
    'S -> 1S | 0A; A -> 0A | 1B; B -> 1S | 0C; C -> 0C | 1C | ε',
  ],
  'length a multiple of three': [
    'S -> XXXS | ε; X -> a | b',
    'S -> XSXX | ε; X -> a | b',
    'S -> SS | XSXSX | ε; X -> a | b',
  ],
  'an odd number of 1s': ['S -> 0S | S0 | 1S1 | 1', 'S -> E1E; E -> EE | 1E1 | 0 | ε', 'S -> SSS | Z1Z; Z -> 0Z | ε'],
  "more a's than b's": [
    'S -> EaS | EaE; E -> aEbE | bEaE | ε',
    'S -> a | aS | bSS | SbS | SSb',
    'S -> TaT; T -> TT | aTb | bTa | a | ε',
  ],
  "every prefix has at least as many a's as b's": [
    'S -> aS | aSbS | ε',
    'S -> SS | aSb | a | ε',
    'S -> D | DaS; D -> aDbD | ε',
  ],
  "at least as many a's as b's": [
    'S -> SS | aSb | bSa | a | ε',
    'S -> E | EaS; E -> aEbE | bEaE | ε',
    'S -> aS | aSbS | bSaS | ε',
  ],
  "as many c's as a's and b's together": [
    'S -> SS | aSc | bSc | cSa | cSb | ε',
    'S -> XScS | cSXS | ε; X -> a | b',
    'S -> aC | bC | cD | ε; C -> cS | aCC | bCC; D -> aS | bS | cDD',
  ],
  'not a^n b^n': [
    'S -> RbaR | A | B; R -> aR | bR | ε; A -> aAb | aA | a; B -> aBb | Bb | b',
    'S -> aSb | bR | Ra; R -> aR | bR | ε',
    'S -> aSb | T; T -> a | b | aRa | bRa | bRb; R -> RR | a | b | ε',
  ],
  'not balanced parentheses': [
    'S -> D)R | R(D; D -> (D)D | ε; R -> (R | )R | ε',
    'S -> D)R | U; U -> D(U | D(D; D -> DD | (D) | ε; R -> R( | R) | ε',
    'S -> )R | (P | (D)S; P -> (P | (P)P | ε; D -> (D)D | ε; R -> (R | )R | ε',
  ],
  'not a^n b^2n': [
    'S -> RbaR | A | B; R -> aR | bR | ε; A -> aAbb | aA | a | ab; B -> aBbb | Bb | b',
    'S -> aSbb | bR | Ra | Rab; R -> aR | bR | ε',
    'S -> N | U; N -> aN | bN | Na | Nb | ba; U -> aUbb | A | Ab | B; A -> aA | a; B -> bB | b',
  ],
  'a^i b^j c^k with i = j or j = k': [
    'S -> XC | AY; X -> aXb | ε; Y -> bYc | ε; A -> aA | ε; C -> cC | ε',
    'S -> P | Q; P -> Pc | X; Q -> aQ | Y; X -> aXb | ε; Y -> bYc | ε',
    'S -> aXbC | AbYc | A | C; X -> aXb | ε; Y -> bYc | ε; A -> AA | a | ε; C -> CC | c | ε',
  ],
  'a^i b^j c^k with k = i + j': [
    'S -> aSc | T; T -> bTc | ε',
    'S -> aSc | bTc | ε; T -> bTc | ε',
    'S -> aU | bV | ε; U -> aUc | bVc | c; V -> bVc | c',
  ],
  'a^i b^j with i ≤ j + 3': [
    'S -> AAAT; A -> a | ε; T -> aTb | Tb | ε',
    'S -> aSb | Sb | aaa | aa | a | ε',
    'S -> aSb | B | a | aa | aaa; B -> bB | ε',
  ],
  palindromes: [
    'S -> aSa | bSb | a | b | ε',
    'S -> E | O; E -> aEa | bEb | ε; O -> aOa | bOb | a | b',
    'S -> aA | bB | ε; A -> Sa | ε; B -> Sb | ε',
  ],
  'arithmetic expressions over x with +, * and parentheses': [
    'E -> E+E | E*E | (E) | x',
    'E -> E+T | T; T -> T*F | F; F -> (E) | x',
    'E -> FR; R -> OFR | ε; O -> + | *; F -> (E) | x',
  ],
  'odd length with 0 in the middle': [
    'S -> 0S0 | 0S1 | 1S0 | 1S1 | 0',
    'S -> XSX | 0; X -> 0 | 1',
    'S -> 0 | 0T | 1T; T -> S0 | S1',
  ],
};
