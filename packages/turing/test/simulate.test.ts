import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { apply, explain, mttm, run, tm, trace, warnings } from '@stateproof/turing';
import { anbnTm, anyTm, counter, machine, machines } from '../../../test/generators/turing.js';
import { naiveRun } from '../../../test/oracles/turing.js';
import { wordsUpTo } from '../../../test/oracles/words.js';
import { property, thrownBy } from '../../../test/property.js';

describe('definitions', () => {
  const fields = { states: ['s', 'h'], alphabet: ['a'], start: 's', finals: ['h'] };

  test("the paper's rules write or move, and are stored with five parts", () => {
    const m = tm({
      ...fields,
      rules: [
        ['s', 'a', 's', '_'],
        ['s', '_', 'h', 'R'],
      ],
    });
    expect(m).toMatchObject({
      accept: ['h'],
      rules: [
        ['s', 'a', 's', '_', 'S'],
        ['s', '_', 'h', '_', 'R'],
      ],
    });
    expect(() => tm({ ...fields, tapeAlphabet: ['L'], rules: [['s', 'a', 'h', 'R']] })).toThrow(
      'could be a move or a write',
    );
  });

  test('every fault is listed', () => {
    const faults = (construct, more) =>
      thrownBy(() => construct({ ...fields, ...more })).faults.map(({ field }) => field);
    expect(
      faults(tm, { alphabet: ['a', '_'], accept: 's', leftEnd: 'stop', rules: [['s', 'x', 'h', 'a', 'r']] }),
    ).toEqual(['accept', 'alphabet', 'leftEnd', 'rules[0]', 'rules[0]']);
    expect(faults(mttm, { tapes: 2, rules: [['s', ['a'], 'h', 'a', ['L', 'R']]] })).toEqual(['rules[0]', 'rules[0]']);
    expect(faults(mttm, { tapes: 0, rules: [] })).toEqual(['tapes']);
  });

  test('a machine that only computes can be run, but gives no verdict', () => {
    const m = tm({ ...fields, finals: ['s', 'h'], rules: [['s', 'a', 'h', 'R']] });
    expect(run(m, 'a')).toMatchObject({ halted: true, state: 's', steps: 0 });
    expect(() => apply(m, 'a')).toThrow('"accept" does not say');
    expect(warnings(m)).toContainEqual(expect.stringContaining('never used'));
  });
});

const anyMachine = fc.oneof(anyTm, anyTm, machines({ tapes: 2 }), machines({ tapes: 2, deterministic: true }));

property(
  'apply, trace and run agree with the definition, and with one another',
  [anyMachine, fc.nat(2)],
  (m, head) => {
    for (const word of wordsUpTo(3, m.alphabet)) {
      const options = { head, maxSteps: 3000 };
      const expected = naiveRun(m, word, { head, width: 30 });
      const result = run(m, word, options);
      const { verdict, path } = trace(m, word, { ...options });
      expect([apply(m, word, options), verdict]).toEqual([result.verdict, result.verdict]);
      if (expected.verdict !== 'unknown') expect([verdict, result.halted]).toEqual([expected.verdict, true]);
      if (expected.verdict === 'accept') expect(result.steps).toBe(expected.steps);
      if (path.length > 0) expect(result).toMatchObject({ ...path.at(-1), steps: path.length - 1 });
    }
  },
  0.5,
);

property(
  'a deterministic run leaves the right tape, and "never halts" is never wrong',
  [fc.oneof(machines({ deterministic: true }), machines({ deterministic: true, tapes: 2 }))],
  (m) => {
    for (const word of wordsUpTo(2, m.alphabet)) {
      const result = run(m, word, { maxSteps: 100 });
      const expected = naiveRun(m, word, { steps: 150 });
      if (!result.halted)
        expect(expected.verdict === 'unknown' || (result.verdict === 'unknown' && expected.steps > 100)).toBe(true);
      else
        expect(
          result.tape.map((_, i) => expected.tapes[0].cells[i - result.head + expected.tapes[0].head] ?? m.blank),
        ).toEqual(result.tape);
    }
  },
  2,
);

