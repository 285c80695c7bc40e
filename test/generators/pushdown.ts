import fc from 'fast-check';
import { pda } from '@stateproof/pushdown';

export const anyPda = fc
  .record({
    states: fc.uniqueArray(fc.constantFrom('p', 'q', 'start', 'end', 'clear', 'p_2', '__proto__'), {
      minLength: 1,
      maxLength: 3,
    }),
    alphabet: fc.constantFrom(['a', 'b'], ['a', 'b'], ['a'], ['b', 'N0']),
    stackAlphabet: fc.constantFrom(['x'], ['x', '$'], ['Z', 'x']),
    acceptBy: fc.constantFrom('final-and-empty', 'final', 'empty'),
  })
  .chain((fields) => {
    const state = fc.constantFrom(...fields.states);
    const symbols = (maxLength) => fc.array(fc.constantFrom(...fields.stackAlphabet), { maxLength });
    const stack = fc.oneof(symbols(1), symbols(2));
    const rule = fc.tuple(state, fc.constantFrom(...fields.alphabet, ...fields.alphabet, ''), stack, state, stack);
    return fc
      .record({
        finals: fc.subarray(fields.states, { minLength: 1 }),
        initialStack: stack,
        rules: fc.array(rule, { maxLength: 7, size: 'max' }),
      })
      .map((more) => pda({ ...fields, ...more, start: fields.states[0] }));
  });

export const anbnPda = pda({
  states: ['s', 'f'],
  alphabet: ['a', 'b'],
  stackAlphabet: ['x'],
  start: 's',
  finals: ['f'],
  rules: [
    ['s', 'a', [], 's', ['x']],
    ['s', 'b', ['x'], 'f', []],
    ['f', 'b', ['x'], 'f', []],
  ],
});
