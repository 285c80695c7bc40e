/** A course says once which textbook it follows, and its +, its stack and its tape are no longer guessed. */
import { describe, expect, test } from 'vitest';
import { cfg, defineAssignment, openFile, parseFile, regex } from 'stateproof';
import { arrow, automaton, state, turing } from '../../../test/support/drawings.js';
import { markOf, outcomeOf } from './marking.js';

const alphabet = ['a', 'b'];
const BOOKS = [undefined, 'sipser', 'hopcroft', 'lewis'];
const underEach = (problem, text, name) =>
  BOOKS.map((conventions) => outcomeOf({ ...problem, conventions }, text, name));

describe('+', () => {
  test.each([
    ['(a|b)*', '(a+b)*', ['0 review', '0', '10', '0 review']],
    ['aa*b', 'a+b', ['0 review', '10', '0', '0 review']],
  ])('for %s, the answer %s', (reference, text, outcomes) =>
    expect(underEach({ alphabet, reference: regex(reference) }, text, 'q.regex')).toEqual(outcomes),
  );

  test("the problem's own field wins", () =>
    expect(outcomeOf({ reference: regex('a|b'), conventions: 'sipser', plus: 'union' }, 'a+b', 'q.regex')).toBe('10'));

  test("the reference's file is read by it too", () => {
    const problem = { reference: 'r.regex', conventions: 'hopcroft' };
    expect(outcomeOf(problem, 'b|a', 'q.regex', { readFile: () => 'a+b' })).toBe('10');
  });
});

describe('a PDA', () => {
  const problem = { alphabet, reference: cfg('S -> aSb | ab') };
  const onBottom = (z) =>
    `pda\nstart: p\nfinals: f\np -> p: a, ${z}/a${z}\np -> p: a, a/aa\np -> q: b, a/ε\nq -> q: b, a/ε\nq -> f: ε, ${z}/${z}`;
  const laying = (z) =>
    `pda\nstart: s\nfinals: f\ns -> p: ε, ε -> ${z}\np -> p: a, ε -> x\np -> q: b, x -> ε\nq -> q: b, x -> ε\nq -> f: ε, ${z} -> ε`;
  const bare = 'pda\nstart: p\nfinals: q\np -> p: a, ε -> x\np -> q: b, x -> ε\nq -> q: b, x -> ε';

  test.each(['Z', 'Z0', 'z', 'Z₀', 'Z_{0}'])('that expects %s on its stack', (z) =>
    expect(underEach(problem, onBottom(z), 'q.machine')).toEqual(['0 review', '0 review', '10', '0 review']),
  );

  test.each(['$', 'Z'])('that lays its own %s', (z) =>
    expect(underEach(problem, laying(z), 'q.machine')).toEqual(['10', '10', '10', '10']),
  );

  test('that is wrong with any stack', () =>
    expect(underEach(problem, onBottom('Z').replace('q -> q: b', 'q -> q: a'), 'q.machine')).toEqual([
      '0',
      '0',
      '0',
      '0',
    ]));

  test('that counts on an empty stack', () =>
    expect(underEach(problem, bare, 'q.machine')).toEqual(['10', '0', '0', '10']));

  test('is told what would make it right', () =>
    expect(markOf(problem, onBottom('Z'), 'q.machine').notes).toEqual([
      'It would be right if its stack started with Z, and it accepted by final state.',
    ]));

  test("takes the problem's fields over the book's, and its own over both", () => {
    const own = { ...problem, conventions: 'lewis', acceptBy: 'final' };
    expect(outcomeOf({ ...own, initialStack: '$' }, onBottom('$'), 'q.machine')).toBe('10');
    expect(outcomeOf({ ...own, initialStack: 'Z0' }, onBottom('Z_0'), 'q.machine')).toBe('10');
    expect(outcomeOf({ ...own, initialStack: ['Z'] }, `${onBottom('$')}\ninitialStack: $`, 'q.machine')).toBe('10');
    expect(outcomeOf(own, `${bare}\nacceptBy: final-and-empty`, 'q.machine')).toBe('10');
    expect(outcomeOf({ ...problem, conventions: 'hopcroft', initialStack: [] }, onBottom('Z'), 'q.machine')).toBe(
      '0 review',
    );
  });

  test('in JSON or in a table', () => {
    const json = JSON.stringify({
      ...parseFile('m.machine', onBottom('Z')),
      initialStack: undefined,
      acceptBy: undefined,
    });
    expect(underEach(problem, json, 'q.json')).toEqual(['0 review', '0 review', '10', '0 review']);
    const table = ',"a,Z","a,x","b,x","&,Z"\n>p,"p,x Z","p,x x","q,&",\nq,,,"q,&","f,Z"\n@f,,,,';
    expect(underEach(problem, table, 'q.csv')).toEqual(['0 review', '0 review', '10', '0 review']);
  });

  const drawn = (finals, ...rules) =>
    automaton(
      'pda',
      ...['0 p >', `1 q ${finals.includes('q') ? '*' : ''}`, `2 f ${finals.includes('f') ? '*' : ''}`].map((s) =>
        state(s),
      ),
      arrow(0, 0, { read: 'a', pop: '', push: 'x' }),
      arrow(0, 1, { read: 'b', pop: 'x', push: '' }),
      arrow(1, 1, { read: 'b', pop: 'x', push: '' }),
      ...rules,
    );

  test("from JFLAP, whose Z is not the student's", () => {
    expect(outcomeOf({ ...problem, acceptBy: 'final-and-empty' }, drawn('q'), 'q.jff')).toBe('10');
    expect(underEach(problem, drawn('q'), 'q.jff')).toEqual(['0 review', '0', '0', '10']);
    const ending = (push) => arrow(1, 2, { read: '', pop: 'Z', push });
    expect(underEach(problem, drawn('f', ending('')), 'q.jff')).toEqual(['10', '10', '10', '10']);
    expect(underEach(problem, drawn('f', ending('Z')), 'q.jff')).toEqual(['10', '10', '10', '0 review']);
    expect(underEach(problem, drawn('', ending('')), 'q.jff')).toEqual(['10', '0 review', '0 review', '0 review']);
  });
});