test.each([
  ['stands still', machine('a', 's a s a S'), 'repeats'],
  ['bounces over its input', machine('a', 's a s a R; s _ l _ L; l a l a L; l _ s _ R'), 'repeats'],
  ['pushes at the left end', machine('a', 's a s a L', { leftEnd: 'stay' }), 'repeats'],
  ['runs right', machine('a', 's a s a R; s _ s x R'), 'runs off'],
  ['runs left', machine('a', 's a s a L; s _ s _ L'), 'runs off'],
  ['zigzags right', machine('a', 's a s a R; s _ t x R; t _ u y L; u x v z R; v y s y R'), 'runs off'],
  ['guesses, and runs off on every branch', machine('a', 's a s a R; s _ s x R; s _ s z R'), 'runs off'],
  ['guesses, and goes round on every branch', machine('a', 's a s a S; s a t a R; t a s a L'), 'repeats'],
])('a machine that %s is proved not to halt', (_, m, reason) => {
  for (const word of ['aa', 'a'.repeat(3000)])
    expect(run(m, word)).toMatchObject({ halted: false, verdict: 'reject', reason: expect.stringContaining(reason) });
});

test('a machine that counts for ever is unknown, with its last configuration', () => {
  expect(run(counter, '', { maxSteps: 1000 })).toMatchObject({ halted: false, verdict: 'unknown', steps: 1000 });
  const { verdict, path, omitted = 0 } = trace(counter, '');
  expect([verdict, path.length + omitted, path.at(-1)?.tape]).toEqual(['unknown', 10_000_001, run(counter, '').tape]);
});

test('the budget is exact, also in the tight loop', () => {
  const word = 'a'.repeat(300) + 'b'.repeat(300);
  const { steps } = run(anbnTm, word);
  expect([steps, apply(anbnTm, word, { maxSteps: steps }), apply(anbnTm, word, { maxSteps: steps - 1 })]).toEqual([
    180_901,
    'accept',
    'unknown',
  ]);
});

test('the left end is kept in the tight loop too', () => {
  const word = 'a'.repeat(100_000);
  const results = (['extend', 'stay', 'reject'] as const).map((leftEnd) =>
    run(machine('a', 's a s b L; s b y b S; s _ y _ S', { leftEnd }), word, { head: 99_999 }),
  );
  expect(results.map(({ verdict, tape }) => [verdict, tape.length])).toEqual([
    ['accept', 100_001],
    ['accept', 100_000],
    ['reject', 100_000],
  ]);
});

test('the five-state busy beaver halts after 47,176,870 steps with 4,098 ones', () => {
  const rules = '1RB1LC_1RC1RB_1RD0LE_1LA1LD_1RZ0LA'
    .split('_')
    .flatMap((row, i) => [0, 1].map((x) => ['ABCDE'[i], `${x}`, row[3 * x + 2], row[3 * x], row[3 * x + 1]]));
  const { halted, steps, tape } = run(
    tm({ states: [...'ABCDEZ'], alphabet: ['1'], blank: '0', start: 'A', finals: ['Z'], rules }),
    '',
    { maxSteps: 1e8 },
  );
  expect([halted, steps, tape.filter((x) => x === '1').length]).toEqual([true, 47_176_870, 4098]);
});

test('a work symbol or a blank in a word rejects, unless a head makes it a tape', () => {
  const m = machine('a', 's _ y _ S; s x y x S');
  expect([apply(m, 'x'), apply(m, '_'), apply(m, 'a_', { head: 1 })]).toEqual(['reject', 'reject', 'accept']);
  expect(() => run(m, 'z')).toThrow('"z", which is not one of');
});

test('explain shows the tape at each step', () => {
  expect(explain(anbnTm, 'a')).toBe(
    [
      'step  state  tape',
      '0     s      [a]',
      '1     r      _ [_]',
      '2     e      [_] _',
      'It stops in e, which has no rule for "_".',
    ].join('\n'),
  );
});
