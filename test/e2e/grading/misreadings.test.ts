/** A mark must not rest unseen on how a file was read. */
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import * as s from 'stateproof';
import { folderWith } from '../../support/command.js';
import { arrow, automaton, fa, grammar, state } from '../../support/drawings.js';
import { check, grammars, marksOf, outcomesOf } from '../../support/grading.js';

const { cfg, regex } = s;
const AB = ['a', 'b'];

describe("the answer is read with the problem's alphabet", () => {
  test.each([
    ['q.grammar', 'S -> AST | ε', ['A', 'T']],
    ['q.grammar', 'S -> 00 S 11 | ε', ['00', '11']],
    ['q.grammar', 'S -> x S | yz', [...'xyz']],
    ['q.regex', '(00|11)*', ['00', '01', '10', '11']],
    ['q.jff', grammar(['S', 'AST'], ['S', '']), ['A', 'T']],
    ['q.jff', fa('00', '11'), ['00', '11']],
  ])('%s %s is its own right answer', async (name, text, alphabet) => {
    expect(await outcomesOf({ reference: name, alphabet }, [[name, text]], { [name]: text })).toEqual(['proved 10']);
  });

  const sums = "E -> E '+' E | '(' E ')' | ID";

  test('a language that is empty by accident proves nothing', async () => {
    await expect(marksOf({ reference: cfg(sums) }, grammars('E -> ID ID'))).rejects.toThrow("write 'ID' in quotes");
    await expect(marksOf({ reference: cfg(`${sums} | 1`) }, grammars('E -> 1'))).rejects.toThrow(
      "write 'ID' in quotes",
    );
    await expect(marksOf({ reference: cfg('E -> E+E | X') }, grammars('E -> E'))).rejects.toThrow('X has no rules');
    const files = { 'sums.grammar': sums, 'q.grammar': 'E -> ID ID', 'none.regex': '∅' };
    expect(await check(files, 'q.grammar', '--against', 'sums.grammar')).toMatchObject({
      status: 2,
      output: expect.stringContaining('I, D have no rules'),
    });
    expect(s.testEquivalence(cfg('E -> ID ID'), cfg(sums)).status).toBe('undecided');
    expect(s.testEquivalence(cfg('S -> aS'), cfg('S -> ∅')).status).toBe('proved');
  });

  test('with the alphabet, a bare ID is a symbol', async () => {
    const right = [
      'E -> E + E | ( E ) | ID',
      '<e> ::= <t> | <t> "+" <e>\n<t> ::= "(" <e> ")" | ID',
      "E ::= T ('+' T)*\nT ::= '(' E ')' | ID",
    ];
    const wrong = ['E -> ID ID', 'E -> E + E | ( E ) | ID | NUM'];
    const marks = await marksOf(
      { reference: 'sums.grammar', alphabet: ['+', '(', ')', 'ID'] },
      grammars(...right, ...wrong),
      { 'sums.grammar': sums },
    );
    expect(marks.map(({ score }) => score)).toEqual([10, 10, 10, 0, 0]);
  });

  test('# starts no comment where it may be a symbol', async () => {
    const reference = cfg('S -> 0S1 | ε');
    const answers = grammars('S -> 0S1 | #S | ""');
    expect(await outcomesOf({ reference, alphabet: ['0', '1', '#'] }, answers)).toEqual(['refuted 0']);
    expect(await marksOf({ reference }, answers)).toMatchObject([
      { score: 0, needsReview: true, notes: [expect.stringContaining('"#"')] },
    ]);
    expect(cfg('S -> pSq | #qp').alphabet).toEqual(['#', 'p', 'q']);
  });
});

describe('an answer needs review', () => {
  const reference = cfg('S -> aSb | ε');

  test('only if our reading may be the cause of its mark', async () => {
    const answers = [
      ...grammars(
        'S -> aSb | e',
        'S -> aSb | ab',
        'S -> aSb | ab // the base case',
        'S -> aaSb | e',
        'S - aSb',
        'T -> ε\nS -> aSb | T',
      ),
      ['answer.grammar', 'S -> aSb | ε'],
      ['q.json', { kind: 'dfa' }],
      ['q.json', cfg('S -> aSb | e')],
    ];
    expect(await outcomesOf({ reference }, answers)).toEqual([
      'proved 10',
      'refuted 0',
      'refuted 0',
      'refuted 0',
      'invalid 0 review',
      'refuted 0 review',
      'missing 0 review',
      'invalid 0',
      'refuted 0 review',
    ]);
  });

  test('if it would be right as JFLAP does not read it', async () => {
    const rules = [arrow(0, 0, { read: 'a', pop: 'Z', push: '' })];
    const answers = [
      ['q.jff', automaton('pda', state('0 p >*'), ...rules)],
      ['q.jff', fa('a,b')],
      ['q.jff', fa('b')],
    ];
    const marks = await marksOf({ reference: regex('a'), alphabet: AB }, answers);
    expect(marks.map(({ needsReview }) => needsReview)).toEqual([true, true, false]);
    expect(marks[0].notes).toEqual(['It would be right if it accepted by empty stack.']);
  });

  test('if the reference may be misread', async () => {
    expect(
      await outcomesOf({ reference: 'r.grammar' }, grammars('S -> aSb | ε'), { 'r.grammar': 'S -> aSb | e' }),
    ).toEqual(['refuted 0 review']);
  });

  test('and every output says so, with how it was read', async () => {
    const assignment = { title: 'T', problems: [{ id: 'q', points: 10, reference }] };
    const at = folderWith({ 'class/x/q.grammar': 'S -> aaSb | e <- my <script> guess' });
    const grades = await s.gradeClass(assignment, at('class'));
    await s.writeReports(assignment, grades, at('out'));
    const read = (name) => readFileSync(at(`out/${name}`), 'utf8');
    expect(read('grades.csv')).toContain('\r\nx,0,0,q\r\n');
    expect(JSON.parse(read('grades.json'))[0].problems[0]).toMatchObject({
      needsReview: true,
      notes: ['Left out as a comment: "<- my <script> guess".', '"e" was read as ε, the empty word.'],
    });
    expect(read('feedback/x.html')).toMatch(
      /You wrote.*aaSb \| e &#60;- my &#60;script.*read as.*aaSb \| ε[^]*was read as ε[^]*flagged/,
    );
    expect(read('summary.html')).toContain('Review, in case');
    expect(s.gradescopeResults(assignment, grades[0]).tests[0].output).toContain('Note: "e" was read as ε');
  });
});

test("check reads the answer with the reference's alphabet, and says how", async () => {
  const files = { 'q.grammar': 'S -> aSb | e;', 'r.grammar': 'S -> aSb | ε', 'q.regex': '(a) b*' };
  expect(await check(files, 'q.grammar', '--against', 'r.grammar')).toMatchObject({
    status: 0,
    output: expect.stringMatching(/note: .*"e" was read as ε/),
  });
  expect(await check(files, 'q.grammar', '--against', 'r.grammar', '--alphabet', 'a,b,e,;')).toMatchObject({
    status: 1,
  });
  expect(await check(files, 'r.grammar', '--against', 'q.grammar')).toMatchObject({
    status: 1,
    output: expect.stringContaining('For the empty word, write ε.'),
  });
  expect(await check(files, 'q.regex', '--against-regex', 'b*', '--alphabet', 'a,b')).toMatchObject({
    status: 1,
    output: expect.stringContaining('would be right if'),
  });
});
