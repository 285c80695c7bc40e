/** Answers that a careless grader marks wrongly, each with its right mark. */
import { describe, expect, test } from 'vitest';
import * as s from 'stateproof';
import { machine } from '../../generators/turing.js';
import { slowTest } from '../../property.js';
import { arrow, automaton, state, turing } from '../../support/drawings.js';
import { check, commandOutcomes, grammars, marksOf, moduleOf, outcomesOf } from '../../support/grading.js';

const { regex } = s;
const AB = ['a', 'b'];
const json = (...values) => values.map((x) => ['q.json', x]);
const regexes = (...texts) => texts.map((text) => ['q.regex', text]);

describe('functions', () => {
  const halting = (alphabet) => s.tm({ states: ['h'], alphabet, start: 'h', finals: ['h'], rules: [] });
  const reversal = (word) => word.toReversed();

  test("inputs come from the problem's alphabet, and never from the answer's alone", async () => {
    const answers = json(halting(['a']), halting([]), halting(AB));
    expect(await outcomesOf({ computes: reversal, alphabet: AB }, answers)).toEqual(Array(3).fill('refuted 0'));
    expect(await outcomesOf({ computes: reversal }, answers)).toEqual([
      'undecided 0 review',
      'undecided 0 review',
      'refuted 0',
    ]);
  });

  test('every branch that accepts must leave the result, in either order of the rules', async () => {
    const keep = 's a y a S';
    const erase = 's a y _ S';
    const rest = 's _ y _ S';
    const answers = [
      [keep, erase],
      [erase, keep],
      [keep, 's a dead _ S'],
      [keep, 's a t a R; t a y a L'],
    ];
    expect(
      await outcomesOf(
        { computes: (word) => word, alphabet: ['a'] },
        json(...answers.map((rules) => machine('a', [...rules, rest].join(';')))),
      ),
    ).toEqual(['refuted 0', 'refuted 0', 'passed 10', 'passed 10']);
  });

  test('halts holds for a function too', async () => {
    const loops = machine('a', 's a y a S; s _ y _ S; s a s a S');
    const problem = { computes: (word) => word, alphabet: ['a'] };
    expect([
      await outcomesOf(problem, json(loops)),
      await outcomesOf({ ...problem, halts: true }, json(loops)),
    ]).toEqual([['passed 10'], ['refuted 0']]);
  });
});

describe('predicates', () => {
  const digits = [...'0123456789-'];
  const isPhone = (word) => /^\d{3}-\d{4}$/.test(word.join(''));
  const phone = regex('[0-9]{3}-[0-9]{4}');

  test("a solution's words are tried, on both sides", async () => {
    expect(
      await outcomesOf({ reference: isPhone, alphabet: digits, solution: phone }, regexes('∅', '[0-9]{3}-[0-9]{4}')),
    ).toEqual(['refuted 0', 'passed 10']);
    expect(
      await outcomesOf(
        { reference: (word) => !isPhone(word), alphabet: digits, solution: s.complement(phone) },
        regexes('Σ*'),
      ),
    ).toEqual(['refuted 0']);
  });

  test('a test that met no word inside the language, or none outside, is undecided', async () => {
    const [sparse] = await marksOf({ reference: isPhone, alphabet: digits }, regexes('∅'));
    const [dense] = await marksOf(
      { reference: (word) => word.join('') !== '555-0199', alphabet: digits },
      regexes('Σ*'),
    );
    expect(sparse).toMatchObject({
      status: 'undecided',
      needsReview: true,
      message: expect.stringMatching(/accepted none.*solution/),
    });
    expect(dense).toMatchObject({ status: 'undecided', message: expect.stringMatching(/rejected none.*rejects/) });
    expect(await outcomesOf({ reference: isPhone, alphabet: digits, accepts: ['555-0199'] }, regexes('∅'))).toEqual([
      'refuted 0',
    ]);
  });

  test('a language that really is empty, or everything, can be set', async () => {
    expect(await outcomesOf({ reference: () => true, alphabet: AB, solution: regex('(a|b)*') }, regexes('Σ*'))).toEqual(
      ['passed 10'],
    );
    expect(await outcomesOf({ reference: regex('∅', { alphabet: AB }) }, json(machine('ab', 's a s a R')))).toEqual([
      'passed 10',
    ]);
  });

  test('a product of two counts is met', async () => {
    const reference = (word) => {
      const [, a = '', b = '', c = ''] = /^(aa+)(bb+)(c*)$/.exec(word.join('')) ?? [];
      return a !== '' && c.length === a.length * b.length;
    };
    expect(await outcomesOf({ reference, alphabet: [...'abc'] }, regexes('∅'))).toEqual(['refuted 0']);
  });

  test('--alphabet goes to a predicate', async () => {
    const files = { 'even.js': 'export default (w) => w.length % 2 === 0;', 'a.json': s.minimize(regex('(aa)*')) };
    expect(await check(files, 'a.json', '--against', 'even.js', '--alphabet', 'a,b')).toMatchObject({
      status: 1,
      output: expect.stringContaining('"ab" should be accepted'),
    });
    expect(await check(files, 'a.json', '--against', 'even.js')).toMatchObject({
      status: 0,
      output: expect.stringContaining('over yours, {a}'),
    });
  });
});

