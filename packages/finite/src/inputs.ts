/** Automata and transducers to test constructions on. */
import { EPSILON, type Draw, type InputSource, type Word } from '@stateproof/kernel';

interface Drawn {
  readonly states: Word;
  readonly alphabet: Word;
  readonly start: string;
  readonly finals: Word;
  readonly rules: readonly Word[];
}

function automaton(draw: Draw, isNfa: boolean): Drawn {
  const states = draw.states(5);
  const alphabet = draw.alphabet();
  if (draw.chance(0.1)) return chain(draw, states, alphabet);
  // Now and then, nothing leads to the second state, and the last is a sink.
  const targets = draw.chance(0.15) ? states.toSpliced(1, 1) : states;
  const density = draw.pick(isNfa ? [1, 0.6, 0.3] : [1, 1, 0.8, 0.5]);
  const sink = draw.chance(0.3) ? states.at(-1) : undefined;
  const rules = draw.product(states, alphabet).flatMap(([from, a]) => {
    if (from === sink) return [[from, a, from]];
    return draw.chance(density) ? [[from, a, draw.pick(targets)]] : [];
  });
  if (isNfa) {
    const anyRule = (): string[] => [draw.pick(states), draw.pick([...alphabet, EPSILON, EPSILON]), draw.pick(targets)];
    rules.push(...draw.several(draw.below(states.length + 2), anyRule));
    if (draw.chance(0.2)) rules.push(...states.slice(1).map((to, i) => [states[i], EPSILON, to]));
  }
  return { states, alphabet, start: states[0], finals: draw.finals(states), rules };
}

/** Only the last state is final, and no rule leads more than one state on, so that the shortest word is long. */
function chain(draw: Draw, states: Word, alphabet: Word): Drawn {
  const rules = states.flatMap((from, i) => {
    const onward = draw.pick(alphabet);
    return alphabet.map((a) => [from, a, a === onward ? (states[i + 1] ?? from) : states[draw.below(i + 1)]]);
  });
  return { states, alphabet, start: states[0], finals: states.slice(-1), rules };
}

function automata(isNfa: boolean): InputSource {
  const sizes = [
    { states: 1, symbols: 1, rules: 2 },
    { states: 1, symbols: 2, rules: 3 },
    { states: 2, symbols: 1, rules: 2 },
    { states: 2, symbols: 2, rules: isNfa ? 2 : 4 },
  ];
  return {
    random: (draw) => automaton(draw, isNfa),
    tiers: (draw) =>
      sizes.map((size) =>
        draw.machines(
          size,
          (states, symbols) => draw.product(states, isNfa ? [...symbols, EPSILON] : symbols, states),
          (states) => draw.sublists(states, states.length).map((finals) => ({ finals })),
        ),
      ),
  };
}

export const dfas = automata(false);
export const nfas = automata(true);

const outputAlphabet = ['0', '1'];
const output = (draw: Draw): Word => draw.several(draw.pick([1, 1, 1, 0, 2]), () => draw.pick(outputAlphabet));

export const mealys: InputSource = {
  random(draw) {
    const { states, alphabet, start, rules } = automaton(draw, false);
    return { states, alphabet, outputAlphabet, start, rules: rules.map((rule) => [...rule, output(draw)]) };
  },
};

export const moores: InputSource = {
  random(draw) {
    const { states, alphabet, start, rules } = automaton(draw, false);
    const outputs = Object.fromEntries(states.map((state) => [state, output(draw)]));
    return { states, alphabet, outputAlphabet, start, rules, outputs };
  },
};
