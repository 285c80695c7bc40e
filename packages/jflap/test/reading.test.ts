import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  accepts,
  LimitError,
  readJff,
  regex,
  run,
  standard,
  testEquivalence,
  transduce,
  words,
  writeJff,
} from 'stateproof';
import { wordsUpTo } from '../../../test/oracles/words.js';
import { property } from '../../../test/property.js';
import { arrow, automaton, fa, file, grammar, moves, state, tag, turing } from '../../../test/support/drawings.js';

const language = (text, options = {}) =>
  [...words(readJff(text, options), { maxLength: 4 })].map((word) => word.join(''));
const accepted = (m, length = 2) =>
  wordsUpTo(length, m.alphabet)
    .filter((word) => accepts(m, word))
    .map((word) => word.join(''));
function warningsOf(text) {
  const found: string[] = [];
  readJff(text, { warn: (message) => found.push(message) });
  return found;
}

describe('finite automata', () => {
  test.each([
    [['ab', 'ac'], 'dfa', ['ab', 'ac']],
    [['a', 'ab'], 'nfa', ['a', 'ab']],
    [['', ' '], 'nfa', ['', ' ']],
    [['[a-c]'], 'dfa', ['a', 'b', 'c']],
    [['x[0,1]y', '[^a]'], 'dfa', ['0', '1']],
    [['<![CDATA[a]]>', '&#955;&lt;'], 'nfa', ['', 'λ<']],
  ])('labels %j', (labels, kind, expected) =>
    expect([readJff(fa(...labels)).kind, language(fa(...labels))]).toEqual([kind, expected]),
  );

  test('only the id identifies a state, and the highest initial one wins, in the old layout too', () => {
    const states = [
      state('7 same >'),
      state('2 same >'),
      state('3', '<final>false</final>'),
      state('4 old', tag('name', 'new')),
    ];
    expect(readJff(file('fa', ...states, arrow(7, 3, { read: 'a' }), tag('note', tag('text', 'hi'))))).toMatchObject({
      states: ['same', 'same_2', 'q3', 'new'],
      start: 'same',
      finals: ['q3'],
    });
  });

  test('a lambda move is followed after a range', () => {
    expect(
      language(
        automaton('fa', state('0 p >'), state('1 q'), state('2 r *'), arrow(0, 1, { read: '[a-a]' }), arrow(1, 2, {})),
      ),
    ).toEqual(['a']);
  });
});

test.each([
  [fa('0,1'), ['0,1'], ['0', '1']],
  [fa('λ'), ['λ'], ['']],
  [fa('a, ε'), ['a, ε'], ['', 'a']],
  [fa('a '), ['a '], ['a']],
  [fa('0-2'), ['0-2'], ['0', '1', '2']],
  [fa('[a-bX]'), ['a', 'b'], ['X', 'a', 'b']],
  [grammar(['S', 'a|λ']), ['a|λ'], ['', 'a']],
  [file('re', tag('expression', 'a|ε')), ['a|ε'], ['', 'a']],
])('what JFLAP does not mean is read its way with a warning, or as intended (%#)', (text, literal, intended) => {
  expect([language(text), language(text, { asIntended: true })]).toEqual([literal, intended]);
  expect(warningsOf(text)[0]).toMatch(/^line \d+: JFLAP reads .* If it means .*asIntended/);
});

test('a PDA starts with Z, has its top on the left, and accepts by what it has', () => {
  const pda = (flags) =>
    automaton(
      'pda',
      state('0 p >'),
      state(`1 q ${flags}`),
      arrow(0, 0, { read: 'aa', pop: 'Z', push: 'XYZ' }),
      arrow(0, 1, { read: 'b', pop: 'XY' }),
      arrow(1, 1, { read: 'cc', pop: 'Z' }),
      arrow(1, 1, { read: 'dd' }),
    );
  expect(language(pda('*'))).toEqual(['aab']);
  for (const m of [readJff(pda('')), readJff(pda('*'), { acceptBy: 'empty' })]) {
    expect(['aab', 'aabcc', 'aabccd', 'aabccdd'].map((word) => accepts(m, word))).toEqual([false, true, false, true]);
  }
});