describe('Turing machines', () => {
  const startsWithA = { reference: regex('a(a|b)*'), halts: true };

  slowTest('halts covers every word that is tried, and every branch', async () => {
    const answers = [
      's a y a S; s b 1 b R; 1 b 2 b R; 2 a 3 a R; 3 b 4 b R; 4 a 5 a R; 5 _ 5 _ S',
      's a y a S; s a s a S',
      's a y a S; s a r a R; r a r a R; r b r b R; r _ r x R; r _ n _ S',
      's a y a S; s a r a R; r a r a R',
    ];
    const marks = await marksOf(startsWithA, json(...answers.map((rules) => machine('ab', rules))));
    expect(marks.map(({ score }) => score)).toEqual([0, 0, 0, 10]);
    expect(marks.slice(0, 3).map(({ message }) => message)).toEqual(
      ['"bbaba" it', '"a" one of its branches', '"a" one of its branches'].map(
        (who) => `The machine must halt on every word, but on ${who} never does.`,
      ),
    );
  });

  test('one rule too many is found with every seed', () => {
    const right = `0 a 1 X R; 0 Y 4 Y R; 0 _ y _ R; 1 a 1 a R; 1 Y 1 Y R; 1 b 2 Y R; 2 b 2 b R; 2 Z 2 Z R; 2 c 5 Z R; 5 c 5 c R; 5 W 5 W R;
      5 d 3 W L; ${[...'abcWYZ'].map((x) => `3 ${x} 3 ${x} L;`).join('')} 3 X 0 X R; 4 Y 4 Y R; 4 Z 4 Z R; 4 W 4 W R; 4 _ y _ R`;
    const [reference, answer] = [right, `${right}; 2 W 2 W R`].map((rules) => machine('abcd', rules));
    for (let seed = 1; seed <= 10; seed++)
      expect(s.testEquivalence(answer, reference, { seed }).counterexamples).toEqual([
        { word: [...'aabbcdcd'], acceptedBy: 'first' },
      ]);
  });

  test('a copy of a JFLAP machine has the same work symbols, and the same wildcards', () => {
    const marking = s.readJff(turing('0 0 a X R; 0 1 _ _ L; 0 9 X X S; 1 1 X X L; 1 9 _ _ S')) as s.Tm;
    const wild = s.readJff(turing('0 1 a a R; 1 1 !_ ~ R; 1 9 _ _ S')) as s.Tm;
    for (const copy of [
      (m) => m,
      (m) => s.tm({ ...m }),
      structuredClone,
      (m) => s.fromJSON(JSON.stringify(s.toJSON(m))),
    ]) {
      expect(s.testEquivalence(copy(marking), regex('a*')).status).toBe('passed');
      expect(s.testEquivalence(copy(wild), regex('a(a|b)*')).status).toBe('passed');
      expect(s.checkInvariants(copy(marking), { y: (_tape, _head, input) => !input.includes('X') }).status).toBe(
        'passed',
      );
    }
    expect(s.testEquivalence(s.tm({ ...wild, rules: wild.rules.slice(0, 1) }), regex('a(a|b)*')).status).toBe(
      'refuted',
    );
    expect(s.tm({ ...marking, alphabet: ['a', 'X', 'b'] })).not.toHaveProperty('guess');
  });
});

