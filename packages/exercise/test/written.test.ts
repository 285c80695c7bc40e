/** Right answers are generated without the product's help and must pass. Each is then spoilt in one step, and must fail there. */
import fc from 'fast-check';
import { expect } from 'vitest';
import * as s from 'stateproof';
import { anyNfa, nfas } from '../../../test/generators/finite.js';
import { anyCfg } from '../../../test/generators/grammar.js';
import { anyPda } from '../../../test/generators/pushdown.js';
import { machines } from '../../../test/generators/turing.js';
import { naiveAccepts } from '../../../test/oracles/finite.js';
import { naiveDerives, yieldOf } from '../../../test/oracles/grammar.js';
import { naivePdaAccepts } from '../../../test/oracles/pushdown.js';
import { naiveVerdict } from '../../../test/oracles/turing.js';
import { wordsUpTo } from '../../../test/oracles/words.js';
import { property } from '../../../test/property.js';
import { markOf } from './marking.js';

const choices = fc.array(fc.nat(), { minLength: 12, maxLength: 12 });
const pick = (items, n) => items[n % items.length];
const written = (word) => word.join(' ') || 'ε';
const key = JSON.stringify;
const AB = fc.constant(['a', 'b']);

property('wordsOf: any members pass, and a word that is not one fails in its place', [anyNfa, choices], (m, [n, k]) => {
  const all = wordsUpTo(3, m.alphabet);
  const [inside, outside] = [true, false].map((is) => all.filter((word) => naiveAccepts(m, word) === is));
  fc.pre(inside.length >= 2 && outside.length > 0 && m.alphabet.every((a) => /^\w+$/.test(a)));
  const words = inside.slice(0, 4);
  const problem = { wordsOf: m, count: Math.min(4, inside.length) };
  const mark = (list) => markOf(problem, list.map(written).join('\n'));
  const i = k % words.length;
  expect(mark(words).status).toBe('proved');
  expect(mark(words.with(i, pick(outside, n))).message).toMatch(
    new RegExp(`^word ${i + 1}: .* is not in the language`),
  );
  expect(mark(words.with(i, words.at(i - 1))).message).toMatch(/repeated counts once/);
});

property(
  'separates: a word passes just when the two languages differ on it',
  [nfas(3, AB), nfas(3, AB)],
  (a, b) => {
    const words = wordsUpTo(2, ['a', 'b']);
    const differs = (word) => naiveAccepts(a, word) !== naiveAccepts(b, word);
    fc.pre(words.some(differs));
    for (const word of words)
      expect(markOf({ separates: [a, b] }, written(word)).status).toBe(differs(word) ? 'proved' : 'refuted');
  },
  0.5,
);

/** The trees of `form` that are no deeper than `depth`, counted up to 2. */
function naiveCount(g, form, word, depth, known = new Map()) {
  if (form.length === 0) return Number(word.length === 0);
  const id = key([form, word, depth]);
  if (known.has(id)) return known.get(id);
  const count = (part, piece, d = depth) => naiveCount(g, part, piece, d, known);
  let total = 0;
  if (form.length > 1)
    for (let i = 0; i <= word.length; i++)
      total += count([form[0]], word.slice(0, i)) * count(form.slice(1), word.slice(i));
  else if (g.alphabet.includes(form[0])) total = Number(key(form) === key(word));
  else if (depth > 0) for (const [left, right] of g.rules) if (left === form[0]) total += count(right, word, depth - 1);
  return known.set(id, Math.min(2, total)).get(id);
}

property(
  'twoTrees gives real trees, as many as there are up to two',
  [anyCfg],
  (g) => {
    for (const word of wordsUpTo(3, g.alphabet)) {
      const trees = s.standard.twoTrees(g, word);
      expect(new Set(trees.map((tree) => key(tree))).size).toBe(naiveCount(g, [g.start], word, 30));
      expect(trees.map((tree) => yieldOf(g, tree))).toEqual(trees.map(() => word));
    }
  },
  1,
);

