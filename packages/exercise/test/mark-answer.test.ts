import { describe, expect, test } from 'vitest';
import * as s from 'stateproof';
import { answerConstraints, exerciseSorts, markAnswer } from '@stateproof/exercise';
import quiz, { plugin } from '../../../examples/shortest-word.js';
import { marksOf } from '../../../test/support/marks.js';

const problemOf = (fields) => ({ id: 'q', points: 10, ...fields });
const evenB = { reference: s.regex('(a|ba*b)*'), partialCredit: true };

describe('markAnswer', () => {
  test('gives what the grader gives', async () => {
    const answers = [
      ['q.regex', '(a U b a* b)^*'],
      ['q.regex', '(a|bb)*'],
      ['q.regex', '(a|'],
      ['q.grammar', 'S -> aS | bT | e\nT -> aT | bS'],
      ['q.jff', s.writeJff(s.minimize(s.regex('(a|b)*')))],
      ['q.json', JSON.stringify(s.toJSON(s.minimize(evenB.reference)))],
    ];
    const marks = answers.map(([name, text]) => markAnswer(problemOf(evenB), { name, text }));
    expect(marks.map(({ status, score }) => `${status} ${score}`)).toEqual([
      'proved 10',
      'refuted 1.66',
      'invalid 0',
      'proved 10',
      'refuted 0',
      'proved 10',
    ]);
    expect(await marksOf(evenB, answers)).toMatchObject(marks);
  });

  test('takes bytes, in the encodings that editors save', () => {
    const text = Buffer.from('\ufeff(a|ba*b)*', 'utf16le');
    expect(markAnswer(problemOf(evenB), { name: 'q.regex', text }).status).toBe('proved');
  });

  test('never runs a module', () => {
    const text = 'throw new Error("it ran");';
    expect(markAnswer(problemOf(evenB), { name: 'q.ts', text })).toMatchObject({
      status: 'undecided',
      needsReview: true,
    });
  });

  test('blames the problem for its own faults, and the caller for theirs', () => {
    const file = { name: 'q.regex', text: 'a' };
    expect(() => markAnswer(problemOf({ referense: evenB.reference }), file)).toThrow(/"reference"/);
    expect(() => markAnswer(problemOf({ ...evenB, accepts: ['b'] }), file)).toThrow(s.StateproofError);
    expect(() => markAnswer(problemOf(evenB), 'a' as never)).toThrow('{ name, text }');
  });

  test('gives nothing for a function that is answered with no Turing machine', () => {
    const problem = problemOf({ computes: (w) => w, alphabet: ['a'] });
    for (const x of [s.regex('a*'), s.minimize(s.regex('a*')), s.cfg('S -> aS | ε')])
      expect(markAnswer(problem, { name: 'q.json', text: JSON.stringify(s.toJSON(x)) })).toMatchObject({
        status: 'invalid',
        score: 0,
      });
  });

  test('asks for a review when the tape is right, but the machine halts by having no rule', () => {
    const problem = problemOf({ computes: (w) => w.map(() => 'b'), alphabet: ['a', 'b'] });
    const markOf = (written) => {
      const rules = ['a', 'b'].map((a) => ['s', a, 's', written, 'R'] as const);
      const m = s.tm({ states: ['s', 'h'], alphabet: ['a', 'b'], start: 's', finals: ['h'], rules });
      return markAnswer({ ...problem, inputs: ['ab'] }, { name: 'q.json', text: JSON.stringify(s.toJSON(m)) });
    };
    expect(markOf('b')).toMatchObject({ status: 'refuted', needsReview: true });
    expect(markOf('a')).toMatchObject({ status: 'refuted', needsReview: false });
  });
});