describe('constraints', () => {
  const ab = s.trim(s.minimize(regex('ab')));

  test('a state that cannot be reached is one too many', async () => {
    const padded = s.dfa({ ...ab, states: [...ab.states, 'spare'], finals: [...ab.finals, 'spare'] });
    expect(await outcomesOf({ reference: regex('ab'), minimal: true }, json(ab, s.complete(ab), padded))).toEqual([
      'proved 10',
      'proved 10',
      'invalid 0',
    ]);
  });

  test('a wrong answer never scores above a right one that breaks the same constraint', async () => {
    const right = regex('(a|b)*a');
    const wrong = regex('(a|b)*a|bbbbb');
    const wasteful = (x) => s.dfa({ ...s.minimize(x), states: [...s.minimize(x).states, 'spare'] });
    const marks = await marksOf(
      { reference: right, minimal: true, partialCredit: true },
      json(right, wrong, wasteful(right), wasteful(wrong), s.minimize(wrong)),
    );
    expect(marks.map(({ score }) => score > 0)).toEqual([false, false, false, false, true]);
    const [loops, stops] = ['s a y a S; s _ y _ S; s b s b S', 's a y a S; s _ y _ S'].map((rules) =>
      machine('ab', rules),
    );
    const halting = await marksOf(
      { reference: regex('a(a|b)*'), halts: true, partialCredit: true },
      json(loops, stops),
    );
    expect(halting.map(({ score }) => score > 0)).toEqual([false, true]);
  });

  test('a JFLAP PDA is deterministic as it is drawn', async () => {
    const drawn = (pop) =>
      automaton(
        'pda',
        state('0 p >'),
        state('1 q *'),
        arrow(0, 0, { read: 'ab', pop: 'Z', push: 'X' }),
        arrow(0, 1, { read: 'a', pop, push: '' }),
      );
    expect(
      await outcomesOf({ reference: regex('aba'), deterministic: true, solution: s.minimize(regex('aba')) }, [
        ['q.jff', drawn('X')],
        ['q.jff', drawn('Z')],
      ]),
    ).toEqual(
      ['passed 10', 'invalid 0'].map((mark) => expect.stringMatching(mark.replace('passed', '(proved|passed)'))),
    );
  });

  test('a right-linear grammar is no rg, but has its own normal form', async () => {
    const answers = grammars('S -> aA; A -> bA | ε', 'S -> Sb | a');
    const reference = regex('ab*');
    expect(await outcomesOf({ reference, kinds: ['rg'] }, answers)).toEqual(['invalid 0', 'invalid 0']);
    expect(await outcomesOf({ reference, normalForm: 'right-linear' }, answers)).toEqual(['proved 10', 'invalid 0']);
    expect(await outcomesOf({ reference, normalForm: 'left-linear' }, answers)).toEqual(['invalid 0', 'proved 10']);
  });
});

test.each(['1.d', '2.test', '3.regex'])('the id %s finds its module', (id) => {
  const answers = [[`${id}.ts`, moduleOf("export default s.regex('a*');")]];
  expect(commandOutcomes(`id: '${id}', reference: s.regex('a*')`, answers)).toEqual(['proved 10']);
});