describe('Turing machines', () => {
  test.each([
    ['0 1 ~ ~ R; 1 9 b b S; 2 2 a a R', ['ab', 'bb']],
    ['0 9 !a ~ S; 2 2 b b R', ['', 'b', 'ba', 'bb']],
    ['0 9 ! ~ S; 2 2 a a R', ['a', 'aa']],
    ['0 1 a a R; 0 2 a a R; 2 9 _ _ S; 1 9 a a S', ['a', 'aa']],
  ])('%s', (text, expected) => expect(accepted(readJff(turing(text)))).toEqual(expected));

  test('a variable is written back, and its list is enforced', () => {
    const m = readJff(turing('0 1 a,b}w _ R; 1 1 ! ~ R; 1 9 _ w S; 2 2 c c R'));
    expect([run(m, 'bca').tape, accepts(m, 'c')]).toEqual([['_', 'c', 'a', 'b'], false]);
  });

  test('overlapping transitions switch wildcards off, as in JFLAP 7.1', () => {
    const text = turing('0 1 a a R; 0 9 ~ ~ R; 2 2 b b R');
    expect([accepted(readJff(text), 1), accepted(readJff(text, { asIntended: true }), 1)]).toEqual([['~'], ['', 'b']]);
  });

  test('blocks nest, run until they are stuck, and accept on entry if final', () => {
    const block = (text, name) => state(text, tag('tag', name), 'block');
    const inner = tag('skip.jff', state('0 p >*') + moves('0 0 a x R'));
    const outer = tag('Machine1', block('0 in >', 'skip.jff') + state('1 out') + moves('0 1 b b R') + inner);
    const leave = `<transition block="true">${tag('from', '0') + tag('to', '1') + tag('read', 'b')}</transition>`;
    const m = readJff(
      automaton('turingbb', block('0 first >', 'Machine1'), block('1 last *', 'skip.jff'), leave, outer),
    );
    expect([run(m, 'aabba'), accepts(m, 'aaba')]).toMatchObject([
      { state: 'last', head: 3, tape: [...'xxbba'] },
      false,
    ]);
  });

  test('several tapes do not disturb one another', () => {
    const step = (from, to, ...cells) =>
      tag(
        'transition',
        tag('from', from) +
          tag('to', to) +
          cells
            .map(
              ([r, w, m], i) =>
                `<read tape="${i + 1}">${r}</read><write tape="${i + 1}">${w}</write><move tape="${i + 1}">${m}</move>`,
            )
            .join('')
            .replaceAll('_', ''),
      );
    const m = readJff(
      file(
        'turing',
        tag('tapes', '2'),
        state('0 p >'),
        state('1 q'),
        state('2 y *'),
        step('0', '1', 'aaR', '_bS'),
        step('1', '2', '__S', '~~S'),
      ),
    );
    expect([m.kind, accepted(m)]).toEqual(['mttm', ['a']]);
  });

  test('work symbols are not mistaken for input when two machines are compared', () => {
    const marking = (x) =>
      readJff(
        turing(`0 1 a ${x} R; 1 1 b b R; 1 1 a a R; 1 2 _ _ L; 2 2 a a L; 2 2 b b L; 2 9 ${x} ${x} S; 0 9 ${x} ${x} S`),
      );
    const lazy = readJff(turing('0 9 a a S'));
    expect(standard.guessedAlphabet(marking('X'))?.likely).toEqual(['a', 'b']);
    for (const reference of [marking('Y'), regex('a(a|b)*')]) {
      expect([marking('X'), lazy].map((m) => testEquivalence(m, reference).status)).toEqual(['passed', 'passed']);
    }
    expect(testEquivalence(regex('aa*'), marking('X')).status).toBe('refuted');
    expect(
      [marking('c'), readJff(writeJff(marking('Y')))].map(
        (reference) => testEquivalence(marking('X'), reference).status,
      ),
    ).toEqual(['passed', 'passed']);
  });

  test('a difference that hangs on a doubtful symbol is undecided, until the alphabet is given', () => {
    const [lacking, full] = ['', '; 1 1 0 0 R'].map((more) =>
      readJff(turing(`0 1 1 0 R; 1 1 1 0 R; 1 9 _ _ S${more}`)),
    );
    expect(
      [undefined, ['1'], ['0', '1']].map((alphabet) => testEquivalence(lacking, full, { alphabet }).status),
    ).toEqual(['undecided', 'passed', 'refuted']);
  });
});

test('a grammar starts at its first left side, and gets the narrowest kind', () => {
  expect(readJff(grammar(['', 'x'], ['É', 'aS1'], ['S', '']))).toMatchObject({
    kind: 'cfg',
    start: 'É',
    rules: [
      ['É', ['a', 'S', '1']],
      ['S', []],
    ],
  });
  expect(readJff(grammar(['S', 'aS'], ['S', ''])).kind).toBe('rg');
  expect(accepted(readJff(grammar(['S', 'ab'], ['ab', 'ba'])))).toEqual(['ab', 'ba']);
});

test('in an expression + is union, and ! is the empty word', () => {
  expect(language(file('re', tag('expression', "(a+!)'**b?")))).toEqual(['b?', "'b?", 'ab?', "''b?", "a'b?"]);
});

test('Mealy and Moore machines write strings, and a Moore transition overwrites its target', () => {
  expect(
    transduce(
      readJff(
        automaton('mealy', state('0 p >'), arrow(0, 0, { read: 'ab', transout: 'xy' }), arrow(0, 0, { read: 'b' })),
      ),
      'abbab',
    ),
  ).toEqual([...'xyxy']);
  const text = automaton(
    'moore',
    state('0 p >', tag('output', '0')),
    state('1 q', tag('output', '1')),
    arrow(0, 1, { read: 'a', transout: '2' }),
  );
  expect([{}, { asIntended: true }].map((options) => transduce(readJff(text, options), 'a').join(''))).toEqual([
    '02',
    '01',
  ]);
});

