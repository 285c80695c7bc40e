/** Text that once took minutes, or for ever. A reader that is slow again makes these outlast the runner's limit. */
import { expect, test } from 'vitest';
import { accepts, openFile, parseFile } from 'stateproof';
import { thrownBy } from '../../../test/property.js';

const expects = ['a', 'b'];

test.each([
  ['slashes', `${'/'.repeat(60)}\n`],
  ['remarks', '// a remark \n'.repeat(30)],
  ['very many remarks', '// a remark \n'.repeat(4000)],
])('a file may begin with a banner of %s', (_, banner) => {
  const texts = {
    'x.grammar': 'S : aSb | e',
    'x.regex': 'ab',
    'x.machine': 'nfa\nstart: p\nfinals: r\np -> q: a\nq -> r: b',
    'x.txt': JSON.stringify({ kind: 'regex', source: 'ab' }),
  };
  for (const [name, text] of Object.entries(texts))
    expect(accepts(parseFile(name, banner + text, { expects }), 'ab')).toBe(true);
});

test('4,000 rules may have a remark each', () => {
  const rules = Array.from({ length: 4000 }, (_, i) => `A${i} -> a (the rule)`);
  const { value, notes } = openFile('x.grammar', rules.join('\n'), { expects });
  expect([(value as never as { rules: [] }).rules.length, notes]).toEqual([
    4000,
    ['Left out as a remark: "(the rule)".'],
  ]);
});

test('a tuple that never closes is refused', () => {
  const text = `G = (${','.repeat(900)}\nS -> a`;
  expect(thrownBy(() => openFile('x.grammar', text, { alphabet: expects })).message).toContain('line 1');
});
