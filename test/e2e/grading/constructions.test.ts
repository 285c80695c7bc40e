/** Constructions that are handed in as modules. */
import { describe, expect, test } from 'vitest';
import { proved } from '../../../bench/closures.js';
import { slowTest, someOf } from '../../property.js';
import { folderWith, installed } from '../../support/command.js';
import { commandOutcomes, moduleOf } from '../../support/grading.js';

const row = (name) => proved.find((each) => each.name === name)!;

test("a student's construction is judged against the problem's theorem, by the grader", () => {
  const written = (name, change = '') =>
    `s.defineConstruction({ name: 'mine', alphabet: ['0', '1'], theorem: '${row(name).theorem}', build: ${String(row(name).build)}, ${change} })`;
  const answers = [
    [written('reverse'), 'proved 10'],
    [written('reverse', "theorem: 'L', alphabet: undefined"), 'proved 10'],
    [written('reverse', "theorem: 'The Reversal of a Regular language L is regular.'"), 'proved 10'],
    [written('reverse', 'theorem: undefined'), 'proved 10'],
    [written('reverse', "theorem: 'ABC'"), 'proved 10'],
    [`s.definePlugin({ name: 'p', transformers: [${written('reverse', "theorem: '{ x2 | x ∈ L'")}] })`, 'proved 10'],
    [written('delete a 0', "theorem: 'It is right.'"), 'refuted 0'],
    [written('delete a 0'), 'refuted 0'],
    [`{ ...${written('reverse')}, run: (m) => s.toNfa(m) }`, 'refuted 0'],
    [
      `{ name: 'mine', run: Object.assign((m) => s.toNfa(m), { symbolic: { ...${written('reverse')}.run.symbolic, over: () => undefined } }) }`,
      'refuted 0',
    ],
    [`{ name: 'mine', run: (m) => s.reverse(m) }`, 'invalid 0'],
  ];
  const files = answers.map(([code]) => ['q.ts', moduleOf(`export default ${code};`)]);
  expect(commandOutcomes(`transformer: ${written('reverse')}, allow: ['toNfa']`, files)).toEqual(
    answers.map(([, outcome]) => outcome),
  );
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

describe('the alphabet', () => {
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

describe('what a theorem ensures', () => {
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
});

describe('parameters', () => {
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
