/** Wrong constructions that pass unless the tests are about the right symbols, names and promises. */
import { describe, expect, expectTypeOf, test } from 'vitest';
import * as s from 'stateproof';
import { slowTest, someOf } from '../../../test/property.js';
import { folderWith, installed } from '../../cli/test/command.js';
import { commandOutcomes, moduleOf } from '../../grading/test/marking.js';

const { accepts, checkTransformer, defineTransformer, dfa, laws, nfa } = s;
const statusOf = (t, options = {}) => checkTransformer(t, options).status;
const nothing = (m) => nfa({ ...m, finals: [] });
const builtIn = (name, to) =>
  s.standard.plugins.flatMap((p) => p.transformers ?? []).find((t) => t.name === name && t.to === to)!;

describe('the alphabet of a construction', () => {
  const deleteZero = defineTransformer({
    name: 'deleteZero',
    from: ['dfa'],
    to: 'nfa',
    law: (w, m) => [...w, ''].some((_, i) => accepts(m, w.toSpliced(i, 0, '0'))),
    run: (m) =>
      nfa({
        states: m.states.flatMap((q) => [`<${q}`, `>${q}`]),
        alphabet: m.alphabet,
        start: `<${m.start}`,
        finals: m.finals.map((q) => `>${q}`),
        rules: m.rules.flatMap(([p, a, q]) => [
          [`<${p}`, a, `<${q}`],
          [`>${p}`, a, `>${q}`],
          ...(a === '0' ? [[`<${p}`, '', `>${q}`]] : []),
        ]) as never,
      }),
  });
  const alphabet = ['0', '1'];

  slowTest('is that of its inputs, and without it no word is met', () => {
    expect([statusOf({ ...deleteZero, alphabet }), statusOf({ ...deleteZero, alphabet, run: nothing })]).toEqual([
      'passed',
      'refuted',
    ]);
    const lab = s.standard.use({ name: 'mine', examples: [s.minimize(s.regex('01'))] });
    expect(lab.checkTransformer({ ...deleteZero, run: nothing })).toMatchObject({
      status: 'undecided',
      message: expect.stringMatching(/accepted no word.*alphabet/),
    });
    const everything = {
      ...deleteZero,
      law: () => true,
      run: (m) => s.nfa(s.complement(nothing(m))),
    };
    expect(checkTransformer(everything).message).toContain('rejected no word');
    expect(statusOf({ ...deleteZero, run: nothing }, { reference: deleteZero })).toBe('undecided');
  });

  test('shows a run that never moves on 0', () => {
    const zeros = (w) => w.filter((a) => a === '0').length;
    const withZeros = (n) => s.regex(`1*(01*){${n}}`);
    const sameCount = defineTransformer({
      name: 'sameCount',
      from: ['dfa', 'dfa'],
      to: 'nfa',
      alphabet,
      law: (w, b, c) => accepts(c, w) && !s.isEmpty(s.intersect(b, withZeros(zeros(w)))),
      run: (b, c) => (s.isEmpty(s.intersect(b, withZeros(0))) ? nothing(c) : nfa(c)),
    });
    expect(statusOf(sameCount)).toBe('refuted');
  });

  test.each(['dfa', 'nfa', 'regex', 'rg', 'cfg', 'csg', 'pda', 'tm', 'mttm', 'ctm', 'mealy', 'moore'] as const)(
    'reaches every %s, whatever the symbols are called',
    (kind) => {
      const odd = ['S', 'x', '#', 'if'];
      const seen = new Set<string>();
      const o = s.defineObserver({ name: 'o', from: [kind], run: (x) => seen.add(x.alphabet.join()).size });
      s.checkObserver(o, { reference: () => 1, alphabet: odd, count: 20 });
      expect([...seen]).toEqual([odd.join()]);
    },
  );

  test('is never taken from the text of the law', () => {
    const MARK = '#';
    const marked = (mark) => (m) => s.concat(m, s.toNfa(s.regex.symbol(mark)));
    for (const law of [
      (w, m) => w.at(-1) === '#' && accepts(m, w.slice(0, -1)),
      (w, m) => w.at(-1) === MARK && accepts(m, w.slice(0, -1)),
    ]) {
      const t = { ...deleteZero, law };
      expect([
        statusOf({ ...t, run: nothing }),
        statusOf({ ...t, run: nothing }, { alphabet: ['#'] }),
        statusOf({ ...t, run: marked('#') }),
      ]).toEqual(['refuted', 'refuted', 'passed']);
    }
  });

  test('may lack a symbol that the law is about, and then doing nothing is not passed', () => {
    const same = { name: 't', from: ['nfa'], to: 'nfa', run: (m) => m } as const;
    const orMarked = (w, m) => accepts(m, w) || (w.at(-1) === '#' && accepts(m, w.slice(0, -1)));
    const noZero = (w, m) => accepts(m, w) && !w.includes('0');
    expect(statusOf({ ...same, law: orMarked })).toBe('refuted');
    expect(checkTransformer({ ...same, law: noZero })).toMatchObject({
      status: 'undecided',
      message: expect.stringMatching(/"0".*alphabet/),
    });
    expect(statusOf({ ...same, law: noZero, alphabet })).toBe('refuted');
  });

  slowTest('comes from --alphabet, or from the problem', () => {
    const t = "{ name: 't', from: ['dfa'], to: 'dfa', law: (w, m) => w.includes('0') && s.accepts(m, w), run: RUN }";
    const right = t.replace('RUN', "(m) => s.intersect(m, s.minimize(s.regex('1*0(0|1)*')))");
    const lazy = moduleOf(`export default ${t.replace('RUN', '(m) => s.dfa({ ...m, finals: [] })')};`);
    const at = folderWith({ 't.ts': lazy });
    expect([[], ['--alphabet', '0,1']].map((flags) => installed(['verify', at('t.ts'), ...flags]).status)).toEqual([
      3, 1,
    ]);
    const answers = [
      ['q.ts', lazy],
      ['q.ts', moduleOf(`export default ${right};`)],
    ];
    expect(commandOutcomes(`transformer: ${right}, alphabet: ['0', '1']`, answers)).toEqual(['refuted 0', 'passed 10']);
    expect(commandOutcomes(`transformer: ${right}`, answers)).toContain('list them as the alphabet');
  });
});

