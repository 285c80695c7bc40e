/**
 * The benchmark's work. A contender is given a size and a scratch folder, and sets up outside the clock. `run` is
 * timed, less `idle` (a program's start and its reading of the input); `answer` then says what it found.
 * Our `run` starts from a plain description, so validating it and compiling it to tables are timed too.
 */
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import * as inputs from './inputs.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const ours = (make) => async (size, folder) => make(await import('../dist/standard.js'), size, folder);
const peer = (make, needs) =>
  Object.assign(async (size, folder) => make(await import('./peers.js'), size, folder), { needs });

/** A program, with the command that only starts it and reads its input. */
const program = ({ shell, peakOf }, work, idle, answer) => ({
  run: () => shell(...work),
  idle: () => shell(...idle),
  peak: () => peakOf(...work),
  answer,
});

const textOf = (rules) => rules.map(([left, right]) => `${left} -> ${right}`).join('\n');
const letters = (n) => 'a'.repeat(n);

const parsing = (rules, wordOf) => ({
  ours: ours(({ cfg, derive }, n) => {
    const word = wordOf(n);
    return { run: () => derive(cfg(textOf(rules)), word).verdict === 'accept' };
  }),
  nearley: peer(({ nearleyParses }, n) => {
    const word = wordOf(n);
    return { run: () => nearleyParses(rules, word) };
  }),
});

const grading = (exercise) => ({
  reach: exercise === 'provable' ? { '200 bare Node starts': 1 } : {},
  contenders: {
    ours: async (n, folder) => {
      const [{ writeClass }, { shell, peakOf }] = [await import('./class.js'), await import('./peers.js')];
      const files = [writeClass(folder, n, exercise), `${folder}/class`];
      const command = [
        process.execPath,
        here('../dist/bin.js'),
        'grade',
        ...files,
        '--out',
        `${folder}/out`,
        '--no-diagrams',
      ];
      return {
        run: () => shell(...command).startsWith('Marked'),
        peak: () => (n > 1000 ? undefined : peakOf(...command)),
      };
    },
    '200 bare Node starts': peer(({ shell }) => ({
      run: () => Array.from({ length: 200 }, () => shell(process.execPath, '-e', '0')).length === 200,
      peak: () => undefined,
    })),
  },
});