describe("a plugin's sort of exercise", () => {
  const [problem] = quiz.problems;
  const answers = [
    ['bbb', 'proved'],
    [' bbb\r\n', 'proved'],
    ['aabb', 'refuted'],
    ['bb', 'refuted'],
    ['ε', 'refuted'],
    ['', 'invalid'],
  ];

  test.each(answers)('marks %j as %s', (text, status) => {
    expect(markAnswer(problem, { name: 'shortest.txt', text }, { plugins: [plugin] })).toMatchObject({
      status,
      score: status === 'proved' ? 2 : 0,
    });
  });

  test('is unknown without its plugin, and validates its own problems', () => {
    const file = { name: 'shortest.txt', text: 'bbb' };
    expect(() => markAnswer(problem, file)).toThrow('shortestWordOf');
    const markWith = (shortestWordOf) => markAnswer({ ...problem, shortestWordOf }, file, { plugins: [plugin] });
    expect(() => markWith(s.regex('∅'))).toThrow('has no word');
    expect(() => markWith('a*')).toThrow('an expression');
  });
});

test("a plugin's constraint applies beside the built-in ones", () => {
  const maxRules = answerConstraints.of({
    field: 'maxRules',
    rule: ['a number', Number.isInteger],
    checkForm: (x, { wanted }) => ((x as s.Grammar).rules.length > wanted ? 'It has too many rules.' : undefined),
  });
  const problem = problemOf({ reference: s.cfg('S -> aSb | ε'), maxRules: 2 });
  const markOf = (text) =>
    markAnswer(problem, { name: 'q.grammar', text }, { plugins: [{ name: 'mine', provides: [maxRules] }] });
  expect(markOf('S -> aSb | ε').score).toBe(10);
  expect(markOf('S -> aSb | ab | ε')).toMatchObject({ status: 'invalid', message: 'It has too many rules.' });
});

describe("a plugin's fault costs no student a mark unseen", () => {
  const markWith = (contribution, fields, name = 'q.txt') =>
    markAnswer(problemOf(fields), { name, text: 'a' }, { plugins: [{ name: 'mine', provides: [contribution] }] });
  const sortOf = (mark) => exerciseSorts.of({ field: 'mine', fields: { mine: ['1', Boolean] }, takes: 'text', mark });
  const OPEN = { status: 'undecided', score: 0, needsReview: true };

  test.each([
    () => ({ status: 'correct', message: 'm' }),
    () => ({ message: 'm' }),
    () => true,
    () => undefined,
    () => Promise.resolve({ status: 'proved', message: 'm' }),
    () => Promise.reject(new Error('late')),
    () => ({ status: 'refuted', message: 'm', score: 99 }),
    () => ({ status: 'refuted', message: {} }),
  ])('in a mark: %s', (mark) => {
    expect(markWith(sortOf(mark), { mine: 1 })).toMatchObject(OPEN);
  });

  test('in a call of the library', () => {
    expect(
      markWith(
        sortOf(() => s.regex('((')),
        { mine: 1 },
      ),
    ).toMatchObject({ score: 0, needsReview: true });
  });

  test.each(['abc', {}, { kind: 'dfa' }, undefined, Promise.resolve(s.regex('a'))])('in a reader: %j', (result) => {
    const format = s.fileFormats.of({ extensions: ['.mine'], read: () => result as never });
    expect(markWith(format, { reference: s.regex('a') }, 'q.mine')).toMatchObject(OPEN);
  });

  test('in a constraint, or in the names of its fields', () => {
    const rule = ['1', Boolean] as const;
    const odd = answerConstraints.of({
      field: 'odd',
      rule,
      checkForm: (x) => (x.kind === 'regex' || undefined) as never,
    });
    expect(markWith(odd, { reference: s.cfg('S -> a'), odd: 1 }, 'q.regex')).toMatchObject(OPEN);
    expect(() => answerConstraints.of({ field: 'odd', rule, check: () => 'No.' } as never)).toThrow(
      /check .*no such field/,
    );
    expect(() => s.fileFormats.of({ read: s.regex } as never)).toThrow(/extensions +is missing/);
  });
});