describe('names and their order mean nothing', () => {
  const product = (name) => (a, b) => {
    const pairs = (ps, qs) => [...new Set<string>(ps.flatMap((p) => qs.map((q) => name(p, q))))];
    const rules = a.rules.flatMap(([p, x, p2]) =>
      b.rules.flatMap(([q, y, q2]) => (x === y ? [[name(p, q), x, name(p2, q2)]] : [])),
    );
    return nfa({
      states: pairs(a.states, b.states),
      alphabet: a.alphabet,
      start: name(a.start, b.start),
      finals: pairs(a.finals, b.finals),
      rules,
    });
  };
  const construction = (from, to, law, run) => ({ name: 't', from, to, law, run });

  test.each(
    Object.entries({
      'the first state for the start': construction(['dfa'], 'nfa', laws.reverse, (m) =>
        s.reverse(dfa({ ...m, start: m.states[0] })),
      ),
      'the first nonterminal for the start': construction(['cfg'], 'cfg', laws.sameLanguage, (g) =>
        s.cfg({ ...g, start: g.nonterminals[0] }),
      ),
      "the first rule's left side for the start": construction(['cfg'], 'cfg', laws.sameLanguage, (g) =>
        s.cfg({ ...g, start: g.rules[0]?.[0] ?? g.start }),
      ),
      'the first state of a PDA': construction(['pda'], 'pda', laws.sameLanguage, (m) =>
        s.pda({ ...m, start: m.states[0] }),
      ),
      'the first state of a Turing machine': construction(['tm'], 'tm', laws.sameLanguage, (m) =>
        s.tm({ ...m, start: m.states[0] }),
      ),
      'p + q for a pair': construction(
        ['dfa', 'dfa'],
        'nfa',
        laws.intersect,
        product((p, q) => p + q),
      ),
    }),
  )('taking %s is refuted on every seed', (_, t) => {
    for (const seed of someOf([1, 2, 3, 4, 5])) expect(statusOf(t, { seed }), `seed ${seed}`).toBe('refuted');
  });

  test('a pair that is named as on paper passes', () => {
    expect(
      statusOf(
        construction(
          ['dfa', 'dfa'],
          'nfa',
          laws.intersect,
          product((p, q) => `(${p},${q})`),
        ),
      ),
    ).toBe('passed');
  });

  test('a decision procedure meets unreachable states, and needs both outcomes', () => {
    const hasNoFinal = s.defineObserver({ name: 'o', from: ['dfa'], run: (m) => m.finals.length === 0 });
    expect(s.checkObserver(hasNoFinal, { reference: s.isEmpty }).status).toBe('refuted');
    const [constant, reference] = [{ ...hasNoFinal, run: () => false }, (m) => accepts(m, ['0'])];
    expect(
      [undefined, ['0', '1']].map((alphabet) => s.checkObserver(constant, { reference, alphabet }).status),
    ).toEqual(['undecided', 'refuted']);
  });
});

