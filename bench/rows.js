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

const refaDeterminizing = peer(({ refaDeterminize }, n) => ({
  run: () => refaDeterminize(inputs.nthFromEnd(n)),
  answer: (m) => m.countNodes(),
}));

/** Fills the table of CYK for S → SS | a, trying every split of every part. */
const cubicLoop = (n) => ({
  run() {
    const [rows, columns] = [0, 1].map(() => Array.from({ length: n + 1 }, () => new Uint8Array(n + 1)));
    for (let length = 1; length <= n; length++) {
      for (let from = 0; from + length <= n; from++) {
        const to = from + length;
        const row = rows[from];
        const column = columns[to];
        let isDerived = Number(length === 1);
        for (let cut = from + 1; cut < to; cut++) isDerived |= row[cut] & column[cut];
        row[to] = isDerived;
        column[from] = isDerived;
      }
    }
    return rows[0][n] === 1;
  },
});

const ambiguous = (valueOf) => ({
  sizes: [3000],
  contenders: {
    ours: ours((s, n) => ({ run: () => s.accepts(valueOf(s, s.cfg('S -> SS | a | ε')), letters(n)) })),
    'a bare cubic loop': cubicLoop,
  },
});

const bareStart = peer(({ shell, peakOf }) => ({
  run: () => shell(process.execPath, '-e', '0') === '',
  peak: () => peakOf(process.execPath, '-e', '0'),
}));

const verifying = (example) => ({
  sizes: [1],
  contenders: {
    ours: peer(({ shell }) => ({
      run: () =>
        shell(
          process.execPath,
          here('../dist/bin.js'),
          'verify',
          here(`../examples/reversal/${example}.ts`),
        ).startsWith('✓'),
      peak: () => undefined,
    })),
    'a bare Node start': bareStart,
  },
});

const grading = (exercise) => ({
  contenders: {
    ours: async (n, folder) => {
      const { writeClass } = await import('./class.js');
      const { shell, peakOf } = await import('./peers.js');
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
        peak: () => peakOf(...command),
      };
    },
    '200 bare Node starts': peer(({ shell }) => ({
      run: () => Array.from({ length: 200 }, () => shell(process.execPath, '-e', '0')).length === 200,
      peak: () => undefined,
    })),
  },
});

/** Peers run at the first size, and we at both. */
export const rows = [
  {
    name: 'Determinize "nth symbol from the end"',
    sizes: [16, 20],
    contenders: {
      ours: ours(({ determinize, nfa }, n) => ({
        run: () => determinize(nfa(inputs.nthFromEnd(n))),
        answer: (m) => m.states.length,
      })),
      refa: refaDeterminizing,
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
    name: "… and read the states' names",
    sizes: [16, 20],
    contenders: {
      ours: ours(({ determinize, nfa }, n) => ({ run: () => determinize(nfa(inputs.nthFromEnd(n))).states.length })),
      refa: refaDeterminizing,
    },
  },
  {
    name: 'Minimize a random DFA',
    sizes: [100_000, 1_000_000],
    contenders: {
      ours: ours(({ dfa, minimize, trim }, n) => {
        const description = inputs.randomDfa(n);
        return { run: () => minimize(dfa(description)), answer: (m) => trim(m).states.length };
      }),
      refa: peer(async ({ refaOf }, n) => {
        const description = inputs.randomDfa(n);
        const { DFA } = await import('refa');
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
    contenders: parsing(inputs.ARITHMETIC, inputs.expression),
  },
  {
    name: 'Parse a one-letter palindrome',
    sizes: [1000, 3000],
    contenders: parsing(inputs.PALINDROMES, letters),
  },
  { name: 'S → SS ∣ a, a short word', sizes: [13], contenders: parsing(inputs.AMBIGUOUS, letters) },
  { name: 'S → SS ∣ a ∣ ε, as a grammar', ...ambiguous((_, g) => g) },
  { name: 'S → SS ∣ a ∣ ε, as a PDA', ...ambiguous(({ toMachine }, g) => toMachine(g)) },
  {
    name: 'The five-state busy beaver',
    sizes: [47_176_870],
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
    contenders: {
      ours: ours(({ accepts, dfa }, n) => {
        const description = inputs.randomDfa(16);
        const text = inputs.randomText(n);
        return { run: () => accepts(dfa(description), text) };
      }),
      'a bare loop': (n) => {
        const { rules, finals } = inputs.randomDfa(16);
        const next = Int32Array.from(rules, ([, , to]) => to.slice(1));
        const word = Buffer.from(inputs.randomText(n)).map((code) => code - 97);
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
      'a bare Node start': bareStart,
    },
  },
  { name: 'stateproof verify on a construction that is proved', ...verifying('proved') },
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
  { name: 'Grade a class, five answers each', sizes: [1000], ...grading('provable') },
  { name: 'Grade a class whose grammars defeat the prover', sizes: [1000], ...grading('unprovable') },
];