property(
  'ambiguous and unambiguous agree with a count of trees',
  [anyCfg],
  (g) => {
    const counts = wordsUpTo(2, g.alphabet).map((word) => [word, naiveCount(g, [g.start], word, 30)]);
    fc.pre(counts.some(([, count]) => count === 2));
    for (const [word, count] of counts)
      expect(markOf({ ambiguous: g }, written(word)).status).toBe(count === 2 ? 'proved' : 'refuted');
    const problem = { check: () => true, solution: s.cfg('S -> a'), alphabet: g.alphabet, unambiguous: true };
    expect(markOf(problem, key(s.toJSON(g)), 'q.json')).toMatchObject({
      status: 'invalid',
      message: /two parse trees/,
    });
  },
  0.2,
);

const ORDERS = fc.constantFrom(undefined, 'leftmost', 'rightmost');
const ARROWS = fc.constantFrom(' ⇒ ', ' => ', '\n', '\n=> ', ' ->\n');

property(
  'derivation: each passes, and one with a wrong form fails at that step',
  [anyCfg, ORDERS, ARROWS, choices],
  (g, order, arrow, random) => {
    const successors = (form, wanted = order) => {
      const places = [...form.keys()].filter((i) => g.nonterminals.includes(form[i]));
      return (wanted === 'leftmost' ? places.slice(0, 1) : wanted === 'rightmost' ? places.slice(-1) : places).flatMap(
        (i) => g.rules.flatMap(([left, right]) => (left === form[i] ? [form.toSpliced(i, 1, ...right)] : [])),
      );
    };
    const forms = [[g.start]];
    for (const n of random) if (successors(forms.at(-1)).length > 0) forms.push(pick(successors(forms.at(-1)), n));
    const word = forms.at(-1)!;
    fc.pre(word.every((symbol) => g.alphabet.includes(symbol)) && forms.length > 2);
    expect(naiveDerives(g, Math.min(word.length, 6))(word) || word.length > 6).toBe(true);
    const mark = (list) => markOf({ derivation: { grammar: g, word, order } }, list.map(written).join(arrow));
    expect(mark(forms).status).toBe('proved');
    expect(mark(forms.slice(0, -1)).status).toBe('refuted');

    for (let step = 1; step < forms.length; step++) {
      const legal = successors(forms[step - 1]).map((form) => key(form));
      const inAnyOrder = successors(forms[step - 1], 'any');
      const spoilt = [
        [...forms[step], g.alphabet[0]],
        forms[step].slice(1),
        forms[step + 1] ?? forms[0],
        ...inAnyOrder,
      ];
      for (const form of spoilt.filter((each) => !legal.includes(key(each)) && key(each) !== key(forms[step - 1]))) {
        const why = inAnyOrder.some((each) => key(each) === key(form)) ? `this step is not ${order}` : 'no rule turns';
        expect(mark(forms.with(step, form))).toMatchObject({
          status: 'refuted',
          score: 0,
          message: expect.stringContaining(`step ${step}: ${why}`),
        });
      }
    }
  },
  0.4,
);

/** A walk from `start` by `next` is right if `isEnd` holds at its end. `spoil` lists wrong versions of a configuration. */
function expectRuns(problem, { start, next, print, isEnd, spoil }, random) {
  const run = [start];
  for (const n of random) if (next(run.at(-1)).length > 0 && !isEnd(run.at(-1))) run.push(pick(next(run.at(-1)), n));
  fc.pre(run.length > 1 && isEnd(run.at(-1)));
  const mark = (list) => markOf(problem, list.map(print).join(pick([' ⊢ ', ' |- ', '\n'], random[0])));
  expect(mark(run).status, run.map(print).join(' ⊢ ') + key(mark(run))).toBe('proved');
  expect(mark(run.slice(0, -1)).status).toBe('refuted');
  for (let step = 1; step < run.length; step++) {
    const legal = next(run[step - 1]).map(print);
    for (const wrong of spoil(run[step]).filter((each) => !legal.includes(print(each))))
      expect(mark(run.with(step, wrong))).toMatchObject({
        status: 'refuted',
        message: expect.stringMatching(`^step ${step}: no rule`),
      });
  }
}

