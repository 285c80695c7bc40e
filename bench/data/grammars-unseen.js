// Model-written held-out set of context-free-grammar exercises, each with three right grammars.
export default {
  'odd length': ['S -> XSX | X; X -> 0 | 1', 'S -> SSS | 0 | 1', 'S -> 0E | 1E; E -> 0S | 1S | ε'],
  'starts and ends with the same symbol': [
    'S -> 0T0 | 1T1 | 0 | 1; T -> TT | 0 | 1 | ε',
    'S -> 0A | 1B | 0 | 1; A -> 0A | 1A | 0; B -> 0B | 1B | 1',
    'S -> 0T0 | 1T1 | X; T -> XTX | X | ε; X -> 0 | 1',
  ],
  'a^i b^j with i + j even': [
    'S -> aaS | Sbb | ab | ε',
    'S -> AB | aAbB; A -> aaA | ε; B -> bbB | ε',
    'S -> aSb | A | B; A -> aAa | ε; B -> bBb | ε',
  ],
  "exactly two b's": ['S -> AbAbA; A -> aA | ε', 'S -> aS | Sa | bTb; T -> aTa | a | ε', 'S -> TT; T -> aT | Ta | b'],
  "as many a's as b's": [
    'S -> aSb | bSa | SS | ε',
    'S -> aB | bA | ε; A -> aS | bAA; B -> bS | aBB',
    'S -> aPbS | bNaS | ε; P -> aPbP | ε; N -> bNaN | ε',
  ],
  "twice as many a's as b's": [
    'S -> SaSaSbS | SaSbSaS | SbSaSaS | ε',
    'S -> SS | aaSb | bSaa | aSbSa | ε',
    'S -> aN | bPP | ε; P -> SaS; N -> SbP | PbS',
  ],
  "different numbers of a's and b's": [
    'S -> A | B; A -> EaA | EaE; B -> EbB | EbE; E -> aEb | bEa | EE | ε',
    'S -> PaP | QbQ; P -> PP | aPb | bPa | a | ε; Q -> QQ | aQb | bQa | b | ε',
    'S -> A | B; A -> a | aA | bAA | AbA | AAb; B -> b | bB | aBB | BaB | BBa',
  ],
  'exactly one more a than b': [
    'S -> EaE; E -> aEb | bEa | EE | ε',
    'S -> a | bSS | SbS | SSb',
    'S -> aE | bSS; E -> aB | bS | ε; B -> bE | aBB',
  ],
  "exactly two more a's than b's": [
    'S -> EaEaE; E -> aEbE | bEaE | ε',
    'S -> AA; A -> a | bAA | AbA | AAb',
    'S -> aA | bAS; A -> aE | bS; E -> EE | aEb | bEa | ε',
  ],
  'not a palindrome': [
    'S -> aSa | bSb | aRb | bRa; R -> aR | bR | ε',
    'S -> XSX | T; T -> aUb | bUa; U -> XUX | X | ε; X -> a | b',
    'S -> E | O; E -> XEX | aPb | bPa; O -> XOX | aXPb | bXPa; P -> XXP | ε; X -> a | b',
  ],
  'not of the form ww': [
    'S -> AB | BA | A | B; A -> XAX | a; B -> XBX | b; X -> a | b',
    'S -> O | AB | BA; O -> XXO | X; A -> XAX | a; B -> XBX | b; X -> a | b',
    'S -> XE | aB | bA | XAXB | XBXA; E -> EE | XX | ε; A -> XAX | a; B -> XBX | b; X -> a | b',
  ],
  'a^i b^j with i ≠ j': [
    'S -> aSb | A | B; A -> aA | a; B -> bB | b',
    'S -> AE | EB; E -> aEb | ε; A -> aA | a; B -> bB | b',
    'S -> aP | Qb; P -> aP | aPb | ε; Q -> Qb | aQb | ε',
  ],
  'a^i b^j with i ≤ j ≤ 2i': ['S -> aSb | aSbb | ε', 'S -> aSb | T; T -> aTbb | ε', 'S -> aSbB | ε; B -> b | ε'],
  'a^i b^j c^k with j > i + k': [
    'S -> XBY; X -> aXb | ε; Y -> bYc | ε; B -> bB | b',
    'S -> XY; X -> aXb | Xb | b; Y -> bYc | ε',
    'S -> XbY; X -> aXb | Xb | ε; Y -> bYc | bY | ε',
  ],
  'a^i b^j c^k with k = |i - j|': [
    'S -> P | EY; P -> aPc | E; E -> aEb | ε; Y -> bYc | ε',
    'S -> E | aPc | EbYc; P -> aPc | E; E -> aEb | ε; Y -> bYc | ε',
    'S -> P | Y | aEbY; P -> aPc | aEb | ac; E -> aEb | ε; Y -> bYc | ε',
  ],
  'balanced brackets of two kinds': [
    'S -> SS | (S) | [S] | ε',
    'S -> (S)S | [S]S | ε',
    'S -> (PS | [QS | ε; P -> ) | (PP | [QP; Q -> ] | (PQ | [QQ',
  ],
  'w#x where the reverse of w is a substring of x': [
    'S -> TR; T -> 0T0 | 1T1 | #R; R -> 0R | 1R | ε',
    'S -> S0 | S1 | T; T -> 0T0 | 1T1 | U; U -> U0 | U1 | #',
    'S -> #R | 0T0R | 1T1R; T -> 0T0 | 1T1 | #R; R -> RR | 0 | 1 | ε',
  ],
  'prefix expressions over x with + and *': [
    'S -> +SS | *SS | x',
    'S -> OSS | x; O -> + | *',
    'S -> Dx; D -> +DxD | *DxD | ε',
  ],
};
