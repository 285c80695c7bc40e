// Model-written tuning set of regular-expression exercises, each with a reference and eight wrong answers.
export default [
  {
    task: "b's come in runs of two or more",
    reference: '(a|bbb*)*',
    wrong: ['(a*b)*', '(a|bb)*', 'a*bbb*a*', '(abb)*', 'a*bb*', '(a|b)*bb(a|b)*', '(a*bbb*)*', 'bb*'],
  },
  {
    task: "an even number of a's",
    reference: 'b*(ab*ab*)*',
    wrong: ['(aa)*', '(aa|b)*', '(b*ab*ab*)*', 'b*(aa)*b*', 'b*ab*ab*', '(ab*a)*', '(aab)*', '(abab)*'],
  },
  {
    task: 'ends with ab',
    reference: '(a|b)*ab',
    wrong: ['a*b*ab', '(ab)*', 'ab(a|b)*', '(a|b)ab', 'a*b', '(a*|b*)ab', 'a|b*ab', '(a|b)*(a|b)'],
  },
  {
    task: 'does not contain aa',
    reference: '(b|ab)*(a|ε)',
    wrong: ['(b|ab)*', '(ab)*', 'b*ab*', '(ab|ba)*', '(b*ab)*(a|ε)', 'b*', '(a|ε)(ba)*b*', '(ab*)*'],
  },
  {
    task: "exactly two a's",
    reference: 'b*ab*ab*',
    wrong: ['aa', 'b*aab*', '(a|b)*a(a|b)*a(a|b)*', 'ab*a', '(b*ab*ab*)*', 'babab', 'b*ab*a', 'aa(b)*'],
  },
  {
    task: 'even length',
    reference: '((a|b)(a|b))*',
    wrong: [
      '(aa|bb)*',
      '(ab)*',
      '(aa)*(bb)*',
      '(a|b)*(a|b)*',
      '(ab|ba)*',
      '(a|b)(a|b)',
      '(aa)*|(ab)*|(ba)*|(bb)*',
      'aa|ab|ba|bb*',
    ],
  },
  {
    task: 'not empty, and starts and ends with the same symbol',
    reference: 'a(a|b)*a|b(a|b)*b|a|b',
    wrong: [
      'a(a|b)*a|b(a|b)*b',
      '(a|b)(a|b)*(a|b)',
      'ab*a|ba*b',
      'a(a|b)*a',
      'a*|b*',
      '(aba|bab)*',
      'a*b*a*|b*a*b*',
      'aa|bb',
    ],
  },
  {
    task: "a's and b's alternate",
    reference: '(b|ε)(ab)*(a|ε)',
    wrong: ['(ab)*', '(ab)*|(ba)*', '(ab|ba)*', 'a*b*', '(a|b)*', 'a(ba)*|b(ab)*', '(ab)*(ba)*', 'abab'],
  },
  {
    task: 'at most one b',
    reference: 'a*(b|ε)a*',
    wrong: ['a*ba*', 'a*b', 'a*(b|ε)', 'b|ε', 'a*b*a*', '(a|b)a*', '(a*ba*)*', 'ab|a'],
  },
  {
    task: 'contains both a and b',
    reference: '(a|b)*(ab|ba)(a|b)*',
    wrong: ['(a|b)*', '(a|b)*ab(a|b)*', 'aa*bb*', 'ab|ba', 'a*b*', 'aa*bb*|bb*aa*', '(ab|ba)(a|b)*', '(ab)*'],
  },
];
