import fc from 'fast-check';
import { mttm, tm } from '@stateproof/turing';
import { isThorough } from '../property.js';

/** Small machines that erase, wander, loop and (unless `deterministic`) branch. One's blank is another's input. */
export const machines = ({ deterministic = false, tapes = 0 } = {}) =>
  fc
    .record({
      working: fc.uniqueArray(fc.constantFrom('p', 'q', 'start', 'accept', 'back', '__proto__'), {
        minLength: 1,
        maxLength: 3,
      }),
      symbols: fc.constantFrom(
        { alphabet: ['a', 'b'], tapeAlphabet: [], blank: '_' },
        { alphabet: ['a', 'b'], tapeAlphabet: ['#'], blank: '_' },
        { alphabet: ['a'], tapeAlphabet: ['b'], blank: '_' },
        { alphabet: ['_'], tapeAlphabet: ['⊢'], blank: 'a' },
      ),
      leftEnd: fc.constantFrom('extend', 'extend', 'stay', 'reject'),
    })
    .chain(({ working, symbols, leftEnd }) => {
      const all = [symbols.blank, ...symbols.alphabet, ...symbols.tapeAlphabet];
      const each = (one) => (tapes === 0 ? one : fc.array(one, { minLength: tapes, maxLength: tapes }));
      const action = fc.tuple(
        fc.constantFrom(...working, ...working, 'y', 'n'),
        each(fc.constantFrom(...all)),
        each(fc.constantFrom('R', 'R', 'L', 'S')),
      );
      const reads =
        tapes === 0
          ? all
          : Array.from({ length: tapes }).reduce(
              (rows: string[][]) => rows.flatMap((row) => all.map((x) => [...row, x])),
              [[]],
            );
      const choices = fc.oneof(
        { weight: 6, arbitrary: action.map((a) => [a]) },
        { weight: 2, arbitrary: fc.array(action, { maxLength: deterministic ? 1 : 3 }) },
      );
      const cells = working.flatMap((from) =>
        (reads as unknown[]).map((read) => choices.map((actions) => actions.map((a) => [from, read, ...a]))),
      );
      const fields = {
        states: [...working, 'y', 'n'],
        ...symbols,
        start: working[0],
        finals: ['y', 'n'],
        accept: 'y',
        leftEnd,
      };
      return fc
        .tuple(...cells)
        .map((rules) =>
          tapes === 0
            ? tm({ ...fields, rules: rules.flat() as never })
            : mttm({ ...fields, tapes, rules: rules.flat() as never }),
        );
    });

export const anyTm = fc.oneof(machines(), machines({ deterministic: true }));

/** From rules written "from read to write move". The first state starts, and y accepts. */
export function machine(alphabet, text, more = {}) {
  const rules = text.split(';').map((rule) => rule.trim().split(' '));
  const states = [...new Set([...rules.flatMap(([from, , to]) => [from, to]), 'y'])];
  const tapeAlphabet = rules
    .flatMap(([, read, , write]) => [read, write])
    .filter((x) => x !== '_' && !alphabet.includes(x));
  return tm({ states, alphabet: [...alphabet], tapeAlphabet, start: states[0], finals: ['y'], rules, ...more });
}

/** Decides aⁿbⁿ by erasing its input from both ends. */
export const anbnTm = machine(
  'ab',
  's _ y _ S; s a r _ R; r a r a R; r b r b R; r _ e _ L; e b l _ L; l a l a L; l b l b L; l _ s _ R',
);

/** Counts upward in binary for ever, left of its input. */
export const counter = machine(
  'ab',
  's a i a L; s b i b L; s _ i _ L; i 1 i 0 L; i 0 r 1 R; i _ r 1 R; r 0 r 0 R; r 1 r 1 R; r a i a L; r b i b L; r _ i _ L',
);

/** Accepts every word, but only after it has counted to 2⁴⁰ left of its input. No budget sees the end of that. */
export const slowpoke = machine(
  'ab',
  [
    // Each slow run costs a search for a proof, so a quick run of the tests has only one, on ε.
    isThorough ? 's a z0 a L; s b z0 b L' : 's a y a S; s b y b S',
    's _ z0 _ L; z0 _ z1 # L',
    ...Array.from({ length: 40 }, (_, i) => `z${i + 1} _ ${i < 39 ? `z${i + 2} 0 L` : 'r 0 R'}`),
    'r 0 r 0 R; r 1 r 1 R; r # i # L; i 1 i 0 L; i 0 r 1 R; i _ y _ S',
  ].join('; '),
);
