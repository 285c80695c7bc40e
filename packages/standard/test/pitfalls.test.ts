import { describe, expect, test } from 'vitest';
import { apply, fromJSON, standard, toJSON } from '@stateproof/standard';
import pitfalls from '../../../test/cases/pitfalls.json' with { type: 'json' };

const SAME_LANGUAGE = [
  'determinize',
  'minimize',
  'complete',
  'trim',
  'removeEpsilon',
  'renameStates',
  'toRegex',
  'toNfa',
  'toTm',
];

describe.each(pitfalls)('$pitfall', ({ value, accept, reject }) => {
  const x = fromJSON(value);
  const expected = [...accept.map(() => 'accept'), ...reject.map(() => 'reject')];
  const verdicts = (y) => [...accept, ...reject].map((word) => apply(y, word));

  test('is run rightly, also after saving', () => {
    expect(verdicts(x)).toEqual(expected);
    expect(verdicts(fromJSON(JSON.stringify(toJSON(x))))).toEqual(expected);
  });

  test.each(SAME_LANGUAGE.filter((name) => standard.supports(name, x)))('keeps its language under %s', (name) => {
    expect(verdicts(standard.call(name, x))).toEqual(expected);
  });
});