property(
  'runOf an NFA',
  [nfas(3, AB), choices],
  (given, random) => {
    const m = s.renameStates(given);
    const word = pick(wordsUpTo(3, ['a', 'b']), random[1]);
    const next = ([q, i]) =>
      m.rules.flatMap(([from, a, to]) => (from === q && (a === '' || a === word[i]) ? [[to, i + a.length]] : []));
    expectRuns(
      { runOf: { machine: m, word } },
      {
        start: [m.start, 0],
        next,
        print: ([q, i]) => `(${q}, ${written(word.slice(i))})`,
        isEnd: ([q, i]) =>
          naiveAccepts(m, word)
            ? i === word.length && m.finals.includes(q)
            : i === word.length || next([q, i]).length === 0,
        spoil: ([q, i]) => [
          ...m.states.map((other) => [other, i]),
          [q, Math.max(0, i - 1)],
          [q, Math.min(word.length, i + 1)],
        ],
      },
      random,
    );
  },
  0.5,
);

property(
  'runOf a PDA',
  [anyPda, choices],
  (m, random) => {
    const word = pick(wordsUpTo(2, m.alphabet), random[1]);
    const next = ([q, i, stack]) =>
      m.rules.flatMap(([from, a, pop, to, push]) =>
        from === q && (a === '' || a === word[i]) && key(stack.slice(0, pop.length)) === key(pop)
          ? [[to, a === '' ? i : i + 1, [...push, ...stack.slice(pop.length)]]]
          : [],
      );
    const accepts = ([q, i, stack]) =>
      i === word.length &&
      (m.acceptBy === 'empty' || m.finals.includes(q)) &&
      (m.acceptBy === 'final' || stack.length === 0);
    expectRuns(
      { runOf: { machine: m, word } },
      {
        start: [m.start, 0, m.initialStack],
        next,
        print: ([q, i, stack]) => `(${q}, ${written(word.slice(i))}, ${written(stack)})`,
        isEnd: (last) =>
          naivePdaAccepts(m, word) ? accepts(last) : last[1] === word.length || next(last).length === 0,
        spoil: ([q, i, stack]) => [
          ...m.states.map((other) => [other, i, stack]),
          [q, i, ['x', ...stack]],
          [q, Math.max(0, i - 1), stack],
        ],
      },
      random,
    );
  },
  0.4,
);

property(
  'runOf a Turing machine',
  [machines(), choices],
  (m, random) => {
    const word = pick(wordsUpTo(2, m.alphabet), random[1]);
    const verdict = naiveVerdict(m, word);
    fc.pre(verdict !== 'unknown' && m.blank === '_');
    const next = ([q, cells, head]) =>
      m.rules.flatMap(([from, read, to, write, move]) => {
        const moved = head + { L: -1, R: 1, S: 0 }[move];
        if (from !== q || read !== (cells[head] ?? '_') || (moved < 0 && m.leftEnd === 'reject')) return [];
        return [[to, { ...cells, [head]: write }, m.leftEnd === 'stay' ? Math.max(0, moved) : moved]];
      });
    const side = (cells, from) => Array.from({ length: 20 }, (_, i) => cells[from + i] ?? '_').join('');
    expectRuns(
      { runOf: { machine: m, word } },
      {
        start: [m.start, { ...word }, 0],
        next,
        print: ([q, cells, head]) =>
          `${side(cells, head - 20).replace(/^_+/, '')} ${q} ${side(cells, head).replace(/_+$/, '')}`,
        isEnd: (last) => (verdict === 'accept' ? last[0] === 'y' : next(last).length === 0),
        spoil: ([q, cells, head]) => [
          [q, cells, head + 1],
          [q, { ...cells, [head - 1]: 'a' }, head],
          ['n', cells, head],
        ],
      },
      random,
    );
  },
  0.4,
);

const traceable = fc.oneof(
  nfas(3, AB),
  anyPda,
  machines({ deterministic: true }),
  machines({ deterministic: true, tapes: 2 }),
);

