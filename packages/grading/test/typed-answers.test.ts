/** Random answers, typed in random combinations of habits: right ones get full marks, and wrong ones never do. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cfg, regex } from 'stateproof';
import { naiveDerives } from '../../../test/oracles/grammar.js';
import { wordsUpTo } from '../../../test/oracles/words.js';
import { marksOf } from '../../../test/support/marks.js';

const one = fc.constantFrom;
const alphabets = one(['a', 'b'], ['0', '1'], ['x', 'y']);
const EPSILONS = ['ε', 'λ', 'e', 'eps', 'Epsilon', 'empty', '$', '#', '&', '~', '€'];

/** Each takes the lines of an answer. */
const pages = one(
  (lines) => lines,
  (lines) => ['```', ...lines, '```'],
  (lines) => ['Here is my answer:', ...lines],
  (lines) => ['// second try', ...lines],
  (lines) => lines.map((line) => `> ${line}`),
  (lines) => lines.map((line) => `- \`${line}\``),
  (lines) => lines.map((line, i) => `${i + 1}) ${line}`),
  (lines) => lines.map((line) => `<p>${line.replace(/(?<=[-=])>/, '&gt;')}</p>`),
  (lines) =>
    lines.map((line) =>
      line.replace(/\b[abxy]+\b/g, (run) =>
        [...run].map((c) => String.fromCodePoint(0x1d44e - 97 + c.charCodeAt(0))).join(''),
      ),
    ),
);
const endings = one('', '', ';', '.', ' (the main case)', ' // see my notes', ' /* see my notes */');

const grammarStyles = fc.record({
  arrow: one('->', '→', '::=', '=>', '-->', ':', '=', '\\to'),
  bar: one(' | ', '|', ' / ', ' or '),
  epsilon: one(...EPSILONS, 'NULL', '^'),
  gap: one('', ' '),
  quote: one('', '', '"', "'"),
  names: one(['S', 'A'], ['S', 'T_1'], ['Sum', 'Item'], ['<s>', '<item>']),
  header: one([], [], ['Terminals: T0, T1', 'Start: N0']),
  ending: endings,
  page: pages,
});

function typedGrammar({ rules, alphabet }, { arrow, bar, epsilon, gap, quote, names, header, ending, page }) {
  const spelt = (symbol) => names['SA'.indexOf(symbol)] ?? quote + symbol + quote;
  const apart = quote !== '' || names[1].length > 1 ? ' ' : gap;
  const lines = [...'SA'].map((left) => {
    const bodies = rules.filter(([name]) => name === left).map(([, body]) => body.map(spelt).join(apart) || epsilon);
    return `${spelt(left)} ${arrow} ${bodies.join(bar)}${ending}`;
  });
  const headed = header.map((line) => line.replace('N0', names[0]).replace(/T(\d)/g, (_, i) => alphabet[i]));
  return [...headed, ...page(lines)].join('\n');
}

const grammarsOver = (alphabet) => {
  const body = (symbols) => fc.array(one(...symbols), { maxLength: 3 });
  const rulesFor = (left) =>
    fc
      .tuple(body(alphabet), fc.array(body([...alphabet, 'S', 'A']), { minLength: 1, maxLength: 2 }))
      .map(([base, more]) => [...more, base].map((right) => [left, right]));
  return fc
    .tuple(rulesFor('S'), rulesFor('A'))
    .map((rules) => cfg({ nonterminals: ['S', 'A'], alphabet, start: 'S', rules: rules.flat() as never }));
};

const regexStyles = fc.record({
  bar: one('|', ' | ', ' ∪ ', ' U ', '/', ' or ', ' \\cup '),
  epsilon: one(...EPSILONS),
  star: one('*', '^*', '∗', '^{*}', '<sup>*</sup>'),
  brackets: one('()', '()', '{}'),
  label: one('', '', 'R = ', 'Answer: ', 'L(R) = ', 'Q2: '),
  ending: endings,
  page: pages,
});

/** An expression is a row of factors, and a factor is a choice of words, perhaps starred. */
const expressionsOver = (alphabet) =>
  fc.array(
    fc.record({
      words: fc.array(fc.array(one(...alphabet), { maxLength: 2 }), { minLength: 2, maxLength: 3 }),
      isStarred: fc.boolean(),
    }),
    { minLength: 1, maxLength: 3 },
  );

const spelt = (factors, { bar = '|', epsilon = 'ε', star = '*', brackets = '()' } = {}) =>
  factors
    .map(
      ({ words, isStarred }) =>
        brackets[0] + words.map((word) => word.join('') || epsilon).join(bar) + brackets[1] + (isStarred ? star : ''),
    )
    .join('');

/** Answers that a short word tells from the reference are wrong, and the reference itself is right. */
async function expectFairMarks(name, reference, alphabet, answers) {
  const words = wordsUpTo(4, alphabet);
  const judged = answers.filter(({ has }, i) => i < 6 || words.some((word) => has(word) !== answers[0].has(word)));
  const marks = await marksOf(
    { reference, alphabet },
    judged.map(({ text }) => [name, text]),
  );
  expect(
    judged.flatMap(({ text }, i) => ((marks[i].score === 10) === i < 6 ? [] : `${text}\n${marks[i].message}`)),
  ).toEqual([]);
  // A wrong answer is marked down for its language, and not because it could not be read.
  expect(marks.slice(6).filter(({ status }) => status !== 'refuted')).toEqual([]);
}

const ten = (arbitrary) => fc.array(arbitrary, { minLength: 10, maxLength: 10 });
const classes = (answersOver, styles) =>
  alphabets.chain((alphabet) => fc.tuple(fc.constant(alphabet), ten(answersOver(alphabet)), ten(styles)));
const SETTINGS = { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns! * 0.27), endOnFailure: true };

test('grammars', () =>
  fc.assert(
    fc.asyncProperty(classes(grammarsOver, grammarStyles), async ([alphabet, grammars, styles]: never) => {
      const answers = (styles as never[]).map((style, i) => {
        const g = grammars[i < 6 ? 0 : i];
        return { text: typedGrammar(g, style), has: naiveDerives(g, 4) };
      });
      await expectFairMarks('q.grammar', grammars[0], alphabet, answers);
    }),
    SETTINGS,
  ));

test('expressions', () =>
  fc.assert(
    fc.asyncProperty(classes(expressionsOver, regexStyles), async ([alphabet, expressions, styles]: never) => {
      const answers = (styles as { label; ending; page }[]).map((style, i) => {
        const factors = expressions[i < 6 ? 0 : i];
        const oracle = new RegExp(`^${spelt(factors, { epsilon: '' })}$`);
        return {
          text: style.page([style.label + spelt(factors, style as never) + style.ending]).join('\n'),
          has: (word) => oracle.test(word.join('')),
        };
      });
      await expectFairMarks('q.regex', regex(spelt(expressions[0])), alphabet, answers);
    }),
    SETTINGS,
  ));