describe('ensures', () => {
  test.each([
    ['minimize', 'dfa', s.determinize],
    ['complete', 'dfa', (m) => (m.kind === 'dfa' ? m : s.determinize(m))],
    ['removeEpsilon', 'nfa'],
    ['trim', 'dfa'],
    ['determinize', 'tm'],
    ['acceptByFinal', 'pda'],
    ...['toChomsky', 'toGreibach', 'removeEpsilon', 'removeUnitRules', 'removeLeftRecursion', 'removeUseless'].map(
      (name) => [name, 'cfg'],
    ),
  ] as never[][])(
    'of the built-in %s to a %s refutes one that only keeps the language',
    (name, to, run = ((x) => x) as never) => {
      const { status, failure } = checkTransformer({ ...builtIn(name, to), run });
      expect([status, failure?.word, failure?.error]).toEqual([
        'refuted',
        undefined,
        expect.stringMatching(/he result/),
      ]);
    },
  );

  slowTest('counts in a mark', () => {
    const noStays = `{ name: 't', from: ['tm'], to: 'tm', law: s.laws.sameLanguage, ensures: (m) => m.rules.every((rule) => rule[4] !== 'S') || 'It has a stay move.',
      run(m) {
        const symbols = [m.blank, ...m.alphabet, ...m.tapeAlphabet];
        const back = m.states.flatMap((q) => symbols.map((x) => ['<' + q, x, q, x, 'L']));
        const rules = m.rules.map(([p, x, q, y, move]) => (move === 'S' ? [p, x, '<' + q, y, 'R'] : [p, x, q, y, move]));
        return s.tm({ ...m, states: [...m.states, ...m.states.map((q) => '<' + q)], rules: [...rules, ...back] });
      } }`;
    const answers = ['{ run: (m) => m }', noStays].map((t) => ['q.ts', moduleOf(`export default ${t};`)]);
    expect(commandOutcomes(`transformer: ${noStays}`, answers)).toEqual(['refuted 0', 'passed 10']);
  });

  test('must answer with true or a sentence', () => {
    expect(() => checkTransformer({ ...builtIn('minimize', 'dfa'), ensures: (() => undefined) as never })).toThrow(
      'must return true or a sentence',
    );
  });
});

