import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as s from 'stateproof';
import mistakes from '../../../test/cases/turing-mistakes.json';
import { anbnTm, counter, machine, machines } from '../../../test/generators/turing.js';
import { naiveBranches, naiveRun } from '../../../test/oracles/turing.js';
import { wordsUpTo } from '../../../test/oracles/words.js';
import { property, slowTest } from '../../../test/property.js';
import { provesNever } from '../src/never/certificate.js';
import { closureOf } from '../src/never/closure.js';

const startOn = (m, word) => {
  const tapes = Array.from({ length: m.tapes ?? 1 }, (_, i) => (i === 0 && word.length > 0 ? word : [m.blank]));
  return { state: m.start, tapes, heads: tapes.map(() => 0) };
};
const anyMachine = fc.oneof(machines(), machines({ deterministic: true }), machines({ deterministic: true, tapes: 2 }));

property(
  'what the search finds passes the check, and is true',
  [anyMachine, fc.integer({ min: 1, max: 3 })],
  (m, n) => {
    for (const word of wordsUpTo(2, m.alphabet)) {
      for (const goal of ['accepts', 'halts'] as const) {
        const certificate = closureOf(m, startOn(m, word), goal, n);
        if (!certificate) continue;
        expect(provesNever(m, startOn(m, word), goal, certificate)).toBe(true);
        if (goal === 'accepts') expect(naiveRun(m, word, { width: 50 }).verdict).not.toBe('accept');
        else expect(naiveBranches(m, word).halts).toBe(false);
      }
    }
  },
  2,
);

test('a certificate with any one entry left out fails the check, as does one for another start', () => {
  const start = startOn(counter, ['a', 'b']);
  const whole = closureOf(counter, start, 'halts', 2)!;
  const less = (field) => whole[field][0].map((_, i) => ({ ...whole, [field]: [whole[field][0].toSpliced(i, 1)] }));
  const damaged = [
    ...whole.views.map((_, i) => ({ ...whole, views: whole.views.toSpliced(i, 1) })),
    ...less('lefts'),
    ...less('rights'),
  ];
  expect([whole, ...damaged].map((each) => provesNever(counter, start, 'halts', each))).toEqual([
    true,
    ...damaged.map(() => false),
  ]);
  expect(provesNever(counter, startOn(counter, ['a', 'b', 'b', 'b', 'a']), 'halts', whole)).toBe(false);
});

test('a run that accepts, however late, gets no proof', () => {
  const word = 'a'.repeat(200) + 'b'.repeat(200);
  expect([
    s.standard.neverAccepts(anbnTm, word),
    s.standard.neverHalts(anbnTm, word),
    s.standard.neverHalts(anbnTm, `${word}b`),
  ]).toEqual([false, false, false]);
});

const valueOf = (x) => (typeof x === 'string' ? s.cfg(x) : s.fromJSON(x));

test.each(mistakes.map((each) => [each.mistake, each]))('%s', (_, { answer, reference, witness }) => {
  for (let seed = 1; seed <= 3; seed++) {
    const { status, counterexamples } = s.testEquivalence(valueOf(answer), valueOf(reference), { seed });
    expect([status, counterexamples[0].word.length]).toEqual(['refuted', witness.length]);
  }
});

slowTest('a machine that loops only outside its language passes, unless it must halt', () => {
  const m = machine('ab', 's b y b S; s a i a L; i 1 i 0 L; i 0 r 1 R; i _ r 1 R; r 0 r 0 R; r 1 r 1 R; r a i a L');
  const mark = (more) =>
    s.markAnswer(
      { id: 'q', points: 1, reference: s.regex('b(a|b)*'), ...more },
      { name: 'q.json', text: JSON.stringify(s.toJSON(m)) },
    );
  expect(mark({ maxSteps: 5000 }).status).toBe('passed');
  expect(mark({ maxSteps: 5000, halts: true })).toMatchObject({
    status: 'refuted',
    message: expect.stringContaining('on "a" it never does'),
  });
  expect(s.checkComputation(counter, (w) => w, { maxSteps: 500 }).message).toContain('proved that it never halts');
});

test('an undecided check names a word that should be accepted', () => {
  const { status, message } = s.testEquivalence(anbnTm, s.cfg('S -> aSb | ε'), { maxSteps: 30 });
  expect([status, message]).toEqual(['undecided', expect.stringMatching(/a run on "a+b+", which should be accepted,/)]);
});
