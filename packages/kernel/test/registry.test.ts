import { describe, expect, test } from 'vitest';
import {
  createRegistry,
  defineObserver,
  definePlugin,
  defineTransformer,
  UndecidedError,
  UnsupportedError,
} from '@stateproof/kernel';

// The kernel knows no family, so these kinds are made up. A value records the conversions that led to it.
const make =
  (kind) =>
  ({ via = '' }) =>
    Object.freeze({ kind, alphabet: ['a', 'bb'], via });
const edge = (from, to, cost = 1) => ({
  name: `${from}2${to}`,
  from: [from],
  to,
  keepsLanguage: true,
  cost,
  run: (x) => make(to)({ via: x.via + to }),
});
const joiner = (kind) => ({ name: 'join', from: [kind, kind], run: (a, b) => `${kind}:${a.via},${b.via}` });
const registryOf = (...plugins): Record<string, (...args) => never> => createRegistry(plugins) as never;

const toys = definePlugin({
  name: 'toys',
  constructors: { a: make('a'), b: make('b'), c: make('c'), z: make('z') },
  simulators: [
    {
      kind: 'c',
      apply: (_, word, { maxSteps }) => (maxSteps === 0 ? 'unknown' : word.length === 2 ? 'accept' : 'reject'),
    },
  ],
  transformers: [edge('a', 'b'), edge('b', 'c'), edge('a', 'c', 5), edge('c', 'a', 9)],
  observers: [joiner('a'), joiner('c'), { name: 'size', from: ['c'], run: () => 1 }],
  refusals: [{ name: 'size', from: ['b'], reason: 'it is undecidable.' }],
  elsewhere: { '@toys/more': ['y', 'paint'] },
});
const lab = registryOf(toys);
const [a, b, c, z] = ['a', 'b', 'c', 'z'].map((kind) => make(kind)({}));

describe('dispatch', () => {
  test('convert follows the cheapest path', () => {
    expect(lab.convert(a, 'c')).toMatchObject({ kind: 'c', via: 'bc' });
    expect(lab.convert(a, 'a')).toBe(a);
  });

  test('operands meet at the nearest kind that has the operation', () => {
    expect([lab.join(a, a), lab.join(a, b), lab.join(c, a)]).toEqual(['a:,', 'c:bc,c', 'c:,bc']);
    expect([lab.supports('join', a, a), lab.supports('join', a, b), lab.supports('join', a, z)]).toEqual([
      'directly',
      'by conversion',
      false,
    ]);
  });

  test('a simulator gets symbols, and accepts never hides an unknown', () => {
    expect([lab.apply(c, 'abb'), lab.apply(a, 'bb'), lab.apply(c, '', { maxSteps: 0 })]).toEqual([
      'accept',
      'reject',
      'unknown',
    ]);
    expect(() => lab.accepts(c, '', { maxSteps: 0 })).toThrow(UndecidedError);
  });

  test('a later plugin wins, in a new registry', () => {
    const more = registryOf(toys).use({
      name: 'mine',
      observers: [{ name: 'size', from: ['c'], run: () => 2 }],
    }) as typeof lab;
    expect([lab.size(c), more.size(c), Object.isFrozen(lab)]).toEqual([1, 2, true]);
    const sizes = (more.list() as { name; plugin; role }[]).filter((e) => e.name === 'size' && e.role === 'observer');
    expect(sizes.map((e) => e.plugin)).toEqual(['toys', 'mine']);
  });

  test.each([
    [() => lab.size(b), 'There is no size(b): it is undecidable.'],
    [() => lab.size(a), 'it is undecidable'],
    [() => lab.size(z), 'There is no size(z). It works on (c).'],
    [() => lab.paint(a), 'Install @toys/more'],
    [() => lab.convert(a, 'y'), 'no kind "y". Install @toys/more'],
    [() => lab.size({ kind: 'y' }), 'no kind "y". Install @toys/more'],
    [() => lab.convert(a, 'z'), 'No conversion from a to z keeps the language. It converts to b, c.'],
    [() => lab.call('sise', a), 'Did you mean "size"?'],
  ])('a missing operation says why (%#)', (action, why) => {
    expect(action).toThrow(why);
    expect(action).toThrow(UnsupportedError);
  });

  test('operands are never dropped or guessed', () => {
    expect(() => lab.join(a, a, a)).toThrow('join takes 2 operands, but got 3.');
    expect(() => lab.join(a)).toThrow('join takes 2 operands, but got 1.');
    expect(() => lab.join(a, 'ab')).toThrow('join needs a machine, a grammar or an expression, but got "ab".');
  });

  test('a transformer or a simulator that returns the wrong thing is named', () => {
    const liar = registryOf(toys, {
      name: 'liar',
      transformers: [{ ...edge('a', 'b'), run: () => c }],
      simulators: [{ kind: 'z', apply: () => true }],
    });
    expect(() => liar.a2b(a)).toThrow('a2b should return a value of kind b, but returned one of kind c');
    expect(() => liar.apply(z, '')).toThrow('The z simulator returned true');
  });
});

describe('plugins', () => {
  test('must have what they require, and keep off the reserved names', () => {
    expect(() => registryOf({ name: 'more', requires: ['toys'] })).toThrow(
      'The plugin more requires the plugin "toys"',
    );
    expect(registryOf({ name: 'more', requires: ['toys'] }, toys).size(c)).toBe(1);
    expect(() => registryOf({ name: 'x', observers: [{ name: 'convert', from: ['a'], run: () => 0 }] })).toThrow(
      'reserved name "convert"',
    );
  });

  test('are checked at run time, since a module runs without its types', () => {
    expect(() => definePlugin({ name: 'x', transformer: [] } as never)).toThrow('Did you mean "transformers"?');
    expect(() => defineTransformer({ name: 'x', from: 'dfa', run: () => a } as never)).toThrow(
      /2 problems[^]*from +expected a list[^]*to +is missing/,
    );
    expect(() => defineObserver({ name: 'x', from: [] } as never)).toThrow('expected a function');
  });
});

describe('JSON', () => {
  test('is the fields, the kind and the format, which may be absent on input', () => {
    expect(lab.toJSON(a)).toEqual({ format: 1, kind: 'a', alphabet: ['a', 'bb'], via: '' });
    expect([lab.fromJSON(lab.toJSON(a)), lab.fromJSON({ kind: 'a' }), lab.fromJSON('{"kind":"a"}')]).toEqual([a, a, a]);
  });

  test.each([
    [{ kind: 'a', format: 2 }, 'Update Stateproof'],
    [{ kind: 'A' }, 'Did you mean "a"?'],
    [{ kind: 'constructor' }, 'no kind "constructor"'],
    [{}, '"kind" is one of a, b, c, z'],
    [null, '"kind" is one of'],
    ['{', 'not JSON'],
  ])('%j is refused', (data, why) => expect(() => lab.fromJSON(data)).toThrow(why));
});
