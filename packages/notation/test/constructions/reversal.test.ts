/** The example in the headers of the prover's steps is what the code computes. */
import { expect, test } from 'vitest';
import { checkTransformer, defineConstruction, language, regex, words } from 'stateproof';
import { Budget } from '@stateproof/kernel/internal';
import { describe, type Shapes } from '../../src/constructions/prover/1-shapes.js';
import { groupsOf } from '../../src/constructions/prover/2-tracks.js';
import { compiled } from '../../src/constructions/prover/3-theorem.js';
import { Comparison } from '../../src/constructions/prover/4-compare.js';
import { suspectsFor } from '../../src/constructions/prover/5-refute.js';
import { emptyGraph, stepFrom } from '../../src/constructions/prover/graph.js';
import { END, runAlong, START } from '../../src/constructions/prover/transducer.js';
import { scopeOf } from '../../src/language/language.js';

const ALPHABET = ['a', 'b'];
const THEOREM = '{ w^R | w ∈ L }';

const reversal = (m) => ({
  start: 'new',
  epsilon: (q) => (q === 'new' ? m.states.filter((p) => m.isFinal(p)) : []),
  next: (q, a) => (q === 'new' ? [] : m.states.filter((p) => m.same(m.next(p, a), q))),
  isFinal: (q) => q !== 'new' && m.same(q, m.start),
});

const forgetful = (m) => ({
  start: 'new',
  next: (q, a) => m.states.filter((p) => (q === 'new' ? m.isFinal(m.next(p, a)) : m.same(m.next(p, a), q))),
  isFinal: (q) => q !== 'new' && m.same(q, m.start),
});

const shapesOf = (build) => describe(build, 1, ALPHABET) as Shapes;
const theorem = compiled(scopeOf(language(THEOREM, { alphabet: ALPHABET, where: { L: regex('a') } })), ['L']);
const groupsFor = (build) => groupsOf(shapesOf(build), 1, theorem.hasCuts, new Budget(1e6));
const gapsOf = (build) => new Comparison(groupsFor(build), theorem, new Budget(1e6)).gapsWithin(0);
const inL = (word) => [{ operand: 0, isIn: true, word: [...word] }];

/** The facts of each run on the input. */
function factsOn(transducer, input, state = START, path = []) {
  if (state === END) return input === '' ? [runAlong(transducer, path).facts] : [];
  return transducer.edges[state]
    .filter(({ reads }) => input.startsWith(reads))
    .flatMap((edge) => factsOn(transducer, input.slice(edge.reads.length), edge.to, [...path, edge] as never));
}

test('step 1 finds two shapes', () => {
  const start = { operand: 0, word: [] };
  const g = { ...start, guess: 0 };
  const r = { ...start, register: 0 };
  const back = (reads) => ({ reads, to: 1, registers: [g], guard: [{ same: [{ ...g, word: [reads] }, r] }] });
  expect(shapesOf(reversal).shapes).toEqual([
    { registers: [], finalIf: [], moves: [{ reads: '', to: 1, registers: [g], guard: [{ final: g, is: true }] }] },
    { registers: [0], finalIf: [[{ same: [r, start] }]], moves: [back('a'), back('b')] },
  ]);
});

test('step 2 goes through these graphs on ab', () => {
  const [first, second] = shapesOf(reversal).shapes;
  const after = (graph, { guard, registers }) => stepFrom(graph, guard, registers, 0, 1)!;
  const guessed = after(emptyGraph(1), first.moves[0]);
  const onA = after(guessed.graph, second.moves[0]);
  const onB = after(onA.graph, second.moves[1]);
  const accepted = after(onB.graph, { guard: second.finalIf[0], registers: [] });
  const track = { isBackward: true, birth: 0 };
  const graph = { marks: [null, null, true], registers: [1], tracks: [{ ...track, from: 1, to: 2 }] };
  expect(guessed.graph).toEqual({ marks: [null, true], registers: [1], tracks: [] });
  expect(onA).toEqual({ graph, continues: [undefined], writes: [['a']] });
  expect(onB).toEqual({ graph, continues: [0], writes: [['b']] });
  expect(accepted.graph).toEqual({ marks: [null, true], registers: [], tracks: [{ ...track, from: 0, to: 1 }] });
});

test('step 2 finds a group for ε, and one for the other words', () => {
  const groups = groupsFor(reversal);
  expect(groups.map(({ isBackward }) => isBackward)).toEqual([[], [true]]);
  expect(groups.map((group) => factsOn(group, ''))).toEqual([[inL('')], []]);
  expect(groups.map((group) => factsOn(group, 'ab'))).toEqual([[], [inL('ba')]]);
});

test('step 3 finds one case in one variant, with one backward track', () => {
  expect(theorem.variants()).toEqual([theorem.cases]);
  expect(theorem.cases.map(({ isBackward }) => isBackward)).toEqual([[true]]);
  expect(factsOn(theorem.cases[0], 'ab')).toEqual([inL('ba')]);
});

test('step 4 needs no lead', () => {
  expect(gapsOf(reversal)).toEqual([]);
});

test('step 5 suspects the DFA for ε, if the empty word is forgotten', () => {
  const [gap] = gapsOf(forgetful);
  expect(gap).toEqual({ input: [], facts: inL('') });
  expect([...suspectsFor(gap, ALPHABET, 1)].map(([m]) => [...words(m)])).toEqual([[[]]]);
  const construction = defineConstruction({ name: 'forgetful', theorem: THEOREM, build: forgetful });
  expect(checkTransformer(construction).status).toBe('refuted');
});
