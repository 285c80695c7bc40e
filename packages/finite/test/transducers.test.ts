import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareOutputs, mealy, moore, toMealy, toMoore, transduce } from '@stateproof/finite';
import { apply, regex, standard, testEquivalence } from '@stateproof/standard';
import { arbitrary } from '@stateproof/testing/arbitraries';
import { wordsUpTo } from '../../../test/oracles/words.js';
import { property, thrownBy } from '../../../test/property.js';

function naiveOutput(m, word, opening = true) {
  let state = m.start;
  let output = m.outputs && opening ? m.outputs[m.start] : [];
  for (const symbol of word) {
    const rule = m.rules.find(([from, read]) => from === state && read === symbol);
    if (!rule) return undefined;
    state = rule[2];
    output = [...output, ...(rule[3] ?? m.outputs[rule[2]])];
  }
  return output;
}

const anyTransducer = fc.oneof(arbitrary(standard, 'mealy'), arbitrary(standard, 'moore'));
const fields = { states: ['even', 'odd'], alphabet: ['a'], outputAlphabet: ['0', '1'], start: 'even' };
const parity = moore({
  ...fields,
  outputs: { even: '0', odd: ['1'] },
  rules: [
    ['even', 'a', 'odd'],
    ['odd', 'a', 'even'],
  ],
});

property('transduce and both conversions write what the definition says', [anyTransducer], (m) => {
  const asMealy = toMealy(m);
  const asMoore = toMoore(m);
  for (const word of wordsUpTo(4, m.alphabet)) {
    expect(apply(m, word) === 'accept' ? transduce(m, word) : undefined).toEqual(naiveOutput(m, word));
    expect([naiveOutput(asMealy, word), naiveOutput(asMoore, word)]).toEqual([
      naiveOutput(m, word, false),
      naiveOutput(m, word),
    ]);
  }
});

property(
  'compareOutputs finds a shortest differing input',
  [anyTransducer, fc.nat(), fc.boolean()],
  (m, i, converts) => {
    const changed = standard.fromJSON({
      ...m,
      rules: m.rules.map((rule, j) => (j === i % (m.rules.length + 1) ? rule.with(2, m.start) : rule)),
    });
    const other = converts ? toMoore(toMealy(changed as never)) : changed;
    const outputs = (word) => [m, other].map((x) => naiveOutput(x, word, m.kind === other.kind));
    const shortest = wordsUpTo(9, m.alphabet).find(
      (word) => JSON.stringify(outputs(word)[0]) !== JSON.stringify(outputs(word)[1]),
    );
    const found = compareOutputs(m, other as never);
    expect(found && [found.word, found.first, found.second]).toEqual(shortest && [shortest, ...outputs(shortest)]);
  },
  0.5,
);

test('testEquivalence compares outputs, exactly', () => {
  expect(testEquivalence(parity, toMealy(parity)).status).toBe('proved');
  expect(testEquivalence(parity, moore({ ...parity, outputs: { even: '0', odd: '0' } })).message).toBe(
    'Not equivalent: on "a" the first writes "01", but the second writes "00".',
  );
  expect(() => testEquivalence(parity, regex('a*'))).toThrow('only be compared with another');
});

test('faults are listed, and a word that cannot be read is an error', () => {
  expect(
    thrownBy(() =>
      mealy({
        ...fields,
        rules: [
          ['even', 'a', 'odd', '0'],
          ['even', 'a', 'odd', '1'],
          ['odd', 'a', 'odd', ['2']],
        ],
      }),
    ).faults,
  ).toHaveLength(2);
  expect(
    thrownBy(() => moore({ ...parity, outputs: { even: '0', od: '1' } })).faults.map(({ field }) => field),
  ).toEqual(['outputs', 'outputs.odd']);
  expect(() => transduce(parity, 'ab')).toThrow('which writes "01", and then odd has no rule for "b"');
});