describe('parameters', () => {
  const power = defineTransformer({
    name: 'atLeast',
    from: ['dfa'],
    to: 'nfa',
    parameters: [0, 1, 3],
    law: (word, m, k) => word.length >= k && accepts(m, word),
    assumes: (_, k) => k >= 0,
    ensures: (_result, _m, k) => Number.isInteger(k) || 'The parameter is lost.',
    run: (m, k) => s.toNfa(s.intersect(m, s.regex(`Σ{${k},}`, { alphabet: m.alphabet }))),
  });

  test('come after the operands, and each is tried', () => {
    expectTypeOf(power.run).parameter(1).toEqualTypeOf<number>();
    expect(statusOf(power)).toBe('passed');
    const capped = { ...power, run: (m, k) => power.run(m, Math.min(k, 2)) };
    const { failure, message } = checkTransformer(capped);
    expect([failure?.parameter, failure?.inputs.length, message]).toEqual([
      3,
      1,
      expect.stringContaining('with the parameter 3'),
    ]);
    expect(statusOf(capped, { inputs: [failure!.inputs] })).toBe('refuted');
    expect(() => defineTransformer({ ...power, parameters: [] } as never)).toThrow('would test nothing');
  });

  slowTest('may be values, and reach a module and the command', () => {
    const t = (run) =>
      `{ name: 'both', from: ['dfa'], to: 'nfa', parameters: [s.regex('a*'), s.regex('b')], law: (w, m, r) => s.accepts(m, w) && s.accepts(r, w), run: ${run} }`;
    const right = t('(m, r) => s.intersect(m, r)');
    const answers = [right, t("(m) => s.intersect(m, s.regex('a*'))")].map((code) => [
      'q.ts',
      moduleOf(`export default ${code};`),
    ]);
    expect(commandOutcomes(`transformer: ${right}`, answers)).toEqual(['passed 10', 'refuted 0']);
    const at = folderWith({ 't.ts': answers[0][1], 'm.regex': 'a|b' });
    const transform = (...flags) =>
      installed(['transform', 'both', at('m.regex'), '--plugin', at('t.ts'), '-o', at('out.regex'), ...flags]);
    expect(transform().stderr).toContain('Give it with --parameter');
    expect(transform('--parameter', '{"kind":"regex","source":"b"}').status).toBe(0);
    expect(installed(['run', at('out.regex'), 'b', 'a']).stdout).toBe('accept   b\nreject   a\n');
  });
});

test('allow lists the only operations that a module may use', () => {
  const determinize = "s.finitePlugin.transformers.find((t) => t.name === 'determinize')";
  const own = `(given) => {
    const m = s.removeEpsilon(s.union(given, s.regex('∅')));
    const name = (set) => JSON.stringify([...new Set(set)].sort());
    const [states, rules] = [new Set([name([m.start])]), []];
    for (const from of states) for (const a of m.alphabet) {
      const to = name(m.rules.filter(([p, x]) => x === a && JSON.parse(from).includes(p)).map((rule) => rule[2]));
      states.add(to);
      rules.push([from, a, to]);
    }
    const finals = [...states].filter((set) => JSON.parse(set).some((q) => m.finals.includes(q)));
    return s.dfa({ states: [...states, s.freshName('x', states)], alphabet: m.alphabet, start: name([m.start]), finals, rules });
  }`;
  const cheats = someOf(
    [
      's.minimize',
      's.complete',
      "(m) => s.convert(m, 'dfa')",
      "(m) => s.standard.call('minimize', m)",
      `${determinize}.run`,
    ],
    3,
  );
  const answers = [own, ...cheats].map((run) => ['q.ts', moduleOf(`export default { run: ${run} };`)]);
  expect(commandOutcomes(`transformer: ${determinize}, allow: ['removeEpsilon', 'union']`, answers)).toEqual([
    'passed 10',
    ...cheats.map(() => 'invalid 0'),
  ]);
  expect(commandOutcomes(`transformer: ${determinize}, allow: ['unoin']`, answers)).toContain('Did you mean "union"');
});

test('a DFA counts as an NFA', () => {
  const union = builtIn('union', 'nfa');
  expect(statusOf({ ...union, run: (a, b) => s.minimize(s.union(a, b)) })).toBe('passed');
  expect(checkTransformer({ ...builtIn('determinize', 'dfa'), run: s.toNfa }).message).toContain(
    'should return a value of kind dfa',
  );
});
