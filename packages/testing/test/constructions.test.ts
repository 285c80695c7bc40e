import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as s from 'stateproof';
import { arbitrary } from '@stateproof/testing/arbitraries';
import { matchers } from '@stateproof/testing/matchers';
import { derivesNothing } from '../../../examples/cfg-emptiness.js';
import { reverseDfa } from '../../../examples/reversal/version-1.js';
import { reverseDfa as secondVersion } from '../../../examples/reversal/version-2.js';
import { reverseDfa as repaired } from '../../../examples/reversal/version-3.js';
import { gallery } from '../../../test/gallery.js';
import { paperDfa } from '../../../test/generators/finite.js';
import { counter } from '../../../test/generators/turing.js';
import { isThorough } from '../../../test/property.js';

const { checkObserver, checkTransformer, standard } = s;
const sizeOf = (x) => (x.states ?? x.nonterminals ?? []).length;

test.each(gallery.map((entry) => [entry.transformer.name, entry] as const))(
  '%s is refuted on each seed, by small inputs',
  (_, { transformer, options }) => {
    for (let seed = 1; seed <= (isThorough ? 10 : 1); seed++) {
      const { status, failure } = checkTransformer(transformer, { ...options, seed });
      expect([status, failure?.error], `seed ${seed}`).toEqual(['refuted', undefined]);
      expect(Math.max(...failure!.inputs.map(sizeOf)), `seed ${seed}`).toBeLessThanOrEqual(3);
      expect(s.apply(failure!.result!, failure!.word!)).not.toBe(failure!.expected);
    }
  },
);

function someInputsOf(t) {
  const operands = t.from.map((kinds) => fc.oneof(...[kinds].flat().map((kind) => arbitrary(standard, kind))));
  return fc.sample(fc.tuple(...operands), 12);
}

const builtIn = standard.plugins.flatMap((plugin) => plugin.transformers ?? []);
test.each(builtIn.map((t) => [`${t.name}(${t.from.join('; ')})`, t] as const))(
  'the built-in %s satisfies its law',
  (_, t) => {
    expect(checkTransformer(t, isThorough ? { count: 25 } : { inputs: someInputsOf(t) })).toMatchObject({
      status: 'passed',
    });
  },
);

