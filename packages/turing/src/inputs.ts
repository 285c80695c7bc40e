/** Turing machines to test constructions on. They erase, wander and branch. */
import { BLANK, freshName, type Draw, type InputSource, type Rule, type Word } from '@stateproof/kernel';
import type { Ctm } from './combined/ctm.js';
import type { TuringMachine } from './kinds.js';

function machine(draw: Draw, tapes?: number): object {
  const working = draw.states(2);
  const alphabet = draw.alphabet();
  const tapeAlphabet = draw.chance(0.3) ? [freshName(draw.pick(['x', '#']), alphabet)] : [];
  const symbols = [BLANK, ...alphabet, ...tapeAlphabet];
  const each = (make: (tape: number) => string): string | Word => (tapes ? draw.several(tapes, make) : make(0));
  const branching = draw.pick([0, 0.3]);
  const rules = draw
    .product(working, ...draw.several(tapes ?? 1, () => symbols))
    .flatMap(([from, ...read]) =>
      draw.several(draw.chance(branching) ? 2 : draw.pick([0, 1, 1, 1, 1]), (): Rule => [
        from,
        each((i) => read[i]),
        draw.pick([...working, ...working, 'yes', 'yes', 'no']),
        each((i) => (draw.chance(0.5) ? read[i] : draw.pick(symbols))),
        each(() => draw.pick(['R', 'R', 'L', 'S'])),
      ]),
    );
  // A proof fixes one convention for the left end, so the others are drawn only with the other hard cases.
  const leftEnd = draw.mayLoop ? draw.pick(['extend', 'extend', 'stay', 'reject']) : 'extend';
  const states = [...working, 'yes', 'no'];
  const fields = {
    states,
    alphabet,
    tapeAlphabet,
    start: working[0],
    finals: ['yes', 'no'],
    accept: ['yes'],
    leftEnd,
    rules,
  };
  return tapes ? { tapes, ...fields } : fields;
}

function* smaller(m: TuringMachine): Generator<object, void, undefined> {
  for (const i of m.tapeAlphabet.keys()) yield { ...m, tapeAlphabet: m.tapeAlphabet.toSpliced(i, 1) };
  if (m.leftEnd !== 'extend') yield { ...m, leftEnd: 'extend' };
}

export const tms: InputSource<TuringMachine> = {
  random: (draw) => machine(draw),
  tiers: (draw) => [
    draw.machines(
      { states: 2, symbols: 1, rules: 1 },
      (states, [a]) => draw.product([states[0]], [a, BLANK], states, [a, BLANK], ['L', 'R', 'S']),
      (states) => [{ finals: [states[1]] }],
    ),
  ],
  smaller,
};

export const mttms: InputSource<TuringMachine> = { random: (draw) => machine(draw, 2), smaller };

export const ctms: InputSource<Ctm> = {
  random(draw) {
    const alphabet = draw.alphabet();
    const symbols = [...alphabet, BLANK];
    const variable = freshName('x', symbols);
    const move = (way: string): object => ({
      kind: 'tm',
      states: ['s', 'h'],
      alphabet,
      start: 's',
      finals: ['h'],
      rules: symbols.map((x) => ['s', x, 'h', way]),
    });
    const steps = (depth: number, names: Word): unknown[] =>
      draw.several(draw.below(4), () => {
        const form = draw.below(depth > 0 ? 6 : 4);
        if (form === 0) return { write: draw.pick(names) };
        if (form < 3) return move(draw.pick(['L', 'R', 'R']));
        if (form === 3) return { goto: 'done' };
        if (form === 4) return { capture: variable, steps: steps(depth - 1, [...names, variable]) };
        return {
          branch: Object.fromEntries(symbols.filter(() => draw.chance(0.8)).map((x) => [x, steps(depth - 1, names)])),
        };
      });
    return { alphabet, steps: [...steps(2, symbols), { label: 'done' }] };
  },
  smaller: (m) => m.steps.map((_, i) => ({ ...m, steps: m.steps.toSpliced(i, 1) })),
};
