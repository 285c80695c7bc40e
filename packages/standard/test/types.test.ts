/** Compiles small programs as a student would write them, and reads the compiler's messages. */
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

const PRELUDE = `
import * as s from 'stateproof';
import { accepts, createRegistry, defineObserver, definePlugin, defineTransformer, dfa, EPSILON, finitePlugin, freshName, nfa, regex, standard } from 'stateproof';
type Is<A, B> = 0 extends 1 & A ? 'any' : [A, B] extends [B, A] ? true : false;
declare function typed<Expected>(): <Actual>(x: Actual, ...same: Is<Actual, Expected> extends true ? [] : [never]) => void;
const m = dfa({ states: ['q0', 'q1'], alphabet: ['a'], start: 'q0', finals: ['q1'], rules: [['q0', 'a', 'q1']] });
const flip = defineTransformer({
  name: 'flip', from: ['dfa'], to: 'nfa',
  run(m, context) {
    typed<s.Dfa>()(m);
    context?.onStep?.({ note: 'Turn the rules round.' });
    const start = freshName('S', m.states);
    return nfa({
      states: [start, ...m.states], alphabet: m.alphabet, start, finals: [m.start],
      rules: [...m.finals.map((f) => [start, EPSILON, f] as const), ...m.rules.map(([p, a, q]) => [q, a, p] as const)],
    });
  },
  law: (word, m) => accepts(m, [...word].reverse()),
});
const size = defineObserver({ name: 'size', from: ['nfa'], run: (m, extra: number) => m.states.length + extra });
const lab = createRegistry([finitePlugin, definePlugin({ name: 'mine', transformers: [flip], observers: [size] })]);
`;

const VALID = {
  "a student's operations": 'typed<s.Nfa>()(lab.flip(m)); typed<number>()(lab.size(m, 1));',
  'results by kind': `typed<s.Dfa>()(s.intersect(m, m)); typed<s.Nfa>()(s.union(m, m)); typed<s.Regex>()(s.star(regex('a')));
    typed<s.Dfa>()(s.trim(m)); typed<s.Regex>()(s.convert(m, 'regex')); typed<number>()(s.trace(m, 'a').path[0].position);`,
  'results across kinds': "typed<s.Nfa>()(s.union(m, regex('a'))); typed<s.Dfa>()(s.determinize(regex('a')));",
  'a later plugin wins': `const mine = defineTransformer({ name: 'reverse', from: ['dfa'], to: 'dfa', run: (m) => m });
    typed<s.Dfa>()(standard.use(definePlugin({ name: 'mine', transformers: [mine] })).reverse(m));`,
  'computed names': `const states = ['q0', 'q1']; const rules = [['q0', 'a', 'q1']];
    dfa({ states: ['q0', 'q1'], alphabet: ['a'], start: states[0], finals: states, rules });
    dfa({ states, alphabet: ['a'], start: 'q0', finals: [], rules: states.map((q) => [q, 'a', q]) });
    nfa({ ...m }); dfa({ ...m, finals: [] });`,
  'a new kind': `interface Toy extends s.Value { kind: 'toy'; n: number }
    declare global { interface StateproofKinds { toy: Toy } }
    s.defineSimulator({ kind: 'toy', apply: (x, word) => (word.length === x.n ? 'accept' : 'reject') });`,
};

const machine = (fields) => `dfa({ states: ['q0', 'q1'], alphabet: ['a'], ${fields} });`;
const INVALID = {
  'a misspelt start': [machine("start: 'q2', finals: [], rules: []"), `'"q2"' is not assignable to type '"q0" | "q1"'`],
  'a misspelt final': [machine("start: 'q0', finals: ['q11'], rules: []"), `'"q11"' is not assignable`],
  'a misspelt state in a rule': [
    machine("start: 'q0', finals: [], rules: [['q0', 'a', 'q0'], ['q1', 'a', 'q22']]"),
    `'"q22"' is not assignable`,
  ],
  'a misspelt symbol': [
    machine("start: 'q0', finals: [], rules: [['q0', 'b', 'q0']]"),
    `'"b"' is not assignable to type '"a"'`,
  ],
  'a misspelt operation': ['standard.revrse(m);', "Did you mean 'reverse'?"],
  'a plugin that is not in the list': ["lab.regex('a');", "Property 'regex' does not exist"],
  'a word for a machine': ["s.union(m, 'a');", "'string' is not assignable to parameter of type 'Value'"],
  'a misspelt kind': ["defineObserver({ name: 'x', from: ['dfaa'], run: () => 0 });", `Did you mean '"dfa"'?`],
  'the wrong kind of result': [
    "defineTransformer({ name: 'x', from: ['dfa'], to: 'nfa', run: (m) => m });",
    "'Dfa' and 'Nfa' are incompatible",
  ],
};

const root = fileURLToPath(new URL('../../..', import.meta.url));
const fileOf = (name) => `${root}src/${name.replace(/\W/g, '-')}.ts`;
const programs = [...Object.entries(VALID), ...Object.entries(INVALID).map(([name, [code]]) => [name, code])];
const sources = new Map(programs.map(([name, code]) => [fileOf(name), PRELUDE + code]));
const { options } = ts.getParsedCommandLineOfConfigFile(`${root}tsconfig.json`, {}, ts.sys as never)!;
const host = ts.createCompilerHost(options);
host.readFile = (file) => sources.get(file) ?? ts.sys.readFile(file);
const program = ts.createProgram([...sources.keys()], options, host);

function errorsIn(name) {
  const file = program.getSourceFile(fileOf(name))!;
  const diagnostics = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
  return diagnostics.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
}

test.each(Object.keys(VALID))('%s: compiles, with the expected types', (name) => expect(errorsIn(name)).toEqual([]));

test.each(Object.entries(INVALID))('%s: one short error', (name, [, message]) => {
  const errors = errorsIn(name);
  expect(errors).toEqual([expect.stringContaining(message)]);
  expect(errors[0].length).toBeLessThan(450);
});