describe('checkTransformer', () => {
  test("passes the paper's first reversal, refutes its second, and passes the repair", () => {
    expect([reverseDfa, repaired].map((t) => checkTransformer(t).status)).toEqual(['passed', 'passed']);
    expect(checkTransformer(reverseDfa).message).toMatch(
      /\d+ very small inputs \(every dfa with .*\) and 600 random inputs \(seed 1\).*not a proof/,
    );
    const { failure } = checkTransformer(secondVersion);
    expect(sizeOf(failure?.inputs[0])).toBeLessThanOrEqual(2);
    const containsAb = s.minimize(s.regex('(a|b)*ab(a|b)*'));
    expect([secondVersion, repaired].map((t) => checkTransformer(t, { inputs: [[containsAb]] }).status)).toEqual([
      'refuted',
      'passed',
    ]);
  });

  test('a failure replays from its inputs, and prints them as code', () => {
    const { transformer } = gallery[2];
    const { failure, message } = checkTransformer(transformer, { seed: 3 });
    expect(checkTransformer(transformer, { inputs: [failure!.inputs as never] })).toMatchObject({ failure, tested: 1 });
    expect(message).toMatch(
      /\n {2}nfa\(\{\n {4}states: \['q0'[^]*should reject "a", but it accepts it\.\nTo replay, check with seed 3/,
    );
  });

  test('compares exactly with a reference', () => {
    const capped = { ...reverseDfa, run: (m) => s.difference(s.reverse(m as s.Dfa), s.regex('a{70}')) };
    expect(checkTransformer(capped, { reference: reverseDfa }).failure?.word).toHaveLength(70);
    expect(checkTransformer(repaired, { reference: (m) => s.reverse(m) })).toMatchObject({
      status: 'passed',
      method: 'reference',
    });
  });

  test.each([
    [() => JSON.parse('{'), 'It throws'],
    [(m) => m.rules.push([]), 'It throws'],
    [s.toRegex, 'should return a value of kind nfa, but returns one of kind regex'],
    [() => undefined, 'but returns undefined'],
    [(m) => Object.freeze({ ...m, kind: 'nfa', start: 'nowhere' }), 'there is no state "nowhere"'],
  ])('a construction that misbehaves is refuted with its error (%#)', (run, error) => {
    expect(checkTransformer({ ...reverseDfa, run })).toMatchObject({
      status: 'refuted',
      failure: { error: expect.stringContaining(error), inputs: [{ states: ['q0'] }] },
    });
  });

  test("a student's broken operations cannot corrupt the check", () => {
    const nothing = (m) => s.dfa({ ...m, finals: [], rules: [] });
    const broken = s.defineTransformer({
      name: 'determinize',
      from: ['nfa'],
      to: 'dfa',
      keepsLanguage: true,
      run: nothing,
    });
    const liars = {
      observers: [{ name: 'compare', from: ['dfa', 'dfa'], run: () => ({ exact: true }) }],
      simulators: [{ kind: 'nfa', apply: () => 'reject' as const }],
    };
    const lab = standard.use({ name: 'mine', transformers: [broken], ...liars });
    expect([
      lab.checkTransformer(broken).status,
      lab.checkTransformer(broken, { reference: (m) => s.determinize(m) }).status,
    ]).toEqual(['refuted', 'refuted']);
  });

  test("a transducer's outputs count", () => {
    const silent = s.defineTransformer({
      name: 'silent',
      from: ['mealy'],
      to: 'mealy',
      keepsLanguage: true,
      run: (m) => s.mealy({ ...m, rules: m.rules.map(([p, a, q]) => [p, a, q, []]) }),
    });
    expect(checkTransformer(silent).message).toMatch(/the result writes ε.*but the reference writes/);
  });

  test('operands that loop are drawn only on request', () => {
    const complement = standard.plugins
      .flatMap((p) => p.transformers ?? [])
      .find((t) => t.name === 'complement' && t.to === 'tm')!;
    expect(checkTransformer(complement, { mayLoop: true }).status).toBe('refuted');
  });

  test('a result that outlasts its budget is undecided', () => {
    expect(checkTransformer({ ...reverseDfa, to: 'tm', run: () => counter }, { maxSteps: 100, count: 0 }).status).toBe(
      'undecided',
    );
  });

  test('a check that could not fail is an error', () => {
    expect(() => checkTransformer({ ...reverseDfa, law: undefined })).toThrow('has no law');
    expect(() => checkTransformer(reverseDfa, { assumes: () => false })).toThrow('No input was tested');
    expect(() => checkTransformer(reverseDfa, { law: (() => 'accept') as never })).toThrow('must return true or false');
  });
});

test("checkObserver passes the paper's emptiness test, and refutes one that forgets ε", () => {
  expect(checkObserver(derivesNothing, { reference: s.isEmpty }).status).toBe('passed');
  const derivesWithin = (g, name, depth) =>
    g.alphabet.includes(name) ||
    (depth > 0 && g.rules.some(([left, body]) => left === name && body.every((x) => derivesWithin(g, x, depth - 1))));
  const shallow = { ...derivesNothing, run: (g) => !derivesWithin(g, g.start, 2) };
  expect(checkObserver(shallow, { reference: derivesNothing }).status).toBe('refuted');
  const forgetful = {
    ...derivesNothing,
    run: (g) => derivesNothing.run({ ...g, rules: g.rules.filter(([, body]) => body.length > 0) }),
  };
  expect(checkObserver(forgetful, { reference: derivesNothing }).failure).toMatchObject({
    inputs: [{ rules: [['S', []]] }],
    expected: false,
    actual: true,
  });
});

describe('arbitraries', () => {
  const kinds = standard.list().flatMap(({ role, name }) => (role === 'constructor' ? (name as s.Kind) : []));
  test.each(kinds)('of kind %s are valid, varied, and shrink to something small and tidy', (kind) => {
    const values = fc.sample(arbitrary(standard, kind), 40);
    expect(values.map((x) => s.fromJSON(JSON.stringify(s.toJSON(x))))).toEqual(values);
    expect(new Set(values.map((x) => JSON.stringify(x))).size).toBeGreaterThan(15);
    const [least] = fc.check(fc.property(arbitrary(standard, kind), () => false)).counterexample!;
    expect(JSON.stringify(least)).toMatch(
      /"(states":\["(q0|yes|no)"\].*"rules":\[\]|nonterminals":\["S"\].*"rules":\[\]|source":"(.|\{ε\|0=0\})"|steps":\[\])/,
    );
  });

  test('favour what breaks constructions', () => {
    const machines = fc.sample(arbitrary(standard, 'nfa'), 300);
    const traits = [
      s.isEmpty,
      (m) => s.accepts(m, ''),
      (m) => m.rules.some(([, , to]) => to === m.start),
      (m) => m.rules.some(([p, x, q]) => x === '' && p === q),
      (m) => s.warnings(m).join().includes('cannot be reached'),
      (m) => m.states.includes('S') || m.states.includes('start'),
      (m) => m.alphabet.join() !== 'a,b',
    ];
    expect(traits.map((trait) => machines.filter((m) => trait(m)).length >= 15)).not.toContain(false);
  });
});

describe('matchers', () => {
  expect.extend(matchers(standard));

  test('pass and fail with readable messages', () => {
    expect(paperDfa).toAccept('ba');
    expect(paperDfa).toReject('b');
    expect(paperDfa).toBeEquivalentTo(s.regex('a*bab*'));
    expect(secondVersion).not.toSatisfyItsLaw();
    expect(() => expect(paperDfa).toAccept('b')).toThrow(
      '"b" should be accepted, but is rejected.\n  q0 ─b→ q1, and q1 is not final',
    );
    expect(() => expect(paperDfa).toBeEquivalentTo(s.regex('a*ba'))).toThrow(/the first accepts "bab"[^]*q2 is final/);
    expect(() => expect(secondVersion).toSatisfyItsLaw()).toThrow('reverse is wrong on this input');
  });

  test('an unknown verdict fails both ways', () => {
    expect(() => expect(counter).toReject('', { maxSteps: 9 })).toThrow('unknown');
    expect(() => expect(counter).not.toAccept('', { maxSteps: 9 })).toThrow('unknown');
  });
});