/** `reach` is how many times as fast as each peer we mean to be. Peers run at the first size, and we at both. */
export const rows = [
  {
    name: 'Determinize "nth symbol from the end"',
    sizes: [16, 20],
    reach: { refa: 20, foma: 1 },
    contenders: {
      ours: ours(({ determinize, nfa }, n) => ({
        run: () => determinize(nfa(inputs.nthFromEnd(n))),
        answer: (m) => m.states.length,
      })),
      refa: peer(({ refaDeterminize }, n) => ({
        run: () => refaDeterminize(inputs.nthFromEnd(n)),
        answer: (m) => m.countNodes(),
      })),
      foma: peer((peers, n, folder) => {
        peers.writeAtt(`${folder}/m.att`, inputs.nthFromEnd(n), (a) => a);
        const foma = (...steps) => [
          'foma',
          ...['set minimal OFF', `read att ${folder}/m.att`, ...steps].flatMap((step) => ['-e', step]),
          '-s',
        ];
        return program(peers, foma('determinize net'), foma(), (output) =>
          Number([...output.matchAll(/(\d+) states/g)].at(-1)[1]),
        );
      }, 'foma'),
    },
  },
  {
    name: "… and read the result's named rules",
    sizes: [16, 20],
    contenders: {
      ours: ours(({ determinize, nfa }, n) => ({ run: () => determinize(nfa(inputs.nthFromEnd(n))).rules.length })),
    },
  },
  {
    name: 'Minimize a random DFA',
    sizes: [100_000, 1_000_000],
    reach: { refa: 20, OpenFst: 1 },
    contenders: {
      ours: ours(({ dfa, minimize, trim }, n) => {
        const description = inputs.randomDfa(n);
        return { run: () => minimize(dfa(description)), answer: (m) => trim(m).states.length };
      }),
      refa: peer(async ({ refaOf }, n) => {
        const [description, { DFA }] = [inputs.randomDfa(n), await import('refa')];
        const run = () => {
          const m = refaOf(description, DFA);
          m.minimize();
          return m;
        };
        return { run, answer: (m) => m.countNodes() };
      }),
      OpenFst: peer((peers, n, folder) => {
        const [text, given, made] = ['m.att', 'm.fst', 'min.fst'].map((name) => `${folder}/${name}`);
        peers.writeAtt(text, inputs.randomDfa(n), (a) => a.charCodeAt(0));
        peers.shell('fstcompile', text, given);
        const states = () => Number(/# of states +(\d+)/.exec(peers.shell('fstinfo', made))[1]);
        return program(peers, ['fstminimize', given, made], ['fstconvert', given, `${folder}/copy.fst`], states);
      }, 'fstminimize'),
    },
  },
  {
    name: '… of which building the DFA',
    sizes: [100_000, 1_000_000],
    contenders: {
      ours: ours(({ dfa }, n) => {
        const description = inputs.randomDfa(n);
        return { run: () => dfa(description).kind };
      }),
    },
  },
  {
    name: 'Parse an arithmetic expression',
    sizes: [100_000, 1_000_000],
    reach: { nearley: 5 },
    contenders: parsing(inputs.ARITHMETIC, inputs.expression),
  },
  {
    name: 'Parse a one-letter palindrome',
    sizes: [1000, 3000],
    reach: { nearley: 5 },
    contenders: parsing(inputs.PALINDROMES, letters),
  },
  { name: 'S → SS ∣ a, a short word', sizes: [13], contenders: parsing(inputs.AMBIGUOUS, letters) },
  {
    name: 'S → SS ∣ a, as a grammar',
    sizes: [500, 1000],
    contenders: { ours: parsing(inputs.AMBIGUOUS, letters).ours },
  },
  {
    name: 'S → SS ∣ a, as a PDA',
    sizes: [500, 1000],
    contenders: {
      ours: ours(({ apply, cfg, toMachine }, n) => ({
        run: () => apply(toMachine(cfg(textOf(inputs.AMBIGUOUS))), letters(n)),
      })),
    },
  },
  {
    name: 'The five-state busy beaver',
    sizes: [47_176_870],
    reach: { C: 1 / 1.5 },
    contenders: {
      ours: ours(({ run, tm }, maxSteps) => {
        const rules = inputs.BUSY_BEAVER.split('_').flatMap((row, i) =>
          [0, 1].map((x) => ['ABCDE'[i], `${x}`, row[3 * x + 2], row[3 * x], row[3 * x + 1]]),
        );
        const description = { states: [...'ABCDEZ'], alphabet: ['1'], blank: '0', start: 'A', finals: ['Z'], rules };
        return {
          run: () => run(tm(description), '', { maxSteps }),
          answer: ({ steps, tape }) => `${steps} ${tape.filter((x) => x === '1').length}`,
        };
      }),
      C: peer((peers, _, folder) => {
        peers.shell('cc', '-O2', '-o', `${folder}/beaver`, here('busy-beaver.c'));
        return program(peers, [`${folder}/beaver`, inputs.BUSY_BEAVER], [`${folder}/beaver`]);
      }, 'cc'),
    },
  },
  {
    name: 'Run a DFA on a long word',
    sizes: [10_000_000, 100_000_000],
    reach: { 'a bare loop': 1 / 2 },
    contenders: {
      ours: ours(({ accepts, dfa }, n) => {
        const [description, text] = [inputs.randomDfa(16), inputs.randomText(n)];
        return { run: () => accepts(dfa(description), text) };
      }),
      'a bare loop': (n) => {
        const { rules, finals } = inputs.randomDfa(16);
        const [next, word] = [
          Int32Array.from(rules, ([, , to]) => to.slice(1)),
          Buffer.from(inputs.randomText(n)).map((code) => code - 97),
        ];
        const run = () => {
          let state = 0;
          for (let i = 0; i < word.length; i++) state = next[2 * state + word[i]];
          return finals.includes(`q${state}`);
        };
        return { run };
      },
    },
  },
  {
    name: 'Equivalence of two "nth from the end" NFAs',
    sizes: [16, 160],
    reach: { refa: 100 },
    contenders: {
      ours: ours(({ nfa, testEquivalence }, n) => ({
        run: () => testEquivalence(nfa(inputs.nthFromEnd(n)), nfa(inputs.nthFromEnd(n, true))).status === 'proved',
      })),
      refa: peer(({ refaEquivalent }, n) => ({
        run: () => refaEquivalent(inputs.nthFromEnd(n), inputs.nthFromEnd(n, true)),
      })),
    },
  },
  {
    name: 'stateproof check on two .jff files',
    sizes: [5, 50],
    reach: { 'a bare Node start': 1 / 3 },
    contenders: {
      ours: ours(async ({ dfa, minimize, writeJff }, n, folder) => {
        const { shell, peakOf } = await import('./peers.js');
        const m = dfa(inputs.randomDfa(n));
        for (const [name, x] of [
          ['a', m],
          ['b', minimize(m)],
        ])
          writeFileSync(`${folder}/${name}.jff`, writeJff(x));
        const command = [
          process.execPath,
          here('../dist/bin.js'),
          'check',
          `${folder}/a.jff`,
          '--against',
          `${folder}/b.jff`,
        ];
        return {
          run: () => shell(...command),
          peak: () => peakOf(...command),
          answer: (output) => output.includes('Equivalent'),
        };
      }),
      'a bare Node start': peer(({ shell, peakOf }) => ({
        run: () => shell(process.execPath, '-e', '0') === '',
        peak: () => peakOf(process.execPath, '-e', '0'),
      })),
    },
  },
  {
    name: 'checkTransformer on a right NFA union',
    sizes: [600],
    contenders: {
      ours: ours(({ checkTransformer, defineTransformer, laws, union }, count) => {
        const t = defineTransformer({
          name: 'union',
          from: ['nfa', 'nfa'],
          to: 'nfa',
          run: (a, b) => union(a, b),
          law: laws.union,
        });
        return { run: () => checkTransformer(t, { count }).status };
      }),
    },
  },
  { name: 'Grade a class, five answers each', sizes: [1000, 10_000], ...grading('provable') },
  { name: 'Grade a class whose grammars defeat the prover', sizes: [1000], ...grading('unprovable') },
];
