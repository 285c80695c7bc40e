import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cfg, dfa, parseFile, printFile, regex, StateproofError, toJSON } from '@stateproof/standard';
import { anyFinite, paperDfa } from '../../../test/generators/finite.js';
import { property } from '../../../test/property.js';

const accented = dfa({ states: ['é', 'q'], alphabet: ['0', '1'], start: 'é', finals: ['q'], rules: [['é', '0', 'q']] });
const samples = [
  { name: 'm.json', text: printFile('m.json', accented), value: accented },
  { name: 'g.grammar', text: "Expr -> Expr '+' é\n  | x\n", value: cfg("Expr -> Expr '+' é | x") },
  { name: 'm.jff', text: printFile('m.jff', accented).replaceAll('\t', ' '), value: accented },
  { name: 'r.regex', text: "(é | 'if')* b\n", value: regex("(é|'if')*b") },
];
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe.each(samples)('$name', ({ name, text, value }) => {
  test.each(
    Object.entries({
      'a byte-order mark': Buffer.from(`\ufeff${text}`),
      'UTF-16': utf16(`\ufeff${text}`),
      'UTF-16, big end first': utf16(`\ufeff${text}`).swap16(),
      'UTF-16 with no mark': utf16(text),
      'Windows-1252': Buffer.from(
        text.replace(/"([^"]*)"/g, '\x93$1\x94').replace(/'([^']*)'/g, '\x91$1\x92'),
        'latin1',
      ),
      CRLF: text.replaceAll('\n', ' \r\n\r\n'),
      CR: text.replaceAll('\n', '\r'),
      'non-breaking spaces': text.replaceAll(' ', '\u00a0'),
      'decomposed accents': text.normalize('NFD'),
    }),
  )('reads the same with %s', (_, content) => expect(parseFile(name, content)).toEqual(value));

  test.each([name.toUpperCase(), `${name}.txt`, 'answer.txt', 'answer.xml'])('reads the same as %s', (other) => {
    expect(parseFile(other, text)).toEqual(value);
  });

  const edit = fc.tuple(
    fc.nat(text.length),
    fc.nat(6),
    fc.constantFrom('', '"', '[', '{', '(', '|', '*', '<', '\\', '9', 'null', '\0', '\n', '\ud800'),
  );
  property(
    'when damaged, gives a value or our own error',
    [fc.array(edit, { maxLength: 3 })],
    (edits) => {
      const damaged = edits.reduce((s, [at, cut, put]) => s.slice(0, at) + put + s.slice(at + cut), text);
      try {
        expect(parseFile(name, damaged).kind).toBeTypeOf('string');
      } catch (error) {
        expect(error).toBeInstanceOf(StateproofError);
      }
    },
    5,
  );
});

property('what is saved opens again', [anyFinite], (m) =>
  expect(parseFile('m.json', printFile('m.json', m))).toEqual(m),
);

test('JSON keeps the characters that reading tidies away, and text formats refuse them', () => {
  const odd = dfa({
    states: ['e\u0301', '\u00a0', '“', '\u212b'],
    alphabet: ['\u00a0'],
    start: '“',
    finals: ['“'],
    rules: [['“', '\u00a0', '“']],
  });
  expect(parseFile('m.json', printFile('m.json', odd))).toEqual(odd);
  expect(() => printFile('m.regex', odd)).toThrow('Save it as .json');
});

test('numbers in JSON are read as their text', () => {
  const m = parseFile(
    'm.json',
    '{"kind":"dfa","states":[0,1],"alphabet":[0,"1"],"start":0,"finals":[1],"rules":[[0,1,"1"],]}',
  );
  expect(m).toEqual(
    dfa({ states: ['0', '1'], alphabet: ['0', '1'], start: '0', finals: ['1'], rules: [['0', '1', '1']] }),
  );
});

test('a guess or a loss is reported', () => {
  const warnings: string[] = [];
  const warn = (message) => warnings.push(message);
  parseFile('r.regex', Buffer.from('é*', 'latin1'), { warn });
  printFile('r.regex', regex('a', { alphabet: ['a', 'b'] }), { warn });
  expect(warnings).toEqual([expect.stringContaining('Windows-1252'), expect.stringContaining('does not use "b"')]);
});

test.each([
  ['m.json', '', 'm.json: The file is empty.'],
  ['m.json', '%PDF-1.7', 'm.json: This is a PDF'],
  ['m.json', '{\n "kind": "dfa"\n "states": []}', 'line 3, column 2): comma expected'],
  ['m.json', '{"kind": "dfa", "states": [', 'ends too soon'],
  ['m.json', '{"kind": "dfa", "rules": [], "rules": []}', '"rules" is given twice'],
  ['m.json', '['.repeat(100_000), 'nested more than 500'],
  ['m.json', JSON.stringify({ ...toJSON(paperDfa), start: 'x' }), 'm.json is not a valid DFA (1 problem)'],
  ['m.json', '{"kind": "regex", "source": "a{999999999}", "maxSize": 99999999999}', 'maxSize = 1,000,000'],
  ['notes.txt', 'I could not do this one', 'format is not clear'],
])('a bad %s is refused with its cause (%#)', (name, text, cause) =>
  expect(() => parseFile(name, text)).toThrow(cause),
);
