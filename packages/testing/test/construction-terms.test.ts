/** What a theorem may ask of a construction, besides the right language. */
import { describe, expect, expectTypeOf, test } from 'vitest';
import * as s from 'stateproof';
import { slowTest, someOf } from '../../../test/property.js';
import { folderWith, installed } from '../../../test/support/command.js';
import { commandOutcomes, moduleOf } from '../../../test/support/grading.js';

const { accepts, checkTransformer, defineTransformer } = s;
const statusOf = (t, options = {}) => checkTransformer(t, options).status;
const builtIn = (name, to) =>
  s.standard.plugins.flatMap((p) => p.transformers ?? []).find((t) => t.name === name && t.to === to)!;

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