test("JFLAP 8's layout", () => {
  const part = (type, ...inside) => `<structure type="${type}">${inside.join('')}</structure>`;
  const named = (id, name = 'state') => tag(name, tag('name', `s${id}`) + tag('id', `${id}`));
  const machine = (type, ...inside) =>
    part(
      'editor_panel',
      part(
        'transition_graph',
        part(
          type,
          part('start_state', named(0)),
          part('final_states', named(1)),
          part('state_set', named(0), named(1)),
          part('input_alph', tag('symbol', 'a'), tag('symbol', 'z')),
          ...inside,
        ),
      ),
    );
  const only = (...fields) => part('transition_set', tag('trans', named(0, 'from') + named(1, 'to') + fields.join('')));
  expect(readJff(machine('fsa', only(tag('input', 'a'))))).toMatchObject({
    kind: 'dfa',
    alphabet: ['a', 'z'],
    rules: [['s0', 'a', 's1']],
  });
  expect(
    accepted(
      readJff(
        machine(
          'turing',
          only(tag('read0', '#'), tag('write0', 'x'), tag('move0', 'R')),
          part('blank_symbol', tag('value', '#')),
        ),
      ),
    ),
  ).toEqual(['']);
  const productions = part(
    'production_set',
    tag('production', tag('lhs', 'A') + tag('rhs', 'b')),
    tag('production', tag('lhs', 'S') + tag('rhs', 'aA')),
  );
  expect(
    language(
      part(
        'grammar',
        productions,
        part('start_var', tag('value', 'S')),
        part('variable_alph', tag('symbol', 'S'), tag('symbol', 'A')),
      ),
    ),
  ).toEqual(['ab']);
  expect(language(part('regex', tag('exp', 'a+∅')))).toEqual(['a']);
});

describe('bad input', () => {
  test.each([
    [fa('a').slice(0, -30), /^line 6, column \d+: the file is cut short/],
    [fa('a').replace('</read>', '</reed>'), /^line 6, column \d+: this is not well-formed XML/],
    [fa('a').replace('<initial/>', ''), 'no initial state'],
    [fa('a').replace('<to>1', '<to>5'), /^line 6, .*state id "5"/],
    [fa('a').replace('id="1"', 'id="0"'), 'two states have the id "0"'],
    [file('lsystem'), 'an L-system'],
    ['%PDF-1.4', 'a PDF'],
    ['<html></html>', 'its root is <html>'],
    ['S -> a', 'not a JFLAP file'],
    ['<!DOCTYPE s [<!ENTITY x "yy">]><structure>&x;</structure>', 'has a DTD'],
    [`<structure>${'<a>'.repeat(100_000)}`, 'nested more than 200'],
    [turing('0 9 ab a R'), 'several characters'],
    [turing('0 9 a a r'), 'none of L, R and S'],
    [
      automaton('turing', state('0 b >', tag('tag', 'M'), 'block'), tag('M', state('0 b >', tag('tag', 'M'), 'block'))),
      'holds itself',
    ],
    [grammar(['aS', 'b']), 'must be one capital letter'],
    [file('re', tag('expression', 'a++b')), 'in the expression "a++b", an expression is missing'],
    [
      automaton('mealy', state('0 p >'), arrow(0, 0, { read: 'a' }), arrow(0, 0, { read: 'ab' })),
      'must be deterministic',
    ],
  ])('is refused with its cause (%#)', (text, cause) => expect(() => readJff(text)).toThrow(cause));

  test('blocks that double at every level stop at the limit', () => {
    const level = (i) =>
      [0, 1].map((id) => state(`${id} b${id} ${id === 0 ? '>' : ''}`, tag('tag', `M${i + 1}`), 'block')).join('') +
      moves('0 1 a a R');
    const machines = Array.from({ length: 40 }, (_, i) => tag(`M${i + 1}`, i < 39 ? level(i + 1) : ''));
    expect(() => readJff(automaton('turing', level(0), ...machines))).toThrow(LimitError);
  });
});

const labels = (letters) => fc.array(fc.constantFrom(...letters), { maxLength: 3 }).map((label) => label.join(''));
property(
  'a PDA is deterministic just if it is as drawn, and reads each label whole',
  [fc.array(fc.record({ read: labels('ab'), pop: fc.constantFrom('', 'Z', 'X', 'ZX', 'XZ') }), { maxLength: 4 })],
  (drawn) => {
    const ends = drawn.flatMap((fields, i) => [state(`${i + 1} q${i} *`), arrow(0, i + 1, { ...fields, push: '' })]);
    const m = readJff(automaton('pda', state('0 p >'), state('9 never *'), ...ends));
    const overlap = (x, y) => x.startsWith(y) || y.startsWith(x);
    const conflicts = drawn.some((x, i) =>
      drawn.slice(0, i).some((y) => overlap(x.read, y.read) && overlap(x.pop, y.pop)),
    );
    expect(standard.isDeterministic(m)).toBe(!conflicts);
    for (const word of wordsUpTo(3, ['a', 'b']))
      expect(standard.accepts(m, word)).toBe(
        drawn.some(({ read, pop }) => read === word.join('') && 'Z'.startsWith(pop)),
      );
  },
  5,
);
