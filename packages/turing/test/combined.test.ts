import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LimitError } from '@stateproof/kernel';
import { apply, buildingBlocks, ctm, run, toTm } from '@stateproof/turing';
import { anbnTm, machine } from '../../../test/generators/turing.js';
import { property, thrownBy } from '../../../test/property.js';

const alphabet = ['a', 'b'];
const { left, right, write, findLeft, findRight, shiftLeft, shiftRight, copy } = buildingBlocks(alphabet);
const shown = ({ tape, head }) => tape.map((x, i) => (i === head ? `[${x}]` : x)).join('');

/** Follows a description by recursion. Labels are only at the top, and a goto is returned. */
function interpret(steps, word) {
  const cells = { ...word };
  let head = 0;
  let fuel = 200;
  const perform = (step, variables) => {
    if (--fuel < 0) return undefined;
    if (Array.isArray(step)) return step.reduce((jump, part) => jump ?? perform(part, variables), undefined);
    if (step === left || step === right) head += step === left ? -1 : 1;
    if (step.write) cells[head] = variables[step.write] ?? step.write;
    if (step.capture) return perform(step.steps, { ...variables, [step.capture]: cells[head] ?? '_' });
    return step.branch ? perform(step.branch[cells[head] ?? '_'], variables) : step.goto;
  };
  for (let i = 0; i < steps.length && fuel > 0; i++) {
    const jump = perform(steps[i], {});
    if (jump) i = steps.findIndex((step) => step.label === jump);
  }
  return fuel > 0 ? { cells, head } : undefined;
}

const stepsWith = (variables, depth) => {
  const simple = fc.constantFrom(
    left,
    right,
    right,
    { goto: 'top' },
    { goto: 'end' },
    ...[...alphabet, '_', ...variables, ...variables].map((name) => ({ write: name })),
  );
  if (depth === 0) return fc.array(simple, { maxLength: 3 });
  const inner = stepsWith(variables, depth - 1);
  const captures = ['x', 'y'].map((name) =>
    stepsWith([...variables, name], depth - 1).map((steps) => ({ capture: name, steps })),
  );
  return fc.array(
    fc.oneof(simple, simple, fc.record({ branch: fc.record({ a: inner, b: inner, _: inner }) }), ...captures),
    { maxLength: 4 },
  );
};

property(
  'a ctm and its tm do what the description says',
  [stepsWith([], 2), stepsWith([], 2), fc.array(fc.constantFrom('a', 'b'), { maxLength: 3 })],
  (first, second, word) => {
    const steps = [...first, { label: 'top' }, ...second, { label: 'end' }];
    const m = ctm({ alphabet, steps });
    const expected = interpret(steps, word);
    const result = run(m, word, { maxSteps: 1000 });
    expect(run(toTm(m), word, { maxSteps: 1000 })).toEqual(result);
    if (!expected) return;
    expect(result.halted).toBe(true);
    expect(result.tape.map((_, i) => expected.cells[i - result.head + expected.head] ?? '_')).toEqual(result.tape);
  },
  3,
);

describe('building blocks', () => {
  test.each([
    [write('b'), '_[a]a', '_[b]a'],
    [findRight(), '[_]ab', '_ab[_]'],
    [findLeft('a'), 'ab_[a]', '[a]b_a'],
    [shiftLeft, 'b_ab[_]', 'bab[_]_'],
    [shiftLeft, '_[_]', '[_]_'],
    [shiftRight, '_ab[_]', '__ab[_]'],
    [copy, '_abb[_]', '_abb_abb[_]'],
    [copy, '_[_]', '__[_]'],
  ])('case %#', (m, before, after) => {
    expect(shown(run(m, before.replace(/[[\]]/g, ''), { head: before.indexOf('[') }))).toBe(after);
  });
});

test('labels are local, so a machine or a list can be used twice', () => {
  const skip = [{ label: 'again' }, right, { branch: { a: { goto: 'again' }, b: [] } }];
  for (const block of [skip, ctm({ alphabet, steps: skip })]) {
    expect(shown(run(ctm({ alphabet, steps: [block, block] }), 'aababb'))).toBe('aaba[b]b');
  }
});

test('a variable keeps its value across a machine that uses the same name', () => {
  expect(
    shown(run(ctm({ alphabet, steps: [{ capture: 'x', steps: [findRight(), copy, { write: 'x' }] }] }), 'ba')),
  ).toBe('_ba_ba[b]');
});

test("the last machine's verdict is that of the whole", () => {
  const test = machine('ab', 's a y a S; s b n b S', { finals: ['y', 'n'], accept: 'y' });
  expect(['ba', 'ab'].map((word) => apply(ctm({ alphabet, steps: [test, right, test] }), word))).toEqual([
    'accept',
    'reject',
  ]);
  expect(apply(ctm({ alphabet, steps: [{ label: 'x' }, { goto: 'x' }] }), '')).toBe('reject');
});

test('what is unknown is an error at construction', () => {
  const inner = ctm({ alphabet, steps: [{ label: 'inner' }] });
  const steps = [
    inner,
    { goto: 'inner' },
    { write: 'x' },
    { branch: { c: [] } },
    { lable: 'x' },
    { capture: 'a', steps: [{ label: 'in' }] },
    { goto: 'in' },
    { ...anbnTm, leftEnd: 'stay' },
    left,
    { ...anbnTm, start: 'z' },
  ];
  const { faults } = thrownBy(() => ctm({ alphabet, steps } as never));
  expect(faults.map(({ field }) => field).sort()).toEqual([
    'steps[1]',
    'steps[2]',
    'steps[3].branch',
    'steps[4]',
    'steps[5]',
    'steps[6]',
    'steps[8]',
    'steps[9].start',
  ]);
  expect(() => ctm({ alphabet, steps: [{ label: 'x' }, { label: 'x' }, { goto: 'x' }] })).toThrow(
    'at both steps[0] and steps[1]',
  );
});

test('a branch with no arm names the symbol and the step', () => {
  const m = ctm({ alphabet, steps: [right, [{ branch: { a: [] } }]] });
  expect(() => run(m, 'ab')).toThrow(
    'The branch at steps[1][0] has no arm for "b", which is under the head after step 1.',
  );
});

test('deep nesting needs no stack, and doubling stops at the limit', () => {
  let deep = ctm({ alphabet, steps: [right] });
  let doubled = ctm({ alphabet, steps: [right] });
  for (let i = 0; i < 10_000; i++) deep = ctm({ alphabet, steps: [deep] });
  for (let i = 0; i < 40; i++) doubled = ctm({ alphabet, steps: [doubled, doubled] });
  expect(run(deep, 'a').head).toBe(1);
  expect(() => toTm(doubled, { maxSize: 10_000 })).toThrow(LimitError);
});
