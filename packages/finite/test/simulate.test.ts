import { expect, test } from 'vitest';
import { accepts, apply, dfa, explain, nfa, trace, warnings } from '@stateproof/finite';
import { anyFinite, nthFromEnd, paperDfa } from '../../../test/generators/finite.js';
import { naiveAccepts } from '../../../test/oracles/finite.js';
import { expectSameWords, wordsUpTo } from '../../../test/oracles/words.js';
import { property } from '../../../test/property.js';

property('apply follows the definition, and rejects foreign symbols', [anyFinite], (m) => {
  expectSameWords(
    (w) => accepts(m, w),
    (w) => naiveAccepts(m, w),
    [...m.alphabet, 'z'],
  );
  expectSameWords(
    (w) => accepts(m, w.join(' ') + ' '),
    (w) => naiveAccepts(m, w),
    m.alphabet,
  );
  if (m.alphabet.every((a) => a.length === 1))
    expectSameWords(
      (w) => accepts(m, w.join('')),
      (w) => naiveAccepts(m, w),
      [...m.alphabet, 'z'],
    );
});

property('a trace is a real run, and accepts when the machine does', [anyFinite], (m) => {
  for (const word of wordsUpTo(3, m.alphabet)) {
    const { verdict, path } = trace(m, word);
    expect(verdict).toBe(naiveAccepts(m, word) ? 'accept' : 'reject');
    expect(path.length === 0).toBe(m.kind === 'nfa' && verdict === 'reject');
    if (path.length === 0) continue;
    expect(path[0]).toEqual({ state: m.start, position: 0 });
    path.slice(1).forEach(({ state, position }, i) => {
      expect(m.rules).toContainEqual([path[i].state, word.slice(path[i].position, position).join(''), state]);
    });
    const last = path[path.length - 1];
    expect(last.position === word.length && m.finals.includes(last.state)).toBe(verdict === 'accept');
  }
});

test('the head may start inside the word', () => {
  expect(apply(paperDfa, 'bbba', { head: 2 })).toBe('accept');
  expect(trace(nfa(paperDfa), 'bbba', { head: 2 }).path.map((c) => c.position)).toEqual([2, 3, 4]);
  expect(() => apply(paperDfa, 'ba', { head: 3 })).toThrow('head must be a whole number from 0 to 2');
});

test('long words do not overflow the stack', () => {
  const word = 'ab'.repeat(150_000);
  expect(accepts(nthFromEnd(2), word)).toBe(true);
  expect(trace(nthFromEnd(2), word).path).toHaveLength(300_001);
  expect(explain(paperDfa, word)).toContain('299960 more moves');
});

test('explain shows the path, or where all paths end', () => {
  const partial = dfa({ ...paperDfa, rules: paperDfa.rules.slice(0, 3) });
  expect(explain(paperDfa, 'ba')).toBe('q0 ─b→ q1 ─a→ q2, and q2 is final');
  expect(explain(paperDfa, '')).toBe('it starts in q0, and q0 is not final');
  expect(explain(partial, 'bb')).toBe('q0 ─b→ q1, and q1 has no rule for "b"');
  expect(explain(partial, 'bx')).toBe('q0 ─b→ q1, and "x" is not in the alphabet');
  expect(explain(nthFromEnd(2), 'ba')).toBe('{s0} ─b→ {s0} ─a→ {s0, s1}, and none of these states is final');
  expect(explain(nfa(partial), 'bb')).toBe('{q0} ─b→ {q1}, and none of these states has a rule for "b"');
});

test('warnings name unreachable states and missing finals', () => {
  expect(warnings(paperDfa)).toEqual([]);
  expect(warnings(dfa({ ...paperDfa, finals: [] }))).toEqual(['There is no final state, so every word is rejected.']);
  expect(warnings(dfa({ ...paperDfa, start: 'ds' }))).toEqual([
    'The states q0, q1, q2 cannot be reached from the start state.',
    'No final state can be reached, so every word is rejected.',
  ]);
});

test.each([
  ['a', 'b'],
  ['a', 'é'],
  ['Ã', '©'],
  ['a', '😀'],
])('a long text over %s and %s gets the verdict of its parity, wherever an odd character falls', (a, b) => {
  const rules = [
    ['even', a, 'even'],
    ['odd', a, 'odd'],
    ['even', b, 'odd'],
    ['odd', b, 'even'],
  ];
  const m = dfa({ states: ['even', 'odd'], alphabet: [a, b], start: 'even', finals: ['even'], rules });
  for (const at of [0, 16_382, 16_383, 16_384, 32_768, 40_000]) {
    const around = (middle) => a.repeat(at) + middle + a.repeat(40_000 - at);
    const verdicts = ['', b, b + b, ' ', 'z', '\ud800'].map((middle) => apply(m, around(middle)));
    expect(verdicts).toEqual(['accept', 'reject', 'accept', 'accept', 'reject', 'reject']);
  }
});