property(
  'runOf reads a run as the product explains it',
  [traceable, choices],
  (given, [n]) => {
    const m = s.renameStates(given);
    const word = pick(wordsUpTo(2, m.alphabet), n);
    const isTape = 'blank' in m;
    fc.pre(
      isTape
        ? m.blank === '_' && naiveVerdict(m, word, { steps: 20 }) !== 'unknown'
        : s.accepts(m, word) || (m.kind === 'nfa' && m.rules.every(([, a]) => a !== '')),
    );
    const mark = markOf({ runOf: { machine: m, word } }, s.explain(m, word));
    expect(mark.status, s.explain(m, word) + key(mark)).toBe('proved');
  },
  2,
);

const NAMINGS = [
  (set) => `{${set.join(', ')}}`,
  (set) => set.toReversed().join('') || '∅',
  (set) => `[${set.join('')}]`,
];

property(
  'subsetsOf: the table passes, and fails at the cell or the row that is changed',
  [nfas(4, AB), choices],
  (given, [n, k]) => {
    const m = s.renameStates(given);
    const name = pick(NAMINGS, n);
    // The set for a word has the states in which the machine can end on it.
    const setFor = (word) => m.states.filter((q) => naiveAccepts({ ...m, finals: [q] }, word));
    const words = new Map([[name(setFor([])), [] as string[]]]);
    for (const word of words.values())
      for (const a of m.alphabet)
        if (!words.has(name(setFor([...word, a])))) words.set(name(setFor([...word, a])), [...word, a]);
    const states = [...words.keys()];
    const rules = [...words].flatMap(([from, word]) => m.alphabet.map((a) => [from, a, name(setFor([...word, a]))]));
    const finals = states.filter((state) => naiveAccepts(m, words.get(state)));
    const mark = (change) =>
      markOf(
        { subsetsOf: m },
        key({ kind: 'dfa', states, alphabet: m.alphabet, start: states[0], finals, rules, ...change }),
        'q.json',
      );
    const row = (state) => `row {${setFor(words.get(state)).join()}}`;

    expect(mark({}).status).toBe('proved');
    expect(mark({ rules: rules.filter(([, , to]) => to !== name([])) }).status).toBe('proved');
    for (const [i, [from, a, to]] of rules.entries()) {
      const other = pick(states, k);
      if (other !== to)
        expect(mark({ rules: rules.with(i, [from, a, other]) }).message).toContain(`${row(from)}, column ${a}: `);
    }
    const flipped = pick(states, k);
    const wrongFinals = states.filter((state) => finals.includes(state) !== (state === flipped));
    expect(mark({ finals: wrongFinals })).toMatchObject({
      status: 'refuted',
      message: expect.stringContaining(`${row(flipped)}: it holds`),
    });
  },
  0.5,
);

const small = fc.integer({ min: 1, max: 3 });

property(
  'notRegular and notContextFree: a proof passes, and fails with one part changed',
  [small, small],
  (k, c) => {
    const word = `a^(${k}p) b^(p+${c})`;
    const problems = [
      [{ notRegular: s.language(`{ a^(${k}n) b^(n+${c}) | n ≥ 0 }`) }, word],
      [{ notContextFree: s.language(`{ a^(${k}n) b^(n+${c}) c^n | n ≥ 0 }`) }, `${word} c^p`],
    ];
    for (const [problem, right] of problems) {
      const mark = (text, pump) => markOf(problem, `word = ${text}\npump = ${pump}`, 'q.proof');
      expect(mark(right, 2).status).toBe('proved');
      expect(mark(right, 1)).toMatchObject({ status: 'refuted', message: expect.stringMatching(/^For p = 1, split/) });
      expect(mark(`a ${right as string}`, 2)).toMatchObject({
        status: 'refuted',
        message: expect.stringMatching(/is not in L/),
      });
    }
  },
  0.04,
);

property('check: an answer passes just when the function says so', [nfas(3, AB)], (m) => {
  const check = (x) => s.accepts(x, 'ab') || 'It rejects ab.';
  const { status, message } = markOf({ check, solution: s.regex('ab') }, key(s.toJSON(m)), 'q.json');
  expect([status, message]).toEqual(
    naiveAccepts(m, ['a', 'b']) ? ['passed', 'The answer passes the check.'] : ['refuted', 'It rejects ab.'],
  );
});
