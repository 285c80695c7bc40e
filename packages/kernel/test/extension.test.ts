import { expect, expectTypeOf, test } from 'vitest';
import { aboutKind, contractsOf, createRegistry, defineExtension, kindDescriptions } from '@stateproof/kernel';

const colours = defineExtension<string>('colours');
const sizes = defineExtension<number>('sizes');

test('an extension point collects what is provided for it, the later plugin first', () => {
  const first = createRegistry([{ name: 'one', provides: [colours.of('red'), sizes.of(1), colours.of('blue')] }]);
  const second = first.use({ name: 'two', provides: [colours.of('green')] });
  expect([colours.in(first), colours.in(second), sizes.in(second)]).toEqual([
    ['red', 'blue'],
    ['green', 'red', 'blue'],
    [1],
  ]);
  expectTypeOf(sizes.in(second)).toEqualTypeOf<readonly number[]>();
});

test('a plugin that lists a bare value is told how to provide it', () => {
  expect(() => createRegistry([{ name: 'one', provides: ['red'] as never }])).toThrow(/provides/);
});

test('a kind need not describe itself, and a later plugin may describe it anew', () => {
  const described = (name, title) => ({ name, provides: [kindDescriptions.of({ kind: 'k', title })] });
  const registry = createRegistry([described('one', 'Old'), described('two', 'New')]);
  expect([aboutKind(registry, 'k').title, aboutKind(registry, 'other')]).toEqual(['New', { kind: 'other' }]);
});

test('a contract says whether a kind has its operation', () => {
  const registry = createRegistry([
    { name: 'one', observers: [{ name: 'warnings', from: ['k'], run: () => ['odd'] } as never] },
  ]);
  const lab = contractsOf(registry);
  const x = Object.freeze({ kind: 'k', alphabet: [] });
  expect([lab.has('warnings', x), lab.can('explain', x), lab.warnings(x)]).toEqual([true, false, ['odd']]);
});