describe('a tape', () => {
  const problem = { alphabet, reference: regex('a(a|b)*') };
  const stepsLeft = (read) => `tm\nstart: p\nfinals: y\np -> q: a -> L\nq -> y: ${read} -> R`;

  test.each([
    ['a', ['0 review', '10', '0', '0']],
    ['_', ['10', '0', '10', '0']],
  ])('on which the head finds %s to the left of the input', (read, outcomes) =>
    expect(underEach(problem, stepsLeft(read), 'q.machine')).toEqual(outcomes),
  );

  test('is as its file says, or as JFLAP has it', () => {
    const all = ['10', '10', '10', '10'];
    expect(underEach(problem, `${stepsLeft('a')}\nleftEnd: stay`, 'q.machine')).toEqual(all);
    expect(underEach(problem, turing('0 1 a a L; 1 9 _ _ R'), 'q.jff')).toEqual(all);
    expect(underEach(problem, turing('0 1 a a L; 1 9 a a R'), 'q.jff')).toEqual(['0', '0 review', '0', '0']);
  });

  test("in another program's file that does not store it", () => {
    const program = '0 a a l 1\n1 _ _ r halt-accept';
    expect(underEach(problem, program, 'q.txt')).toEqual(['10', '0 review', '10', '0 review']);
    expect(openFile('q.txt', program, { conventions: 'lewis' }).value).toMatchObject({ leftEnd: 'reject' });
  });
});

test('an unknown book is refused', () => {
  const problems = [{ id: 'q', points: 1, reference: regex('a') }];
  expect(() => defineAssignment({ title: 'T', problems, conventions: 'linz' as never })).toThrow('"hopcroft"');
  expect(() => openFile('q.regex', 'a', { conventions: 'toString' as never })).toThrow('sipser, hopcroft, lewis');
});
